import { checkElementCount } from "../../formats/unitechnik/format-unitechnik.js";
import { type Diagnostic, listDiagnostics, quote, refuse, ShopfileError } from "../../src/diagnostic.js";
import type { Caster } from "../../src/precast/cast/create-caster.js";
import type { UnitPanels } from "../../src/precast/cast/finish-panels.js";
import { lowerPanel } from "../../src/precast/move-panel.js";
import type { Panel } from "../../src/precast/panel.js";
import type { PanelFormat } from "../format-name.js";
import type { Settings } from "../settings/settings.js";
import type { OutputFile } from "../write-part.js";
import { namePanelFiles } from "./file-names.js";
import type { Entry, PlannedFile } from "./plan-files.js";
import { type JobNotes, writePanels } from "./write-panels.js";

export interface UnitWriting {
  readonly caster: Caster;
  /** Where the settings keep steel out of the pallet's files: one that has it all. */
  readonly steelCaster?: Caster;
  readonly formats: readonly PanelFormat[];
  readonly settings: Settings;
  readonly notes: JobNotes;
}

export interface WrittenFile {
  readonly files: readonly OutputFile[];
  /** Those that are in the files, each with all its panels. */
  readonly made: readonly { readonly entry: Entry; readonly panels: readonly Panel[] }[];
  /** Each names a unit by its id. */
  readonly diagnostics: readonly Diagnostic[];
}

/** An error is said of every unit that an entry stands for, and a warning of the first. */
export function sayOf({ units }: Pick<Entry, "units">, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.flatMap((found) =>
    units.slice(0, found.severity === "error" ? undefined : 1).map(({ id }) => ({ ...found, id })),
  );
}

function checkProductCode(
  { units: [{ product }] }: Entry,
  panels: readonly Panel[],
  formats: readonly PanelFormat[],
): void {
  if (
    panels.every(({ productCode }) => productCode) ||
    !formats.some((format) => format === "uni" || format === "pxml")
  )
    return;
  const remedy = `Ask the plant, and give it as the unit's productCode or as precast.productCodes.${product}.`;
  refuse("no-product-code", `No source gives the product code of a ${product.replace("-", " ")}.`, remedy);
}

/** On a shared pallet, each leaf has one HEADER: that of the first unit. */
function shareHeaders(panels: readonly Panel[]): Panel[] {
  const sorted = panels.toSorted((a, b) => (a.leaf ?? 0) - (b.leaf ?? 0));
  return sorted.map((panel) => ({
    ...panel,
    order: sorted.find(({ leaf }) => leaf === panel.leaf)?.order ?? panel.order,
  }));
}

/** A layer that has a file of its own has a pallet of its own. */
function pickPanels(panels: readonly Panel[], index?: number): readonly Panel[] {
  const own = index === undefined ? undefined : panels[index];
  if (!own) return panels;
  const getBase = ({ layers }: Panel): number => layers[0]?.z ?? 0;
  return [
    panels.some((other) => other.leaf === own.leaf && getBase(other) < getBase(own))
      ? lowerPanel(own, getBase(own))
      : own,
  ];
}

/**
 * A unit that fails costs only itself, also on a shared pallet. `rival` is a unit whose file would have the same name.
 */
export async function writeUnits(
  { stem, entries, panel }: PlannedFile,
  writing: UnitWriting,
  rival?: string,
): Promise<WrittenFile> {
  const { caster, steelCaster, formats, settings, notes } = writing;
  const names = namePanelFiles(stem, formats, settings.precast);
  const [made, diagnostics, shared]: [WrittenFile["made"][number][], Diagnostic[], Panel[]] = [[], [], []];
  const sharedSteel: Panel[] = [];
  let files: readonly OutputFile[] = [];
  for (const entry of entries) {
    try {
      if (rival)
        refuse(
          "output-clash",
          `Its file would be named ${quote(stem)}, like that of ${rival}.`,
          "Give precast.fileName a field that tells them apart, such as {counter}.",
        );
      const castWith = (own: Caster): UnitPanels =>
        own.cast(entry.units[0], { ...entry.fields, file: stem.replace(/^.*\//, "") }, entry.along);
      const cast = castWith(caster);
      const whole = steelCaster ? castWith(steelCaster).panels : cast.panels;
      const [panels, steel] = [pickPanels(cast.panels, panel), pickPanels(whole, panel)];
      checkProductCode(entry, panels, formats);
      if (formats.includes("uni")) checkElementCount([...shared, ...panels]);
      const alone = await writePanels(panels, names, settings, notes, steel);
      for (const field of cast.held) notes.held.add(field);
      diagnostics.push(...sayOf(entry, [...cast.diagnostics, ...alone.diagnostics]));
      made.push({ entry, panels: whole });
      shared.push(...panels);
      sharedSteel.push(...steel);
      files = alone.files;
    } catch (thrown) {
      diagnostics.push(...sayOf(entry, listDiagnostics(thrown)));
    }
  }
  try {
    if (made.length > 1) files = (await writePanels(shareHeaders(shared), names, settings, notes, sharedSteel)).files;
    return { files, made, diagnostics };
  } catch (thrown) {
    if (!(thrown instanceof ShopfileError)) throw thrown;
    return {
      files: [],
      made: [],
      diagnostics: [...diagnostics, ...made.flatMap(({ entry }) => sayOf(entry, thrown.diagnostics))],
    };
  }
}
