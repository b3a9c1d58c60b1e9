import * as z from "zod";
import { createChoice, createKeys, createLength, createScalar, parseNumber } from "../../formats/document/values.js";
import { type LintSettings, RULES } from "../../src/lint/rules.js";
import type { LengthUnit } from "../../src/units.js";

const MOST_DIAMETERS = 10;

const edgeFactor = createScalar(
  { type: "number", minimum: 0, maximum: MOST_DIAMETERS },
  `a number of hole diameters from 0 to ${MOST_DIAMETERS}`,
  "Give a length as minEdge.",
  (value) => {
    const factor = parseNumber(value) ?? -1;
    return factor >= 0 && factor <= MOST_DIAMETERS ? factor : undefined;
  },
);

export function createLintSchema(unit: LengthUnit): z.ZodType<LintSettings> {
  return createKeys({
    off: z.array(createChoice(RULES)).optional(),
    edgeFactor: edgeFactor.optional(),
    minEdge: createLength(unit, "not-negative").optional(),
    maxBoltHole: createLength(unit, "positive").optional(),
  });
}
