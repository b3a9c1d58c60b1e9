import { type Bounds, getPointBounds } from "../geometry/point.js";
import { add, cross, scale, type Vector } from "../geometry/vector.js";
import { round, sum, toRadians } from "../numbers.js";
import type { Bar, Leg, Row } from "./panel.js";

/** In kg/m³. */
const STEEL_DENSITY = 7850;
/** In degrees. */
const SAME_ANGLE = 0.5;

/** Unitechnik's reinforcement types. Those of a layer are along, then across. */
export const BAR_TYPES = { lower: [1, 2], upper: [5, 6], loose: 4, welded: 8, strand: 9 } as const;

/** A direction of travel, and the one that a positive bend turns it to. */
export interface Heading {
  readonly ahead: Vector;
  readonly up: Vector;
}

/** In kg/m, to the three decimals of the published tables. */
export function getBarMass(diameter: number): number {
  return round((STEEL_DENSITY * Math.PI * diameter ** 2) / 4e6, 3);
}

export function sumLegs(legs: readonly Leg[]): number {
  return sum(legs.map(({ length }) => length));
}

/** The plain sum of its legs, by which steel is listed and weighed. */
export function getBarLength({ before, length, after }: Bar): number {
  return sumLegs(before) + length + sumLegs(after);
}

export function getBarWeight(bar: Bar): number {
  return (getBarMass(bar.diameter) * getBarLength(bar)) / 1000;
}

export function isBent({ before, after }: Bar): boolean {
  return before.length + after.length > 0;
}

/** Whether it lies flat, and all its bends are in the upright plane. */
export function isUpright({ slope, before, after }: Bar): boolean {
  return !slope && [...before, ...after].every(({ twist }) => !twist);
}

/** Whether its ends have nothing but the upward L and U hooks of real files. */
export function hasPlainHooks(bar: Bar): boolean {
  const isHook = (legs: readonly Leg[]): boolean =>
    legs.length <= 2 && legs.every(({ bend }) => Math.abs(bend - 90) < SAME_ANGLE);
  return isUpright(bar) && isHook(bar.before) && isHook(bar.after);
}

export function getDirection(degrees: number): Vector {
  return [round(Math.cos(toRadians(degrees)), 14), round(Math.sin(toRadians(degrees)), 14), 0];
}

export function normalizeAngle(degrees: number): number {
  return round(((degrees % 360) + 360) % 360, 6) % 360;
}

export function turnHeading({ ahead, up }: Heading, { bend, twist = 0 }: Pick<Leg, "bend" | "twist">): Heading {
  const mix = (a: Vector, b: Vector, degrees: number): Vector => {
    const [cos, sin] = getDirection(degrees);
    return add(scale(a, cos), b, sin);
  };
  const towards = mix(up, cross(ahead, up), twist);
  return { ahead: mix(ahead, towards, bend), up: mix(towards, ahead, -bend) };
}

export function getMainHeading({ angle, slope = 0 }: Pick<Bar, "angle" | "slope">): Heading {
  return turnHeading({ ahead: getDirection(angle), up: [0, 0, 1] }, { bend: slope });
}

function walk(start: Vector, heading: Heading, legs: readonly Leg[]): Vector[] {
  let [point, current] = [start, heading];
  return legs.map((leg) => {
    current = turnHeading(current, leg);
    point = add(point, current.ahead, leg.length);
    return point;
  });
}

/** The corners of the first piece, from tip to tip, with each leg as long as it is given. */
export function listBarPoints(bar: Bar): Vector[] {
  const { ahead, up } = getMainHeading(bar);
  const end = add(bar.at, ahead, bar.length);
  const before = walk(bar.at, { ahead: scale(ahead, -1), up }, bar.before);
  return [...before.toReversed(), bar.at, end, ...walk(end, { ahead, up }, bar.after)];
}

/**
 * What a bend adds to each of its legs, from the centre lines' corner to the outside. Past a right angle, legs end at
 * the curve.
 */
export function getOutsideAllowance(diameter: number, bend: number): number {
  return (diameter / 2) * Math.tan(toRadians(Math.min(90, Math.abs(bend))) / 2);
}

/** The bar with each leg longer by `getChange` for each bend at its ends. */
export function resizeLegs(bar: Bar, getChange: (bend: number) => number): Bar {
  const getAt = (leg?: Leg): number => (leg ? getChange(leg.bend) : 0);
  const resize = (legs: readonly Leg[]): Leg[] =>
    legs.map((leg, index) => ({ ...leg, length: leg.length + getAt(leg) + getAt(legs[index + 1]) }));
  return {
    ...bar,
    at: add(bar.at, getMainHeading(bar).ahead, -getAt(bar.before[0])),
    length: bar.length + getAt(bar.before[0]) + getAt(bar.after[0]),
    before: resize(bar.before),
    after: resize(bar.after),
  };
}

export function toCenterLine(bar: Bar): Bar {
  return resizeLegs(bar, (bend) => -getOutsideAllowance(bar.diameter, bend));
}

/** Laid flat about its main leg. */
export function unfoldBar(bar: Bar): Bar {
  if (!isBent(bar)) return bar;
  const at = add(bar.at, getMainHeading(bar).ahead, -sumLegs(bar.before));
  return { ...bar, at, length: getBarLength(bar), before: [], after: [], mandrel: 0 };
}

/** The same steel, described from its other end. */
export function reverseBar(bar: Bar): Bar {
  return {
    ...bar,
    at: add(bar.at, getMainHeading(bar).ahead, bar.length),
    angle: normalizeAngle(bar.angle + 180),
    spacing: 0 - bar.spacing,
    before: bar.after,
    after: bar.before,
    ...(bar.slope && { slope: -bar.slope }),
  };
}

export function moveRow<R extends Pick<Row, "at">>(row: R, by: Vector): R {
  return { ...row, at: add(row.at, by) };
}

/** About the origin. */
export function turnRow<R extends Row>(row: R, degrees: number): R {
  const [[x, y, z], [cos, sin]] = [row.at, getDirection(degrees)];
  return { ...row, at: [x * cos - y * sin, x * sin + y * cos, z], angle: normalizeAngle(row.angle + degrees) };
}

/** From its first piece to that at `index`. */
export function getRowOffset({ angle, spacing }: Row, index: number): Vector {
  return scale(getDirection(angle + 90), spacing * index);
}

/** Its pieces one by one. Those that lie in one place stay together. */
export function splitRow<R extends Row>(row: R): R[] {
  if (row.spacing === 0 || row.count <= 1) return [row];
  return Array.from({ length: row.count }, (_, index) => ({
    ...moveRow(row, getRowOffset(row, index)),
    count: 1,
    spacing: 0,
  }));
}

/** The same pieces, starting with the last. */
export function reverseRow<R extends Row>(row: R): R {
  return { ...moveRow(row, getRowOffset(row, row.count - 1)), spacing: 0 - row.spacing };
}

/** The starts and ends of its outermost pieces. */
export function listRowCorners(row: Row): Vector[] {
  const ends = [row.at, add(row.at, getDirection(row.angle), row.length)];
  return [...ends, ...ends.map((end) => add(end, getRowOffset(row, Math.max(0, row.count - 1))))];
}

export function getPlanBounds(points: readonly Vector[]): Bounds {
  return getPointBounds(points.map(([x, y]) => ({ x, y })));
}
