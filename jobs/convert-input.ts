import { createWarning, type Diagnostic, refuse } from "../src/diagnostic.js";
import type { Takes } from "../src/machine/takes.js";
import type { Part } from "../src/part/part.js";
import { fillFileName } from "./file-name.js";
import { PANEL_FORMATS, pickFormats, type ShopFormat } from "./format-name.js";
import { findReader, type Reader } from "./formats.js";
import { findFilterReason, type Machine, routePart } from "./machines.js";
import type { PrecastConverter } from "./precast/convert-precast.js";
import type { Settings } from "./settings/settings.js";
import { listFindings, type Order, type OutputFile, type WrittenOrder, writeOrder } from "./write-part.js";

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
}

/** The files of one input, not yet saved. */
export interface Conversion {
  readonly files: readonly OutputFile[];
  /** None for a precast file. */
  readonly orders: readonly WrittenOrder[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface InputConverter {
  /** Gives the reason if the filter leaves all out. `report` gets what reading found, also where it then throws. */
  convert(
    input: { readonly file: string; readonly stem: string; readonly bytes: Uint8Array },
    report: (diagnostics: readonly Diagnostic[]) => void,
  ): Promise<Conversion | string>;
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

export function createInputConverter(recipe: Recipe): InputConverter {
  const { settings, formats, machines, filter, encoding } = recipe;
  const partFormats = listPartFormats(machines);
  let precast: PrecastConverter | undefined;
  return {
    async convert({ file, stem, bytes }, report) {
      const reader = findReader(bytes, file);
      const { parts, ...reading } = await reader.read(bytes, { file, encoding, settings });
      checkTargets(reader, parts.length > 0 ? partFormats : formats);
      const reasons = parts.map((part) => findFilterReason(part, filter, settings));
      const wanted = parts.filter((_, index) => !reasons[index]);
      if (filter && wanted.length === 0) return reasons[0] ?? "A filter picks only steel parts.";
      report([...reading.diagnostics, ...reportUnused(reader.name, recipe)]);
      if (parts.length === 0) {
        if (recipe.hasNameFlag)
          report([
            createWarning(
              "value-differs",
              "Its outputs keep its name: --name is for steel parts.",
              "Convert it without that.",
            ),
          ]);
        precast ??= (await import("./precast/convert-precast.js")).createPrecastConverter(settings);
        const targets = pickFormats(pickFormats(formats, reader.targets), PANEL_FORMATS);
        return { ...(await precast.convert(reading, stem, targets)), orders: [] };
      }
      const given = wanted.flatMap((part) =>
        listOrders(part, parts.length > 1 ? `${stem}_${parts.indexOf(part) + 1}` : stem, machines),
      );
      const orders = await Promise.all(given.map(writeOrder));
      return { files: orders.flatMap(({ files }) => files), orders, diagnostics: listFindings(orders) };
    },
    finish: () => precast?.finish() ?? [],
  };
}
