import { contains, getBounds, type Loop } from "../geometry/loop.js";
import { getHoleOutline } from "./hole.js";
import type { Hole } from "./part.js";
import { getJunction, isWebFace, type Wall } from "./walls.js";

/** A wall with what the cuts leave of it: outlines anticlockwise, openings clockwise. */
export interface StandingWall {
  readonly wall: Wall;
  readonly contours: readonly Loop[];
}

/** A wall square to a hole's own. The hole runs into the wall itself, or only into the fillet beside it. */
export interface Obstacle {
  readonly wall: Wall;
  readonly reach: "junction" | "fillet";
}

const TOLERANCE = 0.047;

/** The walls that a hole meets. One that is cut away beside the hole is none. */
export function* findObstacles(hole: Hole, wall: Wall, walls: readonly StandingWall[]): Generator<Obstacle> {
  const { minX, minY, maxX, maxY } = getBounds([getHoleOutline(hole)]);
  const isClear = wall.clear.some(
    ([from, to]) => Math.max(minY, 0) > from - TOLERANCE && Math.min(maxY, wall.width) < to + TOLERANCE,
  );
  for (const other of isClear ? [] : walls.filter((other) => isWebFace(other.wall.face) !== isWebFace(wall.face))) {
    const [low, high] = getJunction(wall, other.wall);
    const isNearest = Math.abs(hole.y - (low + high) / 2) <= wall.width / 2;
    const beside = getJunction(other.wall, wall).map((y, side) => y + side - 0.5);
    if (!isNearest || !beside.some((y) => contains(other.contours, { x: (minX + maxX) / 2, y }))) continue;
    yield { wall: other.wall, reach: minY < high - TOLERANCE && maxY > low + TOLERANCE ? "junction" : "fillet" };
  }
}
