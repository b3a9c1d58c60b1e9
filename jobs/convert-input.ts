import { createWarning, type Diagnostic, refuse } from "../src/diagnostic.js";
import type { Takes } from "../src/machine/takes.js";
import type { Part } from "../src/part/part.js";
import { fillFileName } from "./file-name.js";
import { PANEL_FORMATS, type PanelFormat, pickFormats, type ShopFormat } from "./format-name.js";
import { findReader, type Reader, type Reading } from "./formats.js";
import { findFilterReason, type Machine, routePart } from "./machines.js";
import type { PrecastConverter } from "./precast/convert-precast.js";
import type { Settings } from "./settings/settings.js";
import {
  listFindings,
  type Order,
  type OutputFile,
  planFileNames,
  type WrittenOrder,
  writeOrder,
} from "./write-part.js";

/** All that decides what is made of an input. */
export interface Recipe {
  readonly settings: Settings;
  readonly formats: readonly ShopFormat[];
  readonly machines: readonly Machine[];
  readonly filter?: Takes;
  readonly encoding?: string;
  /** The flags given that only a drawing takes. */
  readonly drawingFlags: readonly string[];
  readonly hasNameFlag: boolean;
  /** Whether a file without its last line is refused, as one that is still being written. */
  readonly needsEnd?: boolean;
}

/** The files of one input, not yet saved. */
export interface Conversion {
  readonly files: readonly OutputFile[];
  /** None for a precast file. */
  readonly orders: readonly WrittenOrder[];
  readonly diagnostics: readonly Diagnostic[];
}

interface Source {
  readonly file: string;
  readonly stem: string;
  readonly bytes: Uint8Array;
}

interface Plan {
  readonly orders: readonly Order[];
  readonly precast?: {
    readonly reading: Pick<Reading, "panels" | "schedule">;
    readonly formats: readonly PanelFormat[];
  };
}

export type Report = (diagnostics: readonly Diagnostic[]) => void;

export interface InputConverter {
  /** The names that `convert` will give, without its work. */
  listNames(source: Source): Promise<string[]>;
  /** Gives the reason if the filter leaves all out. `report` gets what reading found, also where it then throws. */
  convert(source: Source, report: Report): Promise<Conversion | string>;
  /** What is said once for the whole job. */
  finish(): Diagnostic[];
}

export function listPartFormats(machines: readonly Machine[]): ShopFormat[] {
  return [...new Set(machines.flatMap(({ outputs }) => outputs.map(({ format }) => format)))];
}

/** A quantity given for drawings must not seem to have changed an NC file's. */
function reportUnused(format: ShopFormat, { drawingFlags }: Recipe): Diagnostic[] {
  if (format === "dxf" || drawingFlags.length === 0) return [];
  const cause = `The file keeps its own ${drawingFlags.join(" and ")}: those flags are for drawings.`;
  return [createWarning("value-differs", cause, "Convert it without them.")];
}

function checkTargets({ holds, targets }: Reader, formats: readonly ShopFormat[]): void {
  if (pickFormats(formats, targets).length > 0) return;
  const cause = `The file holds ${holds}, which ${formats.length > 0 ? `cannot be written as ${formats.join(" or ")}` : "no machine takes"}.`;
  refuse("wrong-format", cause, `Give --to with one of ${targets.join(", ")}.`);
}

function listOrders(part: Part, input: string, machines: readonly Machine[]): Order[] {
  return routePart(part, machines).map((target) => {
    const [fields, { fileName }] = [{ part, input, machine: target.name ?? "" }, target.settings];
    return { ...fields, target, stem: fileName ? fillFileName(fileName, fields) : input, isStamped: true };
  });
}

/** What is to be made of an input, or the reason why the filter leaves it all out. */
async function planInput({ file, stem, bytes }: Source, recipe: Recipe, report: Report): Promise<Plan | string> {
  const { settings, formats, machines, filter, encoding } = recipe;
  const reader = findReader(bytes, file);
  const { parts, ...reading } = await reader.read(bytes, { file, encoding, settings });
  if (recipe.needsEnd && reading.diagnostics.some(({ code }) => code === "no-end"))
    refuse(
      "no-end",
      "The file lacks its last line, so it may not be fully written.",
      "It is tried again when it changes.",
    );
  checkTargets(reader, parts.length > 0 ? listPartFormats(machines) : formats);
  const reasons = parts.map((part) => findFilterReason(part, filter, settings));
  const wanted = parts.filter((_, index) => !reasons[index]);
  if (filter && wanted.length === 0) return reasons[0] ?? "A filter picks only steel parts.";
  report([...reading.diagnostics, ...reportUnused(reader.name, recipe)]);
  const orders = wanted.flatMap((part) =>
    listOrders(part, parts.length > 1 ? `${stem}_${parts.indexOf(part) + 1}` : stem, machines),
  );
  if (parts.length > 0) return { orders };
  if (recipe.hasNameFlag) {
    const cause = "Its outputs keep its name: --name is for steel parts.";
    report([createWarning("value-differs", cause, "Convert it without that.")]);
  }
  return { orders, precast: { reading, formats: pickFormats(pickFormats(formats, reader.targets), PANEL_FORMATS) } };
}

export function createInputConverter(recipe: Recipe): InputConverter {
  let precast: PrecastConverter | undefined;
  return {
    async listNames(source) {
      const plan = await planInput(source, recipe, () => {});
      if (typeof plan === "string") return [];
      if (!plan.precast) return plan.orders.flatMap(planFileNames);
      const { namePanelFiles } = await import("./precast/file-names.js");
      return [...namePanelFiles(source.stem, plan.precast.formats, recipe.settings.precast).values()];
    },
    async convert(source, report) {
      const plan = await planInput(source, recipe, report);
      if (typeof plan === "string") return plan;
      if (plan.precast) {
        precast ??= (await import("./precast/convert-precast.js")).createPrecastConverter(recipe.settings);
        return { ...(await precast.convert(plan.precast.reading, source.stem, plan.precast.formats)), orders: [] };
      }
      const orders = await Promise.all(plan.orders.map(writeOrder));
      return { files: orders.flatMap(({ files }) => files), orders, diagnostics: listFindings(orders) };
    },
    finish: () => precast?.finish() ?? [],
  };
}
