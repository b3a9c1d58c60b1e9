import { cross, dot, getLength, normalize, subtract, type Vector } from "../geometry/vector.js";
import { listPairs } from "../lists.js";
import { round, sum, toDegrees } from "../numbers.js";
import { getBarMass, isBent, isUpright, listBarPoints } from "./bar.js";
import type { Bar } from "./panel.js";
import type { ScheduleItem, ScheduleLeg } from "./schedule.js";

/** An item that has no place in a schedule yet. */
export type Shape = Omit<ScheduleItem, "project" | "drawing" | "revision" | "mark">;
export type StraightLeg = Extract<ScheduleLeg, { length: number }>;

export function listUprightLegs({ before, length, after }: Bar): StraightLeg[] {
  const lengths = [...before.toReversed(), { length }, ...after].map((leg) => round(leg.length, 0));
  const bends = [...before.toReversed(), ...after].map(({ bend }) => round(bend, 1));
  return lengths.map((own, index) => ({ length: own, bend: bends[index] ?? 0 }));
}

/** Undefined unless the steps lie in one plane. */
function toFlatLegs(steps: readonly Vector[]): StraightLeg[] | undefined {
  const turns = listPairs(steps.map(normalize)).map(([a, b]) => ({ axis: cross(a, b), cos: dot(a, b) }));
  const normal = normalize(turns.find(({ axis }) => getLength(axis) > 1e-6)?.axis ?? [0, 0, 1]);
  if (steps.some((step) => Math.abs(dot(step, normal)) > 0.5)) return undefined;
  const bends = turns.map(({ axis, cos }) => round(toDegrees(Math.atan2(dot(axis, normal), cos)), 1));
  return steps.map((step, index) => ({ length: round(getLength(step), 0), bend: bends[index] ?? 0 }));
}

export function reverseLegs(legs: readonly StraightLeg[]): StraightLeg[] {
  return legs.map((_, index) => ({ length: legs.at(-index - 1)?.length ?? 0, bend: legs.at(-index - 2)?.bend ?? 0 }));
}

/** A bar is the same from either end, and turned over. */
function chooseLie(legs: readonly StraightLeg[]): StraightLeg[] {
  const lies = [legs, reverseLegs(legs)].map((own) => {
    const sign = Math.sign(own[0]?.bend ?? 0) || 1;
    return own.map(({ length, bend }) => ({ length, bend: sign * bend + 0 }));
  });
  const [one, other] = lies.map((own) => own.flatMap(({ length, bend }) => [length, bend])) as [number[], number[]];
  const at = one.findIndex((value, index) => value !== other[index]);
  return lies[Number((one[at] ?? 0) > (other[at] ?? 0))] as StraightLeg[];
}

export function toBarShape(bar: Bar): Shape {
  const { count, diameter, grade, mandrel } = bar;
  const steps = listPairs(listBarPoints(bar)).map(([from, to]) => subtract(to, from));
  const legs = !isBent(bar) || isUpright(bar) ? listUprightLegs(bar) : toFlatLegs(steps);
  const length = round(sum((legs ?? steps.map((step) => ({ length: getLength(step) }))).map((leg) => leg.length)), 0);
  const item = { count, diameter, grade, mandrel, length, weight: round((getBarMass(diameter) * length) / 1000, 3) };
  if (legs) return { ...item, kind: "bar", legs: chooseLie(legs) };
  return { ...item, kind: "space-bar", steps: steps.map(([x, y, z]) => [round(x, 0), round(y, 0), round(z, 0)]) };
}
