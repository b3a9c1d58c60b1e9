import { getEdgeDistance, listCrossings } from "../geometry/edge.js";
import { contains, createPolygon, getBounds, type Loop, listEdges } from "../geometry/loop.js";
import type { Point } from "../geometry/point.js";
import { toLocal, toLocalDirection, type Vector } from "../geometry/vector.js";
import { around, listPairs } from "../lists.js";
import { sortDistinct } from "../numbers.js";
import type { Span } from "../part/walls.js";
import type { Cutter, Prism } from "./cutter.js";

/** How far, in mm, the steps of an unrolled edge may lie from it. */
const SAG = 0.012;
/** The widest and the narrowest step round the tube, in mm. */
const [WIDEST, NARROWEST] = [1.5, 0.004];
const NOISE = 1e-6;

/**
 * A point on a round section, `y` along its outer skin from the seam: up the front from the bottom, as face v is seen.
 */
export function getRoundPoint(outer: number, radius: number, y: number, x = 0): Vector {
  return [x, outer - radius * Math.cos(y / outer), outer + radius * Math.sin(y / outer)];
}

function listPrismSpans({ frame, loop, reach }: Prism, point: Vector, [from, to]: Span): Span[] {
  const [at, along] = [toLocal(frame, point), toLocalDirection(frame, [1, 0, 0])];
  const caps =
    Math.abs(along[2]) < 1e-9
      ? Math.abs(at[2]) < reach
        ? [from, to]
        : [0, 0]
      : [(-reach - at[2]) / along[2], (reach - at[2]) / along[2]];
  const [start, end] = [Math.max(from, Math.min(...caps)), Math.min(to, Math.max(...caps))];
  if (start >= end) return [];
  const getFlat = (x: number): Point => ({ x: at[0] + along[0] * x, y: at[1] + along[1] * x });
  const lean = along[0] ** 2 + along[1] ** 2;
  const line = { from: { ...getFlat(start), bulge: 0 }, to: getFlat(end) };
  const crossings = lean < 1e-12 ? [] : listEdges(loop).flatMap((edge) => listCrossings(line, edge));
  const stops = sortDistinct(
    [start, end, ...crossings.map(({ x, y }) => ((x - at[0]) * along[0] + (y - at[1]) * along[1]) / lean)],
    1e-6,
  );
  return listPairs(stops).filter(([a, b]) => contains([loop], getFlat((a + b) / 2)));
}

/** What a cutter takes from the line along x through a point, within `room`. */
export function listCutSpans(cutter: Cutter, point: Vector, room: Span): Span[] {
  if (cutter.kind === "prism") return listPrismSpans(cutter, point, room);
  const {
    normal: [nx, ny, nz],
    offset,
  } = cutter.plane;
  const excess = offset - ny * point[1] - nz * point[2];
  if (Math.abs(nx) < 1e-9) return excess < 0 ? [room] : [];
  const span: Span = nx > 0 ? [Math.max(room[0], excess / nx), room[1]] : [room[0], Math.min(room[1], excess / nx)];
  return span[0] < span[1] ? [span] : [];
}

interface Scan {
  readonly y: number;
  readonly spans: readonly Span[];
}

/** The scans after `a` up to `b`, with more between wherever the edges bend or their number changes. */
function refine(a: Scan, b: Scan, scan: (y: number) => Scan): Scan[] {
  if (b.y - a.y < NARROWEST) return [b];
  const middle = scan((a.y + b.y) / 2);
  const [before, between, after] = [a, middle, b].map(({ spans }) => spans.flat()) as [number[], number[], number[]];
  const isStraight =
    before.length === between.length &&
    after.length === between.length &&
    between.every((x, index) => {
      const chord = { from: { x: around(before, index), y: a.y, bulge: 0 }, to: { x: around(after, index), y: b.y } };
      return getEdgeDistance(chord, { x, y: middle.y }) < SAG / 3;
    });
  return isStraight ? [b] : [...refine(a, middle, scan), ...refine(middle, b, scan)];
}

/** Douglas and Peucker's thinning of a line of points. */
function thin(points: readonly Point[]): Point[] {
  const [first, last] = [around(points, 0), around(points, -1)];
  const distances = points.map((point) => getEdgeDistance({ from: { ...first, bulge: 0 }, to: last }, point));
  const most = Math.max(...distances);
  if (most < SAG) return [first, last];
  // A symmetrical curve has two farthest points, and the noise of the model's place must not choose between them.
  const farthest = distances.findIndex((distance) => distance > most - NOISE);
  return [...thin(points.slice(0, farthest + 1)).slice(0, -1), ...thin(points.slice(farthest))];
}

/** What a cutter takes from the cylinder of one `radius`, unrolled to the outer skin's circumference. */
export function unrollCutter(cutter: Cutter, outer: number, radius: number, room: Span): Loop[] {
  const scan = (y: number): Scan => ({ y, spans: listCutSpans(cutter, getRoundPoint(outer, radius, y), room) });
  const count = 16 * Math.ceil((2 * Math.PI * outer) / WIDEST / 16);
  const coarse = Array.from({ length: count + 1 }, (_, index) => scan((2 * Math.PI * outer * index) / count));
  const runs: Scan[][] = [];
  for (const next of [around(coarse, 0), ...listPairs(coarse).flatMap(([a, b]) => refine(a, b, scan))]) {
    const run = runs.at(-1);
    if (run?.[0]?.spans.length === next.spans.length) run.push(next);
    else runs.push([next]);
  }
  const loops = runs.flatMap((run) =>
    around(run, 0).spans.map((_, index) => {
      const getSide = (side: 0 | 1): Point[] => thin(run.map(({ y, spans }) => ({ x: around(spans, index)[side], y })));
      return createPolygon([...getSide(1), ...getSide(0).reverse()]);
    }),
  );
  return loops.filter((loop) => getBounds([loop]).maxY - getBounds([loop]).minY > NARROWEST);
}
