import { quote, refuseUsage } from "../diagnostic.js";
import { suggest } from "../suggest.js";

/** One of a table's names, or one of a model's `attributes`. */
export type FieldOf<Name extends string> = Name | `attributes.${string}`;

export interface FieldTable<Name extends string> {
  readonly names: readonly Name[];
  /** Tekla's template attributes that have other names here. */
  readonly aliases: ReadonlyMap<string, Name>;
}

const PLACEHOLDER = /\{([\w.]+|attributes\.[^{}]+?)(?::(\d{1,3}))?\}|<<([\w.]+)>>/giu;

function parseField<Name extends string>(
  { names, aliases }: FieldTable<Name>,
  typed: string,
  pattern: string,
): FieldOf<Name> {
  const name = typed.toLowerCase();
  const [, attribute] = /^(?:attributes\.|userdefined\.|(?=user_field_\d$))(.+)/i.exec(typed) ?? [];
  if (attribute) return `attributes.${attribute}`;
  const cause = `${quote(pattern)} names the field "${name}", which does not exist.`;
  return (
    names.find((known) => known.toLowerCase() === name) ??
    aliases.get(name) ??
    refuseUsage("unknown-field", cause, suggest(name, names))
  );
}

/** Throws `UsageError` for a field that the table lacks. */
export function listPatternFields<Name extends string>(table: FieldTable<Name>, pattern: string): FieldOf<Name>[] {
  return [...pattern.matchAll(PLACEHOLDER)].map(([, braced, , angled]) =>
    parseField(table, braced ?? angled ?? "", pattern),
  );
}

/**
 * Fills each `{field}` or `<<FIELD>>`, and cuts `{field:8}` to 8 letters. What a field holds is never read as a
 * pattern.
 */
export function fillPattern<Name extends string>(
  table: FieldTable<Name>,
  pattern: string,
  format: (field: FieldOf<Name>) => string,
): string {
  return pattern.replace(PLACEHOLDER, (_, braced?: string, most?: string, angled?: string) => {
    const text = format(parseField(table, braced ?? angled ?? "", pattern));
    return most ? [...text].slice(0, Number(most)).join("") : text;
  });
}

/** In any letter case. */
export function findAttribute(field: string, attributes: Readonly<Record<string, string>> = {}): string | undefined {
  const wanted = field.slice("attributes.".length).toUpperCase();
  return Object.entries(attributes).find(([key]) => key.toUpperCase() === wanted)?.[1];
}
