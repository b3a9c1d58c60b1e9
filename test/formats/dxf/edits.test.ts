import { describe, expect, test } from "vitest";
import { readDxf, writeDxf } from "../../../formats/dxf/index.js";
import { drawPart } from "../../../src/drawing/draw-part.js";
import { type Entity, moveEntity } from "../../../src/drawing/drawing.js";
import type { Point } from "../../../src/geometry/point.js";
import type { Part } from "../../../src/part/part.js";
import { BEAM, listRefusals, OUTLINE, PLATE, readNc, withFields } from "../../support/nc.js";
import { listPoints } from "../../support/parts.js";

type Edit = (entity: Entity) => Entity;

function edit(part: Part, edits: readonly Edit[], xdata = true): Part & { codes: string[] } {
  const entities = drawPart(part).drawing.entities.map((entity) =>
    edits.reduce((edited, change) => change(edited), entity),
  );
  const { parts, diagnostics } = readDxf(writeDxf({ entities }, { xdata }));
  expect(parts).toHaveLength(1);
  return {
    ...(parts[0] as Part),
    codes: diagnostics.map(({ code }) => code).filter((code) => code !== "xdata-missing"),
  };
}

const listFaults = (...given: Parameters<typeof edit>): string[] =>
  listRefusals(() => edit(...given)).map(({ code }) => code);
const move =
  (layers: RegExp, x: number, y: number): Edit =>
  (entity) =>
    layers.test(entity.layer.name) ? moveEntity(entity, { x, y }) : entity;
const retype =
  (from: string, text: string): Edit =>
  (entity) =>
    entity.type === "text" && entity.text === from ? { ...entity, text } : entity;
const reshape =
  (layers: RegExp, getX: (point: Point) => number): Edit =>
  (entity) =>
    entity.type === "polyline" && layers.test(entity.layer.name)
      ? { ...entity, vertices: entity.vertices.map((vertex) => ({ ...vertex, x: getX(vertex) })) }
      : entity;
const listCorners = (part: Part, face: "v" | "o" | "h"): string[] =>
  listPoints(part.faces[face].outlines[0]).map(String).sort();

const beam = readNc("BO|v 300 50 18|o 400 30 14", BEAM);

describe.each([true, false])("with XDATA %s", (xdata) => {
  test.each([20, -20])("a plate whose start is moved by %i starts at 0 again", (by) => {
    const part = edit(readNc(`${OUTLINE}|BO|v 50 40 18`), [reshape(/^CUT$/, ({ x }) => x || by)], xdata);
    expect(part).toMatchObject({
      header: { length: 200 - by },
      faces: { v: { holes: [{ x: 50 - by, y: 40 }] } },
      codes: [],
    });
  });

  test("a plate that is moved a little stays as it was", () => {
    expect(edit(readNc("BO|v 50 40 18"), [move(/./, 60, -30)], xdata).faces.v.holes).toMatchObject([{ x: 50, y: 40 }]);
  });

  test("a face that is moved with its name stays as it was", () => {
    expect(edit(beam, [move(/_O$/, 70, 500)], xdata).faces.o.holes).toMatchObject([{ x: 400, y: 30 }]);
  });

  test("a drawing that is moved as far as one face is trimmed keeps its holes", () => {
    const part = edit(beam, [reshape(/^CUT_O$/, ({ x }) => x || 100), move(/./, -100, 0)], xdata);
    expect(part.faces.o.holes).toMatchObject([{ x: 400 }]);
    expect(listCorners(part, "o")).toEqual(["100,0", "100,150", "1000,0", "1000,150"]);
  });

  test("an edited depth arrives", () => {
    const part = edit(readNc("BO|v 50 40g 12 5"), [retype("Ø12 thread 5 deep", "Ø12 thread 8 deep")], xdata);
    expect(part.faces.v.holes).toMatchObject([{ kind: "thread", depth: 8 }]);
  });

  test("an edited bend arrives", () => {
    const part = edit(readNc("KA|100 0 100 100 90 5"), [retype("UP 90° R5", "DOWN 45° R8")], xdata);
    expect(part.bends).toMatchObject([{ angle: -45, radius: 8 }]);
  });

  test("two sides of a plate that are given different outlines are refused", () => {
    // A back face is drawn only if it says something of its own, such as this bevel.
    const part = readNc(`${OUTLINE}|${OUTLINE.replace("v 0 0 0", "h 0 0 0 30 4")}`);
    expect(listFaults(part, [reshape(/^CUT$/, ({ x }) => x * 1.5)], xdata)).toEqual(["sides-differ"]);
  });
});

test("a mitre that is turned the other way arrives, though box and area stay", () => {
  const mitred = readNc("", withFields(PLATE, { 18: "45.000" }));
  const part = edit(mitred, [reshape(/^CUT$/, ({ x }) => x && 300 - x)]);
  expect(listCorners(part, "v")).toEqual(["0,0", "0,100", "100,0", "200,100"]);
  expect([part.header.webEndAngle, part.codes]).toEqual([0, ["angle-reset"]]);
});

test("a plate's back follows its front, where it had no outline of its own", () => {
  const part = edit(readNc(`${OUTLINE}|SI|h 9 9 0 10 P1`), [reshape(/^CUT$/, ({ x }) => x * 0.75)]);
  expect([part.header.length, part.faces.h.outlines, part.codes]).toEqual([150, [], []]);
});

test("a bevel stays on its edge when the start is trimmed", () => {
  const part = edit(readNc("AK|v 0 0 0|200 0 0 30 2|200 100 0|0 100 0|0 0 0"), [reshape(/^CUT$/, ({ x }) => x || 20)]);
  expect(part.faces.v.outlines[0]?.vertices.filter(({ bevel }) => bevel)).toMatchObject([
    { x: 180, y: 0, bevel: { angle: 30 } },
  ]);
});

