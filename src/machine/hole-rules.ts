import { createWarning, refuse } from "../diagnostic.js";
import { contains, findCircle, getClearance } from "../geometry/loop.js";
import { formatPoint, getDistance, getPointBounds, getPolar, type Point } from "../geometry/point.js";
import { formatNumber, round, toRadians } from "../numbers.js";
import { listBevels, windContour } from "../part/contour.js";
import { getHoleOutline, isPopMark, isThroughHole, listHoleCenters } from "../part/hole.js";
import { isSameHole } from "../part/other-side.js";
import { listOutlines } from "../part/outlines.js";
import { type Contour, FACES, type Face, type FaceWork, type Hole, type Part, type Slot } from "../part/part.js";
import { breaksEdge, createShape } from "../part/shapes.js";
import { getFaceThickness, listWalls } from "../part/walls.js";
import { detectCurves } from "./detect-curves.js";
import { listOutlinedSides, listSides, recutFace } from "./recut-wall.js";
import { mapFaces, type Rule, type RuleContext } from "./rule.js";

export const SLOT_MODES = ["keep", "ignore", "center", "corners", "contour"] as const;

export interface HoleOptions {
  /** Default: `keep`. */
  readonly slots?: (typeof SLOT_MODES)[number];
  /** Of the four holes of `corners`. Default: a third of the slot's diameter. */
  readonly cornerDiameter?: number;
  /** A larger hole or slot becomes an inner contour. */
  readonly maxDrill?: number;
  /** A round inner contour of a smaller diameter becomes a hole, if `maxDrill` allows. */
  readonly drillCutsUnder?: number;
}

/** Half of the last digit of an NC file, so that 20.64 is not over 13/16". */
export const SIZE_TOLERANCE = 0.0051;
const ROUND_TOLERANCE = 0.03;
const FACET_TOLERANCE = 1;

function describe(hole: Hole, face: Face): string {
  return `The ${hole.slot ? "slot" : "hole"} of ${formatNumber(hole.diameter)} at ${formatPoint(hole)} on face ${face}`;
}

function isOverLimit({ diameter }: Hole, { maxDrill = Number.POSITIVE_INFINITY }: HoleOptions): boolean {
  return diameter > maxDrill + SIZE_TOLERANCE;
}

function createRoundHole({ slot: _, ...hole }: Hole, { x, y }: Point, diameter: number): Hole {
  return { ...hole, x: round(x, 2), y: round(y, 2), diameter: round(diameter, 2) };
}

function getMiddle(hole: Hole): Point {
  const { minX, minY, maxX, maxY } = getPointBounds(listHoleCenters(hole));
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
}

/** Four holes that touch the slot's edge from inside, on the diagonals of its ends. */
function listCornerHoles(hole: Hole, slot: Slot, face: Face, { cornerDiameter, maxDrill }: HoleOptions): Hole[] {
  const [length, width] = [Math.abs(slot.length), Math.abs(slot.width)];
  const third = (hole.diameter || Math.min(length, width)) / 3;
  const diameter = Math.min(cornerDiameter ?? third, maxDrill ?? Number.POSITIVE_INFINITY);
  const spare = (hole.diameter - diameter) / 2;
  // A hole wider than the corner's radius touches both sides.
  const outward = spare > 0 ? spare * Math.SQRT1_2 : spare;
  if (Math.min(length, width) + 2 * outward < diameter) {
    const cause = `${describe(hole, face)} has no room for four holes of ${formatNumber(diameter)}.`;
    refuse("bad-size", cause, "Give a smaller holes.cornerDiameter.");
  }
  const [middle, along] = [getMiddle(hole), toRadians(slot.angle)];
  return [-1, 1].flatMap((end) =>
    [-1, 1].map((side) => {
      const onAxis = getPolar(middle, end * (length / 2 + outward), along);
      return createRoundHole(hole, getPolar(onAxis, side * (width / 2 + outward), along + Math.PI / 2), diameter);
    }),
  );
}

function isSlot(hole: Hole): hole is Hole & { slot: Slot } {
  return Boolean(hole.slot?.length || hole.slot?.width) && !isPopMark(hole);
}

function drillSlot(hole: Hole, face: Face, options: HoleOptions): Hole[] {
  if (!isSlot(hole)) return [hole];
  if (options.slots === "ignore") return [];
  if (isOverLimit(hole, options)) return [hole];
  if (options.slots === "corners") return listCornerHoles(hole, hole.slot, face, options);
  return options.slots === "center" ? [createRoundHole(hole, getMiddle(hole), hole.diameter)] : [hole];
}

function drillSlots(part: Part, face: Face, options: HoleOptions): FaceWork {
  const work = part.faces[face];
  if (!work.holes.some(isSlot) || !["ignore", "center", "corners"].includes(options.slots ?? "")) return work;
  const steel = (listOutlines(part, face) ?? []).map(({ vertices }) => vertices);
  // A slot that is open to an edge has corners in the air.
  const takesSteel = (hole: Hole): boolean =>
    contains(steel, hole) || getClearance(steel, hole) < hole.diameter / 2 - 0.1;
  const isPlaced = steel.length > 0 && listWalls(part.header).length > 0;
  const drill = (hole: Hole): Hole[] =>
    drillSlot(hole, face, options).filter((made) => made === hole || !isPlaced || takesSteel(made));
  return { ...work, holes: work.holes.flatMap(drill) };
}

