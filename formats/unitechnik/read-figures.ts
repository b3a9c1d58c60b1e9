import { refuse } from "../../src/diagnostic.js";
import { formatPoint, getDistance, type Point } from "../../src/geometry/point.js";
import type { Figure, Path, PathVertex } from "../../src/precast/panel.js";
import { CIRCLE, POLYLINES, STROKE } from "./layouts.js";
import type { Entry, LineReader } from "./line-reader.js";

function isSame(a?: Point, b?: Point): boolean {
  return a !== undefined && b !== undefined && getDistance(a, b) === 0;
}

/** A line gives each edge's attribute after the edge's end. */
function toVertices(entry: Entry, count: number): PathVertex[] {
  return Array.from({ length: count }, (_, index) => ({
    x: entry.number(`x${index + 1}`),
    y: entry.number(`y${index + 1}`),
    bulge: 0,
    attribute: entry.text(`attribute${Math.min(count, index + 2)}`).toUpperCase(),
  }));
}

function readFigure(reader: LineReader): Figure {
  const [letter, digit] = reader.peek()?.split(/\s+/) ?? [];
  if (letter === "K") {
    const entry = reader.read(CIRCLE);
    const center = { x: entry.number("x"), y: entry.number("y") };
    return { type: "circle", center, radius: entry.number("radius"), attribute: entry.text("attribute").toUpperCase() };
  }
  if (letter === "S")
    return { type: "path", vertices: toVertices(reader.read(STROKE), 2), closed: false, isLoose: true };
  const layout = POLYLINES.get(Number(digit)) ?? reader.refuseLine("a line of 2 to 5 points");
  return { type: "path", vertices: toVertices(reader.read(layout), Number(digit)), closed: false };
}

function close(path: Path): Path {
  const { vertices } = path;
  const isClosed = vertices.length > 2 && isSame(vertices[0], vertices.at(-1));
  return isClosed ? { ...path, vertices: vertices.slice(0, -1), closed: true } : path;
}

/** The geometry lines after a record's head. Strokes are joined only where an outline is wanted. */
export function readFigures(reader: LineReader, head: Entry, joinsStrokes: boolean): Figure[] {
  const figures: Figure[] = [];
  let lines = 0;
  for (; /^[PSK]\s/.test(reader.peek() ?? ""); lines++) {
    const [last, next] = [figures.at(-1), readFigure(reader)];
    if (next.type === "circle") figures.push(next);
    else if (
      last?.type === "path" &&
      !last.closed &&
      (joinsStrokes || !(last.isLoose || next.isLoose)) &&
      isSame(last.vertices.at(-1), next.vertices[0])
    )
      figures.splice(-1, 1, close({ ...last, vertices: [...last.vertices.slice(0, -1), ...next.vertices] }));
    else figures.push(close(next));
    if (lines > 999)
      refuse("too-large", "An outline has more than 999 lines.", "Export the file again.", { line: head.line });
  }
  reader.checkCount("geometry lines", head.number("lines"), lines, head.line);
  return figures;
}

/** The closed figures of a contour or cutout. */
export function readOutlines(reader: LineReader, head: Entry, what: string): Figure[] {
  const [figures, place] = [readFigures(reader, head, true), { line: head.line }];
  if (figures.length === 0) reader.refuseLine(`the ${what}'s geometry`);
  const open = figures.find((figure): figure is Path => figure.type === "path" && !figure.closed);
  if (!open) return figures;
  const [start, end] = [open.vertices[0], open.vertices.at(-1)].map((point) => formatPoint(point as Point));
  return refuse("contour-open", `The ${what} starts at ${start} but ends at ${end}.`, "A line may be missing.", place);
}
