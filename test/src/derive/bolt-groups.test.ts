import { describe, expect, test } from "vitest";
import { readModel } from "../../../formats/model/index.js";
import { deriveModel } from "../../../src/derive/derive-model.js";
import { at, derive, member, plate, rectangle } from "../../support/models.js";

const DOWN = [0, 0, -1];
const flat = (group, options) =>
  derive(
    plate("PL20", rectangle(500, 300)),
    [{ size: 16, hole: 18, axis: DOWN, at: [[100, 100, 0]], ...group }],
    options,
  );
const listCenters = ({ part }) => part.faces.v.holes.map(({ x, y }) => [x, y]);

describe("patterns", () => {
  test("a grid starts at its origin, and is centred across", () => {
    const grid = { along: [1, 0, 0], spacing: [70, 100], gauge: [80] };
    expect(listCenters(flat({ grid }))).toEqual([
      [100, 60],
      [100, 140],
      [170, 60],
      [170, 140],
      [270, 60],
      [270, 140],
    ]);
  });

  test("staggered rows take turns, from the one on the right as seen along the axis from the nuts", () => {
    const grid = { along: [1, 0, 0], spacing: [40, 40], gauge: [60], staggered: true };
    expect(listCenters(flat({ grid, axis: [0, 0, 1] }))).toEqual([
      [100, 70],
      [140, 130],
      [180, 70],
    ]);
  });

  test("a circle starts along its direction", () => {
    expect(listCenters(flat({ circle: { diameter: 100, count: 3, along: [0, 1, 0] } }))).toEqual([
      [56.7, 75],
      [100, 150],
      [143.3, 75],
    ]);
  });

  test("a pattern is laid at each point", () => {
    expect(
      listCenters(
        flat({
          at: [
            [50, 50, 0],
            [50, 150, 0],
          ],
          grid: { along: [1, 0, 0], spacing: [60] },
        }),
      ),
    ).toHaveLength(4);
  });

  const readSpacing = (typed) =>
    readModel(
      `parts: [{ id: p, profile: IPE200, start: [0, 0, 0], end: [9, 0, 0] }]
bolts:
  - { parts: [p], axis: [0, 1, 0], at: [1, 2, 3], grid: { along: [1, 0, 0], spacing: ${typed} } }`,
    ).model.bolts[0];

  test.each([
    ["2*70 100", [70, 70, 100]],
    ["2 x 70", [70, 70]],
    ["75", [75]],
    ["0", []],
    ['2@3"', [76.2, 76.2].map((step) => expect.closeTo(step, 9))],
    ["2*70 mm 80 mm", [70, 70, 80]],
    ["[60, 80]", [60, 80]],
    ['2*2-1/2"', [63.5, 63.5]],
  ])("the spacing %s", (typed, spacing) => {
    expect(readSpacing(typed)).toMatchObject({ at: [[1, 2, 3]], grid: { spacing } });
  });

  test.each(['2 1/2"', "70 -10", "0*70", "99999*70", "two"])("the spacing %s is refused", (typed) => {
    expect(() => readSpacing(typed)).toThrow("2*70 100");
  });
});

describe("kinds of hole", () => {
  test.each([
    [{ oversize: { by: 4 } }, [{ kind: "plain", diameter: 22 }]],
    [{ oversize: { by: 4, parts: [] } }, [{ kind: "plain", diameter: 18 }]],
    [{ tapped: {} }, [{ kind: "thread", diameter: 16, depth: 0 }]],
    [{ tapped: { hand: "left" }, blind: { depth: 15 } }, [{ kind: "left-thread", diameter: 16, depth: 15 }]],
    [
      { countersunk: { diameter: 30 } },
      [
        { kind: "countersink", diameter: 30, depth: 6, coneAngle: 90 },
        { kind: "plain", diameter: 18 },
      ],
    ],
    [
      { countersunk: { diameter: 26, depth: 11 } },
      [
        { kind: "countersink", diameter: 26, depth: 11 },
        { kind: "plain", diameter: 18 },
      ],
    ],
  ])("%j", (group, holes) => {
    const { part, codes } = flat(group);
    expect([part.faces.v.holes, codes]).toMatchObject([holes, []]);
  });

  test("a blind hole from below is on face h", () => {
    const { faces } = flat({ axis: [0, 0, 1], blind: { depth: 12 } }).part;
    expect([faces.v.holes, faces.h.holes]).toMatchObject([[], [{ x: 100, y: 100, depth: 12 }]]);
  });

  test("through two flanges, only the first is countersunk", () => {
    const group = { hole: 14, axis: at(0, -1, 0), at: [at(100, 100, 30)], reach: 200, countersunk: { diameter: 24 } };
    const { faces } = derive(member("HEB200", 500), [group]).part;
    expect([faces.o.holes.length, faces.u.holes.length]).toEqual([2, 1]);
  });

  test("a flange cannot be countersunk from inside", () => {
    const group = { hole: 14, axis: at(0, 1, 0), at: [at(100, 200, 30)], countersunk: { diameter: 24 } };
    expect(derive(member("HEB200", 500), [group]).codes).toEqual(["hole-unreachable"]);
  });

  test.each([
    [{ blind: { depth: 20 } }, "bad-size"],
    [{ countersunk: { diameter: 18 } }, "bad-size"],
    [{ countersunk: { diameter: 60 } }, "bad-size"],
    [{ tapped: {}, size: undefined }, "no-hole-size"],
    [{ tapped: {}, oversize: { by: 2 } }, "bad-value"],
    [{ grid: { along: [1, 0, 0], spacing: [50, 50], staggered: true } }, "bad-value"],
    [{ grid: { along: DOWN, spacing: [50] } }, "no-direction"],
  ])("%j is refused", (group, code) => {
    expect(flat(group).codes).toEqual([code]);
  });
});

