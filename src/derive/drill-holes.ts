import { createWarning, type Diagnostic, refuse } from "../diagnostic.js";
import { formatPoint, getDistance, getPointBounds } from "../geometry/point.js";
import { indexPoints } from "../geometry/point-index.js";
import { formatVector } from "../geometry/vector.js";
import { around } from "../lists.js";
import { formatNumber } from "../numbers.js";
import { findObstacles } from "../part/find-obstacles.js";
import type { Hole } from "../part/part.js";
import type { Wall } from "../part/walls.js";
import type { Bolting } from "./bolting.js";
import { createHoles, getDiameter, type PlacedHole } from "./create-holes.js";
import { toDirection } from "./cutter.js";
import type { CutWall, Piercing, Shape } from "./shape.js";
import { isUndrilled, listSpots, type Spot } from "./spots.js";

export interface DrillOptions {
  /** In mm, for bolts that give no hole size. Without it, their parts are skipped. */
  readonly holeClearance?: number;
  /** Equal holes this near each other, in mm, come from a doubled bolt, and are one. Default: 0.1. */
  readonly duplicateTolerance?: number;
}

/** Along a bolt's axis from its point, where a part's steel starts and ends. Undefined if it misses the part. */
export type Grip = Piercing["span"] | "doubled" | undefined;

export interface Drilling {
  readonly holes: readonly PlacedHole[];
  readonly spots: readonly Spot[];
  /** For each bolt of each of the part's groups. */
  readonly grips: readonly (readonly Grip[])[];
  readonly diagnostics: readonly Diagnostic[];
}

const DEFAULT_REACH = 50;
/** In mm. More would show in the proof. */
const MOST_DRIFT = 0.3;

/** Refuses a hole that runs into the next wall, and warns of one in the fillet or with a doubtful angle. */
function* checkPlace(hole: Hole, wall: Wall, walls: readonly CutWall[], name: string): Generator<Diagnostic> {
  const describe = (): string =>
    `${name}'s ${hole.slot ? "slot" : "hole"} at ${formatPoint(hole)} on face ${wall.face}`;
  for (const other of findObstacles(hole, wall, walls)) {
    if (other.reach === "junction") {
      refuse(
        "hole-in-junction",
        `${describe()} runs into the wall of face ${other.wall.face}.`,
        "Move the bolt clear of it.",
      );
    }
    yield createWarning(
      "hole-in-fillet",
      `${describe()} reaches into the root fillet.`,
      "Check that the washer can seat.",
    );
  }
  if (hole.slot?.angle && (wall.face === "o" || wall.face === "h")) {
    const cause = `${describe()} is at ${formatNumber(hole.slot.angle)}°, counted from x towards y as on the opposite face.`;
    yield createWarning("slot-angle", cause, "Check on the machine that it does not mirror the angle.");
  }
}

/** How far a bolt's axis is, on a wall's skins, from that of a square hole. */
function getDrift({ wall, span: [from, to] }: Piercing): number {
  return Math.sqrt(Math.max(0, (to - from) ** 2 - wall.thickness ** 2)) / 2;
}

function* checkMet(
  bolting: Bolting,
  piercings: readonly (readonly Piercing[])[],
  isTube: boolean,
): Generator<Diagnostic> {
  const { name, at, size, reach = DEFAULT_REACH, tapped, blind } = bolting;
  const missed = at.filter((_, index) => piercings[index]?.length === 0);
  const remedy = `Check the points, the axis and the cuts: there must be steel within ${formatNumber(reach)} mm (reach) of a point.`;
  if (missed.length === at.length)
    refuse("bolt-misses", `${name} names this part, but none of its bolts meets it.`, remedy);
  if (missed[0]) {
    yield createWarning(
      "bolt-misses",
      `${name} misses this part with ${missed.length} of its ${at.length} bolts, first at ${formatVector(missed[0])}.`,
      remedy,
    );
  }
  const drift = piercings.flat().reduce((most, piercing) => Math.max(most, getDrift(piercing)), 0);
  if (drift > MOST_DRIFT) {
    const cause = `${name} is a little off square, so its axis is ${formatNumber(drift)} mm from the hole's on each skin.`;
    yield createWarning("bolt-skew", cause, "The hole is drilled square, through the wall's middle: correct the axis.");
  }
  // Holes alone, such as vents, may be in one wall.
  const [single] = piercings.find((own) => own.length === 1) ?? [];
  if (isTube && single && size !== undefined && !tapped && !blind) {
    const cause = `${name} goes through face ${single.wall.face} of the tube alone, where no nut can be held.`;
    yield createWarning("bolt-one-wall", cause, "To go through both walls, give a longer reach.");
  }
}

