import { getPerimeter } from "../geometry/loop.js";
import { around } from "../lists.js";
import { formatNumber } from "../numbers.js";
import { type Context, refuseUnclear } from "./context.js";
import type { Ring } from "./nest-loops.js";

/** In mm: no rim of steel is narrower, and no part is nested nearer to a window's edge all round. */
const [THINNEST_RIM, NARROWEST_GAP] = [1.5, 4];
/** Up to this width, in mm, and this share of the part's, a rim looks like a bevel seen from above. */
const [WIDEST_BEVEL, BEVEL_SHARE] = [20, 0.05];

/** The mean distance between a ring and the only one in it. */
function measureRim({ children: [inner, other], area, vertices }: Ring): number {
  if (!inner || other) return Infinity;
  return (2 * (area - inner.area)) / (getPerimeter(vertices) + getPerimeter(inner.vertices));
}

function describe(ring: Ring, context: Context): string {
  const place = context.describe(around(ring.vertices, 0));
  return `The contour from ${place} has a second one ${formatNumber(measureRim(ring))} mm inside it, which may be a bevel's edge or a tool's path.`;
}

/** A bevel or a kerf is drawn as a second contour, which would leave a rim for the part and make parts of its holes. */
export function checkRims(outline: Ring, context: Context): void {
  const refuseDouble = (ring: Ring): never =>
    refuseUnclear(
      describe(ring, context),
      "Remove the one that is not cut, put an outline and its window on CUT and CUTOUT",
      ring.source.line,
    );
  for (const opening of outline.children)
    if (!opening.data && measureRim(opening) < NARROWEST_GAP) refuseDouble(opening);
  if (outline.data) return;
  const { minX, minY, maxX, maxY } = outline.bounds;
  const rim = measureRim(outline);
  const isNarrow = rim < Math.min(WIDEST_BEVEL, BEVEL_SHARE * Math.min(maxX - minX, maxY - minY));
  // A ring that is meant has its outline and its window on layers that say so.
  const roles = [outline, outline.children[0]].map((ring) => ring?.source.role);
  if (roles[0] === "outline" && roles[1] !== "outline") return;
  if (rim < THINNEST_RIM || (isNarrow && around(outline.children, 0).children.some(({ hole }) => hole)))
    refuseDouble(outline);
  if (isNarrow)
    context.warn(
      "shape-unsure",
      describe(outline, context),
      "Both are cut: if that is wrong, remove one.",
      outline.source.line,
    );
}
