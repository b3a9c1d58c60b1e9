import type { Point } from "../../geometry/point.js";
import { getFigureBounds } from "../figures.js";
import { movePanel } from "../move-panel.js";
import type { LieOptions, PalletOptions } from "../options.js";
import type { Panel } from "../panel.js";

/** The room that a unit's panels take, from the pallet's corner. */
interface Room {
  readonly length: number;
  readonly width: number;
  /** For the steel that stands out. */
  readonly before: number;
  readonly after: number;
}

function isMirrored({ leaf }: Panel, { doubleWall }: LieOptions): boolean {
  return leaf === 1 && doubleWall === "turn-first";
}

function measureRoom(panels: readonly Panel[], options: LieOptions): Room {
  const boxes = panels.map((panel) => {
    const { minX, minY, maxX, maxY } = getFigureBounds(panel.contours);
    const width = isMirrored(panel, options) ? (options.pallet?.width ?? 0) - minY : maxY;
    return { length: maxX, width, start: minX - panel.projection.left, end: maxX + panel.projection.right };
  });
  const getMost = (key: keyof (typeof boxes)[0], sign = 1): number => Math.max(...boxes.map((box) => sign * box[key]));
  return {
    length: getMost("length"),
    width: getMost("width"),
    before: Math.max(0, getMost("start", -1)),
    after: getMost("end") - getMost("length"),
  };
}

function getY({ width }: Room, { width: whole = 0, align = "bottom", offsetY = 0 }: PalletOptions): number {
  const places = {
    bottom: 0,
    top: whole - width,
    center: (whole - width) / 2,
    "above-center": whole / 2,
    "below-center": whole / 2 - width,
  };
  return places[align] + (align === "top" || align === "below-center" ? -offsetY : offsetY);
}

/** Moves a unit's panels from the corner to `along` from the pallet's start or end. */
export function placeUnit(
  panels: readonly Panel[],
  options: LieOptions,
  along = options.pallet?.offsetX ?? 0,
): Panel[] {
  const [room, pallet] = [measureRoom(panels, options), options.pallet ?? {}];
  const by: Point = {
    x: pallet.from === "end" ? (pallet.length ?? 0) - along - room.length : along,
    y: getY(room, pallet),
  };
  return panels.map((panel) => movePanel(panel, { x: by.x, y: isMirrored(panel, options) ? -by.y : by.y }));
}

/** Fills pallets in the given order, each with one product. Gives each unit its pallet, from 0, and its `along`. */
export function sharePallets(
  units: readonly (readonly Panel[])[],
  options: LieOptions,
): { pallet: number; along: number }[] {
  const { length = Infinity, offsetX = 0, gap = 0, sameThickness, from } = options.pallet ?? {};
  const open = new Map<string, { pallet: number; reached: number }>();
  let count = 0;
  return units.map((panels) => {
    const room = measureRoom(panels, options);
    const [near, far] = from === "end" ? [room.after, room.before] : [room.before, room.after];
    const key = JSON.stringify([
      [...new Set(panels.map(({ productCode, leaf }) => `${productCode} ${leaf}`))],
      sameThickness && panels[0]?.thickness,
    ]);
    const last = open.get(key);
    const next = last && last.reached + gap + near;
    const place =
      last && next !== undefined && next + room.length + far <= length + 0.5
        ? { pallet: last.pallet, along: next }
        : { pallet: count++, along: Math.max(offsetX, near) };
    open.set(key, { pallet: place.pallet, reached: place.along + room.length + far });
    return place;
  });
}
