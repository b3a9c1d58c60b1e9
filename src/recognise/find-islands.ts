import { quote, refuse } from "../diagnostic.js";
import { contains, getClearance } from "../geometry/loop.js";
import { getDistance, isWithin, type Point } from "../geometry/point.js";
import { around, findLeast } from "../lists.js";
import { checkOpen } from "./check-open.js";
import { checkRims } from "./check-rims.js";
import { type Context, refuseUnclear } from "./context.js";
import { createRing, nestRings, type Ring } from "./nest-loops.js";
import { isBox, removeFrames, removeTangles } from "./remove-frames.js";
import { removeSymbols, removeViews } from "./remove-symbols.js";
import type { Sorted } from "./sort-entities.js";
import { type Figure, traceFigures } from "./trace-figures.js";

/** One piece of steel in a drawing: its outline, and the contours and holes in it. */
export interface Island {
  readonly outline: Ring;
  readonly inner: Figure[];
}

/** In mm. */
const WIDEST_COUNTERSINK = 80;

/** Outlines and openings take turns from the outside in, so a part may lie in another's window. */
function listIslands(outline: Ring, context: Context): Island[] {
  // A hole across an opening's edge is in the steel round it.
  const across = outline.children.flatMap(({ children }) => children.filter(({ breaksEdge }) => breaksEdge));
  const nested = outline.children.flatMap((opening) =>
    opening.children.flatMap((island) => {
      if (island.breaksEdge) return [];
      const reach = opening.hole && opening.hole.diameter <= WIDEST_COUNTERSINK ? Infinity : 0.1;
      if (
        opening.hole &&
        island.hole &&
        island.children.length === 0 &&
        getDistance(opening.hole, island.hole) < reach
      ) {
        if (isBox(outline) && outline.children.length === 1 && opening.hole.diameter > WIDEST_COUNTERSINK) {
          const cause = `The rectangle from ${context.describe(around(outline.vertices, 0))} may be a frame round a ring, or a plate with a disc in its hole.`;
          refuseUnclear(cause, "Put a frame on a layer named FRAME, or move the disc", outline.source.line);
        }
        const cause = `Two circles lie round ${context.describe(island.hole)}, as for a countersink or a thread, and only one can be cut.`;
        refuseUnclear(cause, "Remove the other", opening.source.line);
      }
      return listIslands(island, context);
    }),
  );
  checkRims(outline, context);
  return [{ outline, inner: [...outline.children, ...across] }, ...nested];
}

export function findNearestIsland<T extends Island>(islands: readonly T[], point: Point): T {
  if (islands.length === 1) return around(islands, 0);
  const holding = islands.filter(
    ({ outline }) => isWithin(outline.bounds, point) && contains([outline.vertices], point),
  );
  return (findLeast(holding, ({ outline }) => outline.area) ??
    findLeast(islands, ({ outline }) => getClearance([outline.vertices], point))) as T;
}

/** The pieces of steel that a drawing shows, from left to right. */
export function findIslands(sorted: Sorted, context: Context): Island[] {
  const figures = traceFigures(sorted.edges, context.gap);
  // What says that it is a hole needs no nesting, and may lie across an edge or another hole.
  const isKnownInner = ({ data, source }: Figure): boolean =>
    data?.role === "hole" || data?.role === "opening" || source.use === "drill";
  const drawn = figures.loops.filter((figure) => !isKnownInner(figure)).map((figure) => createRing(figure, context));
  const rings = removeSymbols(drawn, figures.open, context);
  const known = figures.loops.filter(isKnownInner);
  // A slot of diameter 0 is one line.
  const slits = figures.open.filter(
    ({ data, source, vertices }) =>
      data?.hole?.slot &&
      vertices.length === 2 &&
      source.type === "polyline" &&
      !sorted.edges.some(
        (other) =>
          other !== source &&
          other.data?.role === "hole" &&
          other.face === source.face &&
          other.data.path?.index === data.path?.index,
      ),
  );
  const { top, open } = removeFrames(
    nestRings(rings, context),
    figures.open.filter((figure) => !slits.includes(figure)),
    sorted,
    context,
  );
  const outlines = removeViews(removeTangles(figures.tangles, top, sorted, context), sorted, context);
  const islands = outlines.flatMap((ring) => listIslands(ring, context));
  const steel = islands.map(({ outline }) => outline);
  checkOpen(
    open,
    steel,
    open.length > 0 ? [...rings, ...known.map((figure) => createRing(figure, context))] : rings,
    sorted,
    context,
  );
  if (islands.length === 0) {
    const others = new Set([...sorted.passed, ...[...sorted.marks, ...sorted.bends].map(({ layer }) => layer.name)]);
    const passed =
      others.size > 0
        ? `Choose its layer with --layers, from ${[...others].map(quote).join(", ")}.`
        : "Draw it in model space, with solid lines.";
    refuse("no-outline", "The drawing has no outline to cut.", passed);
  }
  for (const figure of [...known, ...slits]) findNearestIsland(islands, around(figure.vertices, 0)).inner.push(figure);
  return islands.sort(
    (a, b) => a.outline.bounds.minX - b.outline.bounds.minX || a.outline.bounds.minY - b.outline.bounds.minY,
  );
}
