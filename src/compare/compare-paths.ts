import { listExtremes } from "../geometry/edge.js";
import { listEdges } from "../geometry/loop.js";
import { type Bounds, formatPoint, getDistance, getPointBounds, overlap, type Point } from "../geometry/point.js";
import { findLeast, groupBy } from "../lists.js";
import { formatNumber } from "../numbers.js";
import { listBevels } from "../part/contour.js";
import type { Bevel, Bevelled, Contour } from "../part/part.js";
import { isSameAngle, isSameSize, listChange, type Subject } from "./difference.js";
import { layOver, type PathEdge, type Stretch } from "./lay-over.js";
import type { FeatureKind } from "./match-features.js";

/** A contour or a mark, ready to compare. Each vertex has its own reference letter. */
export interface Path {
  readonly name: string;
  readonly edges: readonly PathEdge[];
  readonly bounds: Bounds;
}

/** A saddle has a bevel on each of some hundred steps. */
const MOST_PLACES = 4;

export function createPath(name: string, { vertices, reference }: Contour, isClosed: boolean): Path {
  const lettered = vertices.map((vertex) => ({ ...vertex, reference: vertex.reference ?? reference }));
  // A mark of one point is an edge from there to there.
  const edges = listEdges(lettered, isClosed || vertices.length === 1);
  return { name, edges, bounds: getPointBounds(edges.flatMap(listExtremes)) };
}

function sortBevels(edge: Bevelled): Bevel[] {
  return listBevels(edge).sort((a, b) => a.angle - b.angle || a.distance - b.distance);
}

function describeBevels(edge: Bevelled): string {
  const bevels = sortBevels(edge).map(({ angle, distance }) => `${formatNumber(angle)}° to ${formatNumber(distance)}`);
  return bevels.join(" and ") || "none";
}

function hasSameBevels(a: Bevelled, b: Bevelled, tolerance: number): boolean {
  const [one, other] = [sortBevels(a), sortBevels(b)];
  return (
    one.length === other.length &&
    one.every(({ angle, distance }, index) => {
      const twin = other[index] as Bevel;
      return isSameAngle(angle, twin.angle) && isSameSize(distance, twin.distance, tolerance);
    })
  );
}

export function listBevelChange(name: string, old: Bevelled, now: Bevelled, tolerance: number): string[] {
  return listChange(name, describeBevels(old), describeBevels(now), hasSameBevels(old, now, tolerance));
}

function describeSize({ minX, minY, maxX, maxY }: Bounds): string {
  return `${formatNumber(maxX - minX)} x ${formatNumber(maxY - minY)}`;
}

function getMiddle({ bounds: { minX, minY, maxX, maxY } }: Path): Point {
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
}

function listShapeChange(old: Path, now: Path, stretches: readonly Stretch[], tolerance: number): string[] {
  const worst = findLeast(stretches, ({ gap }) => -gap);
  if (!worst || worst.gap <= tolerance) return [];
  return [
    ...listChange("size", describeSize(old.bounds), describeSize(now.bounds)),
    `the shape differs by ${formatNumber(worst.gap)} mm at ${formatPoint(worst.farthest)}`,
  ];
}

/** Rounding shifts a corner along its edge, so any edge that a point touches may have the bevel. */
function listRebevelled(stretches: readonly Stretch[], tolerance: number): Stretch[] {
  return stretches.filter(
    ({ edge, gap, touched }) =>
      gap <= tolerance && !touched.every((near) => near.some(({ from }) => hasSameBevels(edge.from, from, tolerance))),
  );
}

/** Edge by edge where the paths run together. Where they part, only the kinds of bevel can be compared. */
function listBevelChanges(olds: readonly Stretch[], news: readonly Stretch[], tolerance: number): string[] {
  const onOld = listRebevelled(olds, tolerance);
  const byChange = groupBy(onOld.length > 0 ? onOld : listRebevelled(news, tolerance), ({ edge, under }) =>
    (onOld.length > 0 ? [edge, under] : [under, edge]).map(({ from }) => describeBevels(from)).join(" -> "),
  );
  const describePlaces = (stretches: readonly Stretch[]): string => {
    const more = stretches.length - MOST_PLACES;
    const places = stretches.slice(0, MOST_PLACES).map(({ middle }) => formatPoint(middle));
    return `${places.join(", ")}${more > 0 ? ` and ${more} more` : ""}`;
  };
  const describeRest = (stretches: readonly Stretch[]): string =>
    [...new Set(stretches.filter(({ gap }) => gap > tolerance).map(({ edge }) => describeBevels(edge.from)))]
      .filter((bevels) => bevels !== "none")
      .sort()
      .join(", ") || "none";
  return [
    ...[...byChange].map(([change, stretches]) => `bevel ${change} at ${describePlaces(stretches)}`),
    ...listChange("bevels of the changed edges", describeRest(olds), describeRest(news)),
  ];
}

/** A letter belongs to a point, so it is compared at the corners that both paths have. */
function listLetterChanges(stretches: readonly Stretch[], tolerance: number): string[] {
  const changes = stretches.flatMap(({ edge, under }) =>
    [edge.from, edge.to].flatMap((old) =>
      [under.from, under.to]
        .filter((now) => getDistance(old, now) <= tolerance)
        .flatMap((now) => listChange("reference edge", old.reference ?? "none", now.reference ?? "none")),
    ),
  );
  return [...new Set(changes)];
}

function isCopy(a: readonly PathEdge[], b: readonly PathEdge[]): boolean {
  return a.length === b.length && JSON.stringify(a) === JSON.stringify(b);
}

/** Whether two sets of edges run over the same ground, however they are joined into paths. */
export function isSameGround(a: readonly PathEdge[], b: readonly PathEdge[], tolerance: number): boolean {
  const liesOn = (edges: readonly PathEdge[], others: readonly PathEdge[]): boolean =>
    layOver(edges, others, tolerance).every(({ gap }) => gap <= tolerance);
  return a.length > 0 && b.length > 0 && liesOn(a, b) && liesOn(b, a);
}

export function createPathKind(subject: Subject, tolerance: number): FeatureKind<Path> {
  return {
    subject,
    getPlace: getMiddle,
    describe: (path) =>
      subject === "outline"
        ? path.name
        : `${path.name} ${describeSize(path.bounds)} at ${formatPoint(getMiddle(path))}`,
    mayBeMoved: ({ bounds: a }, { bounds: b }) =>
      isSameSize(a.maxX - a.minX, b.maxX - b.minX, 2 * tolerance) &&
      isSameSize(a.maxY - a.minY, b.maxY - b.minY, 2 * tolerance),
    isReshaped: (old, now) => old.name === now.name && overlap(old.bounds, now.bounds, tolerance),
    listChanges(old, now, { x, y }) {
      const move = <P extends Point>(point: P): P => ({ ...point, x: point.x + x, y: point.y + y });
      const edges = x || y ? old.edges.map(({ from, to }) => ({ from: move(from), to: move(to) })) : old.edges;
      const renamed = listChange("kind", old.name, now.name);
      if (isCopy(edges, now.edges)) return renamed;
      const [olds, news] = [layOver(edges, now.edges, tolerance), layOver(now.edges, edges, tolerance)];
      return [
        ...renamed,
        ...listShapeChange(old, now, [...news, ...olds], tolerance),
        ...listBevelChanges(olds, news, tolerance),
        ...listLetterChanges(olds, tolerance),
      ];
    },
  };
}
