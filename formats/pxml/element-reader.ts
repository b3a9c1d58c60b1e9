import { quote, refuse } from "../../src/diagnostic.js";
import type { Vector } from "../../src/geometry/vector.js";
import { groupBy } from "../../src/lists.js";
import type { Extras, XmlContent } from "../../src/precast/panel.js";
import { type ReadElement, toPlainElement } from "./xml-tree.js";

/** Collects the names of what bears on an element in a way that no source explains. */
export type NoteUnknown = (what: string, kind?: "shape" | "value") => void;

/** A decimal comma is taken, unless it could divide thousands. */
const NUMBER = /^[-+]?(\d+(\.\d*|,(?!\d{3}$)\d+)?|\.\d+|0,\d+)(e[-+]?\d+)?$/i;
const LARGEST = 1e9;

/** Takes an element's children by name, and knows which are left. A number that is left out is zero. */
export class ElementReader {
  private readonly byTag: Map<string, ReadElement[]>;
  private readonly taken = new Set<ReadElement>();

  constructor(readonly element: ReadElement) {
    this.byTag = groupBy(element.children, ({ tag }) => tag);
  }

  get type(): string {
    return this.element.attributes?.Type?.trim().toLowerCase() ?? "";
  }

  get place(): { line: number } {
    return { line: this.element.getLine() };
  }

  /** Without taking it. */
  peek(tag: string): string | undefined {
    const [child, other] = this.byTag.get(tag) ?? [];
    if (other) refuse("bad-syntax", `${tag} stands twice.`, "Keep the right one.", { line: other.getLine() });
    return child && (child.text ?? "").trim();
  }

  text(tag: string): string {
    const [child] = this.byTag.get(tag) ?? [];
    if (child) this.taken.add(child);
    return this.peek(tag) ?? "";
  }

  /** Without the blank ones at the end. */
  texts(start: string, count: number): string[] {
    const texts = Array.from({ length: count }, (_, index) => this.text(`${start}0${index + 1}`));
    return texts.slice(0, texts.findLastIndex(Boolean) + 1);
  }

  findNumber(tag: string): number | undefined {
    const text = this.text(tag);
    if (text === "") return undefined;
    const value = NUMBER.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
    return Math.abs(value) <= LARGEST
      ? value + 0
      : this.refuseValue(tag, "Write a plain number, with a decimal point.");
  }

  number(tag: string): number {
    return this.findNumber(tag) ?? 0;
  }

  count(tag: string, usual: number): number {
    const value = this.findNumber(tag) ?? usual;
    return Number.isInteger(value) && value >= 0 ? value : this.refuseValue(tag, "Write a whole number.");
  }

  flag(tag: string): boolean {
    const text = this.text(tag).toLowerCase();
    if (!/^(true|false|1|0|)$/.test(text)) this.refuseValue(tag, "Write true or false.");
    return text === "true" || text === "1";
  }

  vector(start = ""): Vector {
    return [this.number(`${start}X`), this.number(`${start}Y`), this.number(`${start}Z`)];
  }

  /** Takes an element that only repeats another, unless it differs. */
  takeIfSame(tag: string, text: string): void {
    if (this.peek(tag) === text) this.text(tag);
  }

  list(tag: string, isWanted: (child: ElementReader) => boolean = () => true): ElementReader[] {
    const children = (this.byTag.get(tag) ?? []).map((child) => new ElementReader(child)).filter(isWanted);
    for (const { element } of children) this.taken.add(element);
    return children;
  }

  /** Notes those of some children that are left, and are not zero. */
  noteLeft(tags: readonly string[], note: NoteUnknown, kind?: "value"): void {
    for (const child of tags.flatMap((tag) => this.byTag.get(tag) ?? []))
      if (!this.taken.has(child) && (child.children.length > 0 || (child.text !== "false" && Number(child.text) !== 0)))
        note(`${child.tag} in ${this.element.tag}`, kind);
  }

  /** What was not taken, under `key`. */
  keep(key = this.element.tag, keepsType = false): NonNullable<Extras["pxml"]> {
    const { Type, ...given } = this.element.attributes ?? {};
    const others = Object.fromEntries(
      Object.entries(given).filter(([name, value]) => !(name.startsWith("xmlns") && value.includes("/ProgressXML/"))),
    );
    const attributes = keepsType && Type ? { Type, ...others } : others;
    const children = this.element.children.filter((child) => !this.taken.has(child)).map(toPlainElement);
    const content: XmlContent = {
      ...(Object.keys(attributes).length > 0 && { attributes }),
      ...(children.length > 0 && { children }),
    };
    return Object.keys(content).length > 0 ? { [key]: content } : {};
  }

  private refuseValue(tag: string, remedy: string): never {
    const line = this.byTag.get(tag)?.[0]?.getLine();
    return refuse("bad-value", `${tag} is ${quote(this.peek(tag) ?? "")}.`, remedy, { line });
  }
}

export function toExtras(pxml: NonNullable<Extras["pxml"]>, more: Extras = {}): { extras?: Extras } {
  const extras = { ...(Object.keys(pxml).length > 0 && { pxml }), ...more };
  return Object.keys(extras).length > 0 ? { extras } : {};
}
