import { createRectangle, getArea, getBounds, type Loop, reverseLoop } from "../../geometry/loop.js";
import { toLocal, type Vector } from "../../geometry/vector.js";
import { listPairs } from "../../lists.js";
import { sum } from "../../numbers.js";
import { listBarPoints, splitRow } from "../bar.js";
import { createStroke } from "../figures.js";
import type { Figure, MountPart } from "../panel.js";
import { getHeights } from "./bodies.js";
import type { PanelContext } from "./context.js";
import type { Span } from "./edge-shapes.js";
import { createCornerSymbols } from "./embed-box.js";
import { createPlottedPart, MOUNT_TYPES, toFigure } from "./mount-parts.js";
import { isPicked } from "./picks.js";
import type { SteelItem } from "./place-steel.js";
import { isScanned, scanLayer } from "./scan-layer.js";
import { getRegionArea, intersect, JUST_INSIDE, type Sectioned, sectionLayer, unite } from "./section-layer.js";
import { describeItem, findOwner, type Layer } from "./stack-layers.js";
import { listCorners } from "./trace-bar.js";

/** Seen from above, where an upright run is no line. */
function drawRun(points: readonly Vector[]): Figure[] {
  return listPairs(points)
    .filter(([from, to]) => Math.hypot(to[0] - from[0], to[1] - from[1]) >= 1)
    .map(([from, to]) => createStroke({ x: from[0], y: from[1] }, { x: to[0], y: to[1] }));
}

function plotRuns(runs: readonly (readonly Vector[])[], diameter: number): { figures: Figure[]; heights: Span } {
  const [low, high] = getHeights(runs.flat());
  const figures = runs.flatMap((run): Figure[] => {
    const [strokes, [x, y] = [0, 0]] = [drawRun(run), run[0]];
    return strokes.length > 0
      ? strokes
      : [{ type: "circle", center: { x, y }, radius: diameter / 2, attribute: "0000" }];
  });
  return { figures, heights: [low - diameter / 2, high + diameter / 2] };
}

export function plotConduits(context: PanelContext): MountPart[] {
  return (context.unit.conduits ?? []).flatMap((conduit, index) => {
    const points = listCorners(conduit.points, describeItem("conduit", index, conduit));
    if (!context.owns(findOwner(context.stack, conduit, sum([...getHeights(points)]) / 2))) return [];
    const { figures, heights } = plotRuns([points.map((point) => toLocal(context.frame, point))], conduit.diameter);
    return createPlottedPart(context, conduit, figures, heights, { type: MOUNT_TYPES.conduit });
  });
}

export function plotSteel(context: PanelContext, items: readonly SteelItem[]): MountPart[] {
  return items.map(({ item, bars }) => {
    const diameter = bars.reduce((most, bar) => Math.max(most, bar.diameter), 0);
    const { figures, heights } = plotRuns(bars.flatMap(splitRow).map(listBarPoints), diameter);
    return createPlottedPart(context, item, figures, heights);
  });
}

/** Insulation or a surface, with its openings as further outlines. */
export function plotLayer(context: PanelContext, layer: Layer): MountPart {
  const sectioned = sectionLayer(layer, context.stack.voids, context.frame);
  const { contours, cutouts } = scanLayer(sectioned, {});
  const item = { ...layer.body.item, name: layer.name || layer.grade || layer.material };
  const type = layer.material === "insulation" ? MOUNT_TYPES.insulation : MOUNT_TYPES.other;
  return createPlottedPart(
    context,
    item,
    [...contours, ...cutouts.map(reverseLoop)].map(toFigure),
    [sectioned.z, sectioned.z + sectioned.thickness],
    { type },
  );
}

/** What takes concrete where no edge or cutout shows it is always plotted, and an opening if the settings say so. */
export function plotVoids(context: PanelContext, sectioned: Sectioned, concrete: readonly Loop[]): MountPart[] {
  const { cutouts: { mountParts, cornerSymbols } = {}, embeds } = context.options;
  return sectioned.voids.flatMap((taken) => {
    const { item, kind, solid } = taken;
    const hasCorners = isPicked(cornerSymbols, item);
    const isAsked = hasCorners || isPicked(mountParts, item);
    if (!isAsked && (solid.kind === "half-space" || (kind === "opening" && !isScanned(taken, context.options))))
      return [];
    const met = sectioned.slabs.flatMap((slab) => {
      const depths = [slab[0] + JUST_INSIDE, slab[1] - JUST_INSIDE];
      const region = unite(
        depths.map((depth) => intersect([taken.getSection(depth), sectioned.getSection(depth, [])])),
      );
      return region.length > 0 ? { slab, region } : [];
    });
    const shadow = unite(met.map(({ region }) => region));
    // An opening's edge shapes are no reason to plot it.
    const core = taken.shaping ? intersect(met.map(({ slab }) => taken.getSection((slab[0] + slab[1]) / 2))) : shadow;
    const isUnseen = getRegionArea(intersect([core, concrete])) > 1;
    if (shadow.length === 0 || (!isAsked && !isUnseen)) return [];
    const heights: Span = [sectioned.z + (met[0]?.slab[0] ?? 0), sectioned.z + (met.at(-1)?.slab[1] ?? 0)];
    const isRectangle = Math.abs(getArea(createRectangle(getBounds(shadow))) - getRegionArea(shadow)) < 1;
    const figures =
      hasCorners && isRectangle
        ? createCornerSymbols({ ...getBounds(shadow), angle: 0 }, embeds?.cornerSize)
        : shadow.map(toFigure);
    return createPlottedPart(context, { ...item, name: item.name ?? kind.toUpperCase() }, figures, heights, {
      type: MOUNT_TYPES.cut,
    });
  });
}
