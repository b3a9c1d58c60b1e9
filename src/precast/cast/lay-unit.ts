import { refuse } from "../../diagnostic.js";
import { add, type Frame } from "../../geometry/vector.js";
import type { CastUnit } from "../../model/cast-unit.js";
import { getPlanBounds } from "../bar.js";
import type { PrecastOptions } from "../options.js";
import { getHeights, isFlat, listPrismPoints } from "./bodies.js";
import { findFirst } from "./group-layers.js";
import type { Layer, Stack } from "./stack-layers.js";
import { getPalletFrame, turnOnPallet, turnOver } from "./unit-frame.js";

/** What lies on one pallet: a whole unit, or a leaf of a double wall. */
export interface Lie {
  readonly leaf?: 1 | 2;
  /** From the pallet up. */
  readonly layers: readonly Layer[];
  /** The pallet's, in the unit's frame, with z = 0 on the pallet. */
  readonly frame: Frame;
  /** Whether it is turned over about x, against the other leaf. */
  readonly isTurned: boolean;
}

function layDown(layers: readonly Layer[], frame: Frame, all = layers): Pick<Lie, "layers" | "frame"> {
  const getBottom = (own: readonly Layer[]): number =>
    getHeights(own.flatMap(({ body }) => listPrismPoints(body.solid, frame)))[0];
  return {
    layers: layers.toSorted((a, b) => getBottom([a]) - getBottom([b])),
    frame: { ...frame, origin: add(frame.origin, frame.z, getBottom(all)) },
  };
}

/** Of a double wall, leaf 1 is the upper one: it is cast first, and then turned into leaf 2. */
export function layUnit(unit: CastUnit, stack: Stack, options: PrecastOptions): Lie[] {
  const gap = stack.layers.findIndex(({ material }) => material === "gap");
  const [back, front] = [stack.layers.slice(0, gap), stack.layers.slice(gap + 1)];
  let frame = getPalletFrame(unit, options);
  const isDouble = unit.product === "double-wall";
  if (isDouble && !isFlat(frame))
    refuse("not-supported", "A double wall cannot be cast on its edge.", "Check topInForm and precast.rotation.");
  const first = findFirst(stack, options);
  if (isDouble && first && front.includes(first) !== frame.z[2] > 0)
    frame = getPalletFrame({ ...unit, topInForm: frame.z[2] > 0 ? "back" : "front" }, {});
  frame = turnOnPallet(frame, options, (own, isMain) =>
    getPlanBounds((isMain ? [stack.main] : stack.layers).flatMap(({ body }) => listPrismPoints(body.solid, own))),
  );
  if (!isDouble) return [{ ...layDown(stack.layers, frame), isTurned: false }];
  const [upper, lower] = frame.z[2] > 0 ? [front, back] : [back, front];
  const isTurned = options.doubleWall !== "together";
  return [
    { leaf: 1, ...layDown(upper, isTurned ? turnOver(frame) : frame, stack.layers), isTurned },
    { leaf: 2, ...layDown(lower, frame), isTurned: false },
  ];
}
