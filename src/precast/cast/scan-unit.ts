import type { Prism } from "../../derive/cutter.js";
import { createWarning, type Diagnostic, refuse } from "../../diagnostic.js";
import { type CastFields, listCastFields } from "../../fields/cast-fields.js";
import { toLocalFrame } from "../../geometry/vector.js";
import type { CastUnit } from "../../model/cast-unit.js";
import type { InferredField } from "../inferred-fields.js";
import type { PrecastOptions } from "../options.js";
import { type CastPanel, castPanel } from "./cast-panel.js";
import { checkVoids } from "./check-unit.js";
import type { UnitContext } from "./context.js";
import { groupLayers } from "./group-layers.js";
import { type Lie, layUnit } from "./lay-unit.js";
import { excludeContent, isPicked } from "./picks.js";
import { listEmbedSolids } from "./place-embeds.js";
import { splitPours } from "./split-pours.js";
import { type Layer, type Stack, stackLayers, type Void } from "./stack-layers.js";
import { getUnitFrame } from "./unit-frame.js";

export interface Laid {
  readonly lie: Lie;
  readonly cast: CastPanel;
}

/** All of a unit that does not depend on its mark, its file or its place on the pallet. */
export interface ScannedUnit extends Pick<UnitContext, "unit" | "stack"> {
  readonly laid: readonly Laid[];
  readonly diagnostics: readonly Diagnostic[];
  readonly held: readonly InferredField[];
}

const OWN_FIELDS = /^(item|itemClass|diameter|mesh|counter|grade|layer|attributes\..*)$/;

/** Whether the texts of what a unit holds name more than those things themselves, such as the unit's mark. */
export function hasUnitTexts({
  embeds = {},
  bars = {},
  meshes = {},
  girders = {},
  slab = {},
}: PrecastOptions): boolean {
  const templates = [
    embeds.name,
    embeds.type,
    embeds.article,
    embeds.texts,
    bars.article,
    girders.name,
    slab.layerName,
    slab.grade,
    meshes.collect,
    meshes.name,
    meshes.article,
    meshes.texts,
    embeds.symbols?.map(({ field = "item" }) => `{${field}}`),
  ];
  return templates.flat().some((template = "") => listCastFields(template).some((field) => !OWN_FIELDS.test(field)));
}

/** An embed that is a cutout takes its solid from the concrete. */
function createStack(unit: CastUnit, options: PrecastOptions, getSteelPart: UnitContext["getSteelPart"]): Stack {
  const stack = stackLayers(unit);
  const voids = (unit.embeds ?? []).flatMap((embed, index) =>
    isPicked(options.embeds?.asCutouts, embed)
      ? listEmbedSolids({ getSteelPart }, embed, index).map((solid): Void => ({ kind: "opening", item: embed, solid }))
      : [],
  );
  return { ...stack, voids: [...stack.voids, ...voids] };
}

/** `findSteelPart` gives one in the world. Throws `ShopfileError` for a unit that cannot be made. */
export function scanUnit(
  given: CastUnit,
  options: PrecastOptions,
  fields: CastFields,
  findSteelPart: (id: string) => Prism,
): ScannedUnit {
  const [unit, world] = [excludeContent(given, options.exclude), getUnitFrame(given)];
  const [warnings, held] = [new Map<string, Diagnostic>(), new Set<InferredField>()];
  const getSteelPart = (id: string): Prism => {
    const prism = findSteelPart(id);
    return { ...prism, frame: toLocalFrame(world, prism.frame) };
  };
  const context: UnitContext = {
    unit,
    stack: createStack(unit, options, getSteelPart),
    options,
    fields,
    getSteelPart,
    warn: (code, message, remedy) => warnings.set(message, createWarning(code, message, remedy)),
    hold: (field) => held.add(field),
  };
  checkVoids(context);
  const laid = layUnit(unit, context.stack, options).flatMap((lie) =>
    groupLayers(context.stack, lie.layers, options).flatMap((casting) => {
      const own = {
        ...context,
        frame: lie.frame,
        owns: (layer: Layer) => casting.owned.includes(layer),
      };
      const cast = castPanel(own, casting, lie.leaf === 1 && !lie.isTurned);
      if (lie.leaf === 2 && cast.girders.length > 0)
        context.warn(
          "girders-in-leaf-2",
          "The girders stand in leaf 2, which is cast last.",
          "Check topInForm and precast.first.",
        );
      return splitPours(own, casting, cast).map((pour) => ({ lie, cast: pour }));
    }),
  );
  if (laid.length === 0) refuse("nothing-left", "Every layer of concrete is excluded.", "Check precast.exclude.");
  return { unit, stack: context.stack, laid, diagnostics: [...warnings.values()], held: [...held] };
}
