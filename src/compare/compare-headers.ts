import { formatNumber } from "../numbers.js";
import type { Header } from "../part/part.js";
import { type Difference, isSameAngle, isSameSize, NOISE } from "./difference.js";

type Measure = "exact" | "length" | "angle";

/** A record, so that a new field of the header cannot be left out. */
export const HEADER_FIELDS: Readonly<Record<keyof Header, readonly [name: string, measure: Measure]>> = {
  mark: ["mark", "exact"],
  quantity: ["quantity", "exact"],
  grade: ["grade", "exact"],
  profile: ["profile", "exact"],
  code: ["profile code", "exact"],
  length: ["length", "length"],
  sawLength: ["saw length", "length"],
  height: ["height", "length"],
  flangeWidth: ["flange width", "length"],
  flangeThickness: ["flange thickness", "length"],
  webThickness: ["thickness", "length"],
  radius: ["root radius", "length"],
  webStartAngle: ["web start angle", "angle"],
  webEndAngle: ["web end angle", "angle"],
  flangeStartAngle: ["flange start angle", "angle"],
  flangeEndAngle: ["flange end angle", "angle"],
  unitWeight: ["unit weight", "exact"],
  paintArea: ["paint area", "exact"],
  order: ["order", "exact"],
  drawing: ["drawing", "exact"],
  phase: ["phase", "exact"],
  texts: ["texts", "exact"],
};

export const HEADER_KEYS = Object.keys(HEADER_FIELDS) as (keyof Header)[];

type Value = string | number | undefined;

function describe(value: Value): string {
  return value === undefined ? "none" : typeof value === "number" ? formatNumber(value, 3) : `"${value}"`;
}

function isSame(old: Value, now: Value, measure: Measure, tolerance: number): boolean {
  if (typeof old !== "number" || typeof now !== "number") return old === now;
  return measure === "angle" ? isSameAngle(old, now) : isSameSize(old, now, measure === "length" ? tolerance : NOISE);
}

export function compareHeaders(
  before: Header,
  after: Header,
  fields: readonly (keyof Header)[],
  tolerance: number,
): Difference[] {
  return fields.flatMap((field) => {
    const [name, measure] = HEADER_FIELDS[field];
    const values: (readonly [string, Value, Value])[] =
      field === "texts"
        ? before.texts.map((text, index) => [`text ${index + 1}`, text, after.texts[index]])
        : [[field === "height" && before.code === "B" ? "width" : name, before[field], after[field]]];
    return values
      .filter(([, old, now]) => !isSame(old, now, measure, tolerance))
      .map(
        ([label, old, now]): Difference => ({
          subject: "header",
          change: "changed",
          field,
          old,
          new: now,
          message: `${label} ${describe(old)} -> ${describe(now)}`,
        }),
      );
  });
}
