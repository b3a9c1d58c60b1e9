import { getOutsideAllowance, toCenterLine } from "../bar.js";
import type { Bar } from "../panel.js";
import type { UnitContext } from "./context.js";
import { intersect, listProbes, sectionLayer } from "./section-layer.js";
import { UNIT_FRAME } from "./unit-frame.js";

/** Warns of each opening, recess and cut that takes nothing. */
export function checkVoids({ stack, warn }: UnitContext): void {
  for (const taken of stack.voids) {
    const takes = stack.layers.some((layer) => {
      const sectioned = sectionLayer(layer, [taken], UNIT_FRAME);
      const meets = (depth: number): boolean =>
        sectioned.voids.some((own) => intersect([own.getSection(depth), sectioned.getSection(depth, [])]).length > 0);
      return sectioned.voids.length > 0 && listProbes(sectioned).some(meets);
    });
    if (!takes)
      warn("cut-misses", `The unit loses nothing to ${taken.solid.name}.`, "Give it in the unit's own frame.");
  }
}

/** Whether each leg has room for the curves at its ends. */
export function isBendable(bar: Bar): boolean {
  const { before, length, after, mandrel, diameter } = toCenterLine(bar);
  const bends = [0, ...before.map(({ bend }) => bend).reverse(), ...after.map(({ bend }) => bend), 0];
  const setbacks = bends.map((bend) => getOutsideAllowance(mandrel + diameter, bend));
  const legs = [...before.toReversed(), { length }, ...after];
  return legs.every((leg, index) => leg.length + 0.5 >= (setbacks[index] ?? 0) + (setbacks[index + 1] ?? 0));
}