describe("a bolt through two plies", () => {
  const lower = { ...plate("PL20", []), id: "lower", outline: rectangle(500, 300).map(([x, y]) => [x, y, -20]) };
  const listMade = (work) => {
    const group = { parts: ["lower", "p"], size: 16, hole: 18, axis: DOWN, at: [[100, 100, 0]], ...work };
    const { parts, diagnostics } = deriveModel({ parts: [plate("PL20", rectangle(500, 300)), lower], bolts: [group] });
    return [parts.map(({ source }) => source.id), diagnostics.map(({ id, remedy }) => `${id}: ${remedy}`)];
  };

  test.each([
    [{ countersunk: { diameter: 30 } }, "p", "lower"],
    [{ tapped: {} }, "lower", "p"],
    [{ blind: { depth: 15 } }, "lower", "p"],
  ])("%j suits only %s, so the other is refused", (work, made, refused) => {
    expect(listMade(work)).toEqual([[made], [expect.stringMatching(`^${refused}: .*parts: \\[${made}\\]`)]]);
  });

  test("work that names its parts is done as it says", () => {
    expect(listMade({ countersunk: { diameter: 30, parts: ["p", "lower"] } })).toEqual([["p", "lower"], []]);
  });
});

test("a bolt under 1° off square gets a warning only in a wall thick enough for it to show", () => {
  const group = { hole: 22, axis: [0.015, 0, 1], at: [[100, 100, 0]] };
  const [thin, thick] = ["PL10", "PL60"].map((profile) => derive(plate(profile, rectangle(500, 300)), [group]));
  expect([thin.codes, thick.codes]).toEqual([[], ["bolt-skew"]]);
  expect(thick.diagnostics[0].message).toContain("0.45 mm");
});

test.each([
  ["CHS48.3x3.2", { hole: 41 }, []],
  ["CHS48.3x3.2", { hole: 42 }, ["hole-in-junction"]],
  ["CHS48.3x3.2", { hole: 22, slot: { elongation: 20, along: [0, 0, 1] } }, ["hole-in-junction"]],
  ["D20", { hole: 22 }, ["hole-in-junction"]],
])("a hole in %s, %j, must be narrower than the bore", (profile, group, codes) => {
  const source = member(profile, 500, { align: undefined });
  expect(derive(source, [{ axis: [0, 1, 0], at: [[100, 0, 0]], ...group }]).codes).toEqual(codes);
});

test("doubled bolts are dropped within the tolerance, and beyond it overlap", () => {
  const group = {
    at: [
      [100, 100, 0],
      [100.3, 100, 0],
    ],
  };
  expect(flat(group, { duplicateTolerance: 0.5 })).toMatchObject({
    codes: ["bolt-doubled"],
    part: { faces: { v: { holes: [{ x: 100 }] } } },
  });
  expect(flat(group).codes).toEqual(["holes-overlap"]);
});

test("a bolt that passes a bar but whose hole would nick it is refused, and one that clears it only misses", () => {
  const source = member("D40", 500, { align: undefined });
  const listCodes = (z) =>
    derive(source, [
      {
        hole: 14,
        axis: [0, 1, 0],
        at: [
          [100, 0, 0],
          [200, 0, z],
        ],
      },
    ]).codes;
  expect([20, 26, 28].map(listCodes)).toEqual([["bolt-skew"], ["bolt-skew"], ["bolt-misses"]]);
});
