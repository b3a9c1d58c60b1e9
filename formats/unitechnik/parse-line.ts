import { sum } from "../../src/numbers.js";
import { remember } from "../../src/remember.js";
import type { Field, Layout } from "./layouts.js";

export interface ParsedLine {
  /** One for each field. A text has lost its padding. */
  readonly cells: readonly string[];
  /** Whether some field was not in its columns. */
  readonly isShifted: boolean;
}

interface Word {
  readonly text: string;
  readonly start: number;
}

/** For each number of a layout, the index of its word. */
type Match = readonly number[];

/** No line is a third as long, and matching a longer one loosely would be slow. */
const LONGEST_LINE = 300;
/** In columns: a whole text typed or deleted. */
const MOST_SHIFT = 20;

const getForm = remember(({ form }: Field): RegExp => {
  return { X: /^[0-9A-F]{4}$/i, F: /^\d+[.,]\d+$/, S: /^[+-]\d+$/, U: /^\d+$/, C: /^\d+$/, A: /^/ }[form];
});

/**
 * Undefined unless every number ends in its last column, or is blank. A full text may run on into the blank after it.
 */
function cutByColumn({ fields, width }: Layout, line: string): string[] | undefined {
  if (line.slice(width).trim() !== "") return undefined;
  const cells = fields.map((field) => {
    const end = field.start + field.width;
    const [cell, after = " "] = [line.slice(field.start, end).padEnd(field.width), line[end]];
    if (field.form === "A") return after === " " ? cell.trimEnd() : / $/.test(cell) ? undefined : cell + after;
    const isSound = cell.trim() === "" || getForm(field).test(cell.trimStart());
    return isSound && after === " " ? cell.trim() : undefined;
  });
  return cells.every((cell) => cell !== undefined) ? cells : undefined;
}

/** Every way to give each number a word of its form, in order, with words to spare only where a text stands. */
function listMatches(fields: readonly Field[], words: readonly Word[], from = 0): Match[] {
  const next = fields.findIndex(({ form }) => form !== "A");
  const field = fields[next];
  if (!field) return fields.length > 0 || from === words.length ? [[]] : [];
  return words.slice(from, next > 0 ? undefined : from + 1).flatMap(({ text }, offset) => {
    const rest = getForm(field).test(text) ? listMatches(fields.slice(next + 1), words, from + offset + 1) : [];
    return rest.map((match) => [from + offset, ...match]);
  });
}

/**
 * How many columns were typed or deleted, if the match is right. A number may have lost or gained digits only if that
 * is all.
 */
function countEdits(numbers: readonly Field[], words: readonly Word[]): number {
  const shifts = numbers.map((field, index) => (words[index]?.start ?? 0) - field.start);
  const misfits = numbers
    .map((field, index) => Math.abs((words[index]?.text.length ?? 0) - field.width))
    .filter(Boolean);
  const edits = sum(shifts.map((shift, index) => Math.abs(shift - (shifts[index - 1] ?? 0))));
  if (shifts.some((shift) => Math.abs(shift) > MOST_SHIFT)) return Infinity;
  if (misfits.length === 0) return edits;
  return misfits.length === 1 && edits <= sum(misfits) ? LONGEST_LINE + edits : Infinity;
}

/** Two neighbouring texts. Each starts in its first column, so blanks before the first mean that it is empty. */
function splitTexts(span: string, [first, second]: readonly Field[]): string[] {
  if (!first || !second) return [span.trim()];
  if (/^ {2}/.test(span) && second.name) return ["", span.trim()];
  const gap = span.trimEnd().search(/(?<=\S) {2}/);
  if (gap > 0 && gap <= first.width + 2) return [span.slice(0, gap).trim(), span.slice(gap).trim()];
  if (!second.name || span.trimEnd().length <= first.width) return [span.trim(), ""];
  const blanks = [...`${span.trimEnd()} `.matchAll(/ /g)].map(({ index }) => index);
  const [border] = blanks.sort((a, b) => Math.abs(a - first.width) - Math.abs(b - first.width));
  return [span.slice(0, border).trim(), span.slice(border).trim()];
}

/** Numbers are found by their form, as near to their columns as can be, and texts are what is left between. */
function cutLoosely({ fields }: Layout, given: string): string[] | undefined {
  const line = given.trimEnd().replace(/\s/g, " ");
  if (line.length > LONGEST_LINE) return undefined;
  const words = [...line.matchAll(/\S+/g)].map(({ 0: text, index: start }) => ({ text, start }));
  const numbers = fields.filter(({ form }) => form !== "A");
  const [best, rival] = listMatches(fields, words)
    .map((match) => match.map((index) => words[index] as Word))
    .map((own) => ({ own, edits: countEdits(numbers, own) }))
    .filter(({ edits }) => edits < Infinity)
    .sort((a, b) => a.edits - b.edits);
  if (!best || best.edits === rival?.edits) return undefined;
  const [cells, texts]: [string[], Field[]] = [[], []];
  let from = 0;
  for (const field of [...fields, undefined]) {
    if (field?.form === "A") texts.push(field);
    else {
      const { text = "", start = line.length } = (field && best.own[numbers.indexOf(field)]) ?? {};
      if (texts.length > 0) cells.push(...splitTexts(line.slice(from, start), texts.splice(0)));
      if (field) cells.push(text);
      from = start + text.length + 1;
    }
  }
  return cells;
}

/** Where a line of the wrong length ends in two texts, only they can show that the second has moved. */
function hasMovedText({ fields }: Layout, cells: readonly string[]): boolean {
  const endsInTexts = fields.slice(-2).every(({ form }) => form === "A") && fields.length > 2;
  return endsInTexts && (cells.slice(-2).some((cell) => cell.startsWith(" ")) || / {2}/.test(cells.at(-2) ?? ""));
}

/** A line's cells, or undefined if it is no such line, or can be read in two ways. */
export function parseLine(layout: Layout, line: string): ParsedLine | undefined {
  const { fields, width } = layout;
  const cells = cutByColumn(layout, line);
  const blanks = fields.filter(({ form }, index) => form !== "A" && cells?.[index] === "");
  const overruns = fields.some((field, index) => (cells?.[index]?.length ?? 0) > field.width);
  const byColumn = cells && blanks.every(({ isOptional }) => isOptional) ? { cells, isShifted: overruns } : undefined;
  if (cells && line.length === width) return byColumn;
  if (cells && blanks.length === 0 && !overruns && !hasMovedText(layout, cells)) return byColumn;
  const loose = cutLoosely(layout, line);
  return loose ? { cells: loose, isShifted: true } : byColumn;
}
