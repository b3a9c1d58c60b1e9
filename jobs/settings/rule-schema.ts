import * as z from "zod";
import {
  checkWith,
  createChoice,
  createForms,
  createKeys,
  createLength,
  createScalar,
  exactText,
  flag,
  name,
  readLength,
} from "../../formats/document/values.js";
import { quote, refuseUsage } from "../../src/diagnostic.js";
import { listFields } from "../../src/fields/fields.js";
import type { MachineRules } from "../../src/machine/fit-part.js";
import {
  type HardstampOptions,
  LETTER_CASES,
  PLACES_ACROSS,
  PLACES_ALONG,
  STAMPED_PARTS,
} from "../../src/machine/hardstamp.js";
import { SLOT_MODES } from "../../src/machine/hole-rules.js";
import { NOTCH_SHAPES } from "../../src/machine/notch-rules.js";
import { FACES, PROFILE_CODES } from "../../src/part/part.js";
import type { LengthUnit } from "../../src/units.js";
import { createContourSchema } from "./contour-schema.js";
import { createMarkingShape, createStampHeight } from "./marking-schema.js";

/** A word in brackets, or with one of them. Arrows such as `<< NORTH` are plain text. */
const FIELD_LIKE = /\{[^{}]*\p{L}[^{}]*\}?|\p{L}\}|<<[^<>]+>>|<<\w+>|<\w+>>/gu;

type ListFields = (pattern: string) => readonly string[];

/** A mistyped field would else be stamped as it stands. */
function checkPattern(pattern: string, list: ListFields): void {
  if (list(pattern).length >= (pattern.match(FIELD_LIKE)?.length ?? 0)) return;
  refuseUsage(
    "unknown-field",
    `${quote(pattern)} has brackets that hold no field.`,
    "Write a field as {mark} or <<MARK>>, without blanks.",
  );
}

/** Without quotes, YAML takes `{mark}` for a set of keys. */
export function createPattern(text: z.ZodType<string>, list: ListFields = listFields): z.ZodType<string> {
  const unquoted = createScalar<string>({}, "a text", 'Put it in quotes: "{mark}".', () => undefined);
  const checked = text.transform(checkWith((pattern) => checkPattern(pattern, list)));
  return createForms([checked], (value) => (typeof value === "object" ? unquoted : checked));
}

function createPlace<const Word extends string>(words: readonly Word[], unit: LengthUnit): z.ZodType<Word | number> {
  const json = { anyOf: [{ enum: words }, { type: ["number", "string"] }] };
  return createScalar<Word | number>(json, `${words.join(", ")} or a length`, "Correct it.", (text) => {
    const typed = text.toLowerCase().replace(/^cent(er|re)$/, "middle");
    return words.find((word) => word === typed) ?? readLength(text, unit);
  });
}

function createHardstampSchema(unit: LengthUnit): z.ZodType<HardstampOptions | false> {
  const face = createChoice(FACES);
  const byCode = createKeys(Object.fromEntries(PROFILE_CODES.map((code) => [code, face.optional()])));
  const options = createKeys({
    text: createPattern(name).optional(),
    height: createStampHeight(unit).optional(),
    case: createChoice(LETTER_CASES).optional(),
    face: createForms<HardstampOptions["face"]>([face, byCode], (value) =>
      typeof value === "object" ? byCode : face,
    ).optional(),
    orientationMark: flag.optional(),
    along: createPlace(PLACES_ALONG, unit).optional(),
    across: createPlace(PLACES_ACROSS, unit).optional(),
    margin: createLength(unit, "not-negative").optional(),
    parts: createChoice(STAMPED_PARTS).optional(),
    replace: flag.optional(),
  });
  const switched = flag.transform((isOn) => isOn && {});
  const textAlone = createPattern(name).transform((text) => ({ text }));
  return createForms<HardstampOptions | false>([options, switched, textAlone], (value) =>
    typeof value === "object" ? options : flag.safeParse(value).success ? switched : textAlone,
  );
}

/** The keys that fit a part to a machine. */
export function createRuleShape(unit: LengthUnit): {
  [K in keyof MachineRules]-?: z.ZodOptional<z.ZodType<NonNullable<MachineRules[K]>>>;
} {
  const [size, distance] = [createLength(unit, "positive"), createLength(unit, "not-negative")];
  // So that one machine can be without the limit of the others.
  const noLimit = z.unknown().transform(() => Number.POSITIVE_INFINITY);
  const limit = createForms([distance], (value) =>
    /^(none|false|infinity)$/i.test(String(value)) ? noLimit : distance,
  );
  const infoText = z.preprocess((value) => value ?? "", createPattern(exactText));
  return {
    contours: createContourSchema(unit).optional(),
    holes: createKeys({
      slots: createChoice(SLOT_MODES).optional(),
      cornerDiameter: size.optional(),
      maxDrill: limit.optional(),
      drillCutsUnder: distance.optional(),
    }).optional(),
    notches: createKeys({
      shape: createChoice(NOTCH_SHAPES).optional(),
      radius: size.optional(),
      endsOnly: flag.optional(),
      flangeClearance: distance.optional(),
    }).optional(),
    hardstamp: createHardstampSchema(unit).optional(),
    infoTexts: z.array(infoText).max(4).optional(),
    ...createMarkingShape(unit),
  };
}
