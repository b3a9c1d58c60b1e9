import { quote } from "../diagnostic.js";
import { getEdgePoint } from "../geometry/edge.js";
import { contains, getClearance, listEdges } from "../geometry/loop.js";
import { isWithin, type Point } from "../geometry/point.js";
import { around } from "../lists.js";
import type { Context } from "./context.js";
import type { Island } from "./find-islands.js";
import { readLayerName } from "./layer-uses.js";
import { findHole } from "./recognise-hole.js";
import type { Sorted } from "./sort-entities.js";
import type { Figure } from "./trace-figures.js";

/** A fill that keeps this near to an edge, in mm, only shades what is drawn. */
const ON_EDGE = 0.5;

/** Shops set marks and pockets apart from cuts by layer or colour, and each in its own way. */
function describeDoubt({ source, vertices }: Figure, outline: Figure): string | undefined {
  const { layer, role } = source;
  const said = readLayerName(layer.name);
  if (said === "not-through") return `on layer ${quote(layer.name)}`;
  if (role || said) return undefined;
  const isApart = layer.name.toUpperCase() !== outline.source.layer.name.toUpperCase();
  if ((!isApart && layer.color === outline.source.layer.color) || findHole(vertices)) return undefined;
  return isApart ? `on layer ${quote(layer.name)}` : "in another colour than the outline";
}

/** Warns of cutouts that their layer or colour may mean as other work. */
export function checkLayers(islands: readonly Island[], context: Context): void {
  for (const { outline, inner } of islands) {
    for (const figure of inner) {
      const { data, source } = figure;
      const isChosen = context.layers?.includes(source.layer.name);
      const doubt =
        data || outline.data || source.use === "drill" || isChosen ? undefined : describeDoubt(figure, outline);
      if (!doubt) continue;
      const remedy = "If they are marks, put them on a layer named ETCH; to leave them out, use --layers.";
      context.warn(
        "shape-unsure",
        `The shapes ${doubt} are cut right through, as they are drawn.`,
        remedy,
        source.line,
      );
    }
  }
}

/** Warns of a hatch on the steel whose edge is not drawn, which may stand for a hole. */
export function checkFills(islands: readonly Island[], { leftOut }: Sorted, context: Context): void {
  const isAmidSteel = (point: Point): boolean =>
    islands.some(
      ({ outline, inner }) =>
        isWithin(outline.bounds, point) &&
        contains([outline.vertices], point) &&
        [outline, ...inner].every(
          ({ bounds, vertices }) => !isWithin(bounds, point, ON_EDGE) || getClearance([vertices], point) > ON_EDGE,
        ),
    );
  for (const fill of leftOut) {
    const edges = fill.aside === "filled" && fill.type === "polyline" ? listEdges(fill.vertices, fill.closed) : [];
    const point = edges.length > 0 && getEdgePoint(around(edges, 0), 0.5);
    if (!point || !isAmidSteel(point)) continue;
    const cause = `A hatch or fill with no line round it was left out, at ${context.describe(point)}.`;
    context.warn("line-left-out", cause, "To cut it, draw its edge.", fill.line);
    return;
  }
}
