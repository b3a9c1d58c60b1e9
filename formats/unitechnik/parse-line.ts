import { remember } from "../../src/remember.js";
import type { Field, Layout } from "./layouts.js";

export interface ParsedLine {
  /** One for each field. A text has lost its padding. */
  readonly cells: readonly string[];
  /** Whether some field was not in its columns. */
  readonly isShifted: boolean;
}

/** No line is a third as long, and matching a longer one loosely would be slow. */
const LONGEST_LINE = 300;

function getPattern({ form, width, decimals }: Field, isExact: boolean): string {
  if (form === "X") return "[0-9A-Fa-f]{4}";
  if (!isExact) return form === "F" ? "\\d+[.,]\\d+" : form === "S" ? "[+-]\\d+" : "\\d+";
  if (form === "F") return `\\d{${width - decimals - 1}}[.,]\\d{${decimals}}`;
  return form === "S" ? `[+-]\\d{${width - 1}}` : `\\d{${width}}`;
}

const getColumnPattern = remember(({ fields }: Layout): RegExp => {
  const cells = fields.map((field) => {
    if (field.form === "A") return `(.{${field.width}})`;
    return `(${getPattern(field, true)}${field.isOptional ? `| {${field.width}}` : ""})`;
  });
  return new RegExp(`^${cells.join(" ")} *$`, "su");
});

/** Neighbouring texts cannot be told apart by their content, so they are found together. */
const listSpans = remember(({ fields }: Layout): Field[][] => {
  const spans: Field[][] = [];
  for (const [index, field] of fields.entries()) {
    if (field.form === "A" && fields[index - 1]?.form === "A") spans.at(-1)?.push(field);
    else spans.push([field]);
  }
  return spans;
});

/** Numbers are found by their form, wherever they stand, and texts are what is left between. */
function matchLoosely(layout: Layout, line: string, isExact: boolean, isGreedy: boolean): string[] | undefined {
  const cells = listSpans(layout).map(([field]) =>
    field?.form === "A" ? `((?: .*${isGreedy ? "" : "?"})?)(?= )` : ` +(${getPattern(field as Field, isExact)})(?= )`,
  );
  return new RegExp(`^${cells.join("")} *$`, "su").exec(` ${line} `)?.slice(1);
}

/** Divides two texts at the blank that is nearest to their border. */
function splitTexts(span: string, [first, second]: readonly Field[]): string[] {
  if (!first || !second) return [span.trim()];
  const blanks = [...`${span} `.matchAll(/ /g)].map(({ index }) => index);
  // The span starts with the blank before it.
  const border = first.width + 1;
  const gap =
    span.length <= border ? span.length : blanks.sort((a, b) => Math.abs(a - border) - Math.abs(b - border))[0];
  const isOneText = second.name === undefined && !/ {2}\S/.test(span);
  return isOneText ? [span.trim(), ""] : [span.slice(0, gap).trim(), span.slice(gap).trim()];
}

/** A line's cells, or undefined if it is no such line, or can be read in two ways. */
export function parseLine(layout: Layout, line: string): ParsedLine | undefined {
  const byColumn = getColumnPattern(layout).exec(line + " ".repeat(layout.width));
  if (byColumn) return { cells: byColumn.slice(1).map((cell) => cell.trimEnd()), isShifted: false };
  const plain = line.trimEnd().replace(/\s/g, " ");
  if (plain.length > LONGEST_LINE) return undefined;
  for (const isExact of [true, false]) {
    const [lazy, greedy] = [false, true].map((isGreedy) => matchLoosely(layout, plain, isExact, isGreedy));
    if (!lazy || !greedy) continue;
    if (lazy.some((cell, index) => cell.trim() !== greedy[index]?.trim())) return undefined;
    const cells = listSpans(layout).flatMap((fields, index) => splitTexts(lazy[index] ?? "", fields));
    return { cells, isShifted: true };
  }
  return undefined;
}
