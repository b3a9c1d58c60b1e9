import iconv from "iconv-lite";
import { type Diagnostic, quote, refuse } from "../../src/diagnostic.js";
import { decodeText } from "../text/code-pages.js";
import { splitLines } from "../text/lines.js";
import { type DecodedText, decodeUnicode, peekText } from "../text/unicode.js";

/** Takes one tag. A binary file has no lines. */
export type TakeTag = (code: number, value: string, line?: number) => void;

const SENTINEL = "AutoCAD Binary DXF\r\n\x1a\0";

type Kind = "double" | "short" | "long" | "huge" | "byte" | "chunk";

/**
 * The types of a binary file's values, by group code (DXF Reference, "Group code value types"). The rest are strings.
 */
const BINARY_KINDS: readonly (readonly [Kind, ...(readonly [from: number, to: number])[]])[] = [
  ["double", [10, 59], [110, 149], [210, 239], [460, 469], [1010, 1059]],
  ["short", [60, 79], [170, 179], [270, 289], [370, 389], [400, 409], [1060, 1070]],
  ["long", [90, 99], [420, 429], [440, 459], [1071, 1071]],
  ["huge", [160, 169]],
  ["byte", [290, 299]],
  ["chunk", [310, 319], [1004, 1004]],
];
const KIND_OF_CODE = Array.from(
  { length: 1072 },
  (_, code) => BINARY_KINDS.find(([, ...ranges]) => ranges.some(([from, to]) => code >= from && code <= to))?.[0],
);

/** The code page that the header names, such as ANSI_1251. It counts only for a file that is not UTF-8. */
function findCodePage(bytes: Uint8Array): string | undefined {
  const number = /\$DWGCODEPAGE[\s\S]{1,16}?(?:ANSI_|DOS)(\d+)/i.exec(peekText(bytes, 8192))?.[1];
  return number && iconv.encodingExists(`cp${number}`) ? `cp${number}` : undefined;
}

/** Many programs name ANSI_1252 whatever they write, so bytes that contradict the header overrule it. */
function decodeDeclared(bytes: Uint8Array, declared: string | undefined): DecodedText {
  const isTrue = declared !== undefined && !iconv.decode(bytes, declared).includes("\uFFFD");
  return decodeText(bytes, isTrue ? declared : undefined);
}

function readBinary(bytes: Uint8Array, decode: (text: Uint8Array) => DecodedText, take: TakeTag): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let at = SENTINEL.length;
  const skip = (size: number): number => {
    at += size;
    if (size < 0 || at > bytes.length)
      refuse("cut-short", "The binary DXF stops in mid-value, so it was cut short.", "Copy or export it again.");
    return at - size;
  };
  // R12 has codes of one byte, with 255 before a longer one. Every file starts with code 0 and a letter.
  const hasShortCodes = bytes[at + 1] !== 0;
  const readers: Record<Kind, () => number | bigint> = {
    double: () => view.getFloat64(skip(8), true),
    short: () => view.getInt16(skip(2), true),
    long: () => view.getInt32(skip(4), true),
    huge: () => view.getBigInt64(skip(8), true),
    byte: () => view.getUint8(skip(1)),
    chunk: () => skip(view.getUint8(skip(1))),
  };
  const readString = (): string => {
    const own = bytes.subarray(skip(Math.max(bytes.indexOf(0, at) - at, -2) + 1), at - 1);
    return decode(own).text;
  };
  while (at < bytes.length) {
    const first = hasShortCodes ? view.getUint8(skip(1)) : 255;
    const code = first === 255 ? view.getUint16(skip(2), true) : first;
    const kind = KIND_OF_CODE[code];
    const value = kind ? String(readers[kind]()) : readString();
    take(code, value);
    if (code === 0 && value === "EOF") return;
  }
}

function readText(text: string, take: TakeTag): void {
  const lines = splitLines(text);
  let index = lines.findIndex((line) => line.trim() !== "");
  for (; index >= 0 && index + 1 < lines.length; index += 2) {
    const [code, value] = [lines[index] as string, lines[index + 1] as string];
    if (!/^\s*\d{1,4}\s*$/.test(code)) {
      if (lines.slice(index).every((line) => !line.trim())) return;
      const cause = `A group code should stand here, but the line is ${code.trim() ? quote(code) : "empty"}.`;
      refuse("bad-dxf", cause, "A line is missing or extra just above: export the drawing again.", { line: index + 1 });
    }
    take(Number(code), value, index + 2);
    if (Number(code) === 0 && value.trim() === "EOF") return;
  }
}

/** Hands over the tags of a text or binary DXF. Returns the warnings. */
export function readTags(
  input: Uint8Array | string,
  encoding: string | undefined,
  take: TakeTag,
): readonly Diagnostic[] {
  if (typeof input === "string") {
    readText(input.replace(/^\uFEFF/, ""), take);
    return [];
  }
  const declared = findCodePage(input);
  const decode = (bytes: Uint8Array): DecodedText =>
    encoding === undefined ? (decodeUnicode(bytes) ?? decodeDeclared(bytes, declared)) : decodeText(bytes, encoding);
  if (peekText(input, SENTINEL.length) === SENTINEL) {
    readBinary(input, decode, take);
    return [];
  }
  const { text, diagnostics } = decode(input);
  readText(text, take);
  return diagnostics;
}
