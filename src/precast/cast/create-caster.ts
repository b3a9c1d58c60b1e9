import { findSection } from "../../catalog/find-section.js";
import type { SectionDefinition } from "../../catalog/section-definition.js";
import type { Prism } from "../../derive/cutter.js";
import { createPartCutter } from "../../derive/part-cutter.js";
import { locate, quote, refuse, withPlace } from "../../diagnostic.js";
import type { CastFields } from "../../fields/cast-fields.js";
import { mergeOptions } from "../../merge.js";
import type { CastUnit } from "../../model/cast-unit.js";
import type { Model, ModelPart } from "../../model/model.js";
import type { PrecastOptions } from "../options.js";
import { fitPanel } from "../rules/fit-panel.js";
import { placeUnit } from "../rules/place-on-pallets.js";
import { finishPanels, type UnitPanels } from "./finish-panels.js";
import { listUnitFields } from "./label-panel.js";
import { hasUnitTexts, type ScannedUnit, scanUnit } from "./scan-unit.js";

export interface Caster {
  /** Each panel in its pallet's corner. `fields` are laid over the unit's own. */
  shape(unit: CastUnit, fields?: CastFields): UnitPanels;
  /** The same, placed `along` the pallet and with all rules applied. */
  cast(unit: CastUnit, fields?: CastFields, along?: number): UnitPanels;
}

export type CasterOptions = PrecastOptions & { readonly sections?: readonly SectionDefinition[] };

/** Options that keep the steel which the pallet's files leave out or only plot. Undefined if they leave none out. */
export function keepAllSteel<Options extends PrecastOptions>(options: Options): Options | undefined {
  const { bars, meshes, embeds, girders, limits } = options;
  const whole = mergeOptions(options, {
    bars: bars && { straight: bars.straight && "all", bent: bars.bent && "all" },
    meshes: meshes && {
      straight: meshes.straight === false || undefined,
      bent: meshes.bent === false || undefined,
      as: meshes.as === "mount-part" ? "mesh" : undefined,
    },
    embeds: embeds?.bars && { bars: [] },
    girders: girders?.line && { line: "top" },
    limits: limits?.invalid?.startsWith("drop")
      ? { invalid: limits.invalid === "drop-bar" ? "loose" : "ignore" }
      : undefined,
  });
  return JSON.stringify(whole) === JSON.stringify(options) ? undefined : whole;
}

/** Both throw `ShopfileError` for a unit that cannot be made. */
export function createCaster(model: Model, options: CasterOptions): Caster {
  const parts = new Map(model.parts?.map((part) => [part.id, part]));
  const sections = [...(model.sections ?? []), ...(options.sections ?? [])];
  const getSteelPart = (id: string): Prism => {
    const part =
      parts.get(id) ?? refuse("unknown-part", `The model has no part ${quote(id)}.`, "Name parts by their id.");
    const getSection = ({ profile }: ModelPart): ReturnType<typeof findSection> =>
      findSection(profile, model.units, sections);
    return createPartCutter({ ...part }, part, 0, getSection, "An embed");
  };
  const scans = hasUnitTexts(options) ? undefined : new WeakMap<CastUnit, ScannedUnit>();
  const shape: Caster["shape"] = (unit, own) => {
    const fields = { ...listUnitFields(unit, model.project, options), ...own };
    const scanned = scans?.get(unit) ?? withPlace({ id: unit.id }, () => scanUnit(unit, options, fields, getSteelPart));
    scans?.set(unit, scanned);
    const shaped = finishPanels(scanned, options, fields, model.project);
    return { ...shaped, diagnostics: locate(shaped.diagnostics, { id: unit.id }) };
  };
  const rules = { ...options, meshes: { origin: "zero" as const, ...options.meshes } };
  return {
    shape,
    cast(unit, fields, along) {
      const shaped = shape(unit, fields);
      // Messages name the unit by its id, which its mark is not.
      const fitted = placeUnit(shaped.panels, options, along).map((panel) => ({
        name: panel.name,
        ...fitPanel({ ...panel, name: unit.id }, rules),
      }));
      return {
        panels: fitted.map(({ panel, name }) => ({ ...panel, name })),
        diagnostics: [...shaped.diagnostics, ...fitted.flatMap(({ diagnostics }) => diagnostics)],
        held: shaped.held,
      };
    },
  };
}

/**
 * One cast unit of a model as panels: one for each layer of concrete, or each leaf. Without a mark, they are named by
 * its id. Throws `ShopfileError` for a unit that cannot be made.
 *
 * @example const { panels } = derivePanels(model, model.castUnits[0], { extraRotation: "long" });
 */
export function derivePanels(model: Model, unit: CastUnit, options: CasterOptions = {}): UnitPanels {
  return createCaster(model, options).cast(unit, { mark: unit.mark ?? unit.id });
}
