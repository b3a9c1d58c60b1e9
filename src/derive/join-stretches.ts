import { around } from "../lists.js";
import type { ContourVertex } from "../part/part.js";
import type { Span } from "../part/walls.js";
import { refuseBendCut, SAME_EDGE } from "./bend-zone.js";

type Contours = readonly (readonly ContourVertex[])[];
type Step = readonly [from: ContourVertex, to: ContourVertex];

const AT = 0.01;

/** The edge by which each strip meets the bend at `x`. It runs up before a bend, and down after it. */
function listMouths(contours: Contours, x: number, strips: readonly Span[], isBefore: boolean): Step[] {
  const mouths = contours.flatMap((loop) =>
    loop.flatMap((from, index): Step[] => {
      const to = around(loop, index + 1);
      if (from.bulge !== 0 || [from, to].some((end) => Math.abs(end.x - x) >= AT)) return [];
      return [-1, 0, 1].some((step) => around(loop, index + step).bevel) ? refuseBendCut(x) : [[from, to]];
    }),
  );
  if (mouths.length !== strips.length) refuseBendCut(x);
  return strips.map(([low, high]) => {
    const ends = isBefore ? [low, high] : [high, low];
    const isIt = (mouth: Step): boolean => mouth.every(({ y }, end) => Math.abs(y - around(ends, end)) < 2 * SAME_EDGE);
    return mouths.find(isIt) ?? refuseBendCut(x);
  });
}

/** Joins the contours of two straight pieces by the strips that run through the bend between them. */
export function joinStretches(before: Contours, after: Contours, [from, to]: Span, strips: readonly Span[]): Contours {
  const next = new Map(
    [...before, ...after].flatMap((loop) => loop.map((vertex, index): Step => [vertex, around(loop, index + 1)])),
  );
  const rights = listMouths(after, to, strips, false);
  const ends = new Set<ContourVertex>();
  for (const [index, left] of listMouths(before, from, strips, true).entries()) {
    const right = around(rights, index);
    next.set(left[0], right[1]).set(right[0], left[1]);
    for (const end of [...left, ...right]) ends.add(end);
  }
  const free = new Set(next.keys());
  return [...next.keys()].flatMap((first) => {
    const loop: ContourVertex[] = [];
    for (let vertex = first; free.delete(vertex); vertex = next.get(vertex) as ContourVertex) loop.push(vertex);
    const isOnTheWay = (vertex: ContourVertex, index: number): boolean =>
      ends.has(vertex) &&
      [-1, 0].every((step) => around(loop, index + step).bulge === 0) &&
      [-1, 1].every((step) => Math.abs(around(loop, index + step).y - vertex.y) < AT);
    return loop.length > 0 ? [loop.filter((vertex, index) => !isOnTheWay(vertex, index))] : [];
  });
}
