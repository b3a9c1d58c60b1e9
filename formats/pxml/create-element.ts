import { refuse } from "../../src/diagnostic.js";
import type { Vector } from "../../src/geometry/vector.js";
import { formatNumber } from "../../src/numbers.js";
import type { Extras, XmlElement } from "../../src/precast/panel.js";

export type Values = Readonly<Record<string, string | number | boolean | undefined>>;

export function toVectorValues([X, Y, Z]: Vector, start = ""): Values {
  return { [`${start}X`]: X, [`${start}Y`]: Y, [`${start}Z`]: Z };
}

export function toTextValues(start: string, texts: readonly string[]): Values {
  return Object.fromEntries(texts.map((text, index) => [`${start}0${index + 1}`, text]));
}

/** Zero, false and empty are left out, as in real files. */
function formatValue(tag: string, value: Values[string]): string {
  if (typeof value !== "number") return value ? String(value) : "";
  if (!(Math.abs(value) < 1e15)) refuse("number-out-of-range", `${tag} is ${value}.`, "Correct it.");
  return formatNumber(value, 6).replace(/^0$/, "");
}

/**
 * An element with its values, then what `extras` kept of it, then its `children`. What was kept wins over a value, and
 * without a text stands for none.
 */
export function createElement(
  tag: string,
  values: Values,
  { pxml }: Extras = {},
  children: readonly XmlElement[] = [],
  type?: string,
): XmlElement {
  const { attributes, children: kept = [] } = pxml?.[tag] ?? {};
  const leaves = Object.entries(values)
    .filter(([name]) => !kept.some((child) => child.tag === name))
    .map(([name, value]) => ({ tag: name, text: formatValue(name, value) }))
    .filter(({ text }) => text !== "");
  const [simple, nested] = [kept.filter((child) => child.text !== undefined), kept.filter((child) => child.children)];
  return {
    tag,
    attributes: { ...(type && { Type: type }), ...attributes },
    children: [...leaves, ...simple, ...children, ...nested],
  };
}
