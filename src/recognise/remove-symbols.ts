import { getEdgeLength } from "../geometry/edge.js";
import { contains, getClearance, listEdges } from "../geometry/loop.js";
import { getDistance } from "../geometry/point.js";
import { indexPoints } from "../geometry/point-index.js";
import { around } from "../lists.js";
import { getTextUnit } from "./choose-values.js";
import type { Context } from "./context.js";
import type { Ring } from "./nest-loops.js";
import { getNamedThickness, readLabels } from "./read-labels.js";
import { isBox } from "./remove-frames.js";
import type { Sorted } from "./sort-entities.js";
import { type Figure, listEnds } from "./trace-figures.js";

const NEAR = 0.05;
/** An outline of less, in mm², beside a real one, is a dot or a letter. */
const SPECK = 25;
/** No torch or drill makes a cut this small, in mm across. */
const DOT = 0.3;
/** In mm: a wider rectangle beside a part does not look like its edge. */
const THICKEST_VIEW = 60;

/** Leaves out the rings that `isSymbol` picks, and says so. */
function leaveOut(rings: readonly Ring[], what: string, isSymbol: (ring: Ring) => boolean, context: Context): Ring[] {
  const symbols = new Set(rings.filter((ring) => !ring.data && isSymbol(ring)));
  const [first] = symbols;
  if (first) {
    const cause = `What was taken for ${what} was left out, first at ${context.describe(around(first.vertices, 0))}.`;
    context.warn("line-left-out", cause, "Check that nothing there is to be cut.", first.source.line);
  }
  return rings.filter((ring) => !symbols.has(ring));
}

/** Takes away the closed figures that a draughtsman draws over the steel: arrowheads and pitch circles. */
export function removeSymbols(rings: readonly Ring[], open: readonly Figure[], context: Context): Ring[] {
  const findEnds = indexPoints(open.flatMap(listEnds), (end) => end);
  const isArrowhead = ({ vertices, bounds }: Ring): boolean => {
    if (vertices.length !== 3 || vertices.some(({ bulge }) => bulge !== 0)) return false;
    const [base = 0, one = 0, other = 0] = listEdges(vertices)
      .map(getEdgeLength)
      .sort((a, b) => a - b);
    const isSlender = other - one < NEAR && one > 1.5 * base && base < 20;
    return isSlender && findEnds(bounds, NEAR).some((end) => getClearance([vertices], end) < NEAR);
  };
  const findHoles = indexPoints(
    rings.flatMap(({ hole }) => (hole && !hole.slot ? hole : [])),
    (hole) => hole,
  );
  const isPitchCircle = ({ hole, bounds, area }: Ring): boolean => {
    if (!hole || hole.slot) return false;
    const onIt = findHoles(bounds, NEAR).filter(
      (other) => other.diameter < hole.diameter / 2 && Math.abs(getDistance(hole, other) - hole.diameter / 2) < NEAR,
    );
    return onIt.length > 1 && rings.some((other) => other.area > area && contains([other.vertices], hole));
  };
  const isDot = ({ bounds }: Ring): boolean =>
    Math.max(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY) < DOT && largest > 10 * SPECK;
  const largest = rings.reduce((most, { area }) => Math.max(most, area), 0);
  const shapes = leaveOut(leaveOut(rings, "a dot", isDot, context), "an arrowhead", isArrowhead, context);
  return leaveOut(shapes, "a pitch circle", isPitchCircle, context);
}

/** Takes away the outermost figures that are no parts: specks, and a plate seen from its edge. */
export function removeViews(top: readonly Ring[], { texts }: Sorted, context: Context): readonly Ring[] {
  if (top.length < 2) return top;
  const unit = getTextUnit(context);
  const thicknesses = readLabels(texts, unit).map(
    ({ values }) => values.thickness ?? getNamedThickness(values.profile, unit),
  );
  const known = [...new Set([context.thickness, ...thicknesses])].filter((thickness) => thickness !== undefined);
  const isEdgeView = (ring: Ring, fits: (width: number) => boolean): boolean =>
    !ring.source.face &&
    ring.children.length === 0 &&
    isBox(ring) &&
    (
      [
        ["minX", "maxX", "minY", "maxY"],
        ["minY", "maxY", "minX", "maxX"],
      ] as const
    ).some(
      ([start, end, low, high]) =>
        fits(ring.bounds[high] - ring.bounds[low]) &&
        top.some(
          ({ bounds }) =>
            bounds[high] - bounds[low] > 2 * (ring.bounds[high] - ring.bounds[low]) &&
            [start, end].every((side) => Math.abs(bounds[side] - ring.bounds[side]) < NEAR),
        ),
    );
  const hasLarge = top.some(({ area }) => area > 10 * SPECK);
  const isThickness = (width: number): boolean => known.some((thickness) => Math.abs(width - thickness) < NEAR);
  const parts = leaveOut(top, "a view of the plate's edge", (ring) => isEdgeView(ring, isThickness), context);
  const strip = parts.find(
    (ring) => !ring.data && ring.source.role !== "outline" && isEdgeView(ring, (width) => width <= THICKEST_VIEW),
  );
  if (strip) {
    const cause = `The strip from ${context.describe(around(strip.vertices, 0))} became a part, but may be a view of the plate's edge.`;
    context.warn("shape-unsure", cause, "If so, give its width as --thickness.", strip.source.line);
  }
  return leaveOut(parts, "a speck beside the part", ({ area }) => hasLarge && area < SPECK, context);
}
