import { getDistance, getHeading } from "../geometry/point.js";
import type { Vector } from "../geometry/vector.js";
import { around } from "../lists.js";
import { toRadians } from "../numbers.js";
import { listBevels } from "../part/contour.js";
import type { Bevel, ContourVertex } from "../part/part.js";
import { flatten, type Solid, type Workshop } from "./workshop.js";

/** How far, in mm, a wedge reaches past its edge and its skin. */
const MARGIN = 0.03;

/** In degrees: the steps of a curve turn by less. Their bevels go square from them. */
export const CURVE = 30;

/** How far a bevel lies in from its edge, at a height above the far skin. Negative where it has left the steel. */
function getSetback({ angle, distance }: Bevel, z: number): number {
  return (z - distance) * Math.tan(toRadians(angle));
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
 * What the bevels of a contour take from a wall that lies between z = 0 and `thickness`, with its steel on the left.
 * At an outer corner a bevel runs out; at an inner one it meets its neighbour in a mitre. Outer turns of less than `smooth`
 * degrees are no corners.
 */
export function listWedges(
  shop: Workshop,
  contour: readonly ContourVertex[],
  thickness: number,
  smooth: number,
): Solid[] {
  if (!contour.some((vertex) => listBevels(vertex).length > 0)) return [];
  const steps = flatten(contour).filter((step, index, all) => getDistance(step, around(all, index + 1)) > 1e-6);
  const getCourse = (index: number): number => getHeading(around(steps, index), around(steps, index + 1));
  /** How far past one end of its edge a bevel goes at a height: on the edge's line, and on the slope. */
  const getOverrun = (index: number, way: 1 | -1, bevel: Bevel, z: number): [onEdge: number, onSlope: number] => {
    const change = way * (getCourse(index + way) - getCourse(index));
    const [turn, setback] = [Math.atan2(Math.sin(change), Math.cos(change)), getSetback(bevel, z)];
    if (turn > -toRadians(CURVE) && turn < toRadians(smooth)) return [0, Math.max(0, -setback * Math.tan(turn / 2))];
    if (turn > 0) {
      const runOut = getRunOut(steps, index, way, getSetback(bevel, bevel.angle > 0 ? thickness : 0));
      return [runOut, runOut];
    }
    const other = Math.max(0, ...listBevels(around(steps, index + way)).map((next) => getSetback(next, z)));
    return [0, (other - setback * Math.cos(turn)) / Math.max(0.01, Math.sin(-turn))];
  };
  return steps.flatMap((from, index) =>
    listBevels(from).map((bevel) => {
      const [length, cos, sin] = [
        getDistance(from, around(steps, index + 1)),
        Math.cos(getCourse(index)),
        Math.sin(getCourse(index)),
      ];
      const levels = [bevel.distance, bevel.angle > 0 ? thickness + MARGIN : -MARGIN];
      const points = levels.flatMap((z) => {
        const setback = Math.max(0, getSetback(bevel, z));
        const at = (along: number, inward: number): Vector => [
          from.x + along * cos - inward * sin,
          from.y + along * sin + inward * cos,
          z,
        ];
        const [before, after] = [getOverrun(index, -1, bevel, z), getOverrun(index, 1, bevel, z)];
        return [
          at(-before[0], -MARGIN),
          at(length + after[0], -MARGIN),
          at(-before[1] - MARGIN, setback),
          at(length + after[1] + MARGIN, setback),
        ];
      });
      return shop.hull(points);
    }),
  );
}
