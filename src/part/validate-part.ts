import { createError, createWarning, type Diagnostic, isError, type Place, ShopfileError } from "../diagnostic.js";
import { getEdgeDistance } from "../geometry/edge.js";
import { isSliver, type Loop } from "../geometry/loop.js";
import { formatPoint, getDistance, type Point } from "../geometry/point.js";
import { findSelfCrossing } from "../geometry/self-crossing.js";
import { around } from "../lists.js";
import { formatNumber } from "../numbers.js";
import { getPartSize, listFaces, listGivenOutlines, listOutlines } from "./outlines.js";
import { type Contour, FACES, type Face, type Header, type Hole, type Part } from "./part.js";
import { ROUNDING_LOBE } from "./shapes.js";
import { CORRECT_SOURCE, checkCuts, checkPlateWeight, type Locate } from "./validate-cuts.js";
import { listWalls } from "./walls.js";

export interface ValidateOptions {
  /** The line of the source file that a contour, a hole or a header field came from. */
  readonly findLine?: (item: Contour | Hole | keyof Header) => number | undefined;
}

/** The largest size or coordinate, in mm: a kilometre. */
export const MAX_LENGTH = 1e6;
/** A contour thinner than this on average, in mm, encloses nothing. */
const LEAST_WIDTH = 0.2;
const LENGTH_TOLERANCE = 1;

function hasWildNumber(value: unknown, key?: string): boolean {
  // Tekla puts the corner of a half-round notch near infinity.
  if (typeof value === "number") return !(Math.abs(value) <= MAX_LENGTH);
  if (typeof value !== "object" || value === null || key === "notch") return false;
  if (Array.isArray(value)) return value.some((item) => hasWildNumber(item));
  for (const name in value) if (hasWildNumber(value[name as keyof object], name)) return true;
  return false;
}

function* checkNumbers(part: Part, at: Locate): Generator<Diagnostic> {
  const report = (what: string, place?: Place): Diagnostic =>
    createError(
      "number-out-of-range",
      `${what} holds a number that is not finite or is over ${MAX_LENGTH}.`,
      CORRECT_SOURCE,
      place,
    );
  for (const [field, value] of Object.entries(part.header)) {
    if (hasWildNumber(value)) yield report(`The header's ${field}`, at(field as keyof Header));
  }
  for (const face of FACES) {
    const { outlines, openings, holes, marks, stamps } = part.faces[face];
    const wild = [...outlines, ...openings, ...holes].find((item) => hasWildNumber(item));
    if (wild || hasWildNumber([marks, stamps])) yield report(`Face ${face}`, wild && at(wild));
  }
  if (hasWildNumber([part.bends, part.sawCuts])) yield report("A bend or saw cut");
}

function* checkHeader(part: Part, at: Locate): Generator<Diagnostic> {
  const { header } = part;
  if (!Number.isInteger(header.quantity) || header.quantity < 1) {
    const message = `The quantity is ${header.quantity}.`;
    yield createError("bad-quantity", message, "Give a whole number of 1 or more.", at("quantity"));
  }
  if (!header.mark)
    yield createWarning("no-mark", "The part has no mark.", "Give it one, so that the shop can find it.", at("mark"));
  const wallCount = listWalls(header).length;
  const isOutlined = listGivenOutlines(part, "v").length > 0;
  const sizes: [keyof Header, string, boolean][] = [
    ["length", "length", !isOutlined],
    ["height", wallCount === 1 ? "width" : "height", !isOutlined || wallCount > 1],
    ["webThickness", wallCount === 1 ? "thickness" : "web thickness", wallCount > 0],
    ["flangeWidth", "flange width", wallCount > 1],
    ["flangeThickness", "flange thickness", wallCount > 1],
  ];
  for (const [field, name, isNeeded] of sizes) {
    const value = header[field] as number;
    if (value < 0 || (isNeeded && value === 0)) {
      yield createError("bad-size", `The ${name} is ${value}.`, `Give the part's ${name} in mm.`, at(field));
    }
  }
  for (const field of ["webStartAngle", "webEndAngle", "flangeStartAngle", "flangeEndAngle"] as const) {
    if (Math.abs(header[field]) < 90) continue;
    yield createError(
      "bad-size",
      `A cut angle is ${header[field]}°.`,
      "Give an angle between -90 and 90; 0 is square.",
      at(field),
    );
  }
}

