import { getArc, getEdgeDistance, getEdgeLength, getEdgePoint, listExtremes } from "../geometry/edge.js";
import { contains, getClearance, listEdges } from "../geometry/loop.js";
import { getDistance, getPointBounds, getTurn, overlap, type Point } from "../geometry/point.js";
import { indexPoints } from "../geometry/point-index.js";
import { around } from "../lists.js";
import { sum, toDegrees } from "../numbers.js";
import { listHoleCenters } from "../part/hole.js";
import type { Ring } from "./nest-loops.js";
import type { Sorted } from "./sort-entities.js";
import { type Figure, listEnds } from "./trace-figures.js";

type Test = (figure: Figure) => boolean;

const ON_AXIS = 0.05;
/** How far, in mm, an extension line may start from what it measures, and a dimension line stop short for its arrow. */
const [EXTENSION_OFFSET, ARROW] = [3, 5];

export function getLength({ vertices }: Figure): number {
  return sum(listEdges(vertices, false).map(getEdgeLength));
}

export function isStraight(figure: Figure): boolean {
  return getLength(figure) - getDistance(...listEnds(figure)) < 1e-3;
}

function isInLine(figure: Figure, point: Point): boolean {
  const [from, to] = listEnds(figure);
  return Math.abs(getTurn(from, to, point)) < ON_AXIS * getDistance(from, to);
}

function getDistanceTo({ vertices }: Figure, point: Point): number {
  return Math.min(...listEdges(vertices, false).map((edge) => getEdgeDistance(edge, point)));
}

/**
 * A crosshair or a centre line: straight, and in line with the centre of a hole or an arc near it; or from centre to
 * centre.
 */
export function createCenterTest(rings: readonly Ring[]): Test {
  const centers = rings.flatMap(({ hole, vertices }) => {
    if (!hole) return listEdges(vertices).flatMap((edge) => getArc(edge) ?? []);
    const own = listHoleCenters(hole);
    const middle = { x: sum(own.map(({ x }) => x)) / own.length, y: sum(own.map(({ y }) => y)) / own.length };
    return [...own, middle].map((center) => ({ center, radius: hole.diameter / 2 }));
  });
  const findNear = indexPoints(centers, ({ center }) => center);
  const findHoles = indexPoints(
    rings.flatMap(({ hole }) => hole ?? []),
    (hole) => hole,
  );
  return (figure) =>
    isStraight(figure)
      ? findNear(figure.bounds, getLength(figure)).some(
          ({ center, radius }) => isInLine(figure, center) && getDistanceTo(figure, center) < radius / 2,
        )
      : figure.vertices.length === 3 &&
        figure.vertices.every((at) => at.bulge === 0 && findHoles(getPointBounds([at]), ON_AXIS).length > 0);
}

/** The lines of an exploded dimension: extension lines, which point at the steel, and what runs between two of them. */
export function createDimensionTest(open: readonly Figure[], steel: readonly Ring[]): Test {
  const findCorners = indexPoints(
    steel.flatMap(({ vertices }) => listEdges(vertices).flatMap(listExtremes)),
    (point) => point,
  );
  const pointsAtSteel = (figure: Figure): boolean =>
    listEnds(figure).some((end) =>
      findCorners(getPointBounds([end]), EXTENSION_OFFSET).some((corner) => isInLine(figure, corner)),
    );
  const extensions = new Set(open.filter((figure) => isStraight(figure) && pointsAtSteel(figure)));
  const endsOnOne = (end: Point): boolean =>
    [...extensions].some(
      (line) => overlap(line.bounds, getPointBounds([end]), ARROW) && getDistanceTo(line, end) < ARROW,
    );
  return (figure) => extensions.has(figure) || (isStraight(figure) && listEnds(figure).every(endsOnOne));
}

/** A leader, the arc of an angle's dimension, or the three quarters of a circle that stand for a thread. */
export function createCalloutTest(steel: readonly Ring[], rings: readonly Ring[], texts: Sorted["texts"]): Test {
  const isClearOfSteel = (point: Point): boolean =>
    steel.every(({ vertices }) => !contains([vertices], point) && getClearance([vertices], point) > ARROW);
  return (figure) => {
    const edges = listEdges(figure.vertices, false);
    const [arcs, ends] = [edges.flatMap((edge) => getArc(edge) ?? []), listEnds(figure)];
    const [arc] = arcs;
    if (!arc) {
      const hasText = texts.some(({ at, height }) => ends.some((end) => getDistance(at, end) < 3 * height));
      const isOutstretched = edges.length <= 3 && getDistance(...ends) > 0.75 * getLength(figure);
      return isOutstretched && (hasText || ends.filter(isClearOfSteel).length === 1);
    }
    if (arcs.length < edges.length || arcs.some(({ center }) => getDistance(center, arc.center) > ON_AXIS))
      return false;
    const degrees = toDegrees(getLength(figure) / arc.radius);
    const middle = getEdgePoint(around(edges, 0), 0.5);
    return degrees > 240 && degrees < 300
      ? rings.some(
          ({ hole }) =>
            hole && getDistance(hole, arc.center) < ON_AXIS && Math.abs(hole.diameter / arc.radius - 1.7) < 0.3,
        )
      : texts.some(({ at, height, text }) => text.endsWith("°") && getDistance(at, middle) < 5 * height);
  };
}
