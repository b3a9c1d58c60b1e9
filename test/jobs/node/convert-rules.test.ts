import { expect, test } from "vitest";
import { readDstv } from "../../../formats/dstv/index.js";
import { convert } from "../../../jobs/node/index.js";
import { listHoles } from "../../support/fitting.js";
import { createFolder } from "../../support/folders.js";
import { BEAM, createNc, OUTLINE, PLATE, withFields } from "../../support/nc.js";
import { listPoints } from "../../support/parts.js";

/** A file's part after `convert`, which a second run must leave as it is. */
async function run(text, settings) {
  const folder = createFolder({ "a.nc1": text });
  const { diagnostics } = await convert(folder.path("a.nc1"), { to: "nc1", output: folder.path("once"), settings });
  await convert(folder.path("once"), { to: "nc1", output: folder.path("twice"), settings });
  expect(folder.read("twice/a.nc1")).toBe(folder.read("once/a.nc1"));
  return { ...readDstv(folder.read("once/a.nc1")).part, messages: diagnostics.map(({ message }) => message) };
}

/** Stock of 500 with a mitre at each end, of which line cuts leave 120 to 500. */
const CUT = "AK|v 120 0 0|500 0 0|400 100 0|120 100 0|120 0 0|BO|v 150 40 18|KA|300 0 300 100 90";
const STOCK = withFields(PLATE, { 9: "500.00", 17: "10.000", 18: "45.000" });

test.each([
  ["net", undefined],
  ["both", 500],
])(
  "length: %s starts a file at its first steel, and keeps the angle only of an end that stays",
  async (length, saw) => {
    const { header, faces, bends } = await run(createNc(CUT, STOCK), { length });
    expect([header.length, header.sawLength, header.webStartAngle, header.webEndAngle]).toEqual([380, saw, 0, 45]);
    expect(listPoints(faces.v.outlines[0]).join(" ")).toBe("0,0 380,0 280,100 0,100");
    expect([listHoles(faces.v), bends[0].from.x, bends[0].to.x]).toEqual([[[30, 40, 18]], 180, 180]);
  },
);

test.each([
  ["without the setting", createNc(CUT, STOCK), {}, 500],
  [
    "whose flanges have no outline",
    createNc("AK|v 120 0 0|900 0 0|900 300 0|120 300 0|120 0 0", BEAM),
    { length: "net" },
    1000,
  ],
  ["with a camber, which cannot be moved", createNc(`${CUT}|UE|v 250 10`, STOCK), { length: "net" }, 500],
])("a file %s keeps its length and place", async (_, text, settings, length) => {
  const { header, faces } = await run(text, settings);
  expect([header.length, faces.v.outlines[0].vertices[0].x]).toEqual([length, 120]);
});

test("duplicateTolerance drills a doubled hole once, and says so", async () => {
  const text = createNc(`${OUTLINE}|BO|v 50 50 18|v 50.3 50.4 18|v 50 50.6 18|v 150 50 18|v 150 50 20`);
  const { faces, messages } = await run(text, { duplicateTolerance: 0.5 });
  expect(listHoles(faces.v).join(" ")).toBe("50,50,18 50,50.6,18 150,50,18 150,50,20");
  expect(messages).toContain("The hole at (50.3, 50.4) on face v is given twice.");
  expect((await run(text, {})).faces.v.holes).toHaveLength(5);
});
