/** Unitechnik 6.0 files (`.uni`). See docs/unitechnik.md. */
import type { Diagnostic } from "../../src/diagnostic.js";
import type { Panel } from "../../src/precast/panel.js";
import { chooseCodePage } from "../text/choose-code-page.js";
import { decodeInput, encodeText } from "../text/code-pages.js";
import { formatUnitechnik } from "./format-unitechnik.js";
import { type PanelReading, parseUnitechnik, type UnitechnikReadOptions } from "./parse-unitechnik.js";
import { reportHeld } from "./report-held.js";
import type { UnitechnikWriteOptions } from "./write-options.js";

export type { PanelReading, UnitechnikReadOptions, UnitechnikWriteOptions };

/**
 * Reads one file. Throws `ShopfileError` for one that cannot be trusted.
 *
 * @example const { panels } = readUnitechnik(await readFile("W1.uni"), { encoding: "windows-1251" });
 */
export function readUnitechnik(
  input: Uint8Array | ArrayBuffer | string,
  options: UnitechnikReadOptions & { readonly encoding?: string } = {},
): PanelReading {
  return parseUnitechnik(decodeInput(input, options.encoding), options);
}

/**
 * Panels as one file. Throws `ShopfileError` for a value that does not fit. `onWarning` is told what was shortened or
 * left out, but for the fields that `onHeld` is told of.
 *
 * @example writeUnitechnik(panels, { allow: ["quantity"] })
 */
export function writeUnitechnik(
  panels: Panel | readonly Panel[],
  options: UnitechnikWriteOptions & {
    readonly onWarning?: (warning: Diagnostic) => void;
    readonly onHeld?: (field: string) => void;
  } = {},
): Uint8Array {
  const all = [panels].flat();
  const draft = formatUnitechnik(all, options, (text) => [...text].length);
  const [setting, source] = ["precast.unitechnik.outputEncoding", all[0]?.extras?.source?.encoding];
  const { encoding, ...choice } = chooseCodePage(draft.text, setting, options.outputEncoding, source);
  const encode = (text: string): Uint8Array => encodeText(text, encoding).bytes;
  // A column is a byte.
  const isNarrow = encode(draft.text).length === [...draft.text].length;
  const { text, diagnostics, held } = isNarrow ? draft : formatUnitechnik(all, options, (own) => encode(own).length);
  for (const warning of [...diagnostics, ...choice.diagnostics, ...(options.onHeld ? [] : reportHeld(held))])
    options.onWarning?.(warning);
  for (const field of held) options.onHeld?.(field);
  return encode(text);
}
