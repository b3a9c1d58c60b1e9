import { getDistance, getHeading, interpolate, type Point } from "../geometry/point.js";
import { around } from "../lists.js";
import { toRadians } from "../numbers.js";
import { listBevels } from "./contour.js";
import type { Bevel, ContourVertex } from "./part.js";

/** A wedge's section at a height above the far skin. */
interface Level {
  readonly z: number;
  /** The start and end on the contour's edge, and then those on the slope. */
  readonly corners: readonly [Point, Point, Point, Point];
}

/** What one bevel takes: all between its section at the root and that on the skin. */
export interface Wedge {
  readonly bevel: Bevel;
  readonly levels: readonly [root: Level, skin: Level];
}

/** How far, in mm, a wedge reaches past its edge and its skin. */
const MARGIN = 0.03;

/** In degrees: the steps of a curve turn by less. Their bevels go square from them. */
export const CURVE = 30;
/** In degrees: edges that turn by less are one line. */
const STRAIGHT_ON = 0.5;
/**
 * Two decimals put an edge's ends this far out of line, in mm, which turns short pieces of one line by up to so many
 * radians.
 */
const [ROUNDING, MOST_DOUBT] = [0.014, 0.05];

/** How far a bevel lies in from its edge, at a height above the far skin. Negative where it has left the steel. */
export function getSetback({ angle, distance }: Bevel, z: number): number {
  return (z - distance) * Math.tan(toRadians(angle));
}

/** A wedge's corners at any height. Undefined beyond its root. */
export function getCorners({ levels: [root, skin] }: Wedge, z: number): Level["corners"] | undefined {
  const share = (z - root.z) / (skin.z - root.z);
  const at = (index: 0 | 1 | 2 | 3): Point => interpolate(root.corners[index], skin.corners[index], share);
  return share > 0 ? [at(0), at(1), at(2), at(3)] : undefined;
}

/** How far past the end of an edge the contour runs before it is `setback` in from that edge's line. */
function getRunOut(steps: readonly ContourVertex[], index: number, way: 1 | -1, setback: number): number {
  const heading = getHeading(around(steps, index), around(steps, index + 1));
  const first = way > 0 ? index + 1 : index;
  const corner = around(steps, first);
  let [along, inward] = [0, 0];
  for (let count = 1; count < steps.length; count++) {
    const { x, y } = around(steps, first + way * count);
    const [dx, dy] = [x - corner.x, y - corner.y];
    const next = [
      way * (dx * Math.cos(heading) + dy * Math.sin(heading)),
      dy * Math.cos(heading) - dx * Math.sin(heading),
    ] as const;
    if (next[0] <= along || next[1] < inward - MARGIN) break;
    if (next[1] >= setback) return along + ((next[0] - along) * (setback - inward)) / (next[1] - inward || 1);
    [along, inward] = next;
  }
  return along;
}

/**
 * What the bevels of a polygon take from a wall that lies between z = 0 and `thickness`, with its steel on the left.
 * At an outer corner a bevel runs out; at an inner one it meets its neighbour in a mitre. Outer turns of less than `smooth`
 * degrees are no corners.
 */
export function listWedges(polygon: readonly ContourVertex[], thickness: number, smooth = STRAIGHT_ON): Wedge[] {
  const steps = polygon.filter((step, index, all) => getDistance(step, around(all, index + 1)) > 1e-6);
  const getCourse = (index: number): number => getHeading(around(steps, index), around(steps, index + 1));
  const getLength = (index: number): number => getDistance(around(steps, index), around(steps, index + 1));
  /** How far past one end of its edge a bevel goes at a height: on the edge's line, and on the slope. */
  const getOverrun = (index: number, way: 1 | -1, bevel: Bevel, z: number): [onEdge: number, onSlope: number] => {
    const change = way * (getCourse(index + way) - getCourse(index));
    const [turn, setback] = [Math.atan2(Math.sin(change), Math.cos(change)), getSetback(bevel, z)];
    const doubt = ROUNDING / getLength(index) + ROUNDING / getLength(index + way);
    if (turn > -toRadians(CURVE) && turn < Math.max(toRadians(smooth), Math.min(doubt, MOST_DOUBT)))
      return [0, Math.max(0, -setback * Math.tan(turn / 2))];
    if (turn > 0) {
      const runOut = getRunOut(steps, index, way, getSetback(bevel, bevel.angle > 0 ? thickness : 0));
      return [runOut, runOut];
    }
    const other = Math.max(0, ...listBevels(around(steps, index + way)).map((next) => getSetback(next, z)));
    return [0, (other - setback * Math.cos(turn)) / Math.max(0.01, Math.sin(-turn))];
  };
  return steps.flatMap((from, index) =>
    listBevels(from).map((bevel): Wedge => {
      const [length, cos, sin] = [getLength(index), Math.cos(getCourse(index)), Math.sin(getCourse(index))];
      const at = (along: number, inward: number): Point => ({
        x: from.x + along * cos - inward * sin,
        y: from.y + along * sin + inward * cos,
      });
      const getLevel = (z: number): Level => {
        const setback = Math.max(0, getSetback(bevel, z));
        const [before, after] = [getOverrun(index, -1, bevel, z), getOverrun(index, 1, bevel, z)];
        return {
          z,
          corners: [
            at(-before[0], -MARGIN),
            at(length + after[0], -MARGIN),
            at(-before[1] - MARGIN, setback),
            at(length + after[1] + MARGIN, setback),
          ],
        };
      };
      return { bevel, levels: [getLevel(bevel.distance), getLevel(bevel.angle > 0 ? thickness + MARGIN : -MARGIN)] };
    }),
  );
}
