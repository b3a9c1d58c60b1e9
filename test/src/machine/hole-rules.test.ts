import { describe, expect, test } from "vitest";
import { createCircle, getArea, getBounds } from "../../../src/geometry/loop.js";
import { windContour } from "../../../src/part/contour.js";
import { applyRules, listHoles } from "../../support/fitting.js";
import { listRefusals } from "../../support/nc.js";
import { createContour, createHole, createPart, listPoints, SECTION, withoutNoise } from "../../support/parts.js";

const OUTLINE = createContour([0, 0], [200, 0], [200, 100], [0, 100]);
const plate = (holes, more = {}) => createPart({}, { v: { outlines: [OUTLINE], holes, ...more } });
const slot = (length, width, angle = 0) => createHole(60, 40, 18, { slot: { length, width, angle } });
const circle = (x, y, radius) => ({ vertices: windContour(createCircle({ x, y }, radius), -1) });
const boundsOf = ({ vertices }) => withoutNoise(Object.values(getBounds([vertices])), 3);

describe("a slot", () => {
  const reworked = (slots, hole = slot(40, 0), more = {}) =>
    applyRules(plate([hole]), { holes: { slots, ...more } }).part.faces.v;

  test("is kept", () => expect(reworked("keep").holes).toEqual([slot(40, 0)]));

  test("is ignored, and round holes are not", () => {
    expect(
      applyRules(plate([slot(40, 0), createHole(150, 50, 18)]), { holes: { slots: "ignore" } }).part.faces.v.holes,
    ).toEqual([createHole(150, 50, 18)]);
  });

  test.each([
    [slot(40, 0), 80, 40],
    [slot(0, 30), 60, 55],
    // 20 cos 30° = 17.32
    [slot(40, 0, 30), 77.32, 50],
    [slot(40, 20, 90), 50, 60],
  ])("%# becomes one hole in its middle", (hole, x, y) => {
    expect(reworked("center", hole).holes).toEqual([createHole(x, y, 18)]);
  });

  test("becomes four holes of a third its size, touching its edge at 45°", () => {
    // (9 - 3) cos 45° = 4.24 from each end's centre.
    expect(listHoles(reworked("corners"))).toEqual([
      [55.76, 35.76, 6],
      [55.76, 44.24, 6],
      [104.24, 35.76, 6],
      [104.24, 44.24, 6],
    ]);
  });

  test("with sharp corners has its four holes against both sides", () => {
    const sharp = createHole(60, 40, 0, { slot: { length: 60, width: 30, angle: 0 } });
    expect(listHoles(reworked("corners", sharp, { cornerDiameter: 8 }))).toEqual([
      [64, 44, 8],
      [64, 66, 8],
      [116, 44, 8],
      [116, 66, 8],
    ]);
  });

  test("is refused if the four holes would run into each other", () => {
    expect(listRefusals(() => reworked("corners", slot(40, 0), { cornerDiameter: 9 }))).toMatchObject([
      { code: "bad-size" },
    ]);
  });

  test("becomes a clockwise inner contour", () => {
    const { holes, openings } = reworked("contour");
    expect([holes, boundsOf(openings[0])]).toEqual([[], [51, 31, 109, 49]]);
    expect(getArea(openings[0].vertices)).toBeCloseTo(-(40 * 18 + Math.PI * 81), 6);
  });

  test("that is open to an edge becomes part of the outline", () => {
    const { holes, openings, outlines } = reworked(
      "contour",
      createHole(-10, 50, 20, { slot: { length: 40, width: 0, angle: 0 } }),
    );
    expect([holes, openings]).toEqual([[], []]);
    expect(getArea(outlines[0].vertices)).toBeCloseTo(20_000 - 30 * 20 - (Math.PI * 100) / 2, 3);
  });

  test("over the drill's limit is cut whole, whatever would be drilled", () => {
    expect(boundsOf(reworked("center", slot(40, 0), { maxDrill: 16 }).openings[0])).toEqual([51, 31, 109, 49]);
  });
});

