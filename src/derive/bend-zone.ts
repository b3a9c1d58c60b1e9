import { refuse } from "../diagnostic.js";
import { add, dot, type Frame, getLength, scale, subtract, toWorld, toWorldFrame } from "../geometry/vector.js";
import { around } from "../lists.js";
import { formatNumber } from "../numbers.js";
import type { Span, Wall } from "../part/walls.js";
import { type Cutter, toLocalCutter } from "./cutter.js";
import type { Bolt } from "./shape.js";
import { SKIN } from "./slice-cutter.js";
import { type BendZone, turnAbout } from "./unfold-path.js";
import { listCutSpans } from "./unroll-cutter.js";

/** How far apart, in mm, a bend is looked at on its outside. */
const STEP = 1;
const MOST_STEPS = 2000;
/** In mm: by how much an edge may wander on its way through a bend. */
export const SAME_EDGE = 0.025;

export function refuseBendCut(x: number): never {
  return refuse(
    "cut-in-bend",
    `A cut reaches into the bend at x = ${formatNumber(x)} of the flat part, and does not run straight through it.`,
    "Let its edges cross the whole bend square to the bend line, or keep it on a straight piece.",
  );
}

/** The part's frame at steps round a bend, each with the section at x = 0. */
function listSections({ entry, pivot, axis, radians, outerRadius }: BendZone): Frame[] {
  const count = Math.min(MOST_STEPS, Math.ceil((radians * outerRadius) / STEP) + 1);
  return Array.from({ length: count }, (_, index): Frame => {
    const turn = (vector: Frame["x"]): Frame["x"] => turnAbout(vector, axis, (radians * (index + 0.5)) / count);
    const origin = add(pivot, turn(subtract(entry.origin, pivot)));
    return { origin, x: turn(entry.x), y: turn(entry.y), z: turn(entry.z) };
  });
}

/** A frame whose x axis runs across a wall, at one depth. */
function getCrossLine(section: Frame, wall: Wall, depth: number): Frame {
  const { origin, x, y, z } = toWorldFrame(section, wall.frame);
  return { origin: add(origin, z, depth), x: y, y: scale(x, -1), z };
}

function listSteel(line: Frame, { width }: Wall, cutters: readonly Cutter[]): Span[] {
  const cut = cutters
    .flatMap((cutter) => listCutSpans(toLocalCutter(line, cutter), [0, 0, 0], [0, width]))
    .sort((a, b) => a[0] - b[0]);
  const steel: Span[] = [];
  let reached = 0;
  for (const [from, to] of [...cut, [width, width] as const]) {
    if (from - reached > SAME_EDGE) steel.push([reached, from]);
    reached = Math.max(reached, to);
  }
  return steel;
}

/**
 * The spans of a wall's y that run through a bend. Refuses cutters, in the world, that leave anything but such strips.
 */
export function listBendStrips(zone: BendZone, wall: Wall, cutters: readonly Cutter[], x: number): Span[] {
  if (cutters.length === 0) return [[0, wall.width]];
  const found = listSections(zone).flatMap((section) =>
    [SKIN, wall.thickness / 2, wall.thickness - SKIN].map((depth) =>
      listSteel(getCrossLine(section, wall, depth), wall, cutters),
    ),
  );
  const strips = around(found, 0);
  const edges = strips.flat();
  const isSame = (other: readonly Span[]): boolean =>
    other.length === strips.length && other.flat().every((y, at) => Math.abs(y - around(edges, at)) < SAME_EDGE);
  return found.every(isSame) ? strips : refuseBendCut(x);
}

/** Whether a bolt's hole would lie in a wall of the bend. */
export function meetsBend(zone: BendZone, walls: readonly Wall[], { at, axis, diameter, reach }: Bolt): boolean {
  return listSections(zone).some((section) =>
    walls.some((wall) => {
      const line = getCrossLine(section, wall, wall.thickness / 2);
      const [offset, cosine] = [subtract(at, line.origin), dot(axis, line.x)];
      const nearest = (dot(offset, line.x) - cosine * dot(offset, axis)) / Math.max(1e-9, 1 - cosine ** 2);
      const toSteel = subtract(toWorld(line, [Math.min(wall.width, Math.max(0, nearest)), 0, 0]), at);
      const along = dot(toSteel, axis);
      return Math.abs(along) < reach + wall.thickness / 2 && getLength(add(toSteel, axis, -along)) < diameter / 2;
    }),
  );
}
