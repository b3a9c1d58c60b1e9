import { getEdgePoint, getNearestShare } from "../../geometry/edge.js";
import { type Loop, listEdges } from "../../geometry/loop.js";
import { getDistance, getHeading, type Point } from "../../geometry/point.js";
import { findLeast } from "../../lists.js";
import { toDegrees } from "../../numbers.js";
import { normalizeAngle } from "../bar.js";
import type { Insertion } from "../options.js";
import { type Box, createBox, getBoxPoint } from "./embed-box.js";

/** An embed, seen from above. */
export interface Footprint {
  /** Its `at`. */
  readonly start: Point;
  /** The centres of gravity of all of it, and of its main part. */
  readonly gravity: Point;
  readonly mainGravity: Point;
  /** Along its own axis: round all of it, round its main part, and that with the length of all. */
  readonly box: Box;
  readonly mainBox: Box;
  readonly extendedBox: Box;
}

function findNearestOnTop(contours: readonly Loop[], point: Point): Point {
  const tops = contours
    .flatMap((loop) => listEdges(loop))
    .filter(({ from, to }) => from.x - to.x > Math.abs(from.y - to.y) / 2);
  const feet = tops.map((edge) => getEdgePoint(edge, getNearestShare(edge, point)));
  return findLeast(feet, (foot) => getDistance(foot, point)) ?? point;
}

/** The insertion point and direction by Tekla's codes. `drawn` is what is plotted of the embed. */
export function findInsertion(
  { start, gravity, mainGravity, box, mainBox, extendedBox }: Footprint,
  drawn: readonly Loop[],
  contours: readonly Loop[],
  { insertion: code = 1, center: which = 1 }: Insertion,
): { at: Point; direction: number } {
  const getMiddle = (own: Box): Point => getBoxPoint(own, 0.5, 0.5);
  const center =
    [gravity, getMiddle(box), mainGravity, getMiddle(extendedBox), getMiddle(mainBox)][which - 1] ?? gravity;
  const own = createBox(drawn, box.angle);
  const [length, width] = [own.maxX - own.minX, own.maxY - own.minY];
  // Of a square or a circle, the side along the pallet counts as the long one.
  const long =
    Math.abs(length - width) < 0.01
      ? normalizeAngle(box.angle) % 90
      : normalizeAngle(box.angle + (width > length ? 90 : 0)) % 180;
  const outward =
    getDistance(mainGravity, gravity) > 0.01 ? normalizeAngle(toDegrees(getHeading(mainGravity, gravity))) : long;
  if (code === 41 || code === 42) return { at: code === 41 ? gravity : start, direction: normalizeAngle(box.angle) };
  if (code === 43) return { at: gravity, direction: long };
  const direction = [long, long, (long + 90) % 180, outward][code % 10] ?? long;
  const getAt = [
    () => center,
    () => getBoxPoint(createBox(drawn, direction), 0, 0.5),
    () => findNearestOnTop(contours, center),
    () => findLeast(contours.flat(), (corner) => getDistance(corner, center)) ?? center,
  ][Math.floor(code / 10)];
  const { x, y } = getAt?.() ?? center;
  return { at: { x, y }, direction };
}
