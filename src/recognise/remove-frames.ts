import { getClearance } from "../geometry/loop.js";
import { type Bounds, getDistance, getPointBounds, isWithin, overlap, type Point } from "../geometry/point.js";
import { around } from "../lists.js";
import { type Context, refuseUnclear } from "./context.js";
import { readLayerName } from "./layer-uses.js";
import type { Ring } from "./nest-loops.js";
import { readLabels } from "./read-labels.js";
import { holdsTitle, isPaperSize, isSheetSize } from "./sheets.js";
import type { Sorted } from "./sort-entities.js";
import type { Figure, Figures } from "./trace-figures.js";

const TOUCH = 0.5;
/** Words that hint at a sheet, but may stand on a part too. */
const SHEET_WORD = /\b(?:DRAWING|DWG|ZEICHNUNG)|ЧЕРТ[ЕЁ]Ж/i;

/** Nesting programs draw the stock round their parts. */
const STOCK_LAYER = /^(?:SHEETS?|STOCK|TAFEL)$/i;

function isUpright(vertices: Figure["vertices"], closed: boolean): boolean {
  return vertices.every((from, index) => {
    const to = closed ? around(vertices, index + 1) : (vertices[index + 1] ?? from);
    return from.bulge === 0 && Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) < 0.01;
  });
}

export function isBox({ vertices, bounds, area }: Ring): boolean {
  return isUpright(vertices, true) && area > 0.999 * getBoxArea(bounds);
}

function liesWithin({ minX, minY, maxX, maxY }: Bounds, outer: Bounds): boolean {
  return isWithin(outer, { x: minX, y: minY }, TOUCH) && isWithin(outer, { x: maxX, y: maxY }, TOUCH);
}

function getBoxArea({ minX, minY, maxX, maxY }: Bounds): number {
  return (maxX - minX) * (maxY - minY);
}

function touches(figure: Figure, frame: Ring): boolean {
  return figure.vertices.some((point) => getClearance([frame.vertices], point) < TOUCH);
}

function countWithin(bounds: Bounds, items: readonly { readonly at: Point }[]): number {
  return items.filter(({ at }) => isWithin(bounds, at)).length;
}

/** A box with texts, and nothing in it but cells along its edge. */
function isCell(ring: Ring, sorted: Sorted): boolean {
  const isRuled = ring.children.every((child) => touches(child, ring) && isCell(child, sorted));
  return (
    !ring.data && ring.source.role !== "outline" && isRuled && isBox(ring) && countWithin(ring.bounds, sorted.texts) > 0
  );
}

function isTitleBox(ring: Ring, sorted: Sorted): boolean {
  return isCell(ring, sorted) && holdsTitle(ring, sorted);
}

/** Some cells of a title block, and all that adjoin them. */
function gatherCells(first: readonly Figure[], rings: readonly Ring[], sorted: Sorted): Set<Figure> {
  const cells = new Set(first);
  for (const cell of cells)
    for (const ring of rings) if (overlap(cell.bounds, ring.bounds, TOUCH) && isCell(ring, sorted)) cells.add(ring);
  return cells;
}

/** Whether a figure is ruled off in a frame's corner, and holds texts. */
function isCornerBlock(figure: Figure, frame: Ring, { texts }: Sorted): boolean {
  return (
    figure.vertices.length > 2 &&
    isUpright(figure.vertices, false) &&
    touches(figure, frame) &&
    countWithin(figure.bounds, texts) > 0
  );
}

/** A hole or a slot with nothing in it but the circle of a countersink. */
function isPlainHole({ hole, children }: Ring): boolean {
  return hole !== undefined && children.every((child) => child.hole && getDistance(child.hole, hole) < TOUCH);
}

function holdsOwnOutline({ children }: Ring): boolean {
  return children.some((child) => child.data?.role === "outline" || holdsOwnOutline(child));
}

