import { expect, test } from "vitest";
import { createVerifier } from "../../../jobs/verify-parts.js";
import { deriveModel } from "../../../src/derive/derive-model.js";
import { member } from "../../support/models.js";
import { kernel } from "./proof.js";

const brace = member("SHS100x5", 1000, { align: "center", cuts: [{ type: "part", part: "o" }] });
const chord = { id: "o", profile: "SHS100x5", grade: "S235JR", start: [0, -500, 0], end: [0, 500, 0] };

function getRemedy(holes) {
  const model = { parts: [brace, chord] };
  const [piece] = deriveModel(model).parts;
  const verify = createVerifier(kernel, { ...model, bolts: holes }, {});
  return verify({ part: piece.part, pieces: [piece] })[0].remedy;
}

test("a square tube on its equal differs for a reason that the message gives", () => {
  expect(getRemedy([])).toMatch(/^DSTV cannot say what the model has\. Cut 1 .* a wider gap than modelled/);
});

test("a widened cut is not given as the reason for a hole that the file lacks", () => {
  expect(getRemedy([{ parts: ["m"], hole: 14, axis: [0, 0, 1], at: [[500, 0, 50]] }])).toMatch(/^Do not cut it/);
});
