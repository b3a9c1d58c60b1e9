import type { Vector } from "../geometry/vector.js";
import { listBevels } from "../part/contour.js";
import type { ContourVertex } from "../part/part.js";
import { listWedges } from "../part/wedges.js";
import { flatten, type Solid, type Workshop } from "./workshop.js";

/** What the bevels of a contour take from a wall that lies between z = 0 and `thickness`. */
export function buildWedges(
  shop: Workshop,
  contour: readonly ContourVertex[],
  thickness: number,
  smooth?: number,
): Solid[] {
  if (!contour.some((vertex) => listBevels(vertex).length > 0)) return [];
  return listWedges(flatten(contour), thickness, smooth).map(({ levels }) =>
    shop.hull(levels.flatMap(({ z, corners }) => corners.map(({ x, y }): Vector => [x, y, z]))),
  );
}
