import { expect, test } from "vitest";
import { readDstv, writeDstv } from "../../formats/dstv/index.js";
import { isError } from "../../src/diagnostic.js";
import { dropDoubledHoles } from "../../src/machine/drop-doubled-holes.js";
import { applyNetLength } from "../../src/machine/net-length.js";
import { validatePart } from "../../src/part/validate-part.js";
import { getWeight } from "../../src/part/weight.js";
import { applyRules } from "../support/fitting.js";
import { readBytes, SOUND_FILES } from "./corpus.js";

const PARTS = SOUND_FILES.map((name) => [name, readDstv(readBytes(name)).part] as const);

test.each([
  ...["ignore", "center", "corners", "contour"].map((slots) => [{ holes: { slots } }, 27]),
  [{ holes: { maxDrill: 20, drillCutsUnder: 100 } }, 50],
  ...["radius", "tangential", "drilled", "drilled-tangential"].map((shape) => [{ notches: { shape, radius: 10 } }, 4]),
  [{ notches: { shape: "radius", radius: 5, endsOnly: true, flangeClearance: 30 } }, 4],
  [{ hardstamp: { text: "{mark}/{quantity}", along: "middle" }, infoTexts: ["{profile}"] }, 400],
])("%j leaves every sound file valid, and changes nothing the second time", (rules, leastChanged) => {
  let changed = 0;
  for (const [name, given] of PARTS) {
    const { part } = applyRules(given, rules);
    const read = readDstv(writeDstv(part), { headerOrder: "standard" }).part;
    expect(validatePart(read).filter(isError), name).toEqual([]);
    expect(applyRules(part, rules).part, name).toEqual(part);
    expect(applyRules(read, rules).part, name).toEqual(read);
    // To cut a hole in place of drilling it takes the same steel. Holes that overlap are each weighed whole.
    const isWeighed = given.header.code === "B" && !validatePart(given).some(({ code }) => code === "holes-overlap");
    if (rules.holes?.maxDrill && isWeighed) expect(getWeight(part) / getWeight(given), name).toBeCloseTo(1, 2);
    changed += Number(part.faces !== given.faces);
  }
  expect(changed).toBeGreaterThanOrEqual(leastChanged);
});

test("the net length mends every header that differs from its contours, once, and no real hole is doubled", () => {
  const context = { report: () => expect.unreachable() };
  const isGross = (part) => validatePart(part).some(({ code }) => code === "length-differs");
  for (const [name, given] of PARTS) {
    const part = applyNetLength(given, { length: "net" }, context);
    expect([isGross(part), validatePart(part).filter(isError)], name).toEqual([false, []]);
    expect(applyNetLength(part, { length: "net" }, context), name).toBe(part);
    expect(dropDoubledHoles(given, { duplicateTolerance: 0.1 }, context), name).toBe(given);
  }
  // Tekla leaves the stock's length in 29 plates of one shop alone.
  expect(PARTS.filter(([, part]) => isGross(part)).length).toBeGreaterThanOrEqual(29);
});
