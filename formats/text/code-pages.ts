import iconv from "iconv-lite";
import { createWarning, quote, refuse, refuseUsage } from "../../src/diagnostic.js";
import { splitLines } from "./lines.js";
import { type DecodedText, decodeUnicode, type EncodedText } from "./unicode.js";

const CYRILLIC = "windows-1251";
const WESTERN = "windows-1252";

export function checkEncoding(encoding: string): void {
  const name = quote(encoding);
  if (iconv.encodingExists(encoding) && !/^(hex|base64)$/i.test(encoding)) return;
  refuseUsage(
    "unknown-encoding",
    `${name} is no known encoding.`,
    "Use a name such as utf-8, windows-1251, windows-1252 or gbk.",
  );
}

/**
 * Shop files do not declare their code page. Cyrillic words are runs of high bytes, while Western accents sit
 * among ASCII letters; what shows neither is a guess, and says so.
 */
function detectCodePage(bytes: Uint8Array): { encoding: string; isSure: boolean } {
  const text = iconv.decode(bytes, "latin1");
  if (/[\xc0-\xff]{3}/.test(text)) {
    // Read as Cyrillic, double-byte scripts show capitals and signs in mid-word.
    return { encoding: CYRILLIC, isSure: !/[\xe0-\xff][\xc0-\xdf]|[\xc0-\xff][\xa1-\xa7\xbc-\xbe]/.test(text) };
  }
  // Read as Western, Polish and Czech letters are signs in mid-word, and the ü of DOS is no letter at all.
  if (
    /[a-z\xc0-\xff][\x8d\x8f\x9d\xa3\xb3\xb9\xbf][a-z]|(?<![\w\xc0-\xff])[\xa3\xaf][a-z\xe0-\xff]|[\x8c\x9c][cdlmnprw]/i.test(
      text,
    )
  )
    return { encoding: "windows-1250", isSure: false };
  if (/[a-z]\x81|\x81[a-z]/i.test(text)) return { encoding: "cp850", isSure: false };
  const letters = text.replace(/[\xd7\xd8\xf8](?= ?\d)/g, " ");
  if (/[a-z][\xc0-\xff]|[\xc0-\xff][a-z]/i.test(letters)) return { encoding: WESTERN, isSure: true };
  if (/[\xc0-\xff]/.test(letters)) return { encoding: CYRILLIC, isSure: false };
  return { encoding: WESTERN, isSure: !/\d\xd8\d/.test(text) };
}

function decodeAs(bytes: Uint8Array, encoding: string): DecodedText {
  const text = iconv.decode(bytes, encoding);
  const line = splitLines(text).findIndex((row) => row.includes("\uFFFD")) + 1;
  if (line > 0) {
    const remedy = "Name the file's own code page with --encoding, or leave that out.";
    refuse("bad-encoding", `This line is not in ${encoding}.`, remedy, { line });
  }
  return { text, encoding, diagnostics: [] };
}

/** Decodes a text file. Unicode is always recognised; `encoding` names the code page of any other file. */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText {
  if (encoding !== undefined) checkEncoding(encoding);
  const unicode = decodeUnicode(bytes);
  if (unicode) return unicode;
  if (encoding !== undefined) return decodeAs(bytes, encoding);
  const detected = detectCodePage(bytes);
  const text = iconv.decode(bytes, detected.encoding);
  const decoded = { text, encoding: detected.encoding, diagnostics: [] };
  if (detected.isSure) return decoded;
  const lines = splitLines(text);
  const index = lines.findIndex((line) => /\P{ASCII}/u.test(line));
  const message = `The file does not show its code page. As ${detected.encoding}, this line reads ${quote(lines[index] ?? "")}.`;
  const remedy = "If that is wrong, name the code page with --encoding.";
  return { ...decoded, diagnostics: [createWarning("encoding-assumed", message, remedy, { line: index + 1 })] };
}

/** What a library caller hands over: a file's bytes, or its text. */
export function decodeInput(input: Uint8Array | ArrayBuffer | string, encoding?: string): DecodedText {
  if (typeof input === "string") return { text: input.replace(/^\uFEFF/, ""), diagnostics: [] };
  return decodeText(ArrayBuffer.isView(input) ? input : new Uint8Array(input), encoding);
}

/** Text in a code page, or in UTF-8 where none is named or that page cannot hold every character. */
export function encodeText(text: string, encoding?: string): EncodedText {
  if (encoding !== undefined) {
    checkEncoding(encoding);
    const bytes = iconv.encode(text, encoding);
    if (iconv.decode(bytes, encoding) === text) return { bytes: new Uint8Array(bytes), isAsAsked: true };
  }
  return { bytes: new TextEncoder().encode(text), isAsAsked: encoding === undefined };
}
