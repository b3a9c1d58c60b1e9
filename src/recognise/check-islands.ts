import { quote } from "../diagnostic.js";
import { contains } from "../geometry/loop.js";
import { isWithin } from "../geometry/point.js";
import { indexPoints } from "../geometry/point-index.js";
import { around } from "../lists.js";
import { checkFills, checkLayers } from "./check-layers.js";
import { type Context, refuseUnclear } from "./context.js";
import type { Island } from "./find-islands.js";
import { holdsTitle, isSheetSize } from "./sheets.js";
import type { Sorted } from "./sort-entities.js";
import { type Figure, traceFigures } from "./trace-figures.js";

/** A balloon or a text's box is at most this many text heights across. */
const TIGHT = 4;

function describeStart({ vertices }: Figure, context: Context): string {
  return context.describe(around(vertices, 0));
}

/** Where an outline is dashed, off or on a layer of notes, its holes would pass for parts. */
function checkLeftOut(islands: readonly Island[], sorted: Sorted, context: Context): void {
  const dashed = sorted.leftOut.filter((item) => item.aside === "dashed" && item.type === "polyline" && item.isLoose);
  const [window] = traceFigures(dashed, context.gap).loops;
  if (window) {
    const cause = `Dashed lines that close a shape at ${describeStart(window, context)} were left out.`;
    context.warn("line-left-out", cause, "To cut them, draw them with solid lines.", window.source.line);
  }
  const notes = [...sorted.texts, ...sorted.measured];
  const isBare = ({ outline, inner }: Island): boolean =>
    inner.length === 0 &&
    !outline.data &&
    outline.source.role !== "outline" &&
    !notes.some(({ at }) => isWithin(outline.bounds, at, 0.5));
  if (context.layers || !islands.some(isBare)) return;
  for (const loop of traceFigures(sorted.leftOut, context.gap).loops) {
    const held = islands.filter(({ outline }) =>
      outline.vertices.every((at) => isWithin(loop.bounds, at, -0.5) && contains([loop.vertices], at)),
    );
    if (held.length === 0 || !held.every(isBare) || isSheetSize(loop.bounds) || holdsTitle(loop, sorted)) continue;
    const { aside, layer, line } = loop.source;
    const why =
      aside === "dashed"
        ? "is dashed"
        : aside === "filled"
          ? "is only a hatch"
          : `is on the layer ${quote(layer.name)}`;
    const cause = `The contour from ${describeStart(loop, context)} ${why} and so not cut, but the shapes in it may be its holes.`;
    refuseUnclear(cause, "Draw the outline with solid lines on a layer named CUT", line);
  }
}

/** A hole that has slipped off its plate, or a pilot hole in an opening, is no disc to cut. */
function checkDiscs(islands: readonly Island[], context: Context): void {
  const hasOutlineLayer = islands.some(({ outline }) => outline.source.role === "outline");
  const sizes = new Set(
    islands.flatMap(({ outline }) => outline.children.map(({ hole }) => hole?.diameter.toFixed(1))),
  );
  for (const { outline, inner } of islands) {
    const { hole, source, data } = outline;
    if (!hole || data || inner.length > 0 || source.role === "outline") continue;
    const cause = `The round shape at ${context.describe(hole)} lies on no steel`;
    if (hasOutlineLayer)
      refuseUnclear(`${cause}, and is not on the outlines' layer.`, "Move or remove it", source.line);
    if (sizes.has(hole.diameter.toFixed(1)))
      context.warn(
        "shape-unsure",
        `${cause}, and became a part, but has a hole's size.`,
        "If it is a hole, move it.",
        source.line,
      );
  }
}

function checkBalloons(islands: readonly Island[], { texts }: Sorted, context: Context): void {
  const findTexts = indexPoints(
    texts.filter(({ data }) => !data),
    ({ at }) => at,
  );
  for (const { outline, inner } of islands) {
    if (outline.data || outline.source.role === "outline") continue;
    for (const figure of inner.length === 0 && islands.length > 1 ? [outline] : inner) {
      const { bounds, vertices, source } = figure;
      const across = Math.min(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY);
      const held = findTexts(bounds, 0).find(
        ({ at, height }) => across > height && across <= TIGHT * height && contains([vertices], at),
      );
      if (!held) continue;
      const cause = `The shape at ${describeStart(figure, context)} is cut, but may be only a box or balloon round ${quote(held.text)}.`;
      context.warn("shape-unsure", cause, "If so, put it on a layer named TEXT.", source.line);
    }
  }
}

/** Refuses, or warns of, pieces of steel and cutouts that may have been meant as something else. */
export function checkIslands(islands: readonly Island[], sorted: Sorted, context: Context): void {
  checkLeftOut(islands, sorted, context);
  checkDiscs(islands, context);
  checkLayers(islands, context);
  checkFills(islands, sorted, context);
  checkBalloons(islands, sorted, context);
}
