import { listEdges } from "../../src/geometry/loop.js";
import { round } from "../../src/numbers.js";
import { orientFigure, toChords } from "../../src/precast/figures.js";
import type { Figure, Path, PathVertex } from "../../src/precast/panel.js";
import { CIRCLE, type Layout, MOST_POINTS, POLYLINES, STROKE } from "./layouts.js";
import type { Values } from "./line-writer.js";

export type GeometryLine = readonly [Layout, Values];

function toValues(letter: string, edges: readonly { from: PathVertex; to: PathVertex }[]): Values {
  const ends = edges.flatMap(({ from, to }, index) => [
    [`x${index + 2}`, to.x],
    [`y${index + 2}`, to.y],
    [`attribute${index + 2}`, from.attribute],
  ]);
  return { letter, points: edges.length + 1, x1: edges[0]?.from.x, y1: edges[0]?.from.y, ...Object.fromEntries(ends) };
}

function listPathLines(path: Path): GeometryLine[] {
  const edges = listEdges(toChords(path).vertices, path.closed).filter(({ from, to }) => {
    // An edge that rounding would leave without length goes.
    const vanishes = round(from.x, 0) === round(to.x, 0) && round(from.y, 0) === round(to.y, 0);
    return !vanishes || (from.x === to.x && from.y === to.y);
  });
  const size = path.isLoose ? 1 : MOST_POINTS - 1;
  return Array.from({ length: Math.ceil(edges.length / size) }, (_, index) => {
    const own = edges.slice(index * size, (index + 1) * size);
    return path.isLoose ? [STROKE, toValues("S", own)] : [POLYLINES.get(own.length + 1) as Layout, toValues("P", own)];
  });
}

/** With `isClockwise`, closed figures are first made to run that way, and holes clockwise. */
export function listGeometryLines(figures: readonly Figure[], isClockwise?: boolean): GeometryLine[] {
  return figures.flatMap((figure): GeometryLine[] => {
    if (figure.type === "path")
      return listPathLines(
        isClockwise === undefined ? figure : orientFigure(figure, isClockwise || Boolean(figure.isHole)),
      );
    return [[CIRCLE, { letter: "K", ...figure.center, radius: figure.radius, attribute: figure.attribute }]];
  });
}
