/** BVBS bending schedules (`.abs`). See docs/bvbs.md. */
import { type Diagnostic, locate, withPlace } from "../../src/diagnostic.js";
import type { ScheduleItem } from "../../src/precast/schedule.js";
import { CODE_PAGES, chooseCodePage } from "../text/choose-code-page.js";
import { decodeInput, encodeText } from "../text/code-pages.js";
import { formatRecords } from "./format-bvbs.js";
import { type BvbsReading, parseBvbs } from "./parse-bvbs.js";
import { getChecksum } from "./records.js";
import type { BvbsWriteOptions } from "./write-options.js";

export type { BvbsReading, BvbsWriteOptions };

/**
 * Reads one file, and checks its checksums. Throws `ShopfileError` for one that cannot be trusted.
 *
 * @example const { items } = readBvbs(await readFile("W1.abs"), { file: "W1.abs" });
 */
export function readBvbs(
  input: Uint8Array | ArrayBuffer | string,
  { file, encoding }: { readonly file?: string; readonly encoding?: string } = {},
): BvbsReading {
  const decoded = withPlace({ file }, () => decodeInput(input, encoding));
  // A file that an editor saved as Unicode still has the checksums of its code page.
  const listBytes = (text: string): Uint8Array[] =>
    (decoded.encoding || !/\P{ASCII}/u.test(text) ? [decoded.encoding] : [undefined, ...CODE_PAGES]).map(
      (page) => encodeText(text, page).bytes,
    );
  const { items, diagnostics } = parseBvbs(decoded.text, listBytes, file);
  return { items, diagnostics: [...locate(decoded.diagnostics, { file }), ...diagnostics] };
}

/**
 * A schedule as one file.
 *
 * @example writeBvbs(listSchedule(panels).items)
 */
export function writeBvbs(
  items: readonly ScheduleItem[],
  options: BvbsWriteOptions & { readonly onWarning?: (warning: Diagnostic) => void } = {},
): Uint8Array {
  const { records, diagnostics } = formatRecords(items);
  const { encoding, ...choice } = chooseCodePage(
    records.join(""),
    "precast.bvbs.outputEncoding",
    options.outputEncoding,
  );
  const encode = (text: string): Uint8Array => encodeText(text, encoding).bytes;
  for (const warning of [...diagnostics, ...choice.diagnostics]) options.onWarning?.(warning);
  return encode(records.map((record) => `${record}${getChecksum(encode(record))}@\r\n`).join(""));
}
