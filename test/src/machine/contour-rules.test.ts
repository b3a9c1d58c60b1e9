import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readDstv, writeDstv } from "../../../formats/dstv/index.js";
import { createContourSchema } from "../../../jobs/settings/contour-schema.js";
import { isError } from "../../../src/diagnostic.js";
import { drawPart } from "../../../src/drawing/draw-part.js";
import { getEdgePoint } from "../../../src/geometry/edge.js";
import { getClearance, listEdges } from "../../../src/geometry/loop.js";
import { validatePart } from "../../../src/part/validate-part.js";
import { getWeight } from "../../../src/part/weight.js";
import { arbitraryPart } from "../../support/arbitrary-part.js";
import { applyRules, listFacets } from "../../support/contour-rules.js";
import { OUTLINE, readNc, writeLines } from "../../support/nc.js";
import { createContour, createPart, listPoints, QUARTER, SECTION, withoutNoise } from "../../support/parts.js";

const outlined = (outline) => createPart({}, { v: { outlines: [outline] } });
const reshape = (outline, options) => applyRules(outlined(outline), options).part.faces.v.outlines[0];
const reshapePoints = (points, options) => listPoints(reshape(createContour(...points), options));
const roughly = (points) => withoutNoise(points, 2);

describe("curve detection", () => {
  // Six facets of 15° on a radius of 40 lie 40 (1 - cos 7.5°) = 0.342 inside it.
  const rounded = [[0, 0], [200, 0], ...listFacets(160, 60, 40, 0, 90, 6), [0, 100]];

  test("facets within the tolerance become one arc", () => {
    const expected = [
      [0, 0],
      [200, 0],
      [200, 60, 0.41],
      [160, 100],
      [0, 100],
    ];
    expect(roughly(reshapePoints(rounded, { chordTolerance: 0.36 }))).toEqual(expected);
    expect(reshapePoints(rounded, { chordTolerance: 0.32 })).toEqual(rounded);
    expect(reshapePoints(rounded, {})).toEqual(rounded);
  });

  test("a long hole's ends are half circles, wherever the contour starts", () => {
    const ring = [...listFacets(150, 50, 50, -90, 90, 12), ...listFacets(50, 50, 50, 90, 270, 12)];
    for (const start of ring.keys()) {
      const found = reshapePoints([...ring.slice(start), ...ring.slice(0, start)], { chordTolerance: 1 });
      expect(roughly(found).sort()).toEqual([
        [150, 0, 1],
        [150, 100],
        [50, 0],
        [50, 100, 1],
      ]);
    }
  });

  test.each([12, 17, 64, 720])("a round opening of %i facets becomes a circle", (count) => {
    const opening = createContour(...listFacets(100, 50, 25, 7, -353, count).slice(1));
    const { part } = applyRules(createPart({}, { v: { openings: [opening] } }), { chordTolerance: 1 });
    expect(listPoints(part.faces.v.openings[0])).toEqual([
      [75, 50, -1],
      [125, 50, -1],
    ]);
  });

  test.each([
    [
      "rectangle",
      [
        [0, 0],
        [4, 0],
        [4, 3],
        [0, 3],
      ],
    ],
    ["hexagon", listFacets(10, 10, 5, 0, 360, 6).slice(1)],
    ["octagon", listFacets(10, 10, 5, 0, 360, 8).slice(1)],
    [
      "chamfer",
      [
        [0, 0],
        [200, 0],
        [200, 98],
        [198, 100],
        [0, 100],
      ],
    ],
    [
      "shallow recess",
      [
        [0, 0],
        [50, 0],
        [55, 1],
        [75, 1],
        [80, 0],
        [200, 0],
        [200, 100],
        [0, 100],
      ],
    ],
    [
      "straight edge of many points",
      [
        [0, 0],
        [10, 0.01],
        [20, 0.02],
        [30, 0.01],
        [40, 0],
        [40, 50],
      ],
    ],
  ])("a %s keeps its corners at any tolerance", (_, points) => {
    expect(reshapePoints(points, { chordTolerance: 5 })).toEqual(points);
  });

  test("an arc keeps its bevel and reference, and ends where either changes or a notch stands", () => {
    const bevel = { angle: 30, distance: 2 };
    const notch = { kind: "drilled", x: 0, y: 100, radius: 0 };
    const more = (index) => (index >= 2 && index < 5 ? { bevel, reference: "o" } : index === 9 ? { notch } : {});
    const vertices = createContour(...rounded).vertices.map((vertex, index) => ({ ...vertex, ...more(index) }));
    const found = reshape({ vertices, reference: "u" }, { chordTolerance: 1 });
    // Each half sweeps 45°: tan 11.25° = 0.2.
    expect(roughly(found)).toEqual({
      reference: "u",
      vertices: [
        { x: 0, y: 0, bulge: 0 },
        { x: 200, y: 0, bulge: 0 },
        { x: 200, y: 60, bulge: 0.2, bevel, reference: "o" },
        { x: 188.28, y: 88.28, bulge: 0.2 },
        { x: 160, y: 100, bulge: 0 },
        { x: 0, y: 100, bulge: 0, notch },
      ],
    });
  });
});

