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

/** Keeps the first of the holes that a shop file gives twice. */
export const dropDoubledHoles: Rule<DoubleOptions> = (part, { duplicateTolerance }, { report }) => {
  if (duplicateTolerance === undefined) return part;
  const reach = duplicateTolerance + 1e-6;
  return mapFaces(part, (work, face) => {
    const [findNear, kept] = [indexPoints(work.holes, (hole) => hole), new Set<Hole>()];
    for (const hole of work.holes) {
      const isDouble = findNear(getPointBounds([hole]), reach).some(
        (other) =>
          kept.has(other) &&
          getDistance(other, hole) <= reach &&
          isSameHole(other, { ...hole, x: other.x, y: other.y }),
      );
      if (!isDouble) kept.add(hole);
    }
    const [first, ...more] = work.holes.filter((hole) => !kept.has(hole));
    if (!first) return work;
    const cause = `The hole at ${formatPoint(first)} on face ${face} is given twice${more.length > 0 ? `, and so are ${more.length} more` : ""}.`;
    report(createWarning("bolt-doubled", cause, "It is drilled once; check the file with its maker."));
    return { ...work, holes: [...kept] };
  });
};
