import { describe, expect, test } from "vitest";
import { formatTubes } from "../../../formats/tube-xml/format-tubes.js";
import { deriveModel } from "../../../src/derive/derive-model.js";
import { numberParts } from "../../../src/numbering/number-parts.js";
import { unwrapTube } from "../../../src/part/unwrap-tube.js";
import { getWeight } from "../../../src/part/weight.js";
import { moveModel } from "../../support/arbitrary-model.js";
import { derive, getOutline, member, rectangle } from "../../support/models.js";

const [OUTER, INNER] = [57.15, 52.15];
const ROUND = 359.08;
const tube = (more) => member("CHS114.3x5", 1000, { align: "center", ...more });
const MITRE = { type: "fitting", point: [900, 0, 0], normal: [1, 0, 1] };
const listEnd = ({ faces }) => faces.v.outlines[0].vertices.filter(({ x }) => x > 500);

test("a plain tube is RO, and a bar RU, with the skin unrolled on v", () => {
  expect([derive(tube()).part.header, getOutline(derive(tube()).part, "v")]).toMatchObject([
    { code: "RO", height: 114.3, webThickness: 5 },
    rectangle(1000, ROUND),
  ]);
  expect(derive(member("D20", 500)).part.header).toMatchObject({ code: "RU", height: 20, length: 500 });
});

describe("a mitre", () => {
  const { part } = derive(tube({ cuts: [MITRE] }));

  test("is a cosine, on whichever skin leaves more steel", () => {
    expect(part.header).toMatchObject({ length: 957.15, webEndAngle: 45 });
    expect(listEnd(part).length).toBeGreaterThan(30);
    for (const { x, y } of listEnd(part)) {
      const down = Math.cos(y / OUTER);
      expect(Math.abs(x - 900 - Math.max(OUTER * down, INNER * down))).toBeLessThan(0.05);
    }
  });

  test("slopes the inner skin at its long side, and the outer at its short one", () => {
    const nearest = (y) => listEnd(part).findLast((vertex) => vertex.y <= y).bevel;
    expect(
      [nearest(0.1).angle, nearest(0.1).distance, nearest(179).angle, nearest(179).distance].map(Math.round),
    ).toEqual([-45, 5, 45, 0]);
  });

  test("weighs as its axis is long, and a little more for the bevel", () => {
    expect(getWeight(part) / (0.9 * part.header.unitWeight)).toBeCloseTo(1, 2);
  });

  test("is the same part however it is turned", () => {
    const other = tube({ id: "o", cuts: [{ type: "fitting", point: [100, 0, 0], normal: [-1, 1, 0] }] });
    expect(numberParts(deriveModel({ parts: [tube({ cuts: [MITRE] }), other] }).parts).parts).toHaveLength(1);
  });

  test("unwraps to a plate as wide as the circumference", () => {
    expect(unwrapTube(part)).toMatchObject({
      header: { code: "B", height: ROUND, webThickness: 5, webEndAngle: 0 },
      faces: part.faces,
    });
  });

  test("is in the XML with its angle and long side", () => {
    const xml = formatTubes([{ ...part, header: { ...part.header, mark: "T<1>" } }], "77");
    expect(xml).toContain('<tube mark="T&#60;1&#62;" quantity="1" profile="CHS114.3x5');
    expect(xml).toContain(
      '<cut at="start" type="square">\n      <point x="0" angle="360"/>\n      <point x="0" angle="0"/>',
    );
    expect(xml).toContain('<cut at="end" type="mitre" mitre="45" longSide="0">\n      <point x="957.15" angle="0">');
  });
});

test("a saddle follows the chord", () => {
  const chord = member("CHS219.1x8", 0, { id: "c", start: [1000, -500, 0], end: [1000, 500, 0], align: "center" });
  const [{ part }] = deriveModel({ parts: [tube({ cuts: [{ type: "part", part: "c" }] }), chord] }).parts;
  for (const { x, y } of listEnd(part))
    expect(Math.abs(x - 1000 + Math.sqrt(109.55 ** 2 - (OUTER * Math.cos(y / OUTER)) ** 2))).toBeLessThan(0.05);
  expect(listEnd(part).every(({ bevel }) => (bevel?.angle ?? 0) <= 0)).toBe(true);
});

test("a slot for a gusset is two notches, clear of the seam", () => {
  const slot = {
    type: "polygon",
    depth: 12,
    points: [
      [850, 0, -100],
      [1100, 0, -100],
      [1100, 0, 100],
      [850, 0, 100],
    ],
  };
  const { part, codes } = derive(tube({ cuts: [slot] }));
  const half = OUTER * Math.asin(6 / OUTER);
  const bottoms = listEnd(part)
    .filter(({ x }) => x === 850)
    .map(({ y }) => y);
  expect([codes, bottoms]).toEqual([
    [],
    [ROUND / 4, (3 * ROUND) / 4].flatMap((y) => [expect.closeTo(y - half, 1), expect.closeTo(y + half, 1)]),
  ]);
});

test("a bolt through the axis makes two holes, half a turn apart: up the front from the bottom", () => {
  const { part } = derive(tube(), [{ hole: 14, axis: [0, -Math.sqrt(3), 1], at: [[60, 0, 0]], reach: 60 }]);
  expect(part.faces.v.holes.map(({ x, y }) => [x, Math.round((360 * y) / ROUND)])).toEqual([
    [60, 120],
    [60, 300],
  ]);
});

test.each([
  ["a bolt beside the axis", tube(), [{ hole: 14, axis: [0, 1, 0], at: [[60, 0, 20]], reach: 60 }], "bolt-skew"],
  [
    "a flat along the tube",
    tube({ cuts: [{ type: "line", point: [0, 0, 55], normal: [0, 0, 1] }] }),
    [],
    "cut-not-expressible",
  ],
  [
    "a notch in a bar",
    member("D40", 500, {
      align: "center",
      cuts: [
        {
          type: "polygon",
          depth: 90,
          points: [
            [100, 0, 10],
            [150, 0, 10],
            [150, 0, 40],
          ],
        },
      ],
    }),
    [],
    "cut-not-expressible",
  ],
])("%s is refused", (_, source, bolts, code) => {
  expect(derive(source, bolts).codes).toEqual([code]);
});

test("both tips of a saddle on an equal tube have their bevel, also the one on the seam", () => {
  const chord = tube({ id: "c", start: [1000, -500, 0], end: [1000, 500, 0] });
  const [{ part }] = deriveModel({ parts: [tube({ cuts: [{ type: "part", part: "c" }] }), chord] }).parts;
  // The last vertex starts the seam.
  const tips = listEnd(part)
    .slice(0, -1)
    .filter(({ x }) => x > 985);
  expect(tips.length).toBeGreaterThanOrEqual(4);
  for (const { bevel } of tips) expect(bevel.angle).toBeLessThan(-60);
});

test("a symmetrical mitre gets the same steps wherever the model lies", () => {
  const cuts = [{ type: "fitting", point: [0, 0, 200], normal: [0, 0, -1] }];
  const tube = member("CHS60.3x4", 0, {
    start: [20, -23, 200],
    end: [20, -53, 600],
    up: [1, 0, 0],
    align: "center",
    cuts,
  });
  for (const degrees of [180, 90, 37]) {
    const [moved] = moveModel({ parts: [tube] }, { axis: [-3, 2, -7], degrees, shift: [0, 0, 0] }).parts;
    expect(derive(moved).part.faces).toEqual(derive(tube).part.faces);
  }
});