describe("curves: false", () => {
  const corner = createContour([0, 0], [200, 0], [200, 60, QUARTER], [160, 100], [0, 100]);

  test("an arc becomes the fewest steps within the tolerance", () => {
    // Two steps would lie 3.04 inside a radius of 40, and three lie 1.36 inside.
    const expected = [
      [0, 0],
      [200, 0],
      [200, 60],
      [194.64, 80],
      [180, 94.64],
      [160, 100],
      [0, 100],
    ];
    expect(roughly(listPoints(reshape(corner, { curves: false, chordTolerance: 1.4 })))).toEqual(expected);
    expect(reshape(corner, { curves: false, chordTolerance: 1.3 }).vertices).toHaveLength(8);
  });

  test("steps keep the arc's bevel but not its notch line, and marks get steps too", () => {
    const part = readNc("AK|v 0 0 0|90 0 0|90 40 10 30 2|90 50t 10|80 50 0|0 50 0|0 0 0|KO|v 9 9 5|19 9 0");
    const { outlines, marks } = applyRules(part, { curves: false, chordTolerance: 2 }).part.faces.v;
    const bevel = { angle: 30, distance: 2 };
    expect(roughly(outlines[0].vertices.slice(2, 4))).toEqual([
      { x: 90, y: 40, bulge: 0, bevel },
      { x: 87.07, y: 47.07, bulge: 0, bevel },
    ]);
    expect(listPoints(marks[0])).toEqual([
      [9, 9],
      [14, 4],
      [19, 9],
    ]);
  });
});

describe("skipped points", () => {
  const box = [
    [0, 0],
    [200, 0],
    [200, 100],
    [0, 100],
  ];
  const kinked = (off) => [[100, -off], ...box.slice(1), box[0]];

  test("true is 0.3, also for a contour's first point", () => {
    expect(reshapePoints(kinked(0.29), { skipPoints: true })).toEqual([...box.slice(1), box[0]]);
    expect(reshapePoints(kinked(0.31), { skipPoints: true })).toEqual(kinked(0.31));
    expect(reshapePoints(kinked(0.31), { skipPoints: 0.5 })).toHaveLength(4);
    expect(reshapePoints(kinked(0), { skipPoints: false })).toHaveLength(5);
  });

  test("a kink goes that is the farthest point from the line between two arcs", () => {
    const points = [
      [0, 10, QUARTER],
      [10, 0],
      [190, 0, QUARTER],
      [200, 10],
      [200, 100],
      [100, 100.2],
      [0, 100],
    ];
    expect(reshapePoints(points, { skipPoints: true })).toEqual(withoutNoise(points.toSpliced(5, 1), 4));
  });

  test("a point stays where a bevel starts", () => {
    const part = readNc("AK|v 0 0 0|100 0 0 30 2|200 0 0|200 100 0|0 100 0|0 0 0");
    expect(applyRules(part, { skipPoints: true }).part).toBe(part);
  });

  test("contours that the tolerance would spoil stay, with a warning", () => {
    const part = createPart({}, { v: { openings: [createContour([10, 10], [50, 12], [90, 10])] } });
    expect(applyRules(part, { skipPoints: 3 })).toEqual({ part, codes: ["contours-kept"] });
  });
});

test("bendLines: false leaves KA out", () => {
  const part = readNc(`${OUTLINE}|KA|60 0 60 100 90 8`);
  expect(writeLines(applyRules(part, { bendLines: true }).part)).toContain("KA");
  expect(applyRules(part, { bendLines: false }).part).toEqual(readNc(OUTLINE));
});