/** The tip of a slit or spike without width, where two straight edges lie on each other. */
function findTurnBack(vertices: Loop): Point | undefined {
  return vertices.find((tip, index) => {
    const [before, after] = [around(vertices, index - 1), around(vertices, index + 1)];
    const [near, far] = getDistance(tip, before) < getDistance(tip, after) ? [before, after] : [after, before];
    const isStraight = before.bulge === 0 && tip.bulge === 0;
    return (
      isStraight && getDistance(tip, near) > LENGTH_TOLERANCE && getEdgeDistance({ from: tip, to: far }, near) < 0.01
    );
  });
}

function* checkContour(contour: Contour, name: string, at: Locate, mayBeThin = false): Generator<Diagnostic> {
  const { vertices } = contour;
  const crossing = findSelfCrossing(vertices);
  const tip = findTurnBack(vertices);
  const turnsBack = tip && `runs back along itself at ${formatPoint(tip)}`;
  if (crossing && crossing.lobeArea > ROUNDING_LOBE) {
    yield createError(
      "contour-crosses-itself",
      `${name} crosses itself at ${formatPoint(crossing.at)}.`,
      CORRECT_SOURCE,
      at(contour),
    );
  } else if (isSliver(vertices, LEAST_WIDTH)) {
    const cause = `${name} ${turnsBack ? `${turnsBack} and ` : ""}encloses next to no area.`;
    yield mayBeThin
      ? createWarning("contour-without-area", cause, "Check that the face's other outlines are all of it.", at(contour))
      : createError("contour-without-area", cause, CORRECT_SOURCE, at(contour));
  } else if (turnsBack) {
    yield createWarning(
      "contour-turns-back",
      `${name} ${turnsBack}, which is cut twice.`,
      "Check that a slit is meant.",
      at(contour),
    );
  }
}

function* checkItems(part: Part, face: Face, at: Locate): Generator<Diagnostic> {
  const { outlines, openings, holes } = part.faces[face];
  // A cut that all but takes a stretch of flange leaves a hair of it, beside the rest.
  const mayBeThin =
    part.header.code !== "B" &&
    outlines.length > 1 &&
    outlines.some(({ vertices }) => !isSliver(vertices, LEAST_WIDTH));
  const outlineName = `${mayBeThin ? "An" : "The"} outline of face ${face}`;
  for (const outline of outlines) yield* checkContour(outline, outlineName, at, mayBeThin);
  for (const opening of openings) yield* checkContour(opening, `An inner contour of face ${face}`, at);
  if (listOutlines(part, face)?.length === 0 && listFaces(part).includes(face)) {
    const remedy = "Correct the cut angles or the length.";
    yield createError("contour-without-area", `The end cuts leave nothing of face ${face}.`, remedy, at("length"));
  }
  for (const hole of holes) {
    if (hole.diameter >= 0 && hole.depth >= 0) continue;
    const name = `The ${hole.slot ? "slot" : "hole"} at ${formatPoint(hole)} on face ${face}`;
    yield createError("bad-size", `${name} has a negative diameter or depth.`, CORRECT_SOURCE, at(hole));
  }
}

function* checkLength(part: Part, at: Locate): Generator<Diagnostic> {
  const { length, width } = getPartSize(part);
  const stated = part.header.length;
  // The Steel Detailer lays a plate's length along y.
  const sizes = part.header.code === "B" ? [length, width] : [length];
  if (sizes.some((size) => Math.abs(size - stated) <= LENGTH_TOLERANCE)) return;
  const message = `The header's length is ${formatNumber(stated)}, but the contours span ${formatNumber(length)}.`;
  const remedy =
    stated > length ? "Take the header's as the stock length, before cuts." : "Check which of the two is right.";
  yield createWarning("length-differs", message, remedy, at("length"));
}

/** Finds what makes a part impossible (errors) or doubtful (warnings). Every job runs it before it writes a part. */
export function validatePart(part: Part, options: ValidateOptions = {}): Diagnostic[] {
  const at: Locate = (item) => ({ line: options.findLine?.(item) });
  const wild = [...checkNumbers(part, at)];
  if (wild.length > 0) return wild;
  const inHeader = [...checkHeader(part, at)];
  // Faces are measured against the header's sizes.
  if (inHeader.some(({ code }) => code === "bad-size")) return inHeader;
  const items = FACES.flatMap((face) => [...checkItems(part, face, at)]);
  // A face may borrow its outline from another, so all must be sound before any is measured.
  const cuts = items.some(isError) ? [] : FACES.flatMap((face) => [...checkCuts(part, face, at)]);
  const found = [...inHeader, ...items, ...cuts];
  return found.some(isError) ? found : [...found, ...checkPlateWeight(part, at), ...checkLength(part, at)];
}

/** Throws `ShopfileError` for a part that no file should be written from. */
export function assertValidPart(part: Part): void {
  const found = validatePart(part);
  if (found.some(isError)) throw new ShopfileError(found);
}
