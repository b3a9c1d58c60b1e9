import { createWarning, type Diagnostic } from "../diagnostic.js";
import { divideEdge, getEdgeLength } from "../geometry/edge.js";
import { contains, createPolygon, getBounds, getClearance, listEdges } from "../geometry/loop.js";
import type { Region } from "../geometry/overlay.js";
import { formatPoint, getPointBounds, growBounds, type Point } from "../geometry/point.js";
import { toRadians } from "../numbers.js";
import { createBoxTree, findNear } from "../part/box-tree.js";
import type { ContourVertex } from "../part/part.js";
import type { Wall } from "../part/walls.js";
import { CURVE, getCorners, listWedges, type Wedge } from "../part/wedges.js";

/** What the cuts take from a tube's wall at a height above its inner skin, unrolled. */
export interface Layer {
  readonly z: number;
  readonly cut: Region;
}

type Contours = readonly (readonly ContourVertex[])[];

/** In mm, square to a bevel's slope. */
const MOST_MISS = 0.4;
/** In mm: the spacing of the points that are tried. */
const STEP = 2;

/** A point on the rim of a layer's cut that neither the contours nor the bevels come near. */
function findLeftOver(
  contours: Contours,
  wedges: readonly Wedge[],
  { z, cut }: Layer,
  width: number,
): Point | undefined {
  const tree = createBoxTree(
    wedges.flatMap((wedge) => {
      const corners = getCorners(wedge, z);
      if (!corners) return [];
      const section = [createPolygon([corners[0], corners[1], corners[3], corners[2]])];
      const reach = MOST_MISS / Math.cos(toRadians(wedge.bevel.angle));
      return { section, reach, bounds: growBounds(getBounds(section), reach) };
    }),
  );
  const isBevelled = (point: Point): boolean =>
    findNear(
      tree,
      getPointBounds([point]),
      ({ section, reach }) => contains(section, point) || getClearance(section, point) < reach,
    ) !== undefined;
  return cut
    .flatMap((loop) => listEdges(loop))
    .flatMap((edge) => divideEdge(edge.from, edge.to, Math.ceil(getEdgeLength(edge) / STEP)))
    .find(
      ({ x, y }) =>
        // A bevel reaches across the seam.
        ![0, -width, width].some((by) => isBevelled({ x, y: y + by })) &&
        contains(contours, { x, y }) &&
        getClearance(contours, { x, y }) > MOST_MISS,
    );
}

/**
 * Warns where a cut curves through a tube's wall so that flat bevels leave steel in it, which would stop the fit-up.
 */
export function checkSaddle(contours: Contours, layers: readonly Layer[], { thickness, width }: Wall): Diagnostic[] {
  const wedges = contours.flatMap((contour) => listWedges(contour, thickness, CURVE));
  for (const layer of layers) {
    const point = findLeftOver(contours, wedges, layer, width);
    if (!point) continue;
    const cause = `A cut curves through the tube's wall near ${formatPoint(point)}, where a flat bevel leaves over ${MOST_MISS} mm of steel in it.`;
    return [createWarning("cut-not-expressible", cause, "Grind that spot to fit.")];
  }
  return [];
}
