import { createRectangle, getBounds, type Loop } from "../../geometry/loop.js";
import { type Bounds, type Point, rotate } from "../../geometry/point.js";
import { toRadians } from "../../numbers.js";
import { createStroke } from "../figures.js";
import type { Path } from "../panel.js";

/** A rectangle whose own x runs at `angle` degrees. */
export interface Box extends Bounds {
  readonly angle: number;
}

/** In mm. */
const USUAL_CORNER = [100, 100] as const;

export function createBox(loops: readonly Loop[], angle: number): Box {
  return { ...getBounds(loops.map((loop) => loop.map((vertex) => rotate(vertex, -toRadians(angle))))), angle };
}

/** The point at these shares of its length and width. */
export function getBoxPoint({ minX, minY, maxX, maxY, angle }: Box, along: number, across: number): Point {
  return rotate({ x: minX + along * (maxX - minX), y: minY + across * (maxY - minY) }, toRadians(angle));
}

export function toBoxLoop(box: Box): Loop {
  return createRectangle(box).map((vertex) => rotate(vertex, toRadians(box.angle)));
}

/** Two strokes in each corner, no longer than half a side. */
export function createCornerSymbols(box: Box, [length, width]: readonly [number, number] = USUAL_CORNER): Path[] {
  const [along, across] = [Math.min(0.5, length / (box.maxX - box.minX)), Math.min(0.5, width / (box.maxY - box.minY))];
  return [0, 1].flatMap((v) =>
    [0, 1].flatMap((u) => {
      const corner = getBoxPoint(box, u, v);
      const ends = [getBoxPoint(box, Math.abs(u - along), v), getBoxPoint(box, u, Math.abs(v - across))];
      return ends.map((end) => createStroke(corner, end));
    }),
  );
}
