import { createWarning } from "../diagnostic.js";
import { formatPoint, getDistance, getPointBounds } from "../geometry/point.js";
import { indexPoints } from "../geometry/point-index.js";
import { isSameHole } from "../part/other-side.js";
import type { Hole } from "../part/part.js";
import { mapFaces, type Rule } from "./rule.js";

export interface DoubleOptions {
  /** Equal holes of one face that are this near each other are one. Without it, all stay. */
  readonly duplicateTolerance?: number;
}

/** The holes that repeat an earlier one of the list. */
export function listDoubledHoles(holes: readonly Hole[], tolerance: number): Set<Hole> {
  const [findWithin, reach] = [indexPoints(holes, (hole) => hole), tolerance + 1e-6];
  const [kept, doubled] = [new Set<Hole>(), new Set<Hole>()];
  for (const hole of holes) {
    const repeats = (other: Hole): boolean =>
      kept.has(other) && getDistance(other, hole) <= reach && isSameHole(other, { ...hole, x: other.x, y: other.y });
    (findWithin(getPointBounds([hole]), reach).some(repeats) ? doubled : kept).add(hole);
  }
  return doubled;
}

/** Keeps the first of the holes that a shop file gives twice. */
export const dropDoubledHoles: Rule<DoubleOptions> = (part, { duplicateTolerance }, { report }) => {
  if (duplicateTolerance === undefined) return part;
  return mapFaces(part, (work, face) => {
    const doubled = listDoubledHoles(work.holes, duplicateTolerance);
    const [first, ...more] = doubled;
    if (!first) return work;
    const cause = `The hole at ${formatPoint(first)} on face ${face} is given twice${more.length > 0 ? `, and so are ${more.length} more` : ""}.`;
    report(createWarning("bolt-doubled", cause, "It is drilled once; check the file with its maker."));
    return { ...work, holes: work.holes.filter((hole) => !doubled.has(hole)) };
  });
};
