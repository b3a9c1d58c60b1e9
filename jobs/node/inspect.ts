import { type Diagnostic, isError, listDiagnostics, locate } from "../../src/diagnostic.js";
import type { ScheduleItem } from "../../src/precast/schedule.js";
import { type PartSummary, summarizePart } from "../describe-part.js";
import type { FormatName, PanelFormat } from "../format-name.js";
import type { PanelSummary } from "../precast/describe-panel.js";
import { findInputs } from "./find-inputs.js";
import { checkOptions, loadSettings, READ_KEYS, type ReadOptions } from "./job-options.js";
import { readInput, readShopFile } from "./read-shop-file.js";

export interface InspectedPart extends PartSummary {
  readonly file: string;
  readonly format: FormatName;
}

export interface InspectedPanel extends PanelSummary {
  readonly file: string;
  readonly format: PanelFormat;
}

export interface InspectResult {
  /** Whether there was no error. */
  readonly ok: boolean;
  readonly parts: readonly InspectedPart[];
  /** Of Unitechnik and PXML files. */
  readonly panels: readonly InspectedPanel[];
  /** Of BVBS files. */
  readonly schedule: readonly (ScheduleItem & { readonly file: string })[];
  /** The inputs that could not be read. */
  readonly refused: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Reads shop files and says what they hold. Wrong options throw `UsageError`.
 *
 * @example const { parts } = await inspect(["nc/P1.nc1"]);
 */
export async function inspect(names: string | readonly string[], options: ReadOptions = {}): Promise<InspectResult> {
  checkOptions(options, READ_KEYS);
  const settings = await loadSettings(options);
  const found = await findInputs(names, undefined, [], true);
  const parts: InspectedPart[] = [];
  const [panels, schedule]: [InspectedPanel[], InspectResult["schedule"][number][]] = [[], []];
  const refused: string[] = [];
  const diagnostics = [found.diagnostics];
  for (const input of found.inputs) {
    const file = input.path;
    try {
      const { reader, ...reading } = await readShopFile(await readInput(input), {
        file,
        encoding: options.encoding,
        settings,
      });
      for (const part of reading.parts) parts.push({ file, format: reader.name as FormatName, ...summarizePart(part) });
      for (const panel of reading.panels ?? []) {
        const { summarizePanel } = await import("../precast/describe-panel.js");
        panels.push({ file, format: reader.name as PanelFormat, ...summarizePanel(panel) });
      }
      for (const item of reading.schedule ?? []) schedule.push({ file, ...item });
      diagnostics.push(reading.diagnostics);
    } catch (thrown) {
      refused.push(file);
      diagnostics.push(locate(listDiagnostics(thrown), { file }));
    }
  }
  return { ok: !diagnostics.flat().some(isError), parts, panels, schedule, refused, diagnostics: diagnostics.flat() };
}
