import { sum } from "../../numbers.js";
import { getPrismVolume } from "../measures.js";
import type { PanelLayer } from "../panel.js";
import { isFlat } from "./bodies.js";
import type { CastPanel } from "./cast-panel.js";
import type { PanelContext } from "./context.js";
import type { Casting } from "./group-layers.js";
import { getLayerSolidVolume } from "./section-layer.js";
import type { Layer } from "./stack-layers.js";

function listPours({ stack, frame }: PanelContext, layer: Layer, cast: CastPanel, whole: PanelLayer): PanelLayer[] {
  const { split = [], span, body } = layer;
  const pours = split.map(({ name = "", thickness, grade = whole.grade, density = whole.density }, index) => {
    const from = sum(split.slice(0, index).map((below) => below.thickness));
    const solid = {
      ...body.solid,
      frame: { ...body.solid.frame, origin: [0, 0, span[0] + from + thickness / 2] as const },
      reach: thickness / 2,
    };
    const voids = stack.voids
      .filter(({ layers }) => layers?.includes(layer) !== false)
      .map(({ layers: _layers, ...taken }) => taken);
    const volume = getLayerSolidVolume({ ...layer, body: { ...body, solid } }, voids);
    const z = whole.z + (frame.z[2] > 0 ? from : whole.thickness - from - thickness);
    return {
      ...whole,
      name,
      grade,
      density,
      z,
      thickness,
      voids: getPrismVolume(whole.outlines ?? cast, thickness) - volume,
    };
  });
  return pours.length > 0 ? pours.sort((a, b) => a.z - b.z) : [whole];
}

/** A layer that is cast in several pours. Where each is a panel, the lowest has all that is cast in. */
export function splitPours(context: PanelContext, { layers, isMerged }: Casting, cast: CastPanel): CastPanel[] {
  const { splitLayers = true, structure = "slabs" } = context.options;
  if (!splitLayers || isMerged || !isFlat(context.frame)) return [cast];
  const pours = cast.layers.flatMap((whole, index) => listPours(context, layers[index] as Layer, cast, whole));
  if (structure !== "slabs") return [{ ...cast, layers: pours }];
  return pours.map((pour, index) => ({
    ...cast,
    layers: [pour],
    ...(index > 0 && { mountParts: [], bars: [], girders: [], meshes: [] }),
  }));
}
