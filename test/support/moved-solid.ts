import type { Part } from "../../src/part/part.js";
import { compareSolids, type Difference } from "../../src/solid/compare-solids.js";
import { buildPartSolid } from "../../src/solid/part-solid.js";
import { type Kernel, withWorkshop } from "../../src/solid/workshop.js";

/** What each move does to X, Y and Z. */
export const SIGNS = { mirror: [-1, 1, 1], x: [1, -1, -1], y: [-1, 1, -1], z: [-1, -1, 1] } as const;

/** Where the steel of `moved` is not that of `part`, as the solid kernel mirrors or turns it into the same place. */
export function compareMoved(kernel: Kernel, part: Part, moved: Part, [x, y, z]: readonly number[]): Difference[] {
  return withWorkshop(kernel, (shop) => {
    const [solid, actual] = [part, moved].map((own) => buildPartSolid(shop, own));
    const [{ min, max }, target] = [solid.boundingBox(), actual.boundingBox()];
    const origin = [x, y, z].map((sign, axis) => target.min[axis] + (sign < 0 ? max[axis] : -min[axis]));
    return compareSolids(shop, actual, shop.place(solid, { origin, x: [x, 0, 0], y: [0, y, 0], z: [0, 0, z] }));
  });
}
