import * as z from "zod";
import {
  createChoice,
  createKeys,
  createLength,
  createScalar,
  flag,
  name,
  readLength,
} from "../../formats/document/values.js";
import {
  BACK_SIDE_MODES,
  FLANGE_MOVES,
  MARK_METHODS,
  type MarkingRules,
  POP_POSITIONS,
} from "../../src/machine/marking/options.js";
import type { LengthUnit } from "../../src/units.js";
import { createList, profileCodes } from "./list-schema.js";

/** An SI line has whole millimetres. */
export function createStampHeight(unit: LengthUnit): z.ZodType<number> {
  return createScalar({ type: ["number", "string"] }, "a height from 1 to 999 mm", "Correct it.", (text) => {
    const size = Math.round(readLength(text, unit) ?? 0);
    return size >= 1 && size <= 999 ? size : undefined;
  });
}

/** The keys that say where welded parts are marked. */
export function createMarkingShape(unit: LengthUnit): {
  [K in keyof MarkingRules]-?: z.ZodOptional<z.ZodType<NonNullable<MarkingRules[K]>>>;
} {
  const size = createLength(unit, "positive");
  const pattern = createKeys({ profiles: profileCodes.optional(), name: createList(name).optional() });
  const weldRow = {
    main: pattern.optional(),
    secondary: pattern.optional(),
    edgeDistance: createLength(unit, "not-negative").optional(),
    onSecondary: flag.optional(),
    siteWelds: flag.optional(),
  };
  const popRow = createKeys({
    ...weldRow,
    at: createChoice(POP_POSITIONS).optional(),
    moveToFlange: createChoice(FLANGE_MOVES).optional(),
  });
  const contourRow = createKeys({
    ...weldRow,
    method: createChoice(MARK_METHODS).optional(),
    stamp: flag.optional(),
    stampHeight: createStampHeight(unit).optional(),
  });
  const options = createKeys({
    back: createChoice(BACK_SIDE_MODES).optional(),
    drillDiameter: size.optional(),
    onHoles: flag.optional(),
    studs: flag.optional(),
    zeroHoles: flag.optional(),
  });
  return {
    popMarks: z.array(popRow).optional(),
    popMarkOptions: options.optional(),
    contourMarks: z.array(contourRow).optional(),
  };
}
