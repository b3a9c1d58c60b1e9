import { createWarning } from "../diagnostic.js";
import type { Edge } from "../geometry/edge.js";
import { contains, createRectangle, flattenLoop, getBounds, type Loop, listEdges } from "../geometry/loop.js";
import { formatPoint, getPointBounds, interpolate, type Point } from "../geometry/point.js";
import { combineRegions } from "../geometry/region.js";
import { around } from "../lists.js";
import type { Contour, Face, FaceWork, Part } from "../part/part.js";
import { isWebFace } from "../part/walls.js";
import { recutFace } from "./recut-wall.js";
import { mapFaces, type Rule, type RuleContext } from "./rule.js";

export interface ClearanceOptions {
  /** The strip of web, from the inside of a flange, that no cut may enter unless it goes through that flange too. */
  readonly flangeClearance?: number;
}

/** The web beside one flange. */
export interface Strip {
  readonly flange: number;
  readonly limit: number;
  /** 1 if the flange is above the web, and -1 if it is below. */
  readonly side: 1 | -1;
}

const TOLERANCE = 0.05;
const REMEDY = "Finish it by hand, or give a smaller notches.flangeClearance.";

export function listStrips({ header: { code, height, flangeThickness } }: Part, face: Face, clearance = 0): Strip[] {
  if (clearance <= 0 || !isWebFace(face)) return [];
  const bottom: Strip = { flange: flangeThickness, limit: flangeThickness + clearance, side: -1 };
  const top: Strip = { flange: height - flangeThickness, limit: height - flangeThickness - clearance, side: 1 };
  return code === "L" ? [bottom] : code === "I" || code === "U" || code === "C" ? [bottom, top] : [];
}

/** The steel to put back along an edge that has the flange's steel on one side and a cut on the other. */
function findPatch(edge: Edge, { flange, limit, side }: Strip): Loop | undefined {
  const getDepth = ({ y }: Point): number => side * (y - limit);
  const path = flattenLoop([edge.from, { ...edge.to, bulge: 0 }], 0.005);
  const isInFlange = path.some(({ y }) => side * (y - flange) > TOLERANCE);
  if (isInFlange || path.every((point) => getDepth(point) < TOLERANCE)) return undefined;
  // Steel lies on an edge's left.
  const under = listEdges(path, false).filter(({ from, to }) => side * (to.x - from.x) > 0);
  const reached = under.flatMap(({ from, to }) => {
    const [a, b] = [getDepth(from), getDepth(to)];
    return [
      ...(a > 0 ? [from] : []),
      ...(b > 0 ? [to] : []),
      ...(a > 0 !== b > 0 ? [interpolate(from, to, a / (a - b))] : []),
    ];
  });
  const { minX, maxX } = getPointBounds(reached);
  const [minY, maxY] = [Math.min(flange, limit), Math.max(flange, limit)];
  return maxX - minX > TOLERANCE ? createRectangle({ minX, maxX, minY, maxY }) : undefined;
}

function listPatches({ vertices }: Contour, strip: Strip): Loop[] {
  const patches = listEdges(vertices).map((edge) => findPatch(edge, strip));
  return patches.flatMap((patch, index) => {
    if (!patch || around(vertices, index).bulge === 0) return patch ? [patch] : [];
    // A shaped corner may overhang a little, even in a cope. It moves only if one of its straight edges does.
    const [before, after] = [-1, 1].map((step) =>
      vertices.map((_, count) => index + step * count).find((at) => around(vertices, at).bulge === 0),
    );
    if (before === undefined || after === undefined || !around(vertices, before + 1).notch) return [patch];
    return around(patches, before) || around(patches, after) ? [patch] : [];
  });
}

function reportOpenings(
  openings: readonly Contour[],
  face: Face,
  strips: readonly Strip[],
  { report }: RuleContext,
): void {
  for (const opening of openings) {
    const entered = strips.filter((strip) => listPatches(opening, strip).length > 0);
    const { minY, maxY } = getBounds([opening.vertices]);
    const isGone = entered.some(({ limit, side }) => (side > 0 ? minY - limit : limit - maxY) > -TOLERANCE);
    if (entered.length === 0 || (!isGone && opening.vertices.every(({ bulge }) => bulge === 0))) continue;
    const name = `The opening at ${formatPoint(opening.vertices[0] as Point)} on face ${face}`;
    const cause = `${name} ${isGone ? "is left out" : "is flattened"}, since it lies within the flange's clearance.`;
    report(createWarning("cut-in-clearance", cause, REMEDY));
  }
}

/** A cut from an end that reaches no further than the strip, such as a weld access hole, is filled whole. */
function reportFilled(outlines: readonly Contour[], face: Face, strip: Strip, { report }: RuleContext): void {
  const steel = outlines.map(({ vertices }) => vertices);
  const y = strip.limit - strip.side * 2 * TOLERANCE;
  const patches = outlines.flatMap((outline) => listPatches(outline, strip));
  if (patches.length === 0) return;
  for (const cut of combineRegions([patches], ([isPatched]) => isPatched === true)) {
    const { minX, maxX } = getBounds([cut]);
    if (![0.01, 0.5, 0.99].every((share) => contains(steel, { x: minX + share * (maxX - minX), y }))) continue;
    const name = `The cut at ${formatPoint({ x: (minX + maxX) / 2, y: strip.flange })} on face ${face}`;
    report(
      createWarning("cut-in-clearance", `${name} is left out, since it lies within the flange's clearance.`, REMEDY),
    );
  }
}

function clearWeb(part: Part, face: Face, strips: readonly Strip[], context: RuleContext): FaceWork {
  const work = part.faces[face];
  const patches = [...work.outlines, ...work.openings].flatMap((contour) =>
    strips.flatMap((strip) => listPatches(contour, strip)),
  );
  if (patches.length === 0) return work;
  reportOpenings(work.openings, face, strips, context);
  for (const strip of strips) reportFilled(work.outlines, face, strip, context);
  const { outlines, openings } = recutFace(part, face, "add", patches);
  // A face that took its outline from the header or from its other side goes on doing so.
  return { ...work, openings, outlines: work.outlines.length > 0 ? outlines : [] };
}

/** Moves the cuts in the web of an I, U, C or L out of the strip beside a flange. Their other sides stay. */
export const applyFlangeClearance: Rule<ClearanceOptions> = (part, { flangeClearance }, context) =>
  mapFaces(part, (work, face) => {
    const strips = listStrips(part, face, flangeClearance);
    return strips.length > 0 ? clearWeb(part, face, strips, context) : work;
  });
