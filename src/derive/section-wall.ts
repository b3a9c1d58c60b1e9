import { listDiagnostics, refuse } from "../diagnostic.js";
import { divideEdge } from "../geometry/edge.js";
import { clipConvex } from "../geometry/half-plane.js";
import {
  contains,
  createRectangle,
  getBounds,
  getClearance,
  isSliver,
  type Loop,
  listEdges,
} from "../geometry/loop.js";
import { type Cover, createOverlay, type Region } from "../geometry/overlay.js";
import { formatPoint, getDistance, growBounds, interpolate, type Point } from "../geometry/point.js";
import { combineRegions, traceRegion } from "../geometry/region.js";
import { around, groupBy, listPairs } from "../lists.js";
import { sortDistinct } from "../numbers.js";
import type { ContourVertex } from "../part/part.js";
import { listFlatSpans, type Wall } from "../part/walls.js";
import { checkOvercut } from "./check-overcut.js";
import { type Cutter, toLocalCutter } from "./cutter.js";
import { type BevelRun, findBevels, isUnderBevel } from "./find-bevels.js";
import { SKIN, type SlicedCutter, type Slope, sliceCutter } from "./slice-cutter.js";

export interface WallSection {
  /** Outlines anticlockwise, openings clockwise. */
  readonly contours: readonly (readonly ContourVertex[])[];
  /** The names of the cutters that take steel from this wall. */
  readonly cutBy: readonly string[];
  /** The names of the part cuts that were made to go square through it. */
  readonly widened?: readonly string[];
}

/** A layer of the wall within which no section changes shape. */
type Slab = readonly [from: number, to: number];

const SAME_DEPTH = 1e-4;
const AT_SKIN = 1e-9;

/** The depth at which two slopes that run side by side cross, as those of a double V do. */
function findRidge(a: Slope, b: Slope): number | undefined {
  const [[ax, ay, az], [bx, by, bz]] = [a.plane.normal, b.plane.normal];
  const [leanA, leanB] = [Math.hypot(ax, ay), Math.sign(ax * bx + ay * by) * Math.hypot(bx, by)];
  const depth = (a.plane.offset / leanA - b.plane.offset / leanB) / (az / leanA - bz / leanB);
  const areParallel = Math.abs((ax * by - ay * bx) / (leanA * leanB)) < 1e-4;
  return areParallel && depth > Math.max(a.from, b.from) && depth < Math.min(a.to, b.to) ? depth : undefined;
}

function listSlabs(slices: readonly SlicedCutter[], thickness: number): Slab[] {
  const depths = slices.flatMap(({ depths, slopes }, index) => {
    const others = slices.slice(index + 1).flatMap((other) => other.slopes);
    return [...depths, ...slopes.flatMap((slope) => others.flatMap((other) => findRidge(slope, other) ?? []))];
  });
  const inner = depths.filter((depth) => depth > SKIN && depth < thickness - SKIN);
  return listPairs([0, ...sortDistinct(inner, SAME_DEPTH), thickness]);
}

/** The depths at which a cutter must be looked at to know it throughout a slab. */
function listProbes({ slopes }: SlicedCutter, [from, to]: Slab, thickness: number): number[] {
  if (slopes.length === 0) return [(from + to) / 2];
  const inset = Math.min(2 * SAME_DEPTH, (to - from) / 2);
  return [from + (from === 0 ? AT_SKIN : inset), to - (to === thickness ? AT_SKIN : inset)];
}

/** The outline of the most steel: what is left in any slab, when each cutter takes what it clears right through it. */
function traceContours(
  blank: Loop,
  slices: readonly SlicedCutter[],
  slabs: readonly Slab[],
  thickness: number,
): { loops: Loop[]; cutting: SlicedCutter[] } {
  const regions: Region[] = [[blank]];
  const indexes = slabs.map((slab) =>
    slices.map((slice) => listProbes(slice, slab, thickness).map((depth) => regions.push(slice.getSection(depth)) - 1)),
  );
  const overlay = createOverlay(regions);
  const isLeft = (cover: Cover): boolean =>
    cover[0] === true && indexes.some((slab) => !slab.some((sections) => sections.every((index) => cover[index])));
  const covers = overlay.flatMap(({ left, right }) => [left, right]).filter(([isOnBlank]) => isOnBlank);
  const cutting = slices.filter((_, at) =>
    indexes.some((slab) => slab[at]?.some((index) => covers.some((cover) => cover[index]))),
  );
  return { loops: traceRegion(overlay, isLeft), cutting };
}

/**
 * The same for a member's wall that only planes cut, which needs no overlay. Undefined for any other, and where corners
 * nearly meet.
 */
function clipMitres(
  blank: Loop,
  slices: readonly SlicedCutter[],
  slabs: readonly Slab[],
  thickness: number,
): { loops: Loop[]; cutting: readonly SlicedCutter[] } | undefined {
  const isRectangle =
    blank.length === 4 &&
    listEdges(blank).every(({ from, to }) => from.bulge === 0 && (from.x === to.x || from.y === to.y));
  if (!isRectangle || slabs.length > 1) return undefined;
  let loop = blank;
  for (const { cutter, slopes } of slices) {
    if (cutter.kind !== "half-space") return undefined;
    const {
      normal: [x, y, z],
      offset,
    } = cutter.plane;
    if (Math.hypot(x, y) < 0.1) return undefined;
    loop = clipConvex(loop, {
      normal: { x, y },
      offset: offset - (slopes.length > 0 ? Math.min(0, z * thickness) : (z * thickness) / 2),
    });
  }
  return loop.length > 0 && listEdges(loop).every(({ from, to }) => getDistance(from, to) > 1) && !isSliver(loop, 1)
    ? { loops: [loop], cutting: slices }
    : undefined;
}

