import { refuse } from "../diagnostic.js";
import { chainEdges } from "../geometry/chain-edges.js";
import { getEdgeDistance } from "../geometry/edge.js";
import { getArea, getClearance, getPerimeter, listEdges } from "../geometry/loop.js";
import { getDistance, getPointBounds, getTurn, isWithin, overlap, type Point } from "../geometry/point.js";
import { around, findLeast } from "../lists.js";
import { formatNumber, sum } from "../numbers.js";
import { createCalloutTest, createCenterTest, createDimensionTest, getLength, isStraight } from "./annotations.js";
import { type Context, refuseUnclear } from "./context.js";
import { findSides, type Ring } from "./nest-loops.js";
import type { Sorted } from "./sort-entities.js";
import { type Figure, liesOn, listEnds } from "./trace-figures.js";

/** Lines whose ends miss by up to this, in mm, and so close a figure, were meant as a contour. */
const WIDE_GAP = 5;
const TOUCH = 0.05;
/** More lines that end on contours are an exploded hatch. */
const MOST_UNTRIMMED = 8;

/** Refuses with the narrowest gap at an end of one of these figures. */
function refuseOpen(figures: readonly Figure[], all: readonly Figure[], context: Context): never {
  const ends = all.flatMap(listEnds);
  const gaps = figures.slice(0, 50).flatMap((figure) =>
    listEnds(figure).map((end) => {
      const other = findLeast(ends, (candidate) => getDistance(candidate, end) || Infinity) ?? end;
      return { figure, end, other, width: getDistance(end, other) };
    }),
  );
  const { figure, end, other, width } = findLeast(gaps, (gap) => gap.width) as (typeof gaps)[number];
  const [here, there] = [end, other].map(context.describe);
  const cause = `A contour on layer ${figure.source.layer.name} is open at ${here}, ${formatNumber(width)} mm from the next end at ${there}.`;
  const remedy =
    width > context.gap && width <= WIDE_GAP
      ? `Close it, leave its layer out with --layers, or allow that with --gap ${Math.ceil(width * 10 + 0.1) / 10}.`
      : "Close it, or leave its layer out with --layers.";
  return refuse("contour-open", cause, remedy, { line: figure.source.line });
}

/** The lines that would make a contour but for their gaps. Wider gaps count where they are a small share of it. */
function findNearlyClosed(lines: readonly Figure[]): Figure[] | undefined {
  const edges = lines.flatMap((source) => listEdges(source.vertices, false).map((edge) => ({ ...edge, source })));
  for (const gap of [WIDE_GAP, 4 * WIDE_GAP, 16 * WIDE_GAP]) {
    const long = edges.filter(
      ({ from, to, source }) => gap === WIDE_GAP || source.vertices.length > 2 || getDistance(from, to) > gap / 2,
    );
    for (const { vertices, sources } of chainEdges(long, gap).loops) {
      const own = [...new Set(sources)];
      const isMostlyDrawn = gap === WIDE_GAP || sum(own.map(getLength)) > 0.75 * getPerimeter(vertices);
      if (Math.abs(getArea(vertices)) > gap ** 2 && isMostlyDrawn) return own;
    }
  }
  return undefined;
}

/** Whether a bent line lies in the steel, goes round some, or goes most of the way round nothing. */
function isBroken(figure: Figure, steel: readonly Ring[], isCallout: (figure: Figure) => boolean): boolean {
  if (isStraight(figure) || isCallout(figure)) return false;
  const meetsSteel = steel.some(
    ({ bounds, vertices }) =>
      overlap(bounds, figure.bounds, -TOUCH) &&
      (isWithin(figure.bounds, around(vertices, 0), -TOUCH) || findSides(figure, vertices, false).isInside),
  );
  return meetsSteel || getDistance(...listEnds(figure)) < 0.55 * getLength(figure);
}

/** Whether a straight line cuts off a corner of a contour, or joins two holes as the side of a slot does. */
function isUntrimmed(figure: Figure, rings: readonly Ring[]): boolean {
  if (!isStraight(figure)) return false;
  const [from, to] = listEnds(figure);
  const findRing = (end: Point): Ring | undefined =>
    rings.find(({ bounds, vertices }) => isWithin(bounds, end, TOUCH) && getClearance([vertices], end) < TOUCH);
  const [one, other] = [findRing(from), findRing(to)];
  if (!one || !other) return false;
  const isTangent = ({ hole }: Ring): boolean =>
    hole !== undefined && Math.abs(getTurn(from, to, hole)) / getDistance(from, to) > hole.diameter / 2 - TOUCH;
  if (one !== other) return isTangent(one) && isTangent(other);
  const edges = listEdges(one.vertices);
  const [first = 0, second = 0] = [from, to].map((end) =>
    edges.findIndex((edge) => getEdgeDistance(edge, end) < TOUCH),
  );
  const isAtCorner = one.vertices.some((corner) => [from, to].some((end) => getDistance(corner, end) < TOUCH));
  return !one.hole && !isAtCorner && [1, edges.length - 1].includes(Math.abs(first - second));
}

/**
 * Decides about the lines that close nothing. One that looks like a broken contour is refused, for the holes inside an
 * open outline would else pass for parts. `steel` are the parts' outlines, and `rings` all closed figures.
 */
export function checkOpen(
  open: readonly Figure[],
  steel: readonly Ring[],
  rings: readonly Ring[],
  { texts }: Sorted,
  context: Context,
): void {
  if (open.length === 0) return;
  if (steel.length === 0) refuseOpen(open, open, context);
  const isCenterLine = createCenterTest(rings);
  const isSpare = (figure: Figure): boolean =>
    rings.some((ring) => {
      if (!overlap(ring.bounds, figure.bounds, TOUCH)) return false;
      const isScrap = !steel.includes(ring) && ring.hole && !findSides(figure, ring.vertices, false).isOutside;
      return isScrap || liesOn(figure.vertices, false, ring.vertices);
    });
  const stray = open.filter((figure) => !isCenterLine(figure) && !isSpare(figure));
  const [first] = stray;
  if (!first) return;
  const [isDimension, isCallout] = [createDimensionTest(stray, steel), createCalloutTest(steel, rings, texts)];
  const suspects = stray.filter((figure) => !isDimension(figure));
  const isThread = (figure: Figure): boolean => figure.vertices[0]?.bulge !== 0 && isCallout(figure);
  const broken =
    findNearlyClosed(suspects.filter((figure) => !isThread(figure))) ??
    suspects.filter((figure) => isBroken(figure, steel, isCallout));
  if (broken.length > 0) refuseOpen(broken, suspects, context);
  const untrimmed = suspects.length <= MOST_UNTRIMMED && suspects.find((figure) => isUntrimmed(figure, rings));
  if (untrimmed) {
    const cause = `The line from ${listEnds(untrimmed).map(context.describe).join(" to ")} ends on contours, and may be an edge that was not trimmed.`;
    refuseUnclear(cause, "Trim the contours to it or remove it", untrimmed.source.line);
  }
  const spread = getPointBounds(suspects.flatMap(({ vertices }) => vertices));
  if (steel.every(({ hole, children }) => hole && children.length === 0 && isWithin(spread, hole, -hole.diameter / 2)))
    refuseOpen(suspects, suspects, context);
  const lines =
    stray.length === 1
      ? "A line that closes no contour was left out,"
      : `${stray.length} lines that close no contour were left out, the first`;
  const cause = `${lines} from ${listEnds(first).map(context.describe).join(" to ")}.`;
  context.warn("line-left-out", cause, "Check that nothing there is to be cut.", first.source.line);
}
