import { describe, expect, test } from "vitest";
import { readDstv, writeDstv } from "../../../formats/dstv/index.js";
import { createCircle, getArea, getBounds } from "../../../src/geometry/loop.js";
import { windContour } from "../../../src/part/contour.js";
import { validatePart } from "../../../src/part/validate-part.js";
import { applyRules, listHoles } from "../../support/fitting.js";
import { writeLines } from "../../support/nc.js";
import { createContour, createHole, createPart, listPoints, SECTION } from "../../support/parts.js";

/** A plate of 200 by 100 less 60 by 40 at its upper left: the inner corner is at (60, 60). */
const COPED = createContour([0, 0], [200, 0], [200, 100], [60, 100], [60, 60], [0, 60]);
const AREA = 200 * 100 - 60 * 40;
const plate = (outline, more = {}) => createPart({}, { v: { outlines: [outline], ...more } });
const notch = (part, shape, more = {}) => applyRules(part, { notches: { shape, radius: 10, ...more } });
const outlineOf = ({ part }, face = "v") => part.faces[face].outlines[0];
const SHAPES = ["radius", "tangential", "drilled", "drilled-tangential"];
const listRows = (part, count) =>
  writeLines(part)
    .filter((line) => /^ {2}[ vouh] +\d/.test(line) && line.length > 40)
    .map((line) => line.slice(3).trim().split(/\s+/).slice(0, 3).join(" "))
    .slice(4, 4 + count);

describe("a square cope", () => {
  test("stays square", () => expect(outlineOf(notch(plate(COPED), "square"))).toBe(COPED));

  test("radius takes three quarters of a circle about the corner, in two arcs with a w line, and drills nothing", () => {
    const { part } = notch(plate(COPED), "radius");
    expect(listRows(part, 4)).toEqual([
      "60.00 70.00 -10.00",
      "60.00 60.00w -10.00",
      "60.00 50.00 -10.00",
      "50.00 60.00 0.00",
    ]);
    expect(getArea(outlineOf({ part }).vertices)).toBeCloseTo(AREA - 0.75 * Math.PI * 100, 6);
    expect(part.faces.v.holes).toEqual([]);
  });

  test("tangential rounds it, with a t line", () => {
    const { part } = notch(plate(COPED), "tangential");
    expect(listRows(part, 3)).toEqual(["60.00 70.00 -10.00", "60.00 60.00t -10.00", "50.00 60.00 0.00"]);
    expect(getArea(outlineOf({ part }).vertices)).toBeCloseTo(AREA + 100 - (Math.PI * 100) / 4, 6);
  });

  test("drilled keeps the corner, and drills it", () => {
    const result = notch(plate(COPED), "drilled");
    expect([listPoints(outlineOf(result)), listHoles(result.part.faces.v)]).toEqual([
      listPoints(COPED),
      [[60, 60, 20]],
    ]);
  });

  test("drilled-tangential drills the rounding", () => {
    const result = notch(plate(COPED), "drilled-tangential");
    expect(listPoints(outlineOf(result)).slice(4, 6)).toEqual([
      [60, 70, -0.4142],
      [50, 60],
    ]);
    expect(listHoles(result.part.faces.v)).toEqual([[50, 70, 20]]);
  });

  test.each(SHAPES)("%s reads back the same from any face, without a message, and is not shaped again", (shape) => {
    const outlines = [createContour([0, 0], [1000, 0], [1000, 100], [60, 100], [60, 75], [0, 75])];
    const { part } = notch(createPart(SECTION, { o: { outlines }, u: { outlines } }), shape);
    const read = readDstv(writeDstv(part));
    expect(read.diagnostics).toEqual([]);
    for (const face of ["o", "u"])
      expect(listPoints(outlineOf(read, face))).toEqual(listPoints(outlineOf({ part }, face)));
    expect(notch(read.part, shape)).toEqual({ part: read.part, diagnostics: [], codes: [] });
    expect(validatePart(notch(plate(COPED), shape).part)).toEqual([]);
  });
});

test("a corner of 135° is rounded from r tan 22.5° each side", () => {
  const skew = createContour([0, 0], [200, 0], [200, 100], [100, 100], [60, 60], [0, 60]);
  const result = notch(plate(skew), "drilled-tangential");
  // 4.1421 along each edge, and tan 11.25° as the bulge.
  expect(listPoints(outlineOf(result)).slice(4, 6)).toEqual([
    [62.9289, 62.9289, -0.1989],
    [55.8579, 60],
  ]);
  expect(listHoles(result.part.faces.v)).toEqual([[55.86, 70, 20]]);
});

