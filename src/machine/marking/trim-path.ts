import {
  type Edge,
  getArc,
  getEdgeHeading,
  getEdgeLength,
  getEdgePiece,
  getEdgePoint,
  getNearestShare,
  listCrossings,
  listExtremes,
  type Vertex,
} from "../../geometry/edge.js";
import { contains, createCircle, getClearance, listEdges } from "../../geometry/loop.js";
import { getDistance, getPointBounds, getPolar, overlap, type Point } from "../../geometry/point.js";
import { around, listPairs } from "../../lists.js";
import { sortDistinct, sum } from "../../numbers.js";
import type { MarkGround } from "./skins.js";

/** Contours are rounded to hundredths, so a line this near to a limit, in mm, lies on it. */
const ON_LIMIT = 0.0197;
const SHORTEST = 0.497;

/** Whether a point is on flat steel, and at least `distance` from its edges. */
export function isClear({ bands, steel }: MarkGround, point: Point, distance: number): boolean {
  if (!bands.some(([from, to]) => point.y > from - ON_LIMIT && point.y < to + ON_LIMIT)) return false;
  return (contains(steel, point) ? 1 : -1) * getClearance(steel, point) > distance - ON_LIMIT;
}

/** The lines that run at a distance from an edge, and round its ends. */
function listFences(edge: Edge, distance: number): Edge[] {
  if (distance === 0) return [edge];
  const sides = [distance, -distance].map((by) => {
    const move = (share: number): Point =>
      getPolar(getEdgePoint(edge, share), by, getEdgeHeading(edge, share) + Math.PI / 2);
    return { from: { ...move(0), bulge: edge.from.bulge }, to: move(1) };
  });
  return [...sides, ...[edge.from, edge.to].flatMap((end) => listEdges(createCircle(end, distance)))];
}

/** The pieces of an edge between the places where it may pass a limit. */
function splitAtLimits(edge: Edge, { bands, steel, holes }: MarkGround, distance: number): Edge[] {
  const bounds = getPointBounds(listExtremes(edge));
  const isNear = (other: Edge): boolean => overlap(bounds, getPointBounds(listExtremes(other)), distance + 1);
  const fences = [
    ...bands.flat().map((y) => ({ from: { x: bounds.minX - 1, y, bulge: 0 }, to: { x: bounds.maxX + 1, y } })),
    ...holes.flatMap((loop) => listEdges(loop)).filter(isNear),
    ...steel.flatMap((loop) => listEdges(loop).filter(isNear)).flatMap((other) => listFences(other, distance)),
  ];
  const least = 1e-4 / getEdgeLength(edge);
  const shares = fences
    .flatMap((fence) => listCrossings(edge, fence, 1e-6))
    .map((point) => getNearestShare(edge, point))
    .filter((share) => share > least && share < 1 - least);
  return listPairs([0, ...sortDistinct(shares, least), 1]).map(([start, end]) => ({
    from: getEdgePiece(edge, start, end),
    to: getEdgePoint(edge, end),
  }));
}

/** One edge for two that follow each other on one line or circle, short of a whole turn. */
function joinEdges(first: Edge, second: Edge): Edge | undefined {
  const [a, b] = [getArc(first), getArc(second)];
  const isStraightOn = Math.cos(getEdgeHeading(first, 1) - getEdgeHeading(second, 0)) > 1 - 1e-10;
  const isAlike = a && b ? getDistance(a.center, b.center) < 1e-3 : a === b;
  if (!isStraightOn || !isAlike || getDistance(first.from, second.to) < SHORTEST) return undefined;
  const bulge = Math.tan(Math.atan(first.from.bulge) + Math.atan(second.from.bulge));
  return { from: { ...first.from, bulge }, to: second.to };
}

function toPath(run: readonly Edge[]): Vertex[] {
  const edges: Edge[] = [];
  for (const edge of run) {
    const joined = edges.length > 0 && joinEdges(around(edges, -1), edge);
    if (joined) edges.pop();
    edges.push(joined || edge);
  }
  const { x, y } = around(run, -1).to;
  return [...edges.map(({ from }) => from), { x, y, bulge: 0 }];
}

/**
 * What is left of a path on flat steel, off the holes and `distance` from the edges. A closed one repeats its first
 * vertex.
 */
export function trimPath(
  vertices: readonly Vertex[],
  isClosed: boolean,
  ground: MarkGround,
  distance: number,
): Vertex[][] {
  const pieces = listEdges(vertices, isClosed)
    .filter((edge) => getEdgeLength(edge) > 1e-6)
    .flatMap((edge) => splitAtLimits(edge, ground, distance));
  const kept = pieces.map((piece) => {
    const middle = getEdgePoint(piece, 0.5);
    // A piece that crosses a limit at a fine angle is within the tolerance in its middle, but not at its end.
    const isOnGround = [middle, piece.from, piece.to].every((point) => isClear(ground, point, distance));
    return isOnGround && !contains(ground.holes, middle);
  });
  if (isClosed && !kept.includes(false)) return [[...vertices, { ...around(vertices, 0), bulge: 0 }]];
  const start = isClosed ? kept.indexOf(false) : 0;
  const runs: Edge[][] = [[]];
  for (let index = start; index < start + pieces.length; index++) {
    if (around(kept, index)) around(runs, -1).push(around(pieces, index));
    else runs.push([]);
  }
  return runs.filter((run) => sum(run.map(getEdgeLength)) > SHORTEST).map(toPath);
}
