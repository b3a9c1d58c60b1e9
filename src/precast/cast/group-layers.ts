import { refuse } from "../../diagnostic.js";
import { getArea } from "../../geometry/loop.js";
import { findLeast, groupBy } from "../../lists.js";
import type { PrecastOptions } from "../options.js";
import { isPicked } from "./picks.js";
import { getThickness, type Layer, type Stack } from "./stack-layers.js";

/** What becomes one panel. */
export interface Casting {
  readonly layers: readonly Layer[];
  /** Whether they are one volume. */
  readonly isMerged: boolean;
  /** Insulation and surfaces that are its mount parts. */
  readonly plotted: readonly Layer[];
  /** The layers whose embeds and steel it has. */
  readonly owned: readonly Layer[];
}

function getMode({ material, body }: Layer, { embeds = {}, exclude }: PrecastOptions): "slab" | "mount-part" | "none" {
  if (material === "gap" || isPicked(exclude, body.item)) return "none";
  return material === "concrete"
    ? "slab"
    : ((material === "insulation" ? embeds.insulation : embeds.surfaces) ?? "mount-part");
}

/** The layer that `first` names, unless that is the pallet's. */
export function findFirst({ layers, main }: Stack, { first = "pallet" }: PrecastOptions): Layer | undefined {
  if (first === "pallet" || first === "main") return first === "main" ? main : undefined;
  const getSize = (layer: Layer): number =>
    getArea(layer.body.solid.loop) * getThickness(layer) * (first === "heaviest" ? layer.density : 1);
  return findLeast(
    layers.filter(({ material }) => material === "concrete"),
    (layer) => -getSize(layer),
  );
}

function listGroups(stack: Stack, cast: readonly Layer[], { structure = "slabs" }: PrecastOptions): Layer[][] {
  if (structure === "slabs") return cast.map((layer) => [layer]);
  if (structure === "layers") return [[...cast]];
  if (structure === "meshes-in-row") return [[cast.find((layer) => layer === stack.main) ?? (cast[0] as Layer)]];
  const getKey = (layer: Layer): unknown => {
    if (layer.material !== "concrete") return layer;
    const voids = stack.voids.map(({ layers }) => layers?.includes(layer));
    return structure === "single" || JSON.stringify([layer.body.solid.loop, voids, layer.grade]);
  };
  return [...groupBy(cast, getKey).values()];
}

/** The panels of some layers, which are given from the pallet up. */
export function groupLayers(stack: Stack, layers: readonly Layer[], options: PrecastOptions): Casting[] {
  const cast = layers.filter((layer) => getMode(layer, options) === "slab");
  if (cast.length === 0) return [];
  const groups = listGroups(stack, cast, options);
  const isMerged = options.structure === "single" || options.structure === "merged";
  if (isMerged && groups.some((group) => group.some(({ grade }) => grade !== group[0]?.grade)))
    refuse("bad-value", "The layers differ in grade, so they cannot be one volume.", "Set precast.structure to slabs.");
  // Insulation is laid on the concrete below it, and a surface in the form of that above it.
  const findCarrier = (layer: Layer): Layer[] | undefined => {
    const index = layers.indexOf(layer);
    const near = [...layers.slice(0, index).reverse(), ...layers.slice(index)];
    return near.flatMap((other) => groups.filter((group) => group.includes(other)))[0];
  };
  const plotted = layers.filter((layer) => getMode(layer, options) === "mount-part");
  const first = findFirst(stack, options);
  return groups
    .map((group) => ({
      layers: group,
      isMerged,
      plotted: plotted.filter((layer) => findCarrier(layer) === group),
      owned: options.structure === "meshes-in-row" ? cast : group,
    }))
    .sort(
      (a, b) => Number(b.layers.some((layer) => layer === first)) - Number(a.layers.some((layer) => layer === first)),
    );
}