/** An opening that the other side of its wall repeats becomes one hole, on the wall's own face. */
function drillRoundCuts(part: Part, face: Face, work: FaceWork, options: HoleOptions): FaceWork {
  const toHole = ({ vertices, reference }: Contour): Hole | undefined => {
    const circle = findCircle(detectCurves(vertices, FACET_TOLERANCE), ROUND_TOLERANCE);
    if (!circle || vertices.some((vertex) => listBevels(vertex).length > 0)) return undefined;
    const plain: Hole = { kind: "plain", x: 0, y: 0, diameter: 0, depth: 0, ...(reference && { reference }) };
    const hole = createRoundHole(plain, circle.center, 2 * circle.radius);
    return hole.diameter < (options.drillCutsUnder ?? 0) - SIZE_TOLERANCE && !isOverLimit(hole, options)
      ? hole
      : undefined;
  };
  const holes = work.openings.map(toHole);
  if (!holes.some(Boolean)) return work;
  const [own = face] = listSides(part, face);
  const drilled = own === face ? [] : part.faces[own].openings.flatMap((opening) => toHole(opening) ?? []);
  const isNew = (hole: Hole): boolean => !drilled.some((other) => isSameHole(other, hole));
  return {
    ...work,
    openings: work.openings.filter((_, index) => !holes[index]),
    holes: [...work.holes, ...holes.filter((hole) => hole !== undefined).filter(isNew)],
  };
}

function isSunk(part: Part, face: Face, hole: Hole): boolean {
  return listSides(part, face).some((side) =>
    part.faces[side].holes.some((other) => other.kind === "countersink" && getDistance(other, hole) < ROUND_TOLERANCE),
  );
}

/** A wall with one hole cut and not drilled, or the reason why it cannot be. */
function cutHole(part: Part, face: Face, hole: Hole): Part | string {
  if (listWalls(part.header).length === 0) return "the section has no flat wall to cut it in";
  if (!isThroughHole(hole, getFaceThickness(part.header, face))) return "a torch cannot tap, sink or stop short";
  if (isSunk(part, face, hole)) return "a countersink needs a drilled hole to guide it";
  const shape = createShape(hole);
  const outlines = (listOutlines(part, face) ?? []).map(createShape);
  const isOpen = outlines.some((outline) => breaksEdge(hole, shape, outline));
  if (!isOpen && !outlines.some(({ loop }) => contains([loop], getMiddle(hole)))) return "it is not on the steel";
  const [sides, outlined] = [listSides(part, face), listOutlinedSides(part, face)];
  const getKey = ({ reference: _, ...shape }: Hole): string => JSON.stringify(shape);
  const { reference } = hole;
  const opening = { vertices: windContour(getHoleOutline(hole), -1), ...(reference && { reference }) };
  const cut = mapFaces(part, (work, side) => {
    if (!sides.includes(side)) return work;
    const holes = work.holes.filter((other) => other.x !== hole.x || getKey(other) !== getKey(hole));
    if (!outlined.includes(side)) return { ...work, holes };
    const meets = isOpen || work.openings.some((other) => breaksEdge(hole, shape, createShape(other)));
    if (meets) return { ...work, holes, ...recutFace(part, side, "take", [shape.loop]) };
    const isInOpening = work.openings.some(({ vertices }) => contains([vertices], getMiddle(hole)));
    return { ...work, holes, openings: isInOpening ? work.openings : [...work.openings, opening] };
  });
  const isParted = outlined.some((side) => cut.faces[side].outlines.length > Math.max(1, outlines.length));
  return isParted ? "it would part the face in two" : cut;
}

function cutHoles(given: Part, options: HoleOptions, { report }: RuleContext): Part {
  let part = given;
  for (const face of FACES) {
    for (const hole of given.faces[face].holes) {
      const isWanted = isOverLimit(hole, options) || (options.slots === "contour" && isSlot(hole));
      if (!isWanted || isPopMark(hole) || !part.faces[face].holes.includes(hole)) continue;
      const cut = cutHole(part, face, hole);
      if (typeof cut !== "string") part = cut;
      else {
        const cause = `${describe(hole, face)} stays a hole, since ${cut}.`;
        report(createWarning("hole-not-cut", cause, "Make it on another machine."));
      }
    }
  }
  return part;
}

/** Slots as the machine makes them, small round cuts as holes, and holes over the drill's limit as contours. */
export const applyHoleRules: Rule<HoleOptions> = (part, options, context) => {
  // A circle on an unrolled skin is no drill's hole.
  const isFlat = listWalls(part.header).length > 0;
  const drilled = mapFaces(part, (_, face) => {
    const slotted = drillSlots(part, face, options);
    return isFlat && options.drillCutsUnder ? drillRoundCuts(part, face, slotted, options) : slotted;
  });
  return cutHoles(drilled, options, context);
};
