import { quote } from "../diagnostic.js";
import type { Circle, Dot, Drawing, Entity, Polyline, Text } from "../drawing/drawing.js";
import type { EntityData } from "../drawing/entity-data.js";
import type { LayerRole } from "../drawing/layers.js";
import type { Context } from "./context.js";
import { createLayerSorter, type LayerUse, type Use } from "./layer-uses.js";

export type Item<E extends Entity = Entity> = E & LayerUse;

/** A drawing's entities by what they are for. */
export interface Sorted {
  /** The edges of steel: outlines, openings and holes of every kind. */
  readonly edges: readonly Item<Polyline | Circle>[];
  /** Holes and marks that have a place but no edge: points, pop marks and slot symbols. */
  readonly spots: readonly Item<Polyline | Circle | Dot>[];
  readonly marks: readonly Item<Polyline | Circle>[];
  readonly bends: readonly Item<Polyline>[];
  readonly stamps: readonly Item<Text>[];
  readonly texts: readonly Item<Text>[];
  /** The points that dimensions measure. */
  readonly measured: readonly Item<Dot>[];
  /** Shapes that would be edges, but for their layer or linetype. */
  readonly leftOut: readonly Item<Polyline | Circle>[];
  /** The layers whose shapes were left out. */
  readonly passed: readonly string[];
}

const CUT_ROLES: readonly LayerRole[] = ["outline", "cutout", "drill", "phantom"];

function getStoredUse({ role, method }: EntityData, { use }: LayerUse): Use {
  if (role === "mark") return method ?? "punch";
  if (role === "hole") return use === "drill" ? use : "cut";
  return role === "bend" || role === "stamp" ? role : role === "outline" || role === "opening" ? "cut" : "note";
}

export function sortEntities({ entities }: Drawing, context: Context): Sorted {
  const sorter = createLayerSorter(context);
  const sorted = { edges: [], spots: [], marks: [], bends: [], stamps: [], texts: [], measured: [], leftOut: [] } as {
    [Key in Exclude<keyof Sorted, "passed">]: Sorted[Key][number][];
  };
  const passed = new Set<string>();
  for (const entity of entities) {
    const { data, layer } = entity;
    const ofLayer = sorter.getUse(layer.name);
    // A layer that the user leaves out goes, whatever its entities say of themselves.
    const isLeftOut = entity.isNote || (context.layers !== undefined && ofLayer.use === "note");
    const use = isLeftOut ? "note" : data ? getStoredUse(data, ofLayer) : ofLayer.use;
    const isCutByData = data?.role === "hole" || data?.role === "opening";
    if (
      isCutByData &&
      !isLeftOut &&
      ofLayer.role &&
      !CUT_ROLES.includes(ofLayer.role) &&
      data.hole?.diameter === undefined
    ) {
      const cause = `A hole or opening on layer ${quote(layer.name)} is still cut, as its XDATA says.`;
      context.warn("shape-unsure", cause, "To leave it out, delete it; to make it a mark, draw it anew.", entity.line);
    }
    const item = { ...entity, ...ofLayer, use, face: data?.face ?? ofLayer.face };
    if (item.type === "text") (use === "stamp" ? sorted.stamps : sorted.texts).push(item);
    else if (use === "note") {
      if (item.type === "point" && entity.isNote) sorted.measured.push(item);
      if (item.type !== "point" && !data && !entity.isNote) passed.add(layer.name);
      if (item.type !== "point" && !data && (entity.aside || !entity.isNote)) sorted.leftOut.push(item);
    } else if (
      item.type === "point" ||
      use.endsWith("PopMark") ||
      data?.hole?.diameter !== undefined ||
      (data?.role === "mark" && item.type === "circle")
    )
      sorted.spots.push(item);
    else if (use === "bend" && item.type === "polyline") sorted.bends.push(item);
    else if (use === "cut" || use === "drill") sorted.edges.push(item);
    else sorted.marks.push(item);
  }
  if (passed.size > 0 && !context.layers) {
    context.warn(
      "layer-left-out",
      `The shapes on ${[...passed].map(quote).join(", ")} were taken for notes, and left out.`,
      "To cut them, name the layers with --layers.",
    );
  }
  return { ...sorted, passed: [...passed] };
}
