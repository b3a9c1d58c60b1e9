import { add, type Vector } from "../../src/geometry/vector.js";
import { getDirection, listBarPoints, normalizeAngle } from "../../src/precast/bar.js";
import type { Bar } from "../../src/precast/panel.js";

/** From -180, not included, to 180. */
export function toTurn(degrees: number): number {
  return 180 - normalizeAngle(180 - degrees);
}

/** Where PXML starts a bar: at its tip, less what each right-angled bend before the main leg saves by its radius. */
export function getTip(bar: Bar): Vector {
  const radius = bar.mandrel > 0 ? (bar.mandrel + bar.diameter) / 2 : 0;
  const bends = bar.before.filter(({ bend }) => Math.abs(Math.abs(bend) - 90) < 0.5).length;
  return add(listBarPoints(bar)[0] as Vector, getDirection(bar.angle), -bends * radius * (2 - Math.PI / 2));
}