/**
 * Points along a loop's edges, and between its corners, which finds the inside of one whose edges are all the part's.
 */
function listSamples(loop: Loop): Point[] {
  const onEdges = listEdges(loop).flatMap(({ from, to }) => divideEdge(from, to, 16));
  const across = loop.map((corner, index) => interpolate(corner, around(loop, index + 2), 0.5));
  return [...onEdges, ...across.filter((point) => contains([loop], point))];
}

/** Refuses a cutter that takes more from the wall's own strips than contours and bevels say. */
function checkExpressed(
  loops: readonly Loop[],
  slice: SlicedCutter,
  runs: readonly BevelRun[],
  slabs: readonly Slab[],
  wall: Wall,
): void {
  const own = runs.filter((run) => run.slice === slice);
  const isPlainMitre = slice.cutter.kind === "half-space" && loops.flat().length <= 4;
  if (isPlainMitre && own.length > 0) return;
  const others = [...groupBy(runs, (run) => run.slice).values()].filter(([run]) => run.slice !== slice);
  const isCutBy = (section: Region, point: Point): boolean =>
    contains(section, point) || getClearance(section, point) < SKIN;
  const room = growBounds(getBounds(loops), 5);
  const strips = listFlatSpans(wall).map(([minY, maxY]) => createRectangle({ ...room, minY, maxY }));
  for (const [from, to] of slabs) {
    const inset = Math.min(SKIN, (to - from) / 2);
    for (const depth of slice.slopes.length > 0 ? [from + inset, to - inset] : [(from + to) / 2]) {
      // Where two cuts meet, each reaches into steel that the other's bevel takes.
      const isSaid = (point: Point): boolean =>
        isUnderBevel(own, point, depth, wall.thickness) ||
        others.some(
          (theirs) =>
            isUnderBevel(theirs, point, depth, wall.thickness) && isCutBy(theirs[0].slice.getSection(depth), point),
        );
      const unsaid = combineRegions([loops, strips, slice.getSection(depth)], (cover) => cover.every(Boolean))
        .filter((loop) => !isSliver(loop, SKIN))
        .flatMap(listSamples)
        .find((point) => !isSaid(point) && getClearance(loops, point) > SKIN);
      if (!unsaid) continue;
      const cause = `${slice.cutter.name} takes only part of the thickness of face ${wall.face} near ${formatPoint(unsaid)}, and is no bevel.`;
      refuse(
        "cut-not-expressible",
        cause,
        "DSTV has no pockets or steps: let the cut go right through that wall, or stop short of it.",
      );
    }
  }
}

function sectionSlices(blank: Loop, wall: Wall, slices: readonly SlicedCutter[]): WallSection {
  const { thickness } = wall;
  const slabs = listSlabs(slices, thickness);
  const { loops, cutting } =
    clipMitres(blank, slices, slabs, thickness) ?? traceContours(blank, slices, slabs, thickness);
  const { contours, runs } = findBevels(loops, cutting, thickness);
  for (const slice of loops.length > 0 ? cutting : []) {
    const inner = listSlabs([slice], thickness);
    if (slice.slopes.length > 0 || inner.length > 1) checkExpressed(loops, slice, runs, inner, wall);
  }
  if (runs.some(({ slice }) => slice.cutter.kind === "prism")) checkOvercut(contours, cutting, wall);
  return { contours, cutBy: cutting.map(({ cutter }) => cutter.name) };
}

/** A cutter that takes the wall's whole thickness wherever it took any of it. */
function widen(slice: SlicedCutter, thickness: number): SlicedCutter {
  const depths = listSlabs([slice], thickness).flatMap((slab) => [
    ...listProbes(slice, slab, thickness),
    (slab[0] + slab[1]) / 2,
  ]);
  const shadow = combineRegions([...new Set(depths)].map(slice.getSection), (cover) => cover.includes(true));
  return { cutter: slice.cutter, depths: [], slopes: [], getSection: () => shadow };
}

/**
 * The one way from solids to a face: a wall's contours and bevels, from its blank and the cutters in the part's frame.
 */
export function sectionWall(blank: Loop, wall: Wall, cutters: readonly Cutter[]): WallSection {
  const { thickness } = wall;
  const box = { bounds: getBounds([blank]), thickness };
  const slices = cutters.flatMap((cutter) => sliceCutter(toLocalCutter(wall.frame, cutter), box) ?? []);
  if (slices.length === 0) return { contours: [blank], cutBy: [] };
  try {
    return sectionSlices(blank, wall, slices);
  } catch (thrown) {
    // A part cut is there to make room, and cannot be reshaped by its user. So it may take more than the other part needs.
    const partial = slices.filter(
      (slice) =>
        slice.cutter.kind === "prism" &&
        slice.cutter.isPart &&
        (slice.slopes.length > 0 || listSlabs([slice], thickness).length > 1),
    );
    if (partial.length === 0 || listDiagnostics(thrown)[0]?.code !== "cut-not-expressible") throw thrown;
    const section = sectionSlices(
      blank,
      wall,
      slices.map((slice) => (partial.includes(slice) ? widen(slice, thickness) : slice)),
    );
    return { ...section, widened: partial.map(({ cutter }) => cutter.name) };
  }
}
