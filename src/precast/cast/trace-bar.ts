import { refuse } from "../../diagnostic.js";
import { add, cross, dot, getLength, normalize, scale, subtract, type Vector } from "../../geometry/vector.js";
import { findLeast, listPairs } from "../../lists.js";
import { round, toDegrees } from "../../numbers.js";
import {
  getDirection,
  getMainHeading,
  type Heading,
  hasPlainHooks,
  moveRow,
  normalizeAngle,
  turnHeading,
} from "../bar.js";
import type { Bar, Leg, Row } from "../panel.js";

export type BarSteel = Pick<Bar, "type" | "grade" | "diameter" | "mandrel">;

/** In mm: what typing in whole millimetres leaves. */
const LEVEL = 1;

/** EN 1992-1-1, table 8.1N. */
export function getUsualMandrel(diameter: number): number {
  return (diameter <= 16 ? 4 : 7) * diameter;
}

/** Without repeated points, or corners that do not turn. */
export function listCorners(points: readonly Vector[], owner: string): Vector[] {
  const distinct = points.filter(
    (point, index) => index === 0 || getLength(subtract(point, points[index - 1] as Vector)) > 0.01,
  );
  if (distinct.length < 2) refuse("bad-value", `The points of ${owner} are all in one place.`, "Give two that differ.");
  return distinct.filter((point, index) => {
    const [before, after] = [distinct[index - 1], distinct[index + 1]];
    return !before || !after || dot(normalize(subtract(point, before)), normalize(subtract(after, point))) < 1 - 1e-7;
  });
}

function traceLegs(points: readonly Vector[], start: Heading): Leg[] {
  let heading = start;
  return listPairs(points).map(([from, to]) => {
    const [step, { ahead, up }] = [subtract(to, from), heading];
    const [rise, side] = [dot(step, up), dot(step, cross(ahead, up))];
    const sign = rise < -LEVEL || (rise <= LEVEL && side < 0) ? -1 : 1;
    const twist = Math.abs(side) <= LEVEL ? 0 : round(toDegrees(Math.atan2(sign * side, sign * rise)), 6);
    const bend = round(sign * toDegrees(Math.atan2(Math.hypot(rise, side), dot(step, ahead))), 6);
    const leg = { length: getLength(step), bend, ...(twist && { twist }) };
    heading = turnHeading(heading, leg);
    return leg;
  });
}

function traceFrom(points: readonly Vector[], main: number, steel: BarSteel): Bar {
  const [at, end] = points.slice(main) as [Vector, Vector];
  const [x, y, z] = subtract(end, at);
  const slope = Math.abs(z) <= LEVEL ? 0 : round(toDegrees(Math.atan2(z, Math.hypot(x, y))), 6);
  const [angle, { type, grade, diameter }] = [normalizeAngle(toDegrees(Math.atan2(y, x))), steel];
  const { ahead, up } = getMainHeading({ angle, slope });
  const bar = {
    at,
    angle,
    length: Math.hypot(x, y, z),
    count: 1,
    spacing: 0,
    type,
    grade,
    diameter,
    mandrel: points.length > 2 ? steel.mandrel : 0,
    before: traceLegs(points.slice(0, main + 1).reverse(), { ahead: scale(ahead, -1), up }),
    after: traceLegs(points.slice(main + 1), { ahead, up }),
  };
  return slope ? { ...bar, slope } : bar;
}

/**
 * The bar through some corners. Its main leg is the longest that lies flat, and if it can, one that leaves plain hooks.
 */
export function traceBar(points: readonly Vector[], steel: BarSteel, main?: number): Bar {
  if (main !== undefined) return traceFrom(points, main, steel);
  const choices = points.slice(1).map((_, index) => traceFrom(points, index, steel));
  return findLeast(choices, (bar) => (bar.slope ? 2e9 : hasPlainHooks(bar) ? 0 : 1e9) - round(bar.length, 2)) as Bar;
}

/** One row where the step is level and square to it, and else its pieces. */
export function repeatRow<R extends Row>(row: R, count: number, step: Vector): R[] {
  const spacing = dot(step, getDirection(row.angle + 90));
  const isSquare = getLength(add(step, getDirection(row.angle + 90), -spacing)) * count < 0.1;
  if (isSquare) return [{ ...row, count, spacing: count > 1 ? spacing : 0 }];
  return Array.from({ length: count }, (_, index) => moveRow(row, scale(step, index)));
}
