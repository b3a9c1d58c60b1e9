import { refuse } from "../diagnostic.js";
import type { Edge } from "../geometry/edge.js";
import { contains, getClearance, type Loop, listEdges } from "../geometry/loop.js";
import { SNAP } from "../geometry/overlay.js";
import { formatPoint, getDistance, getHeading, getPolar, getTurn, interpolate, type Point } from "../geometry/point.js";
import { around, listPairs } from "../lists.js";
import { sortDistinct, toDegrees, toRadians } from "../numbers.js";
import { getBevelHeight } from "../part/contour.js";
import type { Bevel, ContourVertex } from "../part/part.js";
import { SKIN, type SlicedCutter, type Slope } from "./slice-cutter.js";
import { MOST_MISS } from "./straighten-profile.js";

/** A cutter's slope where it runs along an edge, from `start` to `end` in mm along it. */
export interface BevelRun {
  readonly edge: Edge;
  readonly bevel: Bevel;
  /** What is written, if that is steeper than the slope. */
  readonly fitted?: Bevel;
  readonly slice: SlicedCutter;
  readonly slope: Slope;
  readonly start: number;
  readonly end: number;
}

const ALONG_EDGE = 2 * SNAP;
const JUST_INSIDE = 1e-5;
/** By how much, in mm at the skin, a bevel may fall short of its slope. */
const MOST_STEEPENING = 2;
/** In mm: the pieces that an edge's end is divided into, where it leads into a curve. */
const PIECE = 1;

/** How far from its edge a bevel reaches, on the skin that it opens to. */
function getSetback(bevel: Bevel, thickness: number): number {
  return getBevelHeight(bevel, thickness) * Math.tan(toRadians(Math.abs(bevel.angle)));
}

/** The bevel that a slope makes on an edge with the steel on its left, if the two are parallel and meet. */
function toBevel({ from, to }: Edge, slope: Slope, thickness: number): Bevel | undefined {
  const { normal, offset } = slope.plane;
  const [nx, ny, nz] = normal;
  const lean = Math.hypot(nx, ny);
  const getExcess = ({ x, y }: Point): number => offset - nx * x - ny * y;
  const isOutward = nx * (to.y - from.y) - ny * (to.x - from.x) > 0.9 * lean * getDistance(from, to);
  if (!isOutward || Math.abs(getExcess(from) - getExcess(to)) > ALONG_EDGE * lean) return undefined;
  const meeting = getExcess(interpolate(from, to, 0.5)) / nz;
  const [root, skin] = nz > 0 ? [0, thickness] : [thickness, 0];
  // An edge may have been snapped a little, which moves the meeting far on a steep slope.
  const distance = Math.abs((meeting - root) * nz) < ALONG_EDGE * lean ? root : meeting;
  const isCovered = [distance, skin].every((depth) => depth > slope.from - SKIN && depth < slope.to + SKIN);
  const bevel = { angle: toDegrees(Math.atan2(nz, lean)), distance };
  return distance >= 0 && distance <= thickness && isCovered && getSetback(bevel, thickness) > SNAP ? bevel : undefined;
}

function getAlong({ from, to }: Edge, { x, y }: Point): number {
  return ((x - from.x) * (to.x - from.x) + (y - from.y) * (to.y - from.y)) / getDistance(from, to);
}

/** Whether one of a cutter's bevels takes the steel at a point and depth. */
export function isUnderBevel(runs: readonly BevelRun[], point: Point, depth: number, thickness: number): boolean {
  // A bevel runs on past its ends: off the part at a blunt corner, and into its neighbour round an opening's.
  const neighbour = Math.min(2 * thickness, Math.max(...runs.map(({ bevel }) => getSetback(bevel, thickness))));
  return runs.some(({ edge, slope: { plane }, bevel, start, end }) => {
    const [nx, ny, nz] = plane.normal;
    const getExcess = (at: number): number =>
      (nx * point.x + ny * point.y + nz * at - plane.offset) / Math.hypot(nx, ny);
    const [along, runOut] = [getAlong(edge, point), neighbour + getSetback(bevel, thickness)];
    return (
      getExcess(depth) > -SKIN && getExcess(bevel.distance) < SKIN && along > start - runOut && along < end + runOut
    );
  });
}

/** The point `setback` in from a run's edge, `along` it. */
function getInside({ edge: { from, to } }: BevelRun, along: number, setback: number): Point {
  return getPolar(interpolate(from, to, along / getDistance(from, to)), setback, getHeading(from, to) + Math.PI / 2);
}

/** Whether a steeper bevel leaves steel within the wall that the cut takes, as under a ridge between two slopes. */
function leavesSteel(run: BevelRun, setback: number, steel: readonly Loop[], thickness: number): boolean {
  const { slice, bevel, start, end } = run;
  return [0.2, 0.35, 0.5, 0.65, 0.8].some((share) => {
    const depth = bevel.distance + share * ((bevel.angle > 0 ? thickness : 0) - bevel.distance);
    const point = getInside(run, (start + end) / 2, share * setback + MOST_MISS);
    return contains(steel, point) && contains(slice.getSection(depth), point);
  });
}

