import { formatPoint, getDistance, getPointBounds, type Point } from "../geometry/point.js";
import { indexPoints } from "../geometry/point-index.js";
import { formatNumber, round } from "../numbers.js";
import type { Difference, Subject } from "./difference.js";

/** How to compare things of one kind, such as holes. */
export interface FeatureKind<T> {
  readonly subject: Subject;
  getPlace(feature: T): Point;
  /** Such as `hole Ø22 at (40, 40)`. */
  describe(feature: T): string;
  /** What else differs besides the place, once the old one is moved by `shift`. */
  listChanges(old: T, now: T, shift: Point): string[];
  /** A quick test that spares `listChanges`. */
  mayBeMoved?(old: T, now: T): boolean;
  /** Whether one may have been reshaped into the other, so that its middle is elsewhere. */
  isReshaped?(old: T, now: T): boolean;
}

export type Sides<T> = readonly [old: readonly T[], now: readonly T[]];

export const NO_SHIFT: Point = { x: 0, y: 0 };
/** In mm. Short moves are looked for first, so that few pairs are tried. */
const REACHES = [10, 100, Number.POSITIVE_INFINITY];
/** Past this many pairs, what has no partner nearby is told as removed and added. */
const MOST_PAIRS = 250_000;

interface Pairing<T> {
  readonly pairs: readonly (readonly [old: T, now: T])[];
  readonly rest: Sides<T>;
}

/** Pairs what lies within `reach` and `fits`, the nearest first. */
export function pairNearest<T>(
  [olds, news]: Sides<T>,
  getPlace: (feature: T) => Point,
  reach: number,
  fits: (old: T, now: T) => boolean,
): Pairing<T> {
  const count = olds.length * news.length;
  if (count === 0 || (count > MOST_PAIRS && !Number.isFinite(reach))) return { pairs: [], rest: [olds, news] };
  const place = (feature: T): { feature: T; at: Point; isFree: boolean } => ({
    feature,
    at: getPlace(feature),
    isFree: true,
  });
  const [before, after] = [olds.map(place), news.map(place)];
  const findWithin = indexPoints(after, ({ at }) => at);
  const candidates = before
    .flatMap((old) =>
      findWithin(getPointBounds([old.at]), reach).map((now) => ({ old, now, apart: getDistance(old.at, now.at) })),
    )
    .filter(({ apart }) => apart <= reach)
    .sort((a, b) => a.apart - b.apart);
  const pairs: [T, T][] = [];
  for (const { old, now } of candidates) {
    if (!old.isFree || !now.isFree || !fits(old.feature, now.feature)) continue;
    old.isFree = now.isFree = false;
    pairs.push([old.feature, now.feature]);
  }
  const listFree = (side: typeof before): T[] => side.filter(({ isFree }) => isFree).map(({ feature }) => feature);
  return { pairs, rest: [listFree(before), listFree(after)] };
}

/** Finds the first of `features` that is the same as a given one. */
function createTwinFinder<T>(
  features: readonly T[],
  kind: FeatureKind<T>,
  tolerance: number,
): (feature: T) => T | undefined {
  const findWithin = indexPoints(
    features.map((twin, index) => ({ twin, index, at: kind.getPlace(twin) })),
    ({ at }) => at,
  );
  return (feature) => {
    const place = kind.getPlace(feature);
    return findWithin(getPointBounds([place]), tolerance)
      .sort((a, b) => a.index - b.index)
      .find(
        ({ twin, at }) =>
          twin === feature ||
          (getDistance(place, at) <= tolerance && kind.listChanges(feature, twin, NO_SHIFT).length === 0),
      )?.twin;
  };
}

/** What is left of each side without all that the other has too. One that is listed twice counts once. */
export function dropCommon<T>([olds, news]: Sides<T>, kind: FeatureKind<T>, tolerance: number): Sides<T> {
  const listOwn = (features: readonly T[], others: readonly T[]): readonly T[] => {
    if (features.length === 0) return features;
    const findOther = createTwinFinder(others, kind, tolerance);
    const own = features.filter((feature) => findOther(feature) === undefined);
    const findFirst = createTwinFinder(own, kind, tolerance);
    return own.filter((feature) => (findFirst(feature) ?? feature) === feature);
  };
  return [listOwn(olds, news), listOwn(news, olds)];
}

/** Tells each feature that only one side has as changed, moved, removed or added. */
export function matchFeatures<T>(sides: Sides<T>, kind: FeatureKind<T>, tolerance: number): Difference[] {
  const { subject, getPlace, describe, listChanges, mayBeMoved, isReshaped } = kind;
  let rest = dropCommon(sides, kind, tolerance);
  const take = (reach: number, fits: (old: T, now: T) => boolean): Pairing<T>["pairs"] => {
    const pairing = pairNearest(rest, getPlace, reach, fits);
    rest = pairing.rest;
    return pairing.pairs;
  };
  const isMoved = (old: T, now: T): boolean => {
    if (mayBeMoved?.(old, now) === false) return false;
    const [from, to] = [getPlace(old), getPlace(now)];
    return listChanges(old, now, { x: to.x - from.x, y: to.y - from.y }).length === 0;
  };
  const inPlace = take(tolerance, () => true);
  const moved = REACHES.flatMap((reach) => take(reach, isMoved));
  const reshaped = isReshaped ? take(Number.POSITIVE_INFINITY, isReshaped) : [];

  const locate = (feature: T): Point => {
    const { x, y } = getPlace(feature);
    return { x: round(x, 2), y: round(y, 2) };
  };
  const tell = (change: Difference["change"], feature: T, words: string): Difference => ({
    subject,
    change,
    at: locate(feature),
    message: `${describe(feature)}${words}`,
  });
  const tellPair = ([old, now]: readonly [T, T], changes: readonly string[]): Difference => {
    if (changes.length > 0) return tell("changed", old, `: ${changes.join("; ")}`);
    const [to, distance] = [locate(now), round(getDistance(getPlace(old), getPlace(now)), 2)];
    return { ...tell("moved", old, ` moved ${formatNumber(distance)} mm, to ${formatPoint(to)}`), to, distance };
  };
  return [
    ...[...inPlace, ...reshaped].map((pair) => tellPair(pair, listChanges(...pair, NO_SHIFT))),
    ...moved.map((pair) => tellPair(pair, [])),
    ...rest[0].map((old) => tell("removed", old, " removed")),
    ...rest[1].map((now) => tell("added", now, " added")),
  ];
}