test.each(SHAPES)("%s leaves rounded corners, openings, kinks and faceted curves", (shape) => {
  const rounded = createContour([0, 0], [200, 0], [200, 100], [60, 100], [60, 65, 1 - Math.SQRT2], [55, 60], [0, 60]);
  const opening = createContour([100, 30], [100, 70], [160, 70], [160, 30]);
  const kinked = createContour([0, 0], [200, 0], [200, 100], [100, 70], [0, 70]);
  const steps = [0, 30, 60, 90].map((degrees) => [
    20 + 40 * Math.cos((degrees * Math.PI) / 180),
    90 - 40 * Math.sin((degrees * Math.PI) / 180),
  ]);
  const faceted = createContour([0, 0], [200, 0], [200, 100], [60, 100], ...steps, [0, 50]);
  for (const part of [plate(rounded, { openings: [opening] }), plate(kinked), plate(faceted)])
    expect(notch(part, shape)).toEqual({ part, diagnostics: [], codes: [] });
});

test("on an unrolled tube, a slot's corners are shaped and a saddle's is not", () => {
  const outline = createContour(
    [0, 0],
    [200, 0],
    [200, 30],
    [120, 30],
    [120, 70],
    [200, 70],
    [200, 100],
    [0, 100],
    [40, 50],
  );
  const tube = createPart({ profile: "CHS32x3" }, { v: { outlines: [outline] } });
  expect(listHoles(notch(tube, "drilled").part.faces.v)).toEqual([
    [120, 30, 20],
    [120, 70, 20],
  ]);
});

test("endsOnly leaves a notch in mid-part, but not one in a mitred end", () => {
  const outline = createContour(
    [0, 0],
    [90, 0],
    [90, 30],
    [130, 30],
    [130, 0],
    [200, 0],
    [195, 25],
    [160, 25],
    [160, 75],
    [185, 75],
    [180, 100],
    [60, 100],
    [60, 60],
    [0, 60],
  );
  const drilled = (endsOnly) => listHoles(notch(plate(outline), "drilled", { endsOnly }).part.faces.v).map(([x]) => x);
  expect([drilled(false), drilled(true)]).toEqual([
    [90, 130, 160, 160, 60],
    [160, 160, 60],
  ]);
});

describe("a slot in an end", () => {
  const slotted = (width) =>
    plate(createContour([0, 0], [200, 0], [200, 100], [0, 100], [0, 40 + width], [80, 40 + width], [80, 40], [0, 40]));

  test("twice the radius wide ends in a half round, with one hole", () => {
    const result = notch(slotted(20), "drilled-tangential");
    expect(getArea(outlineOf(result).vertices)).toBeCloseTo(20_000 - 70 * 20 - (Math.PI * 100) / 2, 6);
    expect([listHoles(result.part.faces.v), result.codes]).toEqual([[[70, 50, 20]], []]);
  });

  test.each(SHAPES)("that is narrower stays square for %s, with a warning for each corner", (shape) => {
    expect(notch(slotted(15), shape)).toMatchObject({
      part: slotted(15),
      codes: ["notch-left-square", "notch-left-square"],
    });
  });
});

test("a bite that would meet a hole or the web is left, and a rounding there is made", () => {
  const nearHole = plate(COPED, { holes: [createHole(72, 48, 18)] });
  // The flange is trimmed flush with the web, which lies from 47 to 53.
  const flush = createPart(SECTION, {
    o: { outlines: [createContour([0, 0], [1000, 0], [1000, 100], [80, 100], [80, 53], [0, 53])] },
  });
  for (const part of [nearHole, flush]) {
    expect(notch(part, "radius")).toMatchObject({ part, codes: ["notch-left-square"] });
    expect(notch(part, "tangential").codes).toEqual([]);
  }
  expect(listPoints(outlineOf(notch(flush, "tangential"), "o")).slice(4, 6)).toEqual([
    [80, 63, -0.4142],
    [70, 53],
  ]);
});

test("a web whose back repeats its outline is drilled once", () => {
  const outlines = [createContour([0, 0], [1000, 0], [1000, 200], [60, 200], [60, 160], [0, 160])];
  const { faces } = notch(createPart(SECTION, { v: { outlines }, h: { outlines } }), "drilled-tangential").part;
  expect([listHoles(faces.v), listHoles(faces.h), faces.h.outlines]).toEqual([[[50, 170, 20]], [], faces.v.outlines]);
});