/**
 * On a skin, a leaning curve starts before the straight edge ends. That end is divided, so that each piece is fitted
 * alone.
 */
function divideAtCurves(run: BevelRun, loop: Loop, steel: readonly Loop[], thickness: number): BevelRun[] {
  const { edge, slice, bevel } = run;
  const index = loop.indexOf(edge.from);
  // Where two slopes lean opposite ways, the radius between them is only on the skins, and the contour's corner is sharp.
  const isRounded = slice.cutter.kind === "prism" && slice.cutter.loop.some(({ bulge }) => bulge !== 0);
  const isCurve = (way: number): boolean =>
    isRounded ||
    Math.cos(getHeading(around(loop, index + way), around(loop, index + way + 1)) - getHeading(edge.from, edge.to)) >
      0.85;
  const section = slice.getSection(bevel.angle > 0 ? thickness - JUST_INSIDE : JUST_INSIDE);
  const isOvercut = (along: number): boolean => {
    const point = getInside(run, along, getSetback(bevel, thickness));
    return contains(steel, point) && !contains(section, point) && getClearance(section, point) > MOST_MISS;
  };
  const pieces: BevelRun[] = [];
  let { start, end } = run;
  if (isOvercut((start + end) / 2)) return [run];
  for (; isCurve(-1) && end - start > 2 * PIECE && isOvercut(start); start += PIECE)
    pieces.push({ ...run, start, end: start + PIECE });
  for (; isCurve(1) && end - start > 2 * PIECE && isOvercut(end); end -= PIECE)
    pieces.push({ ...run, start: end - PIECE, end });
  return [...pieces, { ...run, start, end }];
}

/** At a blunt corner a bevel runs on past its edge. Refuses one that would then take steel that the cut leaves. */
function checkRunOut(
  { edge, slice, bevel, fitted = bevel, start, end }: BevelRun,
  loop: Loop,
  thickness: number,
): void {
  const [index, length] = [loop.indexOf(edge.from), getDistance(edge.from, edge.to)];
  const section = slice.getSection(bevel.angle > 0 ? thickness - JUST_INSIDE : JUST_INSIDE);
  const ends = [
    { isReached: start < SKIN, corner: edge.from, next: around(loop, index - 1) },
    { isReached: end > length - SKIN, corner: edge.to, next: around(loop, index + 2) },
  ];
  for (const { isReached, corner, next } of ends) {
    const inward = getTurn(edge.from, edge.to, next) / length;
    if (!isReached || inward < SKIN) continue;
    const tip = interpolate(corner, next, Math.min(1, (getSetback(fitted, thickness) - MOST_MISS) / inward));
    const isPast = getAlong(edge, tip) < -MOST_MISS || getAlong(edge, tip) > length + MOST_MISS;
    if (!isPast || contains(section, tip) || getClearance(section, tip) < MOST_MISS) continue;
    const cause = `${slice.cutter.name} leaves a slope that stops at the blunt corner ${formatPoint(corner)}, where a bevel would run on.`;
    refuse("cut-not-expressible", cause, "Let the cut reach past that corner.");
  }
}

/**
 * A bevel goes square from its edge to the skin, where another side of a prism may have ended the slope first, as
 * round a leaning radius. It is then made steeper, to take no more than the cut does.
 */
function fitToCut(run: BevelRun, steel: readonly Loop[], thickness: number): BevelRun {
  const {
    edge: { from, to },
    slice,
    bevel,
    start,
    end,
  } = run;
  const section = slice.getSection(bevel.angle > 0 ? thickness - JUST_INSIDE : JUST_INSIDE);
  const margin = Math.min((end - start) / 2, thickness);
  const onEdge = [start + margin, (start + end) / 2, end - margin].map((along) =>
    interpolate(from, to, along / getDistance(from, to)),
  );
  const isCut = (point: Point): boolean =>
    !contains(steel, point) || contains(section, point) || getClearance(section, point) < SKIN;
  const full = getSetback(bevel, thickness);
  for (let setback = full; setback > full - MOST_STEEPENING; setback -= SKIN) {
    if (setback > 0 && !onEdge.every((point) => isCut(getPolar(point, setback, getHeading(from, to) + Math.PI / 2))))
      continue;
    const angle =
      Math.sign(bevel.angle) * toDegrees(Math.atan2(Math.max(0, setback), getBevelHeight(bevel, thickness)));
    if (setback === full) return run;
    if (leavesSteel(run, setback, steel, thickness)) break;
    return { ...run, fitted: { ...bevel, angle } };
  }
  const cause = `${slice.cutter.name} leaves a slope at ${formatPoint(from)} that ends within the wall, and is no bevel.`;
  return refuse("cut-not-expressible", cause, "Let the cut go square through that wall.");
}