/** A rectangle round other contours is a plate, unless something says that it is the sheet's border. */
function isFrame(ring: Ring, open: readonly Figure[], sorted: Sorted, context: Context): boolean {
  const { texts, measured } = sorted;
  const { children, bounds, source, vertices } = ring;
  if (!isBox(ring) || children.length === 0 || ring.data || source.role === "outline") return false;
  if (holdsOwnOutline(ring)) return true;
  const isApart = children.every((child) => child.source.layer.name !== source.layer.name);
  const [only, other] = children;
  if (only && !other && only.area > 0.8 * ring.area && isFrame(only, open, sorted, context)) return true;
  if (children.some((child) => isBox(child) && (isCornerBlock(child, ring, sorted) || isTitleBox(child, sorted))))
    return true;
  const hasNotes = [...texts, ...measured].some(
    ({ at }) => isWithin(bounds, at) && !children.some((child) => isWithin(child.bounds, at)),
  );
  const isMeasured = measured.some(({ at }) => getClearance([vertices], at) < TOUCH);
  const hasTitle = open.some((figure) => isCornerBlock(figure, ring, sorted));
  const isSheet = isSheetSize(bounds) && !isMeasured;
  const isDrilled = children.some((child) =>
    child.children.some(
      (cut) => isPlainHole(cut) && !cut.breaksEdge && cut.area < 0.1 * child.area && !isPlainHole(child),
    ),
  );
  const doubt = (): never => {
    const cause = `The rectangle from ${context.describe(around(vertices, 0))} may be a plate with cutouts, or a frame round parts.`;
    return refuseUnclear(cause, "Put it on a layer named CUT or FRAME", source.line);
  };
  if (children.some(isPlainHole)) {
    // Holes of its own make it a plate, unless they are discs on a sheet.
    if ((isSheet || hasTitle) && (isDrilled || holdsTitle(ring, sorted))) return true;
    return !isMeasured && (isDrilled || (hasNotes && !other && (isSheet || holdsTitle(ring, sorted)))) && doubt();
  }
  if (
    hasTitle ||
    (isApart &&
      children.length > 1 &&
      STOCK_LAYER.test(source.layer.name) &&
      children.every((child) => !readLayerName(child.source.layer.name)))
  )
    return true;
  if (isMeasured) return false;
  if (holdsTitle(ring, sorted)) return true;
  const marks = readLabels(texts, "mm").flatMap(({ values, source: text }) =>
    values.mark && isWithin(bounds, text.at) ? text : [],
  );
  const marked = children.filter((child) => countWithin(child.bounds, marks) > 0);
  const isDimensioned = (child: Ring): boolean => measured.some(({ at }) => isWithin(child.bounds, at, TOUCH));
  const isBare = (child: Ring): boolean =>
    child.children.length === 0 && !isDimensioned(child) && countWithin(child.bounds, texts) === 0;
  // A mark names the steel that it stands on.
  if (hasNotes && isSheet) return marks.length > 0 && children.every(isBare) ? doubt() : true;
  if (marked.length === children.length && marks.length === marked.length && (other || marked.some(isDimensioned)))
    return true;
  const isBorder = only && !other && isBox(only) && only.area > 0.8 * ring.area && only.children.length > 0;
  if (isBorder && isSheet) doubt();
  // Taken for a plate, its children are windows, and what lies in those are parts.
  const inner = children.flatMap((child) => child.children).filter(({ breaksEdge }) => !breaksEdge);
  const isPartLike = (part: Ring): boolean =>
    part.children.length > 0 || (!part.hole && countWithin(part.bounds, texts) > 0);
  if (inner.some(isPartLike) && !inner.some(isPlainHole)) return false;
  if (isDrilled || (inner.length > 0 && isApart)) return true;
  if (inner.length > 0 ? hasNotes || inner.some(isPlainHole) : measured.some(({ at }) => isWithin(bounds, at))) doubt();
  if (
    isPaperSize(bounds) ||
    (hasNotes && texts.some(({ at, text }) => isWithin(bounds, at) && SHEET_WORD.test(text)))
  ) {
    const cause = `The rectangle from ${context.describe(around(vertices, 0))} was taken for a plate, but has the size or the texts of a sheet.`;
    context.warn(
      "shape-unsure",
      cause,
      "If it is a frame, remove it; if a plate, put it on a layer named CUT.",
      source.line,
    );
  }
  return false;
}

