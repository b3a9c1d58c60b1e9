import { divideEdge, getArc } from "../geometry/edge.js";
import { createCircle, getArea, getBounds, type Loop, listEdges, reverseLoop } from "../geometry/loop.js";
import type { Bounds, Point } from "../geometry/point.js";
import { sum } from "../numbers.js";
import type { Figure, Path } from "./panel.js";

/** The line attributes that real files have on mount parts, and on plain edges of concrete. */
export const NO_ATTRIBUTE = "0000";
export const PLAIN_EDGE = "0009";

/** In mm: what rounding to whole millimetres does anyway. */
const CHORD_SAG = 0.5;

export function createPath(loop: Loop, attribute = NO_ATTRIBUTE, closed = true): Path {
  return { type: "path", vertices: loop.map(({ x, y, bulge }) => ({ x, y, bulge, attribute })), closed };
}

export function createStroke(from: Point, to: Point, attribute = NO_ATTRIBUTE): Path {
  const ends = [from, to].map(({ x, y }) => ({ x, y, bulge: 0 }));
  return { ...createPath(ends, attribute, false), isLoose: true };
}

export function toLoop(figure: Figure): Loop {
  return figure.type === "circle" ? createCircle(figure.center, figure.radius) : figure.vertices;
}

export function getFigureBounds(figures: readonly Figure[]): Bounds {
  return getBounds(figures.map(toLoop));
}

/** Inside those that are closed, less their holes. */
export function getFigureArea(figures: readonly Figure[]): number {
  const closed = figures.filter((figure) => figure.type === "circle" || figure.closed);
  return sum(closed.map((figure) => (figure.isHole ? -1 : 1) * Math.abs(getArea(toLoop(figure)))));
}

export function orientFigure<F extends Figure>(figure: F, isClockwise: boolean): F {
  if (figure.type === "circle" || !figure.closed) return figure;
  const area = getArea(figure.vertices);
  return area !== 0 && area < 0 !== isClockwise ? { ...figure, vertices: reverseLoop(figure.vertices) } : figure;
}

/** Neither format has an arc that we know how to write. */
export function toChords(path: Path): Path {
  const { vertices, closed } = path;
  if (vertices.every(({ bulge }) => bulge === 0)) return path;
  const steps = listEdges(vertices, closed).flatMap((edge) => {
    const arc = getArc(edge);
    const count = arc ? Math.ceil(Math.abs(arc.sweep) / (2 * Math.acos(Math.max(0.8, 1 - CHORD_SAG / arc.radius)))) : 1;
    return divideEdge(edge.from, edge.to, count);
  });
  return {
    ...path,
    vertices: [...steps, ...(closed ? [] : vertices.slice(-1))].map((step) => ({ ...step, bulge: 0 })),
  };
}

/** `move` must keep distances and handedness. */
export function moveFigure<F extends Figure>(figure: F, move: (point: Point) => Point): F {
  if (figure.type === "circle") return { ...figure, center: move(figure.center) };
  return {
    ...figure,
    vertices: figure.vertices.map((vertex) => ({ ...vertex, ...move({ x: vertex.x, y: vertex.y }) })),
  };
}
