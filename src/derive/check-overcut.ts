import { refuse } from "../diagnostic.js";
import { contains, flattenLoop, getClearance, listEdges } from "../geometry/loop.js";
import { formatPoint, getDistance, interpolate, type Point } from "../geometry/point.js";
import { findLeast } from "../lists.js";
import { toRadians } from "../numbers.js";
import type { ContourVertex } from "../part/part.js";
import { listFlatSpans, type Wall } from "../part/walls.js";
import { getCorners, getSetback, listWedges, type Wedge } from "../part/wedges.js";
import type { SlicedCutter } from "./slice-cutter.js";

/** In mm: half the thickness of the thinnest sliver that counts. */
const HALF_SLIVER = 0.16;
/** In mm: the spacing of the points that are tried, and how far from each end of a slope they go. */
const [STEP, NEAR_END] = [0.5, 60];
const ARC_SAG = 0.02;

/** Only straight edges have bevels, so an arc's steps need none. */
function toSteps(contour: readonly ContourVertex[]): ContourVertex[] {
  return listEdges(contour).flatMap(({ from, to }) =>
    from.bulge === 0 ? from : flattenLoop([from, { ...to, bulge: 0 }], ARC_SAG).slice(0, -1),
  );
}

/** Points on a line along a wedge at one depth, `inset` from its slope. A long one is only tried near its ends. */
function listProbes(wedge: Wedge, depth: number, inset: number): Point[] {
  const [corners, setback] = [getCorners(wedge, depth), getSetback(wedge.bevel, depth)];
  if (!corners || setback < 2 * inset) return [];
  const from = interpolate(corners[2], corners[0], inset / setback);
  const to = interpolate(corners[3], corners[1], inset / setback);
  const length = getDistance(from, to);
  const count = Math.ceil(Math.min(length / 2, NEAR_END) / STEP);
  return Array.from({ length: count }, (_, index) => Math.min(0.5, (HALF_SLIVER + index * STEP) / length)).flatMap(
    (along) => [interpolate(from, to, along), interpolate(to, from, along)],
  );
}

/**
 * Refuses a bevel that takes steel which no cut does, as one can that runs out at a corner where its cut curves away.
 */
export function checkOvercut(
  contours: readonly (readonly ContourVertex[])[],
  slices: readonly SlicedCutter[],
  wall: Wall,
): void {
  const [{ face, thickness }, flat] = [wall, listFlatSpans(wall)];
  const wedges = contours.flatMap((contour) => listWedges(toSteps(contour), thickness));
  for (const depth of [HALF_SLIVER, thickness / 2, thickness - HALF_SLIVER]) {
    const cuts = slices.map(({ cutter, getSection }) => ({ cutter, section: getSection(depth) }));
    for (const wedge of wedges) {
      const inset = HALF_SLIVER / Math.cos(toRadians(wedge.bevel.angle));
      const isLeft = (point: Point): boolean =>
        flat.some(([from, to]) => point.y > from + HALF_SLIVER && point.y < to - HALF_SLIVER) &&
        !cuts.some(({ section }) => contains(section, point)) &&
        contains(contours, point) &&
        getClearance(contours, point) > HALF_SLIVER &&
        cuts.every(({ section }) => getClearance(section, point) > inset);
      const point = listProbes(wedge, depth, inset).find(isLeft);
      if (!point) continue;
      const name = findLeast(cuts, ({ section }) => getClearance(section, point))?.cutter.name ?? "A cut";
      const cause = `${name} leaves a slope on face ${face} that stops short of ${formatPoint(point)}, where a bevel would run on.`;
      refuse("cut-not-expressible", cause, "Let the cut reach past that corner, or go square through that wall.");
    }
  }
}