/** Takes sheet borders and title blocks away. Gives the rings that are then outermost, and the lines that remain. */
export function removeFrames(
  top: readonly Ring[],
  open: readonly Figure[],
  sorted: Sorted,
  context: Context,
): { top: Ring[]; open: readonly Figure[] } {
  let lines = open;
  const warn = ({ vertices, source }: Ring, what: string): void => {
    const cause = `The rectangle from ${context.describe(around(vertices, 0))} was taken for ${what}, and left out.`;
    context.warn("frame-left-out", cause, "If it is a part, put it on a layer named CUT.", source.line);
  };
  const unwrapAll = (rings: readonly Ring[]): Ring[] => {
    const titles = rings.length > 1 ? rings.filter((ring) => isTitleBox(ring, sorted)) : [];
    for (const title of titles) warn(title, "a title block");
    const cells = gatherCells(titles, rings, sorted);
    return rings.filter((ring) => !cells.has(ring)).flatMap(unwrap);
  };
  const unwrap = (ring: Ring): Ring[] => {
    if (!isFrame(ring, lines, sorted, context)) return [ring];
    warn(ring, "the sheet's frame");
    const isInnerFrame = (child: Ring): boolean => child.area > 0.8 * ring.area;
    const boxes = ring.children.filter((child) => isBox(child) && !isInnerFrame(child));
    const corners = [...boxes, ...lines].filter((figure) => isCornerBlock(figure, ring, sorted));
    const blocks = [...gatherCells(corners, boxes, sorted)];
    const isInBlock = (figure: Figure): boolean => blocks.some(({ bounds }) => liesWithin(figure.bounds, bounds));
    lines = lines.filter((figure) => !touches(figure, ring) && !isInBlock(figure));
    return unwrapAll(ring.children.filter((child) => !isInBlock(child)));
  };
  return { top: unwrapAll(top), open: lines };
}

/**
 * Figures with forks are left out if they are a frame or a table, and refused otherwise. Gives the rings that remain.
 */
export function removeTangles(
  tangles: Figures["tangles"],
  top: readonly Ring[],
  { texts }: Sorted,
  context: Context,
): readonly Ring[] {
  const blocks: Bounds[] = [];
  for (const { forks, chains } of tangles) {
    const bounds = getPointBounds(chains.flatMap(({ vertices }) => vertices));
    const inside = top.filter(({ vertices }) => isWithin(bounds, around(vertices, 0)));
    const isRuled = chains.every(({ vertices }) => isUpright(vertices, false)) && countWithin(bounds, texts) > 0;
    const isSheet =
      inside.length > 0 && (isSheetSize(bounds) || inside.every(({ hole, children }) => !hole || children.length > 0));
    const isTable =
      inside.length === 0 && forks.length > 2 && !top.some((ring) => isWithin(ring.bounds, around(forks, 0)));
    const [place, line] = [context.describe(around(forks, 0)), chains[0]?.sources[0]?.line];
    if (!isRuled || !(isSheet || isTable))
      refuseUnclear(
        `More than two lines meet at ${place}, so the outline could go either way.`,
        "Remove those that are not cut",
        line,
      );
    context.warn(
      "frame-left-out",
      `The ruled figure at ${place} was taken for a frame or a table, and left out.`,
      "Check that it is no part.",
      line,
    );
    // The forks span the title block, whose logo and symbols are no parts.
    const block = getPointBounds(forks);
    if (getBoxArea(block) < 0.3 * getBoxArea(bounds) && countWithin(block, texts) > 0) blocks.push(block);
  }
  return top.filter((ring) => !blocks.some((block) => liesWithin(ring.bounds, block)));
}