function listRuns(edge: Edge, slice: SlicedCutter, thickness: number): BevelRun[] {
  const { from, to } = edge;
  const length = getDistance(from, to);
  return slice.slopes.flatMap((slope) => {
    const bevel = toBevel(edge, slope, thickness);
    if (!bevel) return [];
    if (slice.cutter.kind === "half-space") return { edge, bevel, slice, slope, start: 0, end: length };
    const depth = Math.max(slope.from + JUST_INSIDE, Math.min(slope.to - JUST_INSIDE, bevel.distance));
    const isOnLine = (point: Point): boolean => Math.abs(getTurn(from, to, point)) / length < SKIN + ALONG_EDGE;
    const section = slice.getSection(depth);
    // What another cut leaves of a curve's next step can be so short that it was joined to this edge.
    const isJoined = (end: Point, gap: number): boolean =>
      gap < 0 || (gap < PIECE && getClearance(section, end) < SNAP);
    return section
      .flatMap((loop) => listEdges(loop))
      .filter((side) => isOnLine(side.from) && isOnLine(side.to))
      .map((side) => [getAlong(edge, side.from), getAlong(edge, side.to)])
      .map((ends) => [Math.min(...ends), Math.max(...ends)] as const)
      .filter(([start, end]) => start < length && end > 0)
      .map(([start, end]) => ({
        edge,
        bevel,
        slice,
        slope,
        start: isJoined(from, start) ? 0 : start,
        end: isJoined(to, length - end) ? length : end,
      }))
      .filter(({ start, end }) => end - start > SKIN || (start < SNAP && end > length - SNAP));
  });
}

/** Leaves out each bevel that lies within another. The far side's comes first. */
function keepOutermost(bevels: readonly Bevel[], thickness: number): Bevel[] {
  const covers = (a: Bevel, b: Bevel): boolean =>
    a.angle * b.angle > 0 &&
    [getBevelHeight, getSetback].every((measure) => measure(a, thickness) > measure(b, thickness) - SNAP);
  return bevels
    .filter(
      (bevel, index) =>
        !bevels.some((other, at) => at !== index && covers(other, bevel) && (at < index || !covers(bevel, other))),
    )
    .sort((a, b) => a.angle - b.angle);
}

/** An edge, split wherever its bevels change. */
function splitEdge(edge: Edge, runs: readonly BevelRun[], thickness: number): ContourVertex[] {
  const length = getDistance(edge.from, edge.to);
  const inner = runs.flatMap(({ start, end }) => [start, end]).filter((stop) => stop > SKIN && stop < length - SKIN);
  const pieces = listPairs([0, ...sortDistinct(inner, SKIN), length]).map(([start, end]) => {
    const covering = runs.filter((run) => run.start < (start + end) / 2 && run.end > (start + end) / 2);
    return {
      at: interpolate(edge.from, edge.to, start / length),
      bevels: keepOutermost(
        covering.map(({ bevel, fitted = bevel }) => fitted).filter(({ angle }) => angle !== 0),
        thickness,
      ),
    };
  });
  const describe = (piece?: (typeof pieces)[number]): string | undefined =>
    piece?.bevels.map(({ angle, distance }) => [angle.toFixed(3), distance.toFixed(3)]).join();
  return pieces
    .filter((piece, index) => describe(piece) !== describe(pieces[index - 1]))
    .map(({ at, bevels: [bevel, secondBevel, third] }) => {
      if (third)
        refuse(
          "cut-not-expressible",
          `The edge at ${formatPoint(at)} has three slopes, and DSTV holds two.`,
          "Leave one out.",
        );
      return { ...at, bulge: 0, ...(bevel && { bevel }), ...(secondBevel && { secondBevel }) };
    });
}

/** Gives each straight edge the slopes that run along it. */
export function findBevels(
  loops: readonly Loop[],
  slices: readonly SlicedCutter[],
  thickness: number,
): { contours: ContourVertex[][]; runs: BevelRun[] } {
  const runs: BevelRun[] = [];
  const contours = loops.map((loop) =>
    listEdges(loop).flatMap((edge) => {
      const along = edge.from.bulge === 0 ? slices.flatMap((slice) => listRuns(edge, slice, thickness)) : [];
      const own = along.flatMap((run) =>
        run.slice.cutter.kind === "half-space"
          ? run
          : divideAtCurves(run, loop, loops, thickness).map((piece) => fitToCut(piece, loops, thickness)),
      );
      for (const run of own) if (run.slice.cutter.kind === "prism") checkRunOut(run, loop, thickness);
      runs.push(...own);
      return own.length > 0 ? splitEdge(edge, own, thickness) : [edge.from];
    }),
  );
  return { contours, runs };
}
