import { type Diagnostic, ShopfileError } from "../../src/diagnostic.js";
import { createFaces, type Part } from "../../src/part/part.js";
import { type Block, readRecords } from "./records.js";

/** Lines by their number: the new text, or null for one that goes. */
type Edits = Map<number, string | null>;

export interface Mending {
  readonly bytes: Uint8Array;
  /** The findings that no longer hold. */
  readonly mended: readonly Diagnostic[];
  /** The numbers of the lines that went, ascending. */
  readonly removed: readonly number[];
}

interface Source {
  readonly lines: readonly string[];
  readonly blockOf: ReadonlyMap<number, Block>;
}

/** The edits that mend a finding on a line, if it has one right answer. */
type Mend = (line: number, source: Source) => Edits | undefined;

const NUMBER = /[-+]?[\d.]+/g;

/** A gap of rounding: the last point gets the first one's x and y, as the reader takes it. */
const closeContour: Mend = (line, { lines, blockOf }) => {
  const start = blockOf.get(line)?.rows[0]?.text.match(NUMBER);
  if (!start) return undefined;
  let column = 0;
  const closed = (lines[line - 1] ?? "").replace(/( *)[-+]?[\d.]+/g, (old: string, blanks: string) => {
    const value = column < 2 ? start[column++] : undefined;
    return value === undefined ? old : `${blanks && " "}${value}`.padStart(blanks ? old.length : 0);
  });
  return new Map([[line, closed]]);
};

const removeHole: Mend = (line) => new Map([[line, null]]);

const removeOutline: Mend = (line, { blockOf }) => new Map(blockOf.get(line)?.rows.map((row) => [row.line, null]));

const commentOutRest: Mend = (line, { lines }) =>
  new Map(
    lines.flatMap((text, index) =>
      index + 1 >= line && /[!-~\x80-\xff]/.test(text) && !/^\s*\*\*/.test(text)
        ? [[index + 1, `** ${text.replace(/^[ \t]+/, "")}`] as const]
        : [],
    ),
  );

const MENDS: Readonly<Record<string, Mend>> = {
  "contour-closed": closeContour,
  "bolt-doubled": removeHole,
  "outline-repeated": removeOutline,
  "text-after-end": commentOutRest,
};

/** What no mend may change. A comment moves when the line below it goes, and a hole may lose an exact copy. */
function describePart({ faces, extras, ...rest }: Part): string {
  const work = createFaces((face) => ({
    ...faces[face],
    holes: [...new Set(faces[face].holes.map((hole) => JSON.stringify(hole)))],
  }));
  return JSON.stringify([rest, work, extras?.blocks, extras?.comments?.map(({ text }) => text).sort()]);
}

/** Each byte as one character, so that every code page comes back as it was. */
function toCharacters(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

/** A block that has lost all its lines loses its code too. */
function dropEmptyBlocks(edits: Edits, blocks: readonly Block[]): Edits {
  const emptied = blocks.filter(({ rows }) => rows.length > 0 && rows.every(({ line }) => edits.get(line) === null));
  return new Map([...edits, ...emptied.map(({ line }) => [line, null] as const)]);
}

/**
 * Mends the findings that have one right answer, and leaves every other byte. An edit is kept only if `read` finds the
 * same part after it. `text` is the file as it was decoded.
 */
export function mendDstv(
  bytes: Uint8Array,
  text: string,
  findings: readonly Diagnostic[],
  read: (bytes: Uint8Array) => Part,
): Mending | undefined {
  const mendable = findings.filter(({ code, line }) => code in MENDS && line);
  // UTF-16 has no lines of single bytes.
  if (mendable.length === 0 || bytes.subarray(0, 4).includes(0)) return undefined;
  const pieces = toCharacters(bytes).split(/(\r{0,2}\n|\r)/);
  const lines = pieces.filter((_, index) => index % 2 === 0);
  const { blocks } = readRecords(text);
  const blockOf = new Map(blocks.flatMap((block) => block.rows.map(({ line }) => [line, block] as const)));
  const apply = (edits: Edits): Uint8Array => {
    const kept = lines.map((old, index) => {
      const edit = edits.get(index + 1);
      return edit === null ? "" : (edit ?? old) + (pieces[2 * index + 1] ?? "");
    });
    return Uint8Array.from(kept.join(""), (character) => character.charCodeAt(0));
  };
  const original = describePart(read(bytes));
  const isSamePart = (edits: Edits): boolean => {
    try {
      return describePart(read(apply(edits))) === original;
    } catch (thrown) {
      if (thrown instanceof ShopfileError) return false;
      throw thrown;
    }
  };
  let edits: Edits = new Map();
  const mended: Diagnostic[] = [];
  // All at once where that works, since a file may have thousands; else by halves.
  const attempt = (some: readonly Diagnostic[]): void => {
    const own = some.flatMap(({ code, line = 0 }) => [...(MENDS[code]?.(line, { lines, blockOf }) ?? [])]);
    const tried = dropEmptyBlocks(new Map([...edits, ...own]), blocks);
    if (own.length > 0 && isSamePart(tried)) {
      edits = tried;
      for (const finding of some) mended.push(finding);
    } else if (some.length > 1)
      for (const half of [some.slice(0, some.length >> 1), some.slice(some.length >> 1)]) attempt(half);
  };
  attempt(mendable);
  const removed = [...edits].flatMap(([line, edit]) => (edit === null ? [line] : [])).sort((a, b) => a - b);
  return mended.length > 0 ? { bytes: apply(edits), mended, removed } : undefined;
}
