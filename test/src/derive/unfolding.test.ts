import { describe, expect, test } from "vitest";
import { parseUnfold } from "../../../formats/tekla/parse-unfold.js";
import { deriveModel } from "../../../src/derive/derive-model.js";
import { numberParts } from "../../../src/numbering/number-parts.js";
import { derive, getOutline, listRows, member, rectangle } from "../../support/models.js";
import { prove } from "../solid/proof.js";

/** Legs of 300 and 200 to the centre line's corner: along x, then up. */
const bent = (profile, radius, more) =>
  member(profile, 0, {
    align: undefined,
    via: [{ at: [300, 0, 0], radius }],
    end: [300, 0, 200],
    up: [0, 1, 0],
    ...more,
  });
const unfold = (source, rules = "", bolts = []) => derive(source, bolts, { unfold: parseUnfold(rules) });
const QUARTER = Math.PI / 2;
const hole = (x, more) => ({ hole: 14, axis: [0, 0, 1], at: [[x, 0, 0]], ...more });
/** From 50 below the first leg to 50 above it. */
const prism = (x0, y0, x1, y1) => ({
  type: "polygon",
  depth: 100,
  points: [
    [x0, y0, 0],
    [x1, y0, 0],
    [x1, y1, 0],
    [x0, y1, 0],
  ],
});
const NICKS = {
  type: "polygon",
  depth: 20,
  points: [
    [50, 60],
    [80, 60],
    [80, 90],
    [290, 90],
    [290, 60],
    [330, 60],
    [330, 99],
    [50, 99],
  ].map(([x, y]) => [x, y, 0]),
};

describe("a bent plate", () => {
  test("is as long as its straight pieces and its neutral axis, with a KA line in the middle of the bend", () => {
    const { part, codes } = unfold(bent("PL10*150", 15));
    expect([part.header.length, codes]).toEqual([expect.closeTo(280 + 180 + 20 * QUARTER, 2), []]);
    expect(part.bends).toEqual([{ from: { x: 295.71, y: 0 }, to: { x: 295.71, y: 150 }, angle: 90, radius: 15 }]);
    expect(getOutline(part, "v")).toEqual(rectangle(491.42, 150));
  });

  test("bends towards -Z with a negative angle", () => {
    expect(unfold(bent("PL10*150", 15, { up: [0, -1, 0] })).part.bends[0].angle).toBe(-90);
  });

  test.each([
    ["a rounded bend", 15, "2 PL* S235* 0 20 2 0 100 .3", 460 + 18 * QUARTER],
    [
      "the first rule that fits",
      15,
      "2 PL* S355* 0 20 2 0 100 .1\n2 * * 12 20 2 0 100 .2\n2 * * 0 20 1 0 180 .3\n1 * * 0 180 2 0 100 .9\n2 pl10* * 10 10 2 15 15 1\n2 * * 0 99 2 0 99 0",
      460 + 25 * QUARTER,
    ],
    ["a sharp fold, by default along its centre line", 0, "", 500],
    ["a sharp fold, along its inner face", 0, "2 * * 0 20 1 0 180 0", 490],
    ["a part that is not unfolded", 15, "3 PL* *", 500],
  ])("%s", (_, radius, rules, length) => {
    expect(unfold(bent("PL10*150", radius), rules).part.header.length).toBeCloseTo(length, 2);
  });

  test("is drilled and cut where each leg lies", () => {
    const corner = { type: "line", point: [300, 75, 170], normal: [0, 1, 1] };
    const bolts = [
      { hole: 14, axis: [0, 0, 1], at: [[50, -25, 0]] },
      { hole: 14, axis: [1, 0, 0], at: [[300, 20, 140]] },
    ];
    const { part } = unfold(bent("PL10*150", 15, { cuts: [corner] }), "", bolts);
    expect(part.faces.v.holes.map(({ x, y }) => [x, y])).toEqual([
      [50, 50],
      [431.42, 95],
    ]);
    expect(getOutline(part, "v")).toEqual([
      [0, 0],
      [491.42, 0],
      [491.42, 120],
      [461.42, 150],
      [0, 150],
    ]);
  });

  // The bend ends at x = 311.42, which is 20 up the second leg. So 50 up that leg is x = 341.42.
  test("a notch may run through the bend, whose line then ends with the steel", () => {
    const source = bent("PL10*150", 15, { cuts: [prism(200, 55, 350, 80)] });
    const { part } = unfold(source);
    expect(getOutline(part, "v")).toEqual([
      [0, 0],
      [491.42, 0],
      [491.42, 150],
      [341.42, 150],
      [341.42, 130],
      [200, 130],
      [200, 150],
      [0, 150],
    ]);
    expect(part.bends).toMatchObject([{ from: { y: 0 }, to: { y: 130 } }]);
    expect(prove({ parts: [source] })).toMatchObject({ made: ["m"], faults: [] });
  });

  test("so may a window, and a cut along the whole edge", () => {
    const cuts = [prism(200, -10, 350, 10), { type: "line", point: [0, 60, 0], normal: [0, 1, 0] }];
    const { part } = unfold(bent("PL10*150", 15, { cuts }));
    expect(getOutline(part, "v")).toEqual(rectangle(491.42, 135));
    expect(part.faces.v.openings.map(listRows)).toEqual([
      [
        [200, 65],
        [200, 85],
        [341.42, 85],
        [341.42, 65],
      ],
    ]);
  });

  test("is fitted at either end", () => {
    const cuts = [
      { type: "fitting", point: [-20, 0, 0], normal: [-1, 0, 0] },
      { type: "fitting", point: [0, 0, 150], normal: [0, 0, 1] },
    ];
    const { part } = unfold(bent("PL10*150", 15, { cuts }));
    expect([part.header.length, part.bends[0].from.x]).toEqual([461.42, 315.71]);
  });

  test.each([
    ["a hole in the bend", {}, [{ hole: 14, axis: [0, 0, 1], at: [[276, 0, 0]] }], "cut-in-bend"],
    [
      "a hole in the middle of the bend, beside one that is not",
      {},
      [
        {
          ...hole(50),
          at: [
            [50, 0, 0],
            [292, 0, 0],
          ],
        },
      ],
      "cut-in-bend",
    ],
    ["a slot into the bend", {}, [hole(265, { slot: { elongation: 20, along: [1, 0, 0] } })], "cut-in-bend"],
    ["a countersink into the bend", {}, [hole(270, { countersunk: { diameter: 24 } })], "cut-in-bend"],
    [
      "a taper through the bend",
      { cuts: [{ type: "line", point: [0, 70, 0], normal: [1, 20, 0] }] },
      [],
      "cut-in-bend",
    ],
    ["a notch that ends in the bend", { cuts: [prism(200, 60, 290, 80)] }, [], "cut-in-bend"],
    ["a cut that nicks a leg, and the bend too", { cuts: [NICKS] }, [], "cut-in-bend"],
    ["a radius that leaves no leg", { via: [{ at: [300, 0, 0], radius: 250 }] }, [], "radius-too-large"],
    ["a twisted bend", { up: [0, 1, 1] }, [], "bend-unclear"],
  ])("%s is refused", (_, more, bolts, code) => {
    expect(unfold(bent("PL10*150", 15, more), "", bolts).codes).toEqual([code]);
  });

  test("equals itself from the other end, and differs from a Z with the same legs", () => {
    const via = (z) =>
      [
        { at: [100, 0, 0], radius: 8 },
        { at: [100, 0, 200], radius: 8 },
      ].map((corner) => ({ ...corner, z }));
    const shape = (id, start, corners, end) => member("PL6*100", 0, { id, align: undefined, start, via: corners, end });
    const parts = [
      shape("u", [0, 0, 0], via(), [50, 0, 200]),
      shape("back", [50, 0, 200], via().reverse(), [0, 0, 0]),
      shape("z", [0, 0, 0], via(), [150, 0, 200]),
    ];
    expect(numberParts(deriveModel({ parts }).parts).parts.map(({ pieces }) => pieces.length)).toEqual([2, 1]);
  });
});

