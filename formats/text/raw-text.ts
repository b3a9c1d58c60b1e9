import { quote, refuse } from "../../src/diagnostic.js";
import { encodeTextLazily } from "./lazy-code-pages.js";
import { findUtf16 } from "./unicode.js";

/**
 * A file's lines without decoding: each character is one byte, or one unit of UTF-16. Blanks and line ends can be found
 * so in any code page, and the rest goes back exactly as it came.
 */
export interface RawText {
  /** Each with its line end. They are numbered as by `splitLines`. */
  readonly lines: readonly string[];
  readonly utf16?: string;
}

export function readRawText(bytes: Uint8Array): RawText {
  const utf16 = findUtf16(bytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = "";
  for (let at = 0; at < bytes.length; at += utf16 ? 2 : 1)
    text += String.fromCharCode(utf16 ? view.getUint16(at, utf16 === "utf-16le") : view.getUint8(at));
  return { lines: text.match(/[^\r\n]*(?:\r{0,2}\n|\r)|[^\r\n]+/g) ?? [], utf16 };
}

export function writeRawText({ lines, utf16 }: RawText): Uint8Array {
  const text = lines.join("");
  const view = new DataView(new ArrayBuffer(text.length * (utf16 ? 2 : 1)));
  for (let index = 0; index < text.length; index++) {
    if (utf16) view.setUint16(2 * index, text.charCodeAt(index), utf16 === "utf-16le");
    else view.setUint8(index, text.charCodeAt(index));
  }
  return new Uint8Array(view.buffer);
}

export function getLineEnd(line: string): string {
  return /[\r\n]*$/.exec(line)?.[0] ?? "";
}

/** New text in the form of a file's lines. Without a code page it is UTF-8, unless the file is UTF-16. */
export async function toRawText(text: string, { utf16 }: RawText, encoding: string | undefined): Promise<string> {
  if (utf16 || !/\P{ASCII}/u.test(text)) return text;
  const { bytes, isAsAsked } = await encodeTextLazily(text, encoding);
  if (!isAsAsked) {
    const remedy = "Use other letters, or name the file's own code page with --encoding.";
    refuse("bad-encoding", `The file is in ${encoding}, which cannot hold ${quote(text)}.`, remedy);
  }
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}
