import { expect, test } from "vitest";
import { at, member } from "../../support/models.js";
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

test("a bevel that would run out past a leaning radius is refused, or widened if a part cuts it", () => {
  const post = { id: "o", profile: "SHS160x8", grade: "S235JR", up: at(0, 0, 1) };
  const parts = [
    member("IPE300", 1000, { cuts: [{ type: "part", part: "o", clearance: 2 }] }),
    { ...post, start: at(1290, -450, 75), end: at(750, 750, 75) },
  ];
  expect(prove({ parts }).isWidened).toBe(true);
  const points = [
    [388.45, -68.76, -25.88],
    [435.38, -89.29, 95.78],
    [377.55, -31.24, 127.88],
    [330.62, -10.71, 6.22],
  ];
  expect(prove({ parts: [member("L150x100x10", 1000, { cuts: [prism(points)] })] }).refused).toEqual([
    expect.stringContaining("would run on"),
  ]);
});

test("a cut that thins a flange only under its fillets is not left out", () => {
  const cuts = [
    { type: "line", point: at(886, 0, 0), normal: at(1, 0, 0) },
    { type: "part", part: "o", clearance: 2 },
  ];
  const post = { id: "o", profile: "CHS168.3x5", grade: "S235JR", start: at(1200, -450, 75), end: at(840, 750, 75) };
  const { isWidened, faults } = prove({ parts: [member("IPE300", 1000, { cuts }), post] });
  expect(isWidened).toBe(true);
  expect(faults.join()).not.toContain("extra steel");
});

test("the rounding of a short piece of edge makes no corner for its bevel to run out at", () => {
  const points = [
    [817.476, -74.037, 48.121],
    [871.276, -62.489, 62.995],
    [864.524, -75.963, 97.879],
    [810.724, -87.511, 83.005],
  ];
  expect(prove({ parts: [member("IPE300", 1000, { cuts: [prism(points, 5)] })] })).toMatchObject(PROVED);
});

test("a curve's last step has its bevel, however short another cut leaves it", () => {
  const cuts = [
    { type: "line", point: [903, -75, 75], normal: [1, -0.96568877, 0.05240778] },
    { type: "part", part: "o", clearance: 2 },
  ];
  const post = { id: "o", profile: "CHS168.3x5", grade: "S235JR", start: [1230, -75, -525], end: [810, -75, 675] };
  const parts = [member("1/2IPE300", 1000, { cuts }), { ...post, up: [0, -1, 0] }];
  expect(prove({ parts })).toMatchObject({ ...PROVED, isWidened: false });
});
