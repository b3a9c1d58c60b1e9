import type { Vector } from "../geometry/vector.js";
import { round, sum } from "../numbers.js";
import {
  getBarWeight,
  getPlanBounds,
  isBent,
  isUpright,
  listRowCorners,
  normalizeAngle,
  reverseBar,
  reverseRow,
  splitRow,
  sumLegs,
  turnRow,
  unfoldBar,
} from "./bar.js";
import type { Bar, Mesh } from "./panel.js";
import { groupBars } from "./rules/group-bars.js";
import type { ScheduleItem, WireRow } from "./schedule.js";
import { listUprightLegs, reverseLegs, type Shape, type StraightLeg } from "./schedule-bar.js";

export const BENT_MESH_MODES = ["bars", "flat", "positive", "negative"] as const;

export interface ScheduleOptions {
  /**
   * A mesh with bent wires as single `bars` (the default), or `flat`, or bent, with an upward bend `positive` or
   * `negative`. No source says which a machine takes.
   */
  readonly bentMeshes?: (typeof BENT_MESH_MODES)[number];
  /** Whether a format can hold a mesh as one item. */
  readonly fits?: (item: ScheduleItem) => boolean;
}

/** The one run of legs that bends each wire as it is bent, if there is one. The wires run along +x or +y. */
function findMeshBends(
  wires: readonly Bar[],
  start: Vector,
  end: Vector,
): Pick<Shape, "legs" | "bentWires"> | undefined {
  const angle = wires.find(isBent)?.angle;
  if (wires.some((wire) => !isUpright(wire) || (isBent(wire) && wire.angle !== angle))) return undefined;
  const axis = angle === 0 ? 0 : 1;
  const runs = wires
    .filter((wire) => wire.angle === angle)
    .map((wire) => {
      const from = round(wire.at[axis] - sumLegs(wire.before) - start[axis], 0);
      let to = from;
      const bends = listUprightLegs(wire).map(({ length, bend }) => {
        to += length;
        return { at: to, bend };
      });
      return { from, to, bends: bends.slice(0, -1) };
    });
  const lines = [...new Map(runs.flatMap(({ bends }) => bends.map(({ at, bend }) => [at, bend])))].sort(
    ([a], [b]) => a - b,
  );
  const agrees = runs.every(({ from, to, bends }) =>
    lines.every(([at, bend]) => at <= from || at >= to || bends.some((own) => own.at === at && own.bend === bend)),
  );
  if (!agrees) return undefined;
  const stations = [...lines, [round(end[axis] - start[axis], 0), 0] as const];
  const legs = stations.map(([at, bend], index) => ({ length: at - (stations[index - 1]?.[0] ?? 0), bend }));
  return { legs, bentWires: axis === 0 ? "y" : "x" };
}

/** The mesh is turned a quarter, not mirrored: the pallet's x becomes its y, and the pallet's y runs against its x. */
function toWireRows(wire: Bar, start: Vector, end: Vector): WireRow[] {
  const row = wire.spacing > 0 ? reverseRow(wire) : wire;
  const rows = Math.abs(row.spacing - round(row.spacing, 0)) * row.count > 0.5 ? splitRow(row) : [row];
  return rows.map(({ at, angle, length, count, spacing, diameter }) => ({
    along: angle === 0 ? "y" : "x",
    diameter,
    x: round(end[1] - at[1] - (angle === 0 ? 0 : length), 0),
    y: round(at[0] - start[0], 0),
    length: round(length, 0),
    repeats: count > 1 ? [{ spacing: round(-spacing, 0), count: count - 1 }] : [],
  }));
}

function flatten([x, y]: Vector): Vector {
  return [x, y, 0];
}

/** Or else why it is none. */
export function toMeshShape({ name, bars }: Mesh, { bentMeshes = "bars" }: ScheduleOptions): Shape | string {
  const [first] = bars;
  const main = first ? normalizeAngle(first.angle) % 90 : 0;
  if (bars.some(({ angle, slope }) => slope || Math.abs(Math.sin(((angle - main) * Math.PI) / 90)) > 1e-4))
    return "its wires are not square to each other";
  if (bars.some(({ grade }) => grade !== first?.grade)) return "its wires differ in grade";
  const wires = bars
    .map((bar) => turnRow(bar, -main))
    .map((bar) => ({ ...bar, angle: round(bar.angle, 0) % 360 }))
    .map((bar) => (bar.angle >= 180 ? reverseBar(bar) : bar));
  const { minX, minY, maxX, maxY } = getPlanBounds(wires.map(unfoldBar).flatMap(listRowCorners));
  const [start, end]: [Vector, Vector] = [
    [minX, minY, 0],
    [maxX, maxY, 0],
  ];
  const isFlat = bentMeshes === "flat" || !wires.some(isBent);
  if (!isFlat && bentMeshes === "bars") return "it has bent wires";
  const bends = isFlat ? {} : findMeshBends(wires, start, end);
  if (!bends) return "its wires are not bent along common lines";
  // Wires along the mesh's x run against the pallet's y.
  const legs = bends.bentWires === "x" ? reverseLegs(bends.legs as StraightLeg[]) : bends.legs;
  return {
    kind: "mesh",
    count: 1,
    typeName: name,
    grade: first?.grade,
    mandrel: isFlat ? 0 : Math.max(...wires.map(({ mandrel }) => mandrel)),
    length: round(maxX - minX, 0),
    width: round(maxY - minY, 0),
    weight: round(sum(wires.map((wire) => wire.count * getBarWeight(wire))), 3),
    ...bends,
    ...(legs && {
      legs: legs.map((leg) => ({ ...leg, bend: (bentMeshes === "negative" ? -leg.bend : leg.bend) + 0 })),
    }),
    wires: groupBars(wires.map((wire) => ({ ...unfoldBar(wire), at: flatten(unfoldBar(wire).at) })))
      .flatMap((wire) => toWireRows(wire, start, end))
      .sort((a, b) => +(a.along === "x") - +(b.along === "x")),
  };
}
