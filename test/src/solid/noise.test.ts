import { expect, test } from "vitest";
import { at, member } from "../../support/models.js";
import { moveAll } from "./arbitrary-work.js";
import { prove } from "./proof.js";

test("the noise that a turn leaves in flush faces fails no part", () => {
  const cuts = [
    { type: "fitting", point: at(-26, 100, 37.5), normal: at(-1, 0.3443276132896652, 0) },
    { type: "fitting", point: at(892, 100, 37.5), normal: at(1, 0, -0.4663076581549986) },
    { type: "part", part: "o", clearance: 2 },
  ];
  const post = member("CHS168.3x5", 0, {
    id: "o",
    align: "center",
    start: at(730, -500, 37.5),
    end: at(1310, 700, 37.5),
    up: at(0, 0, 1),
  });
  const circle = { along: [1, 0, 0], diameter: 40, count: 4 };
  const bolts = [
    { parts: ["m"], hole: 14, axis: [0, -1, Math.sin(Math.PI)], at: [at(412, 72, 27)], reach: 300, circle },
  ];
  const model = { parts: [member("C200x75x20x2", 1000, { cuts }), post], bolts };
  const turned = moveAll(model, { axis: [3, 6, 4], degrees: 90, shift: [0, 0, 0] });
  expect(prove(turned, { length: "net" })).toMatchObject({ made: ["m", "o"], faults: [] });
});