describe("a plate's back face", () => {
  const part = readNc(
    "AK|v 0 0 0 45 2|200 0 0|200 100 0|0 100 0|0 0 0|IK|v 20 50 -10|40 50 -10|20 50 0|BO|v 150 50 20",
  );
  const both = readDstv(writeDstv(applyRules(part, { backFace: true }).part)).part;

  test("has the same points, and bevels as seen from behind", () => {
    const { outlines, openings, holes } = both.faces.h;
    expect(listPoints(outlines[0])).toEqual([
      [0, 0],
      [200, 0],
      [200, 100],
      [0, 100],
    ]);
    // The land of 2 lies on face h, so the slope takes the far 8 of the 10.
    expect(outlines[0].vertices[0].bevel).toEqual({ angle: -45, distance: 8 });
    expect([listPoints(openings[0]), holes]).toEqual([
      [
        [20, 50, -1],
        [40, 50, -1],
      ],
      [],
    ]);
  });

  test("adds no weight and takes none", () => {
    expect(getWeight(both)).toBeCloseTo(((20000 - 2 * Math.PI * 100) * 10 - 32 * 200) * 7.85e-6, 6);
  });

  test.each([{}, { side: "front" }, { side: "back" }, { cutOnly: true }])("is drawn once with %o", (options) => {
    const count = (drawn) =>
      drawPart(drawn, options).drawing.entities.filter(({ layer }) => /^CUT/.test(layer.name)).length;
    const drilledTwice = { ...both, faces: { ...both.faces, h: { ...both.faces.h, holes: both.faces.v.holes } } };
    expect([count(both), count(drilledTwice)]).toEqual([3, 3]);
  });

  test("keeps the bevel of an end that only the header gives", () => {
    // The start leans 30° through the 10 mm, and sticks out on face v: the far side is cut away, up to v.
    const { faces } = applyRules(createPart({ flangeStartAngle: 30 }), { backFace: true }).part;
    const listSlopes = ({ outlines }) => outlines[0].vertices.flatMap(({ x, bevel }) => (bevel ? [[x, bevel]] : []));
    expect(listSlopes(faces.v)).toEqual([[0, { angle: -30, distance: 10 }]]);
    expect(listSlopes(faces.h)).toEqual([[0, { angle: 30, distance: 0 }]]);
  });

  test("skips the points of an outline that the header gives", () => {
    // The saw takes 0.1 off the upper half of the start.
    const sawCuts = [{ point: [0, 50, 0], normal: [-1, 0.002, 0] }];
    const given = { ...createPart(), sawCuts };
    const count = (options) => applyRules(given, options).part.faces.h.outlines[0].vertices.length;
    expect([count({ backFace: true }), count({ backFace: true, skipPoints: true })]).toEqual([5, 4]);
  });

  test("comes from the header where there is no outline, and is for plates only", () => {
    const { faces } = applyRules(createPart({ webEndAngle: 45 }), { backFace: true }).part;
    for (const { outlines } of [faces.v, faces.h])
      expect(listPoints(outlines[0]).sort()).toEqual([
        [0, 0],
        [0, 100],
        [100, 100],
        [200, 0],
      ]);
    const beam = createPart(SECTION);
    expect(applyRules(beam, { backFace: true }).part).toBe(beam);
  });
});

describe("for any part", () => {
  const tolerance = fc.constantFrom(0.05, 0.3, 1, 3);
  const options = fc.record(
    {
      curves: fc.boolean(),
      chordTolerance: tolerance,
      skipPoints: fc.oneof(fc.boolean(), tolerance),
      teeFromI: fc.boolean(),
      bendLines: fc.boolean(),
      backFace: fc.boolean(),
    },
    { requiredKeys: [] },
  );
  const faceted = arbitraryPart.map((part) => applyRules(part, { curves: false, chordTolerance: 0.1 }).part);
  /** An ellipse of facets, some of them a little off. */
  const wavy = fc
    .tuple(
      fc.array(fc.constantFrom(0, 0, 0, 0, 0, 0.04, -0.2, 0.4), { minLength: 12, maxLength: 150, size: "max" }),
      fc.constantFrom(1, 0.97, 0.5),
    )
    .map(([offs, flatness]) =>
      createContour(
        ...offs.map((off, index) => {
          const angle = (2 * Math.PI * index) / offs.length;
          return [100 + (99 + off) * Math.cos(angle), 100 + (99 + off) * flatness * Math.sin(angle)];
        }),
      ),
    );

  test("the rules leave it valid, and a second time change nothing", () => {
    fc.assert(
      fc.property(fc.oneof(arbitraryPart, faceted, wavy.map(outlined)), options, (part, options) => {
        const once = applyRules(part, options).part;
        expect(validatePart(once).filter(isError)).toEqual([]);
        expect(applyRules(once, options).part).toEqual(once);
      }),
    );
  });

  test("neither skipping nor detection moves an edge by more than its tolerance", () => {
    fc.assert(
      fc.property(wavy, fc.constantFrom("skipPoints", "chordTolerance"), tolerance, (outline, key, most) => {
        const after = [reshape(outline, { [key]: most }).vertices];
        const points = listEdges(outline.vertices).flatMap((edge) => [edge.from, getEdgePoint(edge, 0.5)]);
        expect(Math.max(...points.map((point) => getClearance(after, point)))).toBeLessThanOrEqual(most + 1e-9);
      }),
    );
  });
});

test("the settings take lengths in their unit, and refuse one that is no tolerance", () => {
  const read = (value) => createContourSchema("in").safeParse(value).data;
  expect(roughly(read({ chordTolerance: "1/16", skipPoints: 0.01 }))).toEqual({
    chordTolerance: 1.59,
    skipPoints: 0.25,
  });
  expect(read({ skipPoints: "no", curves: "yes" })).toEqual({ skipPoints: false, curves: true });
  for (const wrong of [{ chordTolerance: 0 }, { skipPoints: 1 }, { skipPoint: true }])
    expect(read(wrong)).toBeUndefined();
});
