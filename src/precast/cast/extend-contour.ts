import { contains, createRectangle, getBounds, getClearance, type Loop } from "../../geometry/loop.js";
import { type Bounds, getPointBounds, type Point } from "../../geometry/point.js";
import { fill } from "./scan-layer.js";
import { subtractRegions, unite } from "./section-layer.js";

const SIDES = ["minX", "maxX", "minY", "maxY"] as const;
const ON_THE_SIDE = 0.5;

/** The strip beyond one side, as long as the edges that lie on that side. It takes in the corners that it reaches. */
function createStrip(corners: readonly Point[], own: Bounds, reach: Bounds, side: (typeof SIDES)[number]): Loop {
  const [axis, across] = side.endsWith("X") ? (["x", "Y"] as const) : (["y", "X"] as const);
  const on = getPointBounds(corners.filter((corner) => Math.abs(corner[axis] - own[side]) < ON_THE_SIDE));
  const [from, to] = ([`min${across}`, `max${across}`] as const).map(
    (end) => (Math.abs(on[end] - own[end]) < ON_THE_SIDE ? reach : on)[end],
  );
  const [low, high] = [own[side], reach[side]].sort((a, b) => a - b);
  const [minX = 0, maxX = 0, minY = 0, maxY = 0] = axis === "x" ? [low, high, from, to] : [from, to, low, high];
  return createRectangle({ minX, minY, maxX, maxY });
}

/**
 * Moves the sides out to cover `points`, and gives the ground that is gained. Where that leaves some out, as on a
 * slope, it makes a box of all.
 */
export function extendContours(
  contours: readonly Loop[],
  points: readonly Point[],
): { contours: readonly Loop[]; gained: Loop[] } {
  const own = getBounds(contours);
  const reach = getPointBounds([...createRectangle(own), ...points]);
  const sides = SIDES.filter((side) => Math.abs(reach[side] - own[side]) > ON_THE_SIDE);
  const covers = (loops: readonly Loop[]): boolean =>
    points.every((point) => contains(loops, point) || getClearance(loops, point) <= ON_THE_SIDE);
  if (covers(contours)) return { contours, gained: [] };
  const strips = sides
    .map((side) => createStrip(contours.flat(), own, reach, side))
    .filter((strip) => strip.every(({ x, y }) => Number.isFinite(x + y)));
  const joined = fill(unite([contours, ...strips.map((strip) => [strip])]));
  const isCovered = joined.length === 1 && covers(joined);
  const extended = isCovered ? joined : [createRectangle(reach)];
  return { contours: extended, gained: subtractRegions(extended, [contours]) };
}
