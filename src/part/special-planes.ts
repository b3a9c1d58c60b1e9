import { createFrame, type Frame, scale, subtract, type Vector } from "../geometry/vector.js";
import type { Hole } from "./part.js";

export function readNumbers(line: string): number[] {
  return (line.match(/-?(?:\d+\.?\d*|\.\d+)/g) ?? []).map(Number);
}

/** The plane of a block En, with z into the steel. */
export function readPlane(lines: readonly string[]): Frame {
  const read = (index: number): Vector => {
    const [x = 0, y = 0, z = 0] = readNumbers(lines[index] ?? "");
    return [x, y, z];
  };
  const frame = createFrame(read(0), subtract(read(1), read(0)), subtract(read(2), read(0)));
  return { ...frame, z: scale(frame.z, -1) };
}

/** A line of a block Bn. */
export function readPlaneHole(line: string): Hole {
  const [x = 0, y = 0, diameter = 0, depth = 0, length = 0, width = 0, angle = 0] = readNumbers(line);
  return { kind: "plain", x, y, diameter, depth, ...(length + width > 0 && { slot: { length, width, angle } }) };
}
