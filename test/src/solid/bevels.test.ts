import { expect, test } from "vitest";
import { member } from "../../support/models.js";
import { prove } from "./proof.js";

const PROVED = { faults: [], refused: [] };
const prism = (points, radius) => ({
  type: "polygon",
  depth: 900,
  points: points.map((point) => (radius ? { at: point, radius } : point)),
});

test("a skew beam's cope with a radius verifies", () => {
  const points = [[-100, 0, 50], [100, 0, 50], { at: [100, 0, -40], radius: 10 }, [-100, 0, -40]];
  expect(
    prove({ parts: [member("IPE300", 0, { end: [4000, 3000, 0], align: "top", cuts: [prism(points)] })] }),
  ).toMatchObject(PROVED);
});

test("a straight edge's bevel does not run into a leaning radius", () => {
  const points = [
    [200.16, -19.18, 105.31],
    [287.47, -7.18, 172.78],
    [241.84, -0.82, 230.69],
    [154.53, -12.82, 163.22],
  ];
  expect(prove({ parts: [member("PL20*200", 1000, { cuts: [prism(points, 5)] })] })).toMatchObject(PROVED);
});

test("a prism whose corner runs along inside a flange is refused, since no one bevel has its two slopes", () => {
  const points = [
    [461.23, -84.28, -35.15],
    [525.62, -57.8, -7.25],
    [508.77, -65.72, 39.15],
    [444.38, -92.2, 11.25],
  ];
  expect(prove({ parts: [member("IPE300", 1000, { cuts: [prism(points)] })] }).refused).toEqual([
    expect.stringContaining("is no bevel"),
  ]);
});

test("a slope that stops at a blunt corner is refused, since its bevel would run on", () => {
  const points = [
    [570.79, -64.93, -23.63],
    [603.84, -46.92, 87.15],
    [539.21, -5.07, 99.63],
    [506.16, -23.08, -11.15],
  ];
  expect(prove({ parts: [member("UPE160", 1000, { cuts: [prism(points)] })] }).refused).toEqual([
    expect.stringContaining("blunt corner"),
  ]);
});

test("a slope that runs into a radius within the wall is refused, and with a sharp corner is a bevel", () => {
  const notch = (radius) => {
    const corners = [
      [-50, -83],
      [78, -83],
      [78, -40],
      [-50, -40],
    ];
    const cut = { type: "polygon", depth: 80, points: corners.map(([x, y]) => ({ at: [x, y, 0], radius })) };
    const sloped = { align: "center", end: [100 * Math.sqrt(3), 0, 100], up: [0, 1, 0], cuts: [cut] };
    return prove({ parts: [member("PL8*200", 0, sloped)] });
  };
  expect(notch(6)).toMatchObject({ made: [], refused: [expect.stringContaining("is no bevel")] });
  expect(notch(0)).toMatchObject({ made: ["m"], faults: [] });
});
