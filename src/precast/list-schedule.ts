import { createWarning, type Diagnostic, quote, refuse, withPlace } from "../diagnostic.js";
import { groupBy } from "../lists.js";
import { round, sum } from "../numbers.js";
import { BAR_TYPES } from "./bar.js";
import { checkPanel, checkPortable } from "./check-panel.js";
import { getGirderWeight, listBars, listGirders } from "./measures.js";
import type { Girder, Panel } from "./panel.js";
import type { ScheduleItem } from "./schedule.js";
import { type Shape, toBarShape } from "./schedule-bar.js";
import { type ScheduleOptions, toMeshShape } from "./schedule-mesh.js";

type Warn = (message: string, remedy: string) => void;

function toGirderShape(girder: Girder): Shape {
  const { count, name: typeName, grade = "", length, height } = girder;
  const weight = girder.weightPerMetre ? round(getGirderWeight(girder), 3) : undefined;
  return { kind: "girder", count, typeName, grade, length: round(length, 0), height: round(height, 0), weight };
}

function listShapes(panel: Panel, options: ScheduleOptions, warn: Warn): Shape[] {
  if (listBars(panel).some(({ length }) => length < 0))
    refuse("bar-impossible", "A bar is shorter than its hooks.", "Correct its length.");
  const meshes = panel.meshes.flatMap((mesh) => {
    if (mesh.bars.length === 0) return [];
    const shape = toMeshShape(mesh, options);
    const head = { project: panel.order.name, drawing: panel.name, revision: panel.order.revision, mark: "000" };
    if (typeof shape !== "string" && options.fits?.({ ...head, ...shape }) !== false) return shape;
    const reason = typeof shape === "string" ? shape : "its record would be too long";
    warn(`The mesh ${quote(mesh.name)} is listed as single bars, since ${reason}.`, "See precast.bvbs.bentMeshes.");
    return mesh.bars.map(toBarShape);
  });
  return [
    ...panel.bars.filter(({ type }) => type !== BAR_TYPES.strand).map(toBarShape),
    ...meshes,
    ...listGirders(panel).map(toGirderShape),
  ];
}

/**
 * The steel of some panels, as a bending schedule. Equal pieces of one element share a mark, and count for its quantity.
 *
 * @example const { items } = listSchedule(panels);
 */
export function listSchedule(
  panels: readonly Panel[],
  options: ScheduleOptions = {},
): { items: ScheduleItem[]; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const items = [...groupBy(panels, ({ name }) => name)].flatMap(([name, own]) => {
    const place = { id: name || undefined };
    const warn: Warn = (message, remedy) => diagnostics.push(createWarning("mesh-as-bars", message, remedy, place));
    const shapes = own.flatMap((panel) => {
      checkPanel(panel);
      checkPortable(panel);
      const listed = withPlace(place, () => listShapes(panel, options, warn));
      return listed
        .map((shape) => ({ ...shape, count: shape.count * panel.quantity }))
        .filter(({ count }) => count > 0);
    });
    const { name: project, revision } = own[0].order;
    return [...groupBy(shapes, (shape) => JSON.stringify({ ...shape, count: 0 })).values()].map((equal, index) => ({
      ...equal[0],
      project,
      drawing: name,
      revision,
      mark: String(index + 1),
      count: sum(equal.map(({ count }) => count)),
    }));
  });
  return { items, diagnostics };
}