describe("a polybeam", () => {
  test("bent sideways has a KA line, and its own rule", () => {
    const { part } = unfold(bent("UPN100", 50), "1 UPN* S235JR 0 0 2 0 1000 .7");
    expect([part.header.length, part.bends.length]).toEqual([expect.closeTo(500 - 2 * 75 + 85 * QUARTER, 2), 1]);
  });

  test.each([
    ["HEA300", "HE300A"],
    ["HE 300 A", "HE300*"],
    ["HE300A", "HEA*"],
    ["IPBl300", "HEA-300"],
  ])("%s takes the rule for %s", (profile, pattern) => {
    const source = bent(profile, 20);
    const length = 500 - 2 * 170 + (20 + 0.7 * 300) * QUARTER;
    expect(unfold(source, `1 ${pattern} S235JR 0 180 2 0 1000 .7`).part.header.length).toBeCloseTo(length, 2);
  });

  test("bent in the plane of its web has a punched line, and a message", () => {
    const { part, codes } = unfold(bent("IPE100", 50, { up: [0, 0, 1] }));
    expect([part.header.length, part.bends, part.faces.v.marks.length, codes]).toEqual([
      expect.closeTo(300 + 100 * QUARTER, 2),
      [],
      1,
      ["bend-not-written"],
    ]);
  });
});

test.each([
  ["4 * * 0 1 1 0 1 .5", "has no meaning"],
  ["2 * * 0 20 2 0 100", "8 values"],
  ["2 * * 0 20 2 0 100 7", "ratio is 7"],
])("the rule %s is refused with its line", (rule, cause) => {
  expect(() => parseUnfold(`// ratios\r\n\r\n${rule}`)).toThrow(new RegExp(`^line 3: .*${cause}`));
});

test("a bend without a KA line turns with its piece", () => {
  const kinked = (id, rise) =>
    member("IPE200", 0, { id, align: undefined, via: [[1000, 0, 0]], end: [1800, 0, rise], up: [0, 0, 1] });
  const count = (bolts) =>
    numberParts(deriveModel({ parts: [kinked("a", 600), kinked("b", -600)], bolts }).parts).parts.length;
  const drill = (id, z) => ({ parts: [id], hole: 18, axis: [0, 1, 0], at: [[200, 0, z]] });
  // Both holes inside the bend, or one inside and one outside.
  expect([count([drill("a", 50), drill("b", -50)]), count([drill("a", 50), drill("b", 50)])]).toEqual([1, 2]);
});