function dropDoubles(
  holes: readonly PlacedHole[],
  tolerance: number,
): { holes: PlacedHole[]; diagnostics: Diagnostic[] } {
  const findNear = indexPoints(holes, ({ hole }) => hole);
  const describe = ({ face, hole }: PlacedHole): string => JSON.stringify([face, { ...hole, x: 0, y: 0 }]);
  const kept = new Set<PlacedHole>();
  const dropped = holes.filter((placed) => {
    const near = findNear(getPointBounds([placed.hole]), tolerance + 1e-6);
    const isDouble = near.some(
      (other) =>
        kept.has(other) &&
        other.wall === placed.wall &&
        getDistance(other.hole, placed.hole) <= tolerance + 1e-6 &&
        describe(other) === describe(placed),
    );
    if (!isDouble) kept.add(placed);
    return isDouble;
  });
  const diagnostics = dropped.slice(0, 1).map(({ face, hole }) => {
    const cause = `The hole at ${formatPoint(hole)} on face ${face} is given twice${dropped.length > 1 ? `, and so are ${dropped.length - 1} more` : ""}.`;
    return createWarning("bolt-doubled", cause, "It is drilled once; remove the second bolt.");
  });
  return { holes: [...kept], diagnostics };
}

/** The holes of a part: one in each wall that a bolt's axis meets within its reach. They stay out of the booleans. */
export function drillHoles(
  { walls, pierce }: Shape,
  boltings: readonly Bolting[],
  isTube: boolean,
  options: DrillOptions,
): Drilling {
  const holes: PlacedHole[] = [];
  const spots: Spot[] = [];
  const diagnostics: Diagnostic[] = [];
  const plainWalls = walls.map(({ wall }) => wall);
  const drilled = boltings.map((bolting) => {
    const { name, slot, reach = DEFAULT_REACH } = bolting;
    const diameter = isUndrilled(bolting) ? 0 : getDiameter(bolting, options.holeClearance);
    const axis = toDirection(bolting.axis, `${name}'s axis`);
    const along = slot && toDirection(slot.along, `${name}'s slot direction`);
    const piercings = bolting.at.map((at) =>
      pierce({
        name,
        at,
        axis,
        along,
        elongation: slot?.elongation,
        diameter,
        widest: bolting.countersunk?.diameter,
        reach,
      }).sort((a, b) => a.span[0] - b.span[0]),
    );
    if (diameter === 0) for (const own of piercings) spots.push(...listSpots(own, bolting, plainWalls));
    const bolts = piercings.map((own) => ({
      own,
      made: diameter === 0 ? [] : createHoles(own, bolting, diameter, plainWalls, isTube),
    }));
    for (const placed of bolts.flatMap(({ made }) => made)) {
      holes.push(placed);
      diagnostics.push(...checkPlace(placed.hole, placed.wall, walls, name));
    }
    diagnostics.push(...checkMet(bolting, piercings, isTube && diameter > 0));
    return bolts;
  });
  const distinct = dropDoubles(holes, options.duplicateTolerance ?? 0.1);
  const kept = new Set(distinct.holes);
  const grips = drilled.map((bolts) =>
    bolts.map(
      ({ own, made }): Grip =>
        own[0] &&
        (made.length === 0 || made.some((hole) => kept.has(hole))
          ? [own[0].span[0], around(own, -1).span[1]]
          : "doubled"),
    ),
  );
  return { holes: distinct.holes, spots, grips, diagnostics: [...diagnostics, ...distinct.diagnostics] };
}
