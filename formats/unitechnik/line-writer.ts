import { createWarning, type Diagnostic, quote, refuse } from "../../src/diagnostic.js";
import { formatNumber, round } from "../../src/numbers.js";
import type { InferredField } from "../../src/precast/inferred-fields.js";
import { restate } from "../../src/precast/measures.js";
import type { Extras, Panel } from "../../src/precast/panel.js";
import { toOneLine } from "../text/lines.js";
import { type Field, getSpareKey, type Layout, VERSION } from "./layouts.js";
import { listPlacedFields, PLACED_FIELDS } from "./placed-fields.js";
import type { UnitechnikWriteOptions } from "./write-options.js";

export type Values = Readonly<Record<string, string | number | undefined>>;

/** The number of bytes that a text takes. */
export type Measure = (text: string) => number;

/** Gathers a file's lines. No field is ever widened. */
export class LineWriter {
  readonly lines: string[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** The fields that had a value, but are not allowed, or have no columns. */
  readonly held = new Set<string>();
  private id?: string;
  private isTrusted = false;
  private isMended = false;

  constructor(
    private readonly options: UnitechnikWriteOptions,
    private readonly measure: Measure,
  ) {}

  /** Names the panel in messages from here on. What came from Unitechnik goes back to the columns that it had. */
  turnTo({ name, extras }: Panel): void {
    this.id = name || undefined;
    this.isTrusted = extras?.source?.format === "uni";
    this.isMended = Boolean(extras?.source?.isMended);
  }

  get isFromUnitechnik(): boolean {
    return this.isTrusted;
  }

  allows(field: InferredField): boolean {
    return this.isTrusted || Boolean(this.options.allow?.includes(field));
  }

  warn(code: string, message: string, remedy: string): void {
    if (!this.diagnostics.some((found) => found.message === message && found.id === this.id))
      this.diagnostics.push(createWarning(code, message, remedy, { id: this.id }));
  }

  refuse(code: string, message: string, remedy: string): never {
    return refuse(code, message, remedy, { id: this.id });
  }

  open(keyword: string): void {
    this.lines.push(keyword, VERSION);
  }

  /** A count line. */
  count(count: number, width: number, what: string): void {
    if (count >= 10 ** width) {
      const cause = `There are ${count} ${what}, and their count holds at most ${10 ** width - 1}.`;
      this.refuse("field-overflow", cause, "Divide the element, or write it as PXML.");
    }
    this.lines.push(String(count).padStart(width, "0"));
  }

  /** A whole block of records. A wrong count in `extras` stays while they do, so that a lost record is not hidden. */
  list<T>(
    keyword: string,
    what: string,
    width: number,
    items: readonly T[],
    write: (item: T, number: number) => void,
    extras?: Extras,
  ): void {
    const { [keyword]: count = 0 } = restate({ [keyword]: items.length }, this.isMended ? {} : extras);
    this.open(keyword);
    this.count(count, width, what);
    for (const [index, item] of items.entries()) write(item, index + 1);
    this.lines.push("END");
  }

  /** `owner` names the record in messages, such as `bar 3`. */
  write(layouts: Layout | readonly Layout[], owner: string, values: Values, { unitechnik = {} }: Extras = {}): void {
    for (const layout of [layouts].flat()) {
      const cells = layout.fields.map((field) =>
        field.name
          ? this.formatNamed(field, values[field.name], `${field.name} of ${owner}`)
          : this.formatSpare(layout, field, unitechnik[getSpareKey(layout, field)] ?? field.usual, values, owner),
      );
      this.lines.push(cells.join(" "));
    }
  }

  private formatNamed(field: Field, value: Values[string], title: string): string {
    const usual = field.form === "A" ? this.formatText("", field.width, title) : field.usual;
    if (value === undefined || value === "") return usual;
    if (!field.inferred || this.allows(field.inferred)) return this.format(field, value, title);
    if (field.form === "A" || round(Number(value), field.decimals) !== Number(field.usual))
      this.held.add(field.inferred);
    return usual;
  }

  private formatSpare(layout: Layout, field: Field, kept: string, values: Values, owner: string): string {
    let cell =
      field.form !== "A" && kept === field.usual ? kept : this.format(field, kept, `an unnamed field of ${owner}`);
    // From the right, since a text of wide letters has fewer of them than columns.
    const placed = listPlacedFields(layout)
      .map((name) => ({ name, columns: this.options.columns?.[name] }))
      .sort((a, b) => (b.columns?.[0] ?? 0) - (a.columns?.[0] ?? 0));
    for (const { name, columns } of placed) {
      const [value = "", { isText }] = [values[name], PLACED_FIELDS[name]];
      if (!columns && (isText ? value !== "" : Number(value) !== 0)) this.held.add(name);
      const [from = -1, to = 0] = columns?.map((column) => column - field.start) ?? [];
      if (from < 1 || to > field.width || (value === "" && this.isTrusted)) continue;
      const own = this.format({ ...field, width: to - from + 1 }, value, `${name} of ${owner}`);
      cell = cell.slice(0, from - 1) + own + cell.slice(to);
    }
    return cell;
  }

  private format(field: Field, value: string | number, title: string): string {
    const { form, width, decimals } = field;
    if (form === "A") return this.formatText(String(value), width, title);
    if (form === "X") {
      if (/^[0-9A-F]{1,4}$/i.test(String(value))) return String(value).toUpperCase().padStart(width, "0");
      this.refuse("field-overflow", `The ${title} is ${quote(String(value))}.`, "Give four hexadecimal digits.");
    }
    const isNumber = typeof value === "number" || /^[-+]?\d*([.,]\d+)?$/.test(value);
    const number = isNumber ? round(Number(String(value).replace(",", ".")), decimals) : Number.NaN;
    const sign = form !== "S" ? "" : number < 0 ? "-" : "+";
    const digits = (sign ? Math.abs(number) : number).toFixed(decimals).padStart(width - sign.length, "0");
    if (/^[\d.]+$/.test(digits) && digits.length + sign.length === width) return sign + digits;
    const most = formatNumber(10 ** (width - sign.length - (decimals && decimals + 1)) - 10 ** -decimals, 3);
    const given = isNumber ? formatNumber(Number(value), 3) : quote(String(value));
    const cause = `The ${title} is ${given}, and its field holds ${sign ? `-${most}` : 0} to ${most}.`;
    return this.refuse(
      "field-overflow",
      cause,
      number > 0 ? "Correct it, or write the element as PXML." : "Correct it.",
    );
  }

  private formatText(text: string, width: number, title: string): string {
    const whole = toOneLine(text).normalize("NFC").trimEnd();
    const letters = [...whole].slice(0, width);
    while (this.measure(letters.join("")) > width) letters.pop();
    const short = letters.join("");
    if (short !== whole) {
      const what = title.replace(/ \d+/g, "");
      this.warn(
        "text-shortened",
        `The ${what}, ${quote(whole)}, is cut to ${quote(short)}.`,
        `It has ${width} columns.`,
      );
    }
    return short + (this.options.blank ?? " ").repeat(width - this.measure(short));
  }
}
