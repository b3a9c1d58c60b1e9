import { getEdgeDistance, getEdgePoint, getNearestShare, listExtremes } from "../geometry/edge.js";
import { getPointBounds, growBounds, type Point } from "../geometry/point.js";
import { findLeast, listPairs } from "../lists.js";
import { type Boxed, type BoxTree, createBoxTree, findNear } from "../part/box-tree.js";
import type { ContourVertex } from "../part/part.js";

export interface PathEdge {
  readonly from: ContourVertex;
  readonly to: ContourVertex;
}

/** A piece of an edge that has none of the other path's corners on it. */
export interface Stretch {
  readonly edge: PathEdge;
  readonly middle: Point;
  /** The other path's edge that is nearest to the middle. */
  readonly under: PathEdge;
  /** For each of some points along it, the other path's edges within the tolerance. */
  readonly touched: readonly (readonly PathEdge[])[];
  /** The point that is farthest from the other path, and how far. */
  readonly farthest: Point;
  readonly gap: number;
}

type Tree = BoxTree<PathEdge & Boxed>;

/** Two arcs are fixed by their ends and middles. The quarters only sharpen the gap that is reported. */
const SHARES = [0, 0.25, 0.5, 0.75, 1];

function listNear(tree: Tree, points: readonly Point[], reach: number): PathEdge[] {
  const found: PathEdge[] = [];
  findNear(tree, growBounds(getPointBounds(points), reach), (edge) => found.push(edge) < 0);
  return found;
}

function findNearest(tree: Tree, point: Point, tolerance: number): { edge: PathEdge; gap: number } | undefined {
  for (let reach = tolerance; Number.isFinite(reach); reach *= 4) {
    const edge = findLeast(listNear(tree, [point], reach), (near) => getEdgeDistance(near, point));
    const gap = edge && getEdgeDistance(edge, point);
    if (edge && gap !== undefined && gap <= reach) return { edge, gap };
  }
  return undefined;
}

/**
 * Lays edges over others, and measures how far each stretch lies off. The result does not depend on where a path
 * starts, which way it runs or how its edges are divided. `others` must not be empty.
 */
export function layOver(edges: readonly PathEdge[], others: readonly PathEdge[], tolerance: number): Stretch[] {
  const tree = createBoxTree(others.map((edge) => ({ ...edge, bounds: getPointBounds(listExtremes(edge)) })));
  return edges.flatMap((edge) => {
    const breaks = listNear(tree, listExtremes(edge), tolerance)
      .flatMap(({ from, to }) => [from, to])
      .filter((corner) => getEdgeDistance(edge, corner) <= tolerance)
      .map((corner) => getNearestShare(edge, corner));
    const shares = [...new Set([0, 1, ...breaks])].sort((a, b) => a - b);
    return listPairs(shares).map(([start, end]): Stretch => {
      const probes = SHARES.map((share) => {
        const point = getEdgePoint(edge, start + share * (end - start));
        return { point, edge, gap: Number.POSITIVE_INFINITY, ...findNearest(tree, point, tolerance) };
      });
      const middle = probes[SHARES.indexOf(0.5)] as (typeof probes)[number];
      const { point: farthest, gap } = probes.reduce((most, probe) => (probe.gap > most.gap ? probe : most));
      const touched = probes.map(({ point }) =>
        listNear(tree, [point], tolerance).filter((near) => getEdgeDistance(near, point) <= tolerance),
      );
      return { edge, middle: middle.point, under: middle.edge, touched, farthest, gap };
    });
  });
}
