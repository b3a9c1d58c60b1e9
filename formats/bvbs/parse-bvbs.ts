import { createWarning, type Diagnostic, locate, quote, refuse, withPlace } from "../../src/diagnostic.js";
import type { Vector } from "../../src/geometry/vector.js";
import { formatNumber, sum, toRadians } from "../../src/numbers.js";
import type { ScheduleItem, ScheduleLeg, WireRow } from "../../src/precast/schedule.js";
import { splitLines } from "../text/lines.js";
import { GROUPS, getChecksum, NUMBER_FIELDS, TEXT_FIELDS } from "./records.js";

export interface BvbsReading {
  readonly items: readonly ScheduleItem[];
  /** Warnings. A file with an error throws `ShopfileError` instead. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The ways in which a record's text may have been bytes when its checksum was made. */
export type ListBytes = (text: string) => readonly Uint8Array[];

interface Block {
  readonly letter: string;
  /** Each starts with its own letter. */
  readonly fields: string[];
}

const LONGEST_LINE = 100_000;

function refuseRecord(cause: string): never {
  return refuse("bad-syntax", cause, "Correct the record, or export the file again.");
}

function readNumber(text: string, field: string): number {
  const plain = text.trim().replace(",", ".");
  return /^[-+]?(\d{1,12}\.?\d*|\.\d+)$/.test(plain)
    ? Number(plain) + 0
    : refuseRecord(`The field ${quote(field)} has no number.`);
}

/** Takes the next field, if it has this letter. */
function take(fields: string[], letter: string): number | undefined {
  const [field] = fields;
  return field?.startsWith(letter) ? readNumber((fields.shift() as string).slice(1), field) : undefined;
}

function splitBlocks(pieces: readonly string[]): Block[] {
  const blocks: Block[] = [];
  for (const piece of pieces) {
    // The private block's text is free.
    if (/^[A-Z]/.test(piece) && blocks.at(-1)?.letter !== "P")
      blocks.push({ letter: piece[0] as string, fields: [piece.slice(1)] });
    else blocks.at(-1)?.fields.push(piece);
  }
  return blocks;
}

function checkOnce(fields: readonly string[]): void {
  const twice = fields.find((field, index) => fields.findIndex((other) => other[0] === field[0]) < index);
  if (twice) refuseRecord(`The field ${twice[0]} stands twice in its block.`);
}

function joinFields(fields: readonly string[]): string {
  return fields.map((field) => `${field}@`).join("");
}

function readLegs(fields: string[]): ScheduleLeg[] {
  const legs: ScheduleLeg[] = [];
  while (/^[lr]/.test(fields[0] ?? "")) {
    const length = take(fields, "l");
    if ((length ?? 0) < 0) refuseRecord(`A leg is ${length} long.`);
    const run = length === undefined ? { radius: take(fields, "r") ?? 0, sweep: take(fields, "w") ?? 0 } : { length };
    legs.push({ ...run, bend: take(fields, "w") ?? 0 });
  }
  return legs;
}

function readSteps(fields: string[]): Vector[] {
  const steps: Vector[] = [];
  const takeAxis = (axis: string): number => take(fields, axis) ?? refuseRecord(`A leg has no ${axis}.`);
  while (fields[0]?.startsWith("x")) steps.push([takeAxis("x"), takeAxis("y"), takeAxis("z")]);
  return steps;
}

function readGeometry(kind: ScheduleItem["kind"], given: readonly string[]): Partial<ScheduleItem> & { rest: string } {
  const fields = given.filter(Boolean);
  const bentWires = kind === "mesh" ? (/^[xy]/.exec(fields[0] ?? "")?.[0] as WireRow["along"] | undefined) : undefined;
  if (bentWires) fields[0] = (fields[0] as string).slice(1);
  const shape = kind === "space-bar" ? { steps: readSteps(fields) } : { legs: readLegs(fields) };
  if (fields.length > 0 && kind !== "spiral") refuseRecord(`The field ${quote(fields[0] ?? "")} is no leg or angle.`);
  return { ...shape, ...(bentWires && { bentWires }), rest: joinFields(fields) };
}

function readWires({ letter, fields }: Block): WireRow {
  checkOnce(fields);
  const other = fields.find((field) => !/^[dxyle]/.test(field));
  if (other !== undefined) refuseRecord(`The field ${quote(other)} is unknown in a block of wires.`);
  const find = (own: string): string => fields.find((field) => field.startsWith(own))?.slice(1) ?? "";
  const [x = [], y = [], length = []] = [..."xyl"].map((own) =>
    find(own)
      .split(";")
      .map((text) => readNumber(text, own + text)),
  );
  const getWire = (index: number): Pick<WireRow, "x" | "y" | "length"> => ({
    x: x[index] ?? x[0] ?? 0,
    y: y[index] ?? y[0] ?? 0,
    length: length[index] ?? length[0] ?? 0,
  });
  const repeats = find("e")
    .split(";")
    .filter(Boolean)
    .map((run) => {
      const [, spacing = "", count = ""] = /^(.*),\s*(\d+)\s*$/.exec(run) ?? [];
      return { spacing: readNumber(spacing, `e${run}`), count: Number(count) };
    });
  return {
    along: letter === "X" ? "x" : "y",
    diameter: readNumber(find("d").replace(/d$/, ""), `d${find("d")}`),
    ...getWire(0),
    ...(find("d").endsWith("d") && { twin: getWire(1) }),
    repeats: repeats.filter(({ count }) => count > 0),
  };
}

function readHeader(fields: readonly string[], letters: string): { values: Partial<ScheduleItem>; rest: string } {
  checkOnce(fields);
  const [values, rest]: [Record<string, string | number>, string[]] = [{}, []];
  for (const field of fields) {
    const [letter, text] = [field.slice(0, 1), field.slice(1).trim()];
    if (!letters.includes(letter) || (letter === "v" && text)) rest.push(field);
    else if (letter in TEXT_FIELDS) values[TEXT_FIELDS[letter as keyof typeof TEXT_FIELDS]] = text;
    else if (text) values[NUMBER_FIELDS[letter as keyof typeof NUMBER_FIELDS]] = readNumber(text, field);
  }
  return { values, rest: joinFields(rest) };
}

function readItem(body: string): ScheduleItem {
  const [group = "", ...pieces] = body.split("@").slice(0, -1);
  const [kind, [, letters] = []] = Object.entries(GROUPS).find(([, [name]]) => name === group) ?? [];
  if (!kind || !letters) return refuseRecord(`${quote(body)} is no BVBS record.`);
  const [header, ...blocks] = splitBlocks(pieces);
  if (header?.letter !== "H") return refuseRecord("The record does not start with its header, H.");
  const { values, rest } = readHeader(header.fields, letters);
  const { length, count } = values;
  if (length === undefined || !Number.isInteger(count))
    return refuseRecord("The header lacks the length l or a whole count n.");
  const shaped = blocks.find(({ letter }) => letter === "G");
  const { rest: geometry = "", ...shape } = shaped ? readGeometry(kind as ScheduleItem["kind"], shaped.fields) : {};
  const wires = kind === "mesh" ? blocks.filter(({ letter }) => letter === "X" || letter === "Y") : [];
  const others = blocks.filter((block) => block !== shaped && !wires.includes(block));
  const extras = {
    ...(rest && { header: rest }),
    ...(geometry && { geometry }),
    ...(others.length > 0 && { blocks: others.map(({ letter, fields }) => letter + joinFields(fields)) }),
  };
  return {
    ...{ kind, project: "", drawing: "", revision: "", mark: "" },
    ...values,
    ...shape,
    ...(wires.length > 0 && { wires: wires.map(readWires) }),
    ...(Object.keys(extras).length > 0 && { extras }),
  } as ScheduleItem;
}

/** Machines go by the legs. A header's length may allow for the bends, but not by a quarter. */
function checkLength({ kind, legs = [], length }: ScheduleItem): Diagnostic[] {
  const total = sum(legs.map((leg) => ("length" in leg ? leg.length : leg.radius * Math.abs(toRadians(leg.sweep)))));
  if (kind !== "bar" || legs.length === 0 || Math.abs(total - length) < Math.max(total, length) / 4) return [];
  return [
    createWarning(
      "value-differs",
      `The legs add up to ${formatNumber(total)}, and the header says ${length}.`,
      "Check the record.",
    ),
  ];
}

function readRecord(line: string, listBytes: ListBytes): { item: ScheduleItem; warnings: Diagnostic[] } {
  if (line.length > LONGEST_LINE)
    refuse("too-large", `The record has more than ${LONGEST_LINE} characters.`, "Divide it.");
  const [, body = line, stated] = /^(.*@)C(\d+)@?$/s.exec(line) ?? [];
  const item = readItem(body.endsWith("@") ? body : `${body}@`);
  const sums = listBytes(`${body}C`).map(getChecksum);
  if (sums.includes(Number(stated))) return { item, warnings: checkLength(item) };
  const cause = stated ? `The checksum is ${stated}, and the record gives ${sums[0]}.` : "The record has no checksum.";
  // The guideline's own girder has a wrong one.
  if (item.kind === "girder") return { item, warnings: [createWarning("bad-checksum", cause, "Check the girder.")] };
  return refuse("bad-checksum", cause, "It was changed or cut short: export the file again.");
}

/** Reads a file's text. Throws `ShopfileError` for one that cannot be trusted. */
export function parseBvbs(text: string, listBytes: ListBytes, file?: string): BvbsReading {
  const records = splitLines(text).flatMap((line, index) => {
    const [plain, place] = [
      line
        .replace(/\p{Cc}+$/u, "")
        .trim()
        .replace(/^"(.*)"$/, "$1"),
      { file, line: index + 1 },
    ];
    return plain ? { place, ...withPlace(place, () => readRecord(plain, listBytes)) } : [];
  });
  if (records.length === 0) refuse("empty-file", "The file is empty.", "Copy or export it again.", { file, line: 1 });
  return {
    items: records.map(({ item }) => item),
    diagnostics: records.flatMap(({ warnings, place }) => locate(warnings, place)),
  };
}