describe("maxDrill", () => {
  test("cuts a larger hole, and drills one of just that size", () => {
    const { v } = applyRules(plate([createHole(50, 50, 30), createHole(140, 50, 30.5)]), { holes: { maxDrill: 30 } })
      .part.faces;
    expect([listHoles(v), v.openings.map(boundsOf)]).toEqual([[[50, 50, 30]], [[124.75, 34.75, 155.25, 65.25]]]);
  });

  test('of 13/16" drills a hole that the file rounds to 20.64', () => {
    expect(
      applyRules(plate([createHole(50, 50, 20.64)]), { holes: { maxDrill: 20.6375 } }).part.faces.v.openings,
    ).toEqual([]);
  });

  test.each([{ kind: "thread" }, { depth: 4 }, { kind: "countersink", depth: 3 }])("leaves %j, and says so", (more) => {
    const given = plate([createHole(50, 50, 40, more)]);
    expect(applyRules(given, { holes: { maxDrill: 30 } })).toMatchObject({ part: given, codes: ["hole-not-cut"] });
  });

  test("leaves a hole that would part the plate", () => {
    expect(applyRules(plate([createHole(100, 50, 110)]), { holes: { maxDrill: 30 } }).codes).toEqual(["hole-not-cut"]);
  });

  test("keeps the bevel of an edge that a hole breaks", () => {
    const bevel = { angle: 30, distance: 2 };
    const outlines = [{ vertices: OUTLINE.vertices.with(0, { ...OUTLINE.vertices[0], bevel }) }];
    const [{ vertices }] = applyRules(plate([createHole(100, 0, 40)], { outlines }), { holes: { maxDrill: 30 } }).part
      .faces.v.outlines;
    expect(
      vertices
        .filter((vertex) => vertex.bevel)
        .map(({ x }) => Math.round(x))
        .sort(),
    ).toEqual([0, 120]);
  });

  test("gives a flange that gets an outline the bevel of the header's mitre", () => {
    const holes = [createHole(600, 0, 40)];
    const mitred = createPart({ ...SECTION, webStartAngle: 45 }, { o: { holes }, u: { holes } });
    const { o, u } = applyRules(mitred, { holes: { maxDrill: 30 } }).part.faces;
    // The top sticks out: its outer skin starts at 0 and its inner at 10, and the bottom's inner at 190 and outer at 200.
    expect(withoutNoise([o, u].map(({ outlines }) => outlines[0].vertices.filter(({ bevel }) => bevel)))).toMatchObject(
      [
        [{ x: 0, y: 100, bevel: { angle: -45, distance: 10 } }],
        [{ x: 190, y: 100, bevel: { angle: 45, distance: 0 } }],
      ],
    );
  });

  test("cuts a web once, though its hole is given on both sides, and a tube's two walls each", () => {
    const both = { v: { holes: [createHole(300, 100, 80)] }, h: { holes: [createHole(300, 100, 80)] } };
    const count = (code) => {
      const { v, h } = applyRules(createPart({ ...SECTION, code }, both), { holes: { maxDrill: 30 } }).part.faces;
      return [v.openings.length, h.openings.length, v.holes.length + h.holes.length];
    };
    expect([count("I"), count("M")]).toEqual([
      [1, 0, 0],
      [1, 1, 0],
    ]);
  });
});

describe("drillCutsUnder", () => {
  const given = plate([], {
    openings: [circle(40, 50, 10), circle(100, 50, 20), createContour([150, 40], [150, 60], [170, 60], [170, 40])],
  });

  test("drills the round cuts that are smaller", () => {
    const { v } = applyRules(given, { holes: { drillCutsUnder: 40 } }).part.faces;
    expect([listHoles(v), v.openings.map(listPoints)]).toEqual([
      [[40, 50, 20]],
      given.faces.v.openings.slice(1).map(listPoints),
    ]);
  });

  test("stops at the drill's limit", () => {
    expect(listHoles(applyRules(given, { holes: { drillCutsUnder: 100, maxDrill: 30 } }).part.faces.v)).toEqual([
      [40, 50, 20],
    ]);
  });

  test.each([
    [16, [[40, 50, 20]]],
    [8, []],
  ])("takes a ring of %d facets for %j", (count, holes) => {
    const turns = Array.from({ length: count }, (_, index) => (-2 * Math.PI * index) / count);
    const ring = createContour(...turns.map((turn) => [40 + 10 * Math.cos(turn), 50 + 10 * Math.sin(turn)]));
    expect(
      listHoles(applyRules(plate([], { openings: [ring] }), { holes: { drillCutsUnder: 25 } }).part.faces.v),
    ).toEqual(holes);
  });

  test("leaves a bevelled one", () => {
    const bevelled = {
      vertices: circle(40, 50, 10).vertices.map((vertex) => ({ ...vertex, bevel: { angle: 30, distance: 0 } })),
    };
    expect(
      applyRules(plate([], { openings: [bevelled] }), { holes: { drillCutsUnder: 40 } }).part.faces.v.holes,
    ).toEqual([]);
  });
});

test.each(["v", "h"])("a hole that is sunk from face %s stays drilled, over the drill's limit too", (face) => {
  const [hole, sink] = [createHole(60, 50, 39), createHole(60, 50, 50, { kind: "countersink", depth: 5 })];
  const given = createPart(
    {},
    face === "v" ? { v: { holes: [sink, hole] } } : { v: { holes: [hole] }, h: { holes: [sink] } },
  );
  const { part, codes } = applyRules(given, { holes: { maxDrill: 30 } });
  expect([part, codes]).toEqual([given, ["hole-not-cut", "hole-not-cut"]]);
});

test.each([
  ["B", {}, []],
  ["I", SECTION, []],
  ["M", SECTION, [[60, 50, 20]]],
])("a round cut that face h of code %s repeats is drilled once in each wall", (code, header, behind) => {
  const work = { openings: [circle(60, 50, 10)] };
  const given = createPart({ ...header, code }, { v: work, h: work });
  const { v, h } = applyRules(given, { holes: { drillCutsUnder: 30 } }).part.faces;
  expect([listHoles(v), listHoles(h), v.openings, h.openings]).toEqual([[[60, 50, 20]], behind, [], []]);
});
