import { toDirection } from "../../derive/cutter.js";
import { refuse } from "../../diagnostic.js";
import type { Bounds } from "../../geometry/point.js";
import { createFrame, cross, type Frame, getLength, scale, type Vector } from "../../geometry/vector.js";
import { type CastUnit, isWall, type UnitSide } from "../../model/cast-unit.js";
import type { LieOptions } from "../options.js";

export const UNIT_FRAME: Frame = { origin: [0, 0, 0], x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };

type Sides = Partial<Record<UnitSide, Vector>>;

const ENDS: Sides = { start: [-1, 0, 0], end: [1, 0, 0] };
const WALL_SIDES: Sides = { front: [0, 0, 1], back: [0, 0, -1], top: [0, 1, 0], bottom: [0, -1, 0], ...ENDS };
const SLAB_SIDES: Sides = { top: [0, 0, 1], bottom: [0, 0, -1], left: [0, 1, 0], right: [0, -1, 0], ...ENDS };

/** The side that each rotation leaves on top, for a wall and for a slab. */
const ROTATED_TOPS = {
  none: ["back", "top"],
  "180": ["front", "bottom"],
  "+90x": ["bottom", "right"],
  "-90x": ["top", "left"],
  "-90y": ["start", "start"],
} as const;

/** In the world. */
export function getUnitFrame(unit: CastUnit): Frame {
  const along = toDirection(unit.along ?? [1, 0, 0], "along");
  const up = toDirection(unit.up ?? (isWall(unit) ? [0, 0, 1] : [-along[1], along[0], 0]), "up");
  if (getLength(cross(along, up)) < 1e-6)
    refuse("no-direction", "along and up point the same way.", "Give an up that is square to along.");
  return createFrame(unit.at ?? [0, 0, 0], along, up);
}

function getSideDirection(unit: CastUnit, side: UnitSide, key: string, isFace: boolean): Vector {
  const sides = Object.entries(isWall(unit) ? WALL_SIDES : SLAB_SIDES).slice(0, isFace ? 2 : undefined);
  const remedy = `For a ${isWall(unit) ? "wall" : "slab"}, use one of: ${sides.map(([name]) => name).join(", ")}.`;
  return sides.find(([name]) => name === side)?.[1] ?? refuse("bad-value", `${key} is ${side}.`, remedy);
}

/** Whether a face is the one away from z = 0. `owner` is for the message. */
export function isFront(unit: CastUnit, face: UnitSide, owner: string): boolean {
  return getSideDirection(unit, face, `The face of ${owner}`, true)[2] > 0;
}

/** The pallet's axes in the unit's frame. The unit's y stays the pallet's where it can, and else its x does. */
export function getPalletFrame(unit: CastUnit, { rotation = "top-in-form" }: LieOptions): Frame {
  const usual = isWall(unit) ? "front" : "top";
  const side = rotation === "top-in-form" ? (unit.topInForm ?? usual) : ROTATED_TOPS[rotation][isWall(unit) ? 0 : 1];
  const z = getSideDirection(unit, side, "topInForm", false);
  const y = z[1] === 0 ? UNIT_FRAME.y : cross(z, UNIT_FRAME.x);
  return { ...UNIT_FRAME, x: cross(y, z), y, z };
}

/** Upside down, about x. */
export function turnOver(frame: Frame): Frame {
  return { ...frame, y: scale(frame.y, -1), z: scale(frame.z, -1) };
}

/** Turns the axes, not the unit: after 90, x is what y was. */
function turnAxes(frame: Frame, degrees: string): Frame {
  const [x, y, sign] = [frame.x, frame.y, degrees === "90" ? 1 : -1];
  if (degrees === "180") return { ...frame, x: scale(x, -1), y: scale(y, -1) };
  return { ...frame, x: scale(y, sign), y: scale(x, -sign) };
}

/** The extra and then the automatic rotation. `measure` gives the box of the unit, or of its main layer. */
export function turnOnPallet(
  frame: Frame,
  options: LieOptions,
  measure: (frame: Frame, isMain: boolean) => Bounds,
): Frame {
  const { extraRotation: extra = "none", autoRotation = "none", autoAngle = "90", pallet } = options;
  const getSize = (own: Frame, isMain = false): [number, number] => {
    const { minX, minY, maxX, maxY } = measure(own, isMain);
    return [maxX - minX, maxY - minY];
  };
  let turned = /\d/.test(extra) ? turnAxes(frame, extra) : frame;
  if (/long|short/.test(extra)) {
    const [length, width] = getSize(frame, extra.endsWith("main"));
    if (extra.startsWith("long") ? width > length : length > width) turned = turnAxes(frame, "90");
  }
  const [length, width] = getSize(turned);
  const most = {
    none: Infinity,
    "wider-than-long": length,
    "wider-than-pallet": (pallet?.width ?? Infinity) - Math.abs(pallet?.offsetY ?? 0),
  }[autoRotation];
  return width > most + 0.01 && length < width ? turnAxes(turned, autoAngle) : turned;
}
