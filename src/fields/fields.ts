import { formatNumber } from "../numbers.js";
import { getPartSize } from "../part/outlines.js";
import type { Part } from "../part/part.js";
import { getWeight } from "../part/weight.js";
import { type FieldOf, type FieldTable, fillPattern, findAttribute, listPatternFields } from "./patterns.js";

/** What fields are read from. A part that came from a shop file has no model behind it. */
export interface FieldSource {
  readonly part: Part;
  /** The part's name in the model, such as BEAM. */
  readonly name?: string;
  readonly assembly?: string;
  readonly lot?: string;
  readonly finish?: string;
  readonly attributes?: Readonly<Record<string, string>>;
  readonly revision?: number;
  readonly machine?: string;
  /** The name of the file that the part was read from, without its extension. */
  readonly input?: string;
}

/** The named fields of steel parts. Lengths are mm and weights kg. */
const FIELDS = {
  mark: ({ part }) => part.header.mark,
  quantity: ({ part }) => part.header.quantity,
  profile: ({ part }) => part.header.profile,
  code: ({ part }) => part.header.code,
  grade: ({ part }) => part.header.grade,
  length: ({ part }) => getPartSize(part).length,
  width: ({ part }) => getPartSize(part).width,
  thickness: ({ part }) => part.header.webThickness,
  weight: ({ part }) => getWeight(part),
  project: ({ part }) => part.header.order,
  drawing: ({ part }) => part.header.drawing,
  phase: ({ part }) => part.header.phase,
  name: ({ name }) => name ?? "",
  assembly: ({ assembly }) => assembly ?? "",
  lot: ({ lot }) => lot ?? "",
  finish: ({ finish }) => finish ?? "",
  revision: ({ revision }) => revision ?? 0,
  machine: ({ machine }) => machine ?? "",
  input: ({ input, part }) => input ?? part.header.mark,
} satisfies Record<string, (source: FieldSource) => string | number>;

export type FieldName = keyof typeof FIELDS;

export const FIELD_NAMES = Object.keys(FIELDS) as readonly FieldName[];

const TEKLA_NAMES = new Map<string, FieldName>([
  ["part_pos", "mark"],
  ["assembly_pos", "assembly"],
  ["material", "grade"],
  ["number", "quantity"],
  ["project.number", "project"],
  ["lot_number", "lot"],
  ["weight_net", "weight"],
]);

const TABLE: FieldTable<FieldName> = { names: FIELD_NAMES, aliases: TEKLA_NAMES };

/** A field of the table, or one of a model's `attributes`. */
export type Field = FieldOf<FieldName>;

/** The fields that a pattern names. Throws `UsageError` for one that does not exist. */
export function listFields(pattern: string): Field[] {
  return listPatternFields(TABLE, pattern);
}

/** A field as text. Numbers have up to two decimals. */
export function formatField(name: Field, source: FieldSource): string {
  if (!Object.hasOwn(FIELDS, name)) return findAttribute(name, source.attributes) ?? "";
  const value = FIELDS[name as FieldName](source);
  return typeof value === "number" ? formatNumber(value) : value;
}

/**
 * Fills each `{field}` or `<<FIELD>>` of a pattern, through `clean` if that is given. What a field holds is never read
 * as a pattern.
 *
 * @example fillFields("{mark}_{quantity}x", { part }) // "P1_4x"
 */
export function fillFields(
  pattern: string,
  source: FieldSource,
  clean?: (text: string, field: Field) => string,
): string {
  return fillPattern(TABLE, pattern, (field) => {
    const text = formatField(field, source);
    return clean ? clean(text, field) : text;
  });
}

/** Whether a field is empty for a part that was read from a shop file. */
export function isModelField(field: Field): boolean {
  return ["assembly", "name", "lot", "finish"].includes(field) || field.startsWith("attributes.");
}
