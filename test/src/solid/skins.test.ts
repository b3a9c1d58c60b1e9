import { expect, test } from "vitest";
import { at, derive, member } from "../../support/models.js";
import { prove } from "./proof.js";

const PROVED = { made: ["m"], faults: [], refused: [] };
const drill = (profile, group) =>
  prove({ parts: [member(profile, 1000)], bolts: [{ parts: ["m"], hole: 14, ...group }] });

test("a bolt's reach counts to a tapered flange's nominal skin", () => {
  // That skin is at 200 - 11.5, and the taper takes 2 mm from it here.
  expect(drill("UPN200", { axis: at(0, 1, 0), at: [at(500, 170, 63)], reach: 20 })).toMatchObject(PROVED);
});

test("a blind hole's depth counts from the wall under a fillet", () => {
  const group = { axis: at(0, -1, 0), at: [at(500, 25, 17.5)], reach: 20, blind: { depth: 4 } };
  expect(drill("L150x100x10", group)).toMatchObject(PROVED);
});

test.each([{ blind: { depth: 4 } }, { countersunk: { diameter: 20 } }])("%j in a tube's bore is refused", (work) => {
  const group = { hole: 14, axis: at(0, 0, 1), at: [at(500, 57.15, 110)], reach: 20, ...work };
  expect(derive(member("CHS114.3x5", 1000), [group]).codes).toEqual(["hole-unreachable"]);
});

test("a zed's net length reaches the corner that its fitting leaves longest", () => {
  for (const [y, z] of [
    [0.3, 0.3],
    [0.3, -0.3],
    [0.3, 0.05],
  ]) {
    const cuts = [{ type: "fitting", point: at(900, 100, 69), normal: at(1, y, z) }];
    expect(prove({ parts: [member("Z200x70x20x2", 1000, { cuts })] }, { length: "net" })).toMatchObject(PROVED);
  }
});

test("a channel's net length takes in a lip that stands out past its flange", () => {
  const cuts = [
    { type: "line", point: [971, -37.5, 100], normal: [1, 0.0875, 0.2126] },
    { type: "part", part: "o", clearance: 2 },
  ];
  const post = { id: "o", profile: "CHS168.3x5", grade: "S235JR", start: [840, -37.5, -500], end: [1200, -37.5, 700] };
  const parts = [member("C200x75x20x2", 1000, { cuts }), post];
  expect(prove({ parts }, { length: "net" })).toMatchObject({ made: ["m", "o"], faults: [] });
});
