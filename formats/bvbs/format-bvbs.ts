import { createWarning, type Diagnostic, quote, refuse } from "../../src/diagnostic.js";
import { formatNumber } from "../../src/numbers.js";
import type { ScheduleItem, ScheduleLeg, WireRow } from "../../src/precast/schedule.js";
import { toOneLine } from "../text/lines.js";
import { GROUPS, NUMBER_FIELDS, TEXT_FIELDS } from "./records.js";

/** The guideline's advice, with room for the checksum. */
const LONGEST_RECORD = 996;

function format(value: number | undefined): string {
  if (value !== undefined && !(Math.abs(value) < 1e15))
    refuse("number-out-of-range", `A schedule has the number ${value}.`, "Correct it.");
  return value === undefined ? "" : formatNumber(value, 3);
}

function formatLeg(leg: ScheduleLeg): string {
  const run = "length" in leg ? `l${format(leg.length)}` : `r${format(leg.radius)}@w${format(leg.sweep)}`;
  return `${run}@w${format(leg.bend)}@`;
}

function formatWires(row: WireRow): string {
  const { along, diameter, twin, repeats } = row;
  const pair = (key: "x" | "y" | "length"): string =>
    (twin ? [row, twin] : [row]).map((own) => format(own[key])).join(";");
  const runs = repeats.map(({ spacing, count }) => `${format(spacing)},${count}`).join(";");
  return `${along.toUpperCase()}d${format(diameter)}${twin ? "d" : ""}@x${pair("x")}@y${pair("y")}@l${pair("length")}@e${runs}@`;
}

function formatField(item: ScheduleItem, letter: string, warnings: Diagnostic[]): string {
  if (letter in NUMBER_FIELDS) {
    const value = item[NUMBER_FIELDS[letter as keyof typeof NUMBER_FIELDS]];
    return letter === "e" && value !== undefined ? Number(format(value)).toFixed(3) : format(value);
  }
  const text = letter in TEXT_FIELDS ? toOneLine(item[TEXT_FIELDS[letter as keyof typeof TEXT_FIELDS]] ?? "") : "";
  if (text.includes("@"))
    warnings.push(createWarning("text-shortened", `${quote(text)} loses its @, which ends a BVBS field.`, "Avoid it."));
  return text.replaceAll("@", " ");
}

/** Each up to and with the `C` of its checksum. */
export function formatRecords(items: readonly ScheduleItem[]): { records: string[]; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const records = items.map((item) => {
    const [[group, letters], { legs = [], steps = [], wires = [], bentWires = "", extras = {} }] = [
      GROUPS[item.kind],
      item,
    ];
    const header = [...letters]
      .filter((letter) => !`@${extras.header}`.includes(`@${letter}`) || !extras.header)
      .map((letter) => `${letter}${formatField(item, letter, diagnostics)}@`);
    const geometry = [
      ...legs.map(formatLeg),
      ...steps.map(([x, y, z]) => `x${format(x)}@y${format(y)}@z${format(z)}@`),
      extras.geometry ?? "",
    ].join("");
    const blocks = [geometry && `G${bentWires}${geometry}`, ...wires.map(formatWires), ...(extras.blocks ?? [])];
    const record = `${group}@H${header.join("")}${extras.header ?? ""}${blocks.join("")}C`;
    if (record.length > LONGEST_RECORD) {
      const cause = `The record of mark ${item.mark} has ${record.length + 3} characters, and BVBS advises at most 1000.`;
      diagnostics.push(
        createWarning("record-too-long", cause, "Check that the machine reads it.", { id: item.drawing || undefined }),
      );
    }
    return record;
  });
  return { records, diagnostics };
}

export function fitsRecord(item: ScheduleItem): boolean {
  return formatRecords([item]).records.every((record) => record.length <= LONGEST_RECORD);
}
