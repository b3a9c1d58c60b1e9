import { expect, test } from "vitest";
import { deriveModel } from "../../../src/derive/derive-model.js";
import { at, member } from "../../support/models.js";
import { prove } from "./proof.js";

const PROVED = { faults: [], refused: [] };

test("a saddle at a slant has bevels that are true along each step, and across the seam", () => {
  const chord = {
    id: "o",
    profile: "CHS168.3x5",
    grade: "S235JR",
    start: at(500, -500, 44.45),
    end: at(1500, 500, 44.45),
  };
  expect(prove({ parts: [member("CHS88.9x4", 950, { cuts: [{ type: "part", part: "o" }] }), chord] })).toMatchObject(
    PROVED,
  );
});

test("a tube's mitre that runs out into its square end verifies", () => {
  const cuts = [{ type: "line", point: at(18, 57.15, 57.15), normal: at(-1, 0.466, 0) }];
  expect(prove({ parts: [member("CHS114.3x5", 1000, { cuts })] })).toMatchObject(PROVED);
});

test("so does a cut that meets a long square edge at a flat angle", () => {
  const post = {
    id: "o",
    profile: "SHS160x8",
    grade: "S235JR",
    start: at(1310, -542.85, 57.15),
    end: at(730, 657.15, 57.15),
    up: at(0, 0, 1),
  };
  const cuts = [
    { type: "line", point: at(939, 0, 0), normal: at(1, 0, 0) },
    { type: "part", part: "o", clearance: 2 },
  ];
  expect(prove({ parts: [member("CHS114.3x5", 1000, { cuts }), post] })).toMatchObject(PROVED);
});

test("a brace that overlaps another keeps the ridge between its two saddles", () => {
  const tube = (id, profile, start, end, cuts) => ({ id, profile, grade: "S235JR", start, end, cuts });
  const cuts = ["chord", "other"].map((part) => ({ type: "part", part }));
  const parts = [
    tube("m", "CHS88.9x4", [0, 0, 0], [700, 0, 1000], cuts),
    tube("other", "CHS114.3x5", [0, 0, 0], [-700, 0, 1000]),
    tube("chord", "CHS168.3x6.3", [-1000, 0, 0], [1000, 0, 0]),
  ];
  expect(prove({ parts })).toMatchObject(PROVED);
});

test("a line cut that only grazes a square end bevels it there", () => {
  const cuts = [{ type: "line", point: at(-27, 57.15, 57.15), normal: at(-1, 0, -0.4877) }];
  expect(prove({ parts: [member("CHS114.3x5", 1000, { cuts })] })).toMatchObject(PROVED);
});

test.each([
  ["CHS114.3x10", ["cut-not-expressible"]],
  ["CHS60.3x4", []],
])("a saddle of %s on its equal warns of %j", (profile, codes) => {
  const brace = member(profile, 1000, { align: "center", cuts: [{ type: "part", part: "o" }] });
  const chord = { id: "o", profile, grade: "S235JR", start: [0, -500, 0], end: [0, 500, 0] };
  expect(deriveModel({ parts: [brace, chord] }).diagnostics.map(({ code }) => code)).toEqual(codes);
});
