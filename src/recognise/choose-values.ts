import { quote, refuse } from "../diagnostic.js";
import { formatNumber } from "../numbers.js";
import type { Header } from "../part/part.js";
import type { LengthUnit } from "../units.js";
import type { Context } from "./context.js";
import { createNameReader } from "./name-pattern.js";
import { getNamedThickness, type Label, type Values } from "./read-labels.js";

type Key = keyof Values;

const FLAGGED = ["mark", "quantity", "grade", "thickness"] as const;

export function getTextUnit({ millimetresPerUnit }: Context): LengthUnit {
  return Math.abs(millimetresPerUnit / 25.4 - 1) < 1e-3 || millimetresPerUnit === 304.8 ? "in" : "mm";
}

export function getStem({ file }: Context): string {
  return file?.replace(/^.*[\\/]/, "").replace(/\.[^.]*$/, "") ?? "";
}

export function formatValue(value: Values[Key]): string {
  return typeof value === "number"
    ? formatNumber(value)
    : quote(typeof value === "string" ? value : JSON.stringify(value));
}

function readName(context: Context): Values {
  if (context.fromName === undefined) return {};
  const values = createNameReader(context.fromName)(getStem(context), getTextUnit(context));
  if (!values)
    context.warn(
      "name-differs",
      `The file's name does not fit ${quote(context.fromName)}.`,
      "Rename it, or change the pattern.",
    );
  return values ?? {};
}

/** What the texts agree on. Two that differ are refused, unless an option settles it. */
function readAgreed(labels: readonly Label[], context: Context): Values {
  const agreed: Partial<Record<Key, Label>> = {};
  for (const label of labels) {
    for (const [key, value] of Object.entries(label.values) as [Key, Values[Key]][]) {
      if (value === undefined) continue;
      const first = agreed[key];
      agreed[key] ??= label;
      const flag = key === "profile" ? "thickness" : FLAGGED.find((name) => name === key);
      const isSame =
        key === "profile"
          ? (a: Values): string => String(getNamedThickness(a.profile, "mm"))
          : (a: Values): string => formatValue(a[key]);
      if (!first || !flag || context[flag] !== undefined || isSame(first.values) === isSame(label.values)) continue;
      const cause = `The texts give the ${key} both as ${formatValue(first.values[key])} and as ${formatValue(value)}.`;
      refuse("texts-differ", cause, `Remove one, or give --${flag}.`, { line: label.source.line });
    }
  }
  const values: Values = Object.fromEntries(
    Object.entries(agreed).map(([key, label]) => [key, label.values[key as Key]]),
  );
  const { thickness, profile } = values;
  const named = getNamedThickness(profile, getTextUnit(context));
  const fits = (size: number | undefined): boolean => Math.abs((size ?? 0) - (thickness ?? 0)) < 0.1;
  // PL12 may be a mark, and an inch drawing may name its plate in millimetres.
  if (thickness && named && context.thickness === undefined && !fits(named) && !fits(getNamedThickness(profile, "mm")))
    context.warn(
      "value-differs",
      `The texts give the thickness as ${formatValue(thickness)}, which was taken, but the plate as ${formatValue(profile)}.`,
      "If that is wrong, give --thickness.",
      agreed.profile?.source.line,
    );
  return { ...values, thickness: thickness ?? named };
}

/**
 * A part's values, each from the first of: an option, a text that was edited in CAD, the XDATA, the texts, the file's
 * name. A text of ours that is as it was drawn says nothing that the XDATA does not.
 */
export function chooseValues(labels: readonly Label[], stored: Header | undefined, context: Context): Values {
  const telling = stored ? labels.filter(({ source }) => source.data && source.data.text !== source.text) : labels;
  const [inTexts, inName] = [readAgreed(telling, context), readName(context)];
  const inData: Values = stored ? { ...stored, thickness: stored.webThickness } : {};
  const chosen: Record<string, unknown> = { profile: inTexts.profile, order: inTexts.order, section: inTexts.section };
  for (const key of FLAGGED) {
    const own = inTexts[key] ?? inData[key];
    chosen[key] = context[key] ?? own ?? inName[key];
    if (context[key] !== undefined || own === undefined) continue;
    const [other, where] =
      stored && inTexts[key] !== undefined ? [inData[key], "its XDATA"] : [inName[key], "the file's name"];
    if (other === undefined || formatValue(other) === formatValue(own)) continue;
    context.warn(
      "value-differs",
      `The drawing gives the ${key} as ${formatValue(own)}, which was taken; ${where} has ${formatValue(other)}.`,
      `If that is wrong, give --${key}.`,
    );
  }
  return chosen;
}