describe("a flange clearance of 15, on flanges of 10,", () => {
  const clear = (v, code = "I") =>
    applyRules(createPart({ ...SECTION, code }, { v }), { notches: { flangeClearance: 15 } });
  const box = (low, high) => createContour([400, low], [400, high], [500, high], [500, low]);
  const spanOf = ({ vertices }) => [getBounds([vertices]).minY, getBounds([vertices]).maxY];

  test.each([
    ["I", 100, 185, [100, 175]],
    ["U", 12, 190, [25, 175]],
    ["C", 10, 100, [25, 100]],
    ["L", 12, 190, [25, 190]],
    ["M", 12, 190, [12, 190]],
    ["I", 25, 175, [25, 175]],
  ])("in %s moves an opening from %d to %d to %j", (code, low, high, span) => {
    const { part, codes } = clear({ openings: [box(low, high)] }, code);
    expect([spanOf(part.faces.v.openings[0]), part.faces.v.outlines, codes]).toEqual([span, [], []]);
  });

  test("lowers the top of a cut in the web's end, and not its bottom", () => {
    const outline = createContour([0, 0], [1000, 0], [1000, 200], [0, 200], [0, 188], [100, 188], [100, 120], [0, 120]);
    expect(listPoints(outlineOf(clear({ outlines: [outline] }))).sort()).toEqual(
      [
        [0, 0],
        [1000, 0],
        [1000, 200],
        [0, 200],
        [0, 175],
        [100, 175],
        [100, 120],
        [0, 120],
      ].sort(),
    );
  });

  test("says so of each access hole that it fills, and not of one that reaches beyond the strip", () => {
    const outline = createContour(
      ...[
        [0, 0],
        [1000, 0],
        [1000, 10],
        [960, 10],
        [960, 40],
        [1000, 40],
        [1000, 178],
        [970, 178],
        [970, 190],
        [1000, 190],
      ],
      ...[
        [1000, 200],
        [0, 200],
        [0, 190],
        [20, 190],
        [40, 186],
        [40, 180],
        [0, 180],
      ],
    );
    const { part, diagnostics } = clear({ outlines: [outline] });
    // All that is left is the lower hole, from 25 up to 40.
    expect(getArea(outlineOf({ part }).vertices)).toBeCloseTo(1000 * 200 - 40 * 15);
    expect(diagnostics.map(({ message }) => /\((.*)\).*left out/.exec(message)?.[1]).sort()).toEqual([
      "20, 190",
      "985, 190",
    ]);
  });

  test("keeps a bite out of the strip, also that of a shallow cope", () => {
    const outlines = [
      createContour(
        [0, 0],
        [1000, 0],
        [1000, 170],
        [900, 170],
        [900, 200],
        [0, 200],
        [0, 188],
        [100, 188],
        [100, 120],
        [0, 120],
      ),
    ];
    const { part, diagnostics } = notch(createPart(SECTION, { v: { outlines } }), "radius", { flangeClearance: 15 });
    expect(
      outlineOf({ part })
        .vertices.flatMap(({ notch }) => (notch ? [[notch.x, notch.y]] : []))
        .sort(),
    ).toEqual([[100, 120]]);
    expect(diagnostics).toMatchObject(
      Array(2).fill({ message: expect.stringMatching(/\((100, 175|900, 170)\).*clearance/) }),
    );
  });

  test("leaves a mitre and a cope, which go through the flange", () => {
    const outlines = [createContour([50, 0], [1000, 0], [1000, 180], [900, 180], [900, 200], [0, 200])];
    expect(outlineOf(clear({ outlines }))).toBe(outlines[0]);
  });

  test("flattens a round opening and leaves out one within it, and says so", () => {
    const round = { vertices: windContour(createCircle({ x: 200, y: 135 }, 50), -1) };
    const { part, codes } = clear({ openings: [round, box(178, 188)] });
    // Less the segment beyond 40 from the centre.
    const segment = 2500 * Math.acos(0.8) - 40 * 30;
    expect(part.faces.v.openings.map(({ vertices }) => Math.round(getArea(vertices)))).toEqual([
      Math.round(segment - Math.PI * 2500),
    ]);
    expect(codes).toEqual(["cut-in-clearance", "cut-in-clearance"]);
  });
});
