import { createPlane, dot, type Vector } from "../geometry/vector.js";
import { groupBy } from "../lists.js";
import { formatNumber, toDegrees } from "../numbers.js";
import type { Part, RawBlock, SawCut } from "../part/part.js";
import { type Difference, isSameAngle } from "./difference.js";

/** Whether two planes cut alike, whichever of their points is given. They are measured at the section's corners. */
function isSameCut(a: SawCut, b: SawCut, { header }: Part, tolerance: number): boolean {
  const [one, other] = [createPlane(a.point, a.normal), createPlane(b.point, b.normal)];
  const corners = [0, header.height].flatMap((y) =>
    [0, header.flangeWidth || header.webThickness].map((z): Vector => [a.point[0], y, z]),
  );
  const isNear = (corner: Vector): boolean => {
    const over = dot(one.normal, corner) - one.offset;
    const [x, y, z] = corner.map((value, axis) => value - over * (one.normal[axis] as number));
    return Math.abs(dot(other.normal, [x, y, z] as Vector) - other.offset) <= tolerance;
  };
  const angle = toDegrees(Math.acos(Math.min(1, dot(one.normal, other.normal))));
  return isSameAngle(angle, 0) && corners.every(isNear);
}

export function compareSawCuts(old: Part, now: Part, tolerance: number): Difference[] {
  const format = (vector: Vector, decimals: number): string =>
    `(${vector.map((value) => formatNumber(value, decimals)).join(", ")})`;
  const listOwn = (own: Part, other: Part, change: "removed" | "added"): Difference[] =>
    own.sawCuts
      .filter((cut) => !other.sawCuts.some((twin) => isSameCut(cut, twin, own, tolerance)))
      .map(({ point, normal }) => ({
        subject: "saw-cut",
        change,
        message: `saw cut through ${format(point, 2)}, facing ${format(normal, 6)}, ${change}`,
      }));
  return [...listOwn(old, now, "removed"), ...listOwn(now, old, "added")];
}

function describeBlock({ code, lines }: RawBlock): string {
  return JSON.stringify([code, ...lines.map((line) => line.trim().replace(/\s+/g, " "))]);
}

/** What these blocks mean is unknown, so their texts and their order count, and only spacing does not. */
export function compareBlocks(old: Part, now: Part): Difference[] {
  const [olds, news] = [old.extras?.blocks ?? [], now.extras?.blocks ?? []];
  const [before, after] = [groupBy(olds, ({ code }) => code), groupBy(news, ({ code }) => code)];
  const join = (blocks: readonly RawBlock[] = []): string => blocks.map(describeBlock).join();
  const differences = [...new Set([...before.keys(), ...after.keys()])]
    .filter((code) => join(before.get(code)) !== join(after.get(code)))
    .map((code): Difference => {
      const change = !before.has(code) ? "added" : after.has(code) ? "changed" : "removed";
      return { subject: "block", change, message: `block ${code} ${change}` };
    });
  if (differences.length > 0 || join(olds) === join(news)) return differences;
  return [{ subject: "block", change: "changed", message: "the blocks that are not read are in another order" }];
}
