import { type Diagnostic, quote, refuse } from "../../src/diagnostic.js";
import type { Point } from "../../src/geometry/point.js";
import { readTags } from "./read-tags.js";

/** The tags from one code 0 to the next: an entity, a table entry or a block's start. */
export interface DxfRecord {
  readonly type: string;
  /** Of its type, in a text file. */
  readonly line: number | undefined;
  readonly tags: (readonly [code: number, value: string, line?: number])[];
  /** A polyline's vertices, an insert's attributes, or a block's entities. */
  readonly children: DxfRecord[];
}

export interface DxfDocument {
  /** Header variables with their first value. */
  readonly variables: ReadonlyMap<string, string>;
  /** Layers and blocks by their names in capitals. */
  readonly layers: ReadonlyMap<string, DxfRecord>;
  readonly blocks: ReadonlyMap<string, DxfRecord>;
  /** The linetypes whose pattern has a gap, in capitals. */
  readonly brokenLinetypes: ReadonlySet<string>;
  readonly entities: readonly DxfRecord[];
  readonly diagnostics: readonly Diagnostic[];
}

export function getText({ tags }: DxfRecord, code: number): string | undefined {
  return tags.find((tag) => tag[0] === code)?.[1].trim();
}

/** Some programs write the decimal comma of their locale. */
export function toNumber([code, value, line]: DxfRecord["tags"][number]): number {
  const number = value.trim() === "" ? Number.NaN : Number(value.replace(",", "."));
  if (Number.isFinite(number)) return number;
  return refuse("bad-dxf", `Group ${code} should be a number, but is ${quote(value)}.`, "Export the drawing again.", {
    line,
  });
}

export function getNumber(record: DxfRecord, code: number, otherwise = 0): number {
  const tag = record.tags.find((candidate) => candidate[0] === code);
  return tag ? toNumber(tag) : otherwise;
}

export function listNumbers({ tags }: DxfRecord, code: number): number[] {
  return tags.filter((tag) => tag[0] === code).map(toNumber);
}

/** A value that an entity cannot do without. */
export function requireNumber(record: DxfRecord, code: number): number {
  const number = getNumber(record, code, Number.NaN);
  if (!Number.isNaN(number)) return number;
  return refuse("bad-dxf", `This ${record.type} lacks its group ${code}.`, "Export the drawing again.", {
    line: record.line,
  });
}

export function getPoint(record: DxfRecord, code = 10): Point {
  return { x: requireNumber(record, code), y: requireNumber(record, code + 10) };
}

/** Splits a file into its header, layers, blocks and entities. */
export function readRecords(input: Uint8Array | string, encoding?: string): DxfDocument {
  const records: DxfRecord[] = [];
  const diagnostics = readTags(input, encoding, (code, value, line) => {
    if (code === 0) records.push({ type: value.trim().toUpperCase(), line, tags: [], children: [] });
    else records.at(-1)?.tags.push([code, value, line]);
  });
  const [variables, layers, blocks] = [
    new Map<string, string>(),
    new Map<string, DxfRecord>(),
    new Map<string, DxfRecord>(),
  ];
  const entities: DxfRecord[] = [];
  const brokenLinetypes = new Set<string>();
  let [section, list, isWhole]: [string | undefined, DxfRecord[] | undefined, boolean] = [undefined, undefined, false];
  for (const record of records) {
    const { type, tags } = record;
    const getName = (): string => getText(record, 2)?.toUpperCase() ?? "";
    if (type === "SECTION") {
      section = getName();
      list = section === "ENTITIES" ? entities : undefined;
      for (const [index, [code, name]] of tags.entries())
        if (code === 9) variables.set(name.trim().toUpperCase(), tags[index + 1]?.[1].trim() ?? "");
    } else if (type === "ENDSEC" || type === "EOF") {
      isWhole ||= section === "ENTITIES";
      [section, list] = [undefined, undefined];
    } else if (type === "LAYER" && section === "TABLES") layers.set(getName(), record);
    else if (type === "LTYPE" && section === "TABLES") {
      if (tags.some(([code, value]) => code === 49 && Number(value.replace(",", ".")) < 0))
        brokenLinetypes.add(getName());
    } else if (type === "BLOCK" && section === "BLOCKS") {
      blocks.set(getName(), record);
      list = record.children;
    } else if (type === "VERTEX" || type === "ATTRIB") list?.at(-1)?.children.push(record);
    else if (type !== "SEQEND" && type !== "ENDBLK") list?.push(record);
  }
  if (records.length === 0) refuse("empty-file", "The file holds no drawing.", "Copy or export it again.", { line: 1 });
  if (!isWhole) {
    refuse(
      "cut-short",
      "The file stops before the end of its entities, so it was cut short.",
      "Copy or export it again.",
      { line: records.at(-1)?.line },
    );
  }
  return { variables, layers, blocks, brokenLinetypes, entities, diagnostics };
}
