/** PXML (progressXML 1.3) files. See docs/pxml.md. */
import type { Diagnostic } from "../../src/diagnostic.js";
import type { Panel } from "../../src/precast/panel.js";
import { decodeInput } from "../text/code-pages.js";
import { peekText } from "../text/unicode.js";
import { formatPxml } from "./format-pxml.js";
import { type PxmlReading, parsePxml } from "./parse-pxml.js";

export type { PxmlReading };

function findDeclaredCodePage(input: Uint8Array | ArrayBuffer | string): string | undefined {
  const start = typeof input === "string" ? "" : peekText(new Uint8Array(input.slice(0, 200)));
  return /^\s*<\?xml[^>]*encoding=["'](windows-125\d|iso-8859-[1-9]\d?|koi8-[ru]|gbk|gb2312)["']/i.exec(start)?.[1];
}

/**
 * Reads one file. Throws `ShopfileError` for one that cannot be trusted.
 *
 * @example const { panels } = readPxml(await readFile("W1.pxml"), { file: "W1.pxml" });
 */
export function readPxml(
  input: Uint8Array | ArrayBuffer | string,
  { file, encoding }: { readonly file?: string; readonly encoding?: string } = {},
): PxmlReading {
  return parsePxml(decodeInput(input, encoding ?? findDeclaredCodePage(input)), file);
}

/**
 * Panels as one file, in UTF-8. `onWarning` is told what is left out.
 *
 * @example writePxml(readUnitechnik(bytes).panels)
 */
export function writePxml(
  panels: Panel | readonly Panel[],
  options: { readonly onWarning?: (warning: Diagnostic) => void } = {},
): Uint8Array {
  const { text, diagnostics } = formatPxml([panels].flat());
  for (const warning of diagnostics) options.onWarning?.(warning);
  return new TextEncoder().encode(text);
}