test("a bevelled plate that is mirrored onto itself gives a warning", () => {
  const part = readNc("AK|v 0 0 0|200 0 0 30 2|200 100 0|0 100 0|0 0 0");
  expect(edit(part, [reshape(/^CUT$/, ({ x }) => 200 - x)]).codes).toEqual(["bevel-unsure"]);
});

test("a section that is trimmed at its start on every face is that much shorter", () => {
  const part = edit(beam, [reshape(/^CUT(_.)?$/, ({ x }) => x || 100)]);
  expect(part).toMatchObject({
    header: { length: 900 },
    faces: { v: { holes: [{ x: 200 }] }, o: { holes: [{ x: 300 }] } },
    codes: [],
  });
});

test("an outline that is shifted along the part without its name is refused", () => {
  expect(listFaults(beam, [move(/^CUT_O$/, 30, 0)])).toEqual(["face-moved"]);
});

test("without XDATA, a face that is moved away from its name is refused", () => {
  expect(listFaults(beam, [move(/^CUT(OUT)?_O$/, 0, 30)], false)).toEqual(["outline-past-section"]);
});

test("without XDATA, a drilled hole that is moved away from its text is refused if others differ", () => {
  expect(listFaults(readNc("BO|v 50 40g 12 5|v 120 40g 12 8"), [move(/^DRILL$/, 40, 0)], false)).toEqual([
    "depth-unknown",
  ]);
});

test.each([
  ["P1", "P9", { mark: "P9" }],
  ["Quantity: 4", "Quantity: 12", { quantity: 12 }],
  ["Grade: S355", "Grade: S235", { grade: "S235" }],
  ["Thickness: 10", "Thickness: 15", { webThickness: 15, profile: "PL15" }],
  ["Profile: PL10", "Profile: PL15", { webThickness: 15, profile: "PL15" }],
])("the text %j, changed to %j, reaches the header", (from, to, header) => {
  expect(edit(readNc(), [retype(from, to)])).toMatchObject({ header, codes: ["value-differs"] });
});

test("so does a text that is typed anew", () => {
  const strip: Edit = (entity) => (entity.type === "text" ? { ...entity, data: undefined } : entity);
  expect(edit(readNc(), [retype("Quantity: 4", "Quantity: 12"), strip]).header.quantity).toBe(12);
});

test("an edit that says nothing gives a warning, and a new section is refused", () => {
  expect(edit(readNc(), [retype("Quantity: 4", "a dozen")])).toMatchObject({
    header: { quantity: 4 },
    codes: ["text-not-read"],
  });
  expect(listFaults(beam, [retype("Profile: IPE300", "Profile: IPE330")])).toEqual(["section-edited"]);
});

test("a section that is mirrored without XDATA is refused", () => {
  const mirrorText: Edit = (entity) =>
    entity.type === "text" ? { ...entity, at: { ...entity.at, x: -entity.at.x } } : entity;
  expect(listFaults(readNc("", BEAM), [reshape(/./, ({ x }) => -x), mirrorText], false)).toEqual(["face-moved"]);
});

test("a frame round our own drawing is left out", () => {
  const { entities } = drawPart(readNc(`${OUTLINE}|BO|v 50 40 18`)).drawing;
  const vertices = [
    [-100, -100],
    [500, -100],
    [500, 333],
    [-100, 333],
  ].map(([x = 0, y = 0]) => ({ x, y, bulge: 0 }));
  const frame: Entity = { type: "polyline", layer: { name: "0", color: 7 }, vertices, closed: true };
  const { parts } = readDxf(writeDxf({ entities: [...entities, frame] }));
  expect(parts).toMatchObject([{ header: { length: 200, height: 100 }, faces: { v: { holes: [{ x: 50, y: 40 }] } } }]);
});

test("holes on a layer that is switched off are kept", () => {
  const dxf = new TextDecoder().decode(
    writeDxf(drawPart(readNc(`${OUTLINE}|BO|v 50 40 18`)).drawing, { version: "R12" }),
  );
  const off = dxf.replace(/(\sCUTOUT\s+70\s+\d+\s+62\s+)4/, "$1-4");
  expect(off).not.toBe(dxf);
  expect(readDxf(off).parts[0]?.faces.v.holes).toMatchObject([{ x: 50, y: 40, diameter: 18 }]);
});

test("a plate's back that repeats its front is drawn once, and comes back with the front's edits", () => {
  const back = "AK|h 0 0 0|0 100 0|200 100 0|200 0 0|0 0 0";
  const given = readNc(`${OUTLINE}|${back}|BO|v 50 40 18|h 50 40 18`);
  expect(drawPart(given).drawing.entities.filter(({ layer }) => layer.name.endsWith("_H"))).toEqual([]);
  const part = edit(given, [move(/^CUTOUT$/, 10, 0), reshape(/^CUT$/, ({ x }) => x && 250)]);
  expect(part.faces.h.holes).toMatchObject([{ x: 60, y: 40, diameter: 18 }]);
  expect(listCorners(part, "h")).toEqual(["0,0", "0,100", "250,0", "250,100"]);
});

test("a hole that is put on a layer of marks stays a hole by its XDATA, with a warning", () => {
  const toScribe: Edit = (entity) =>
    entity.type === "circle" ? { ...entity, layer: { name: "SCRIBE", color: 3 } } : entity;
  expect(edit(readNc("BO|v 50 40 18"), [toScribe])).toMatchObject({
    faces: { v: { holes: [{ diameter: 18 }] } },
    codes: ["shape-unsure"],
  });
});
