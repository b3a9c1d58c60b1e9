import { createWarning, type Diagnostic, refuse } from "../../src/diagnostic.js";
import { cross, dot, subtract, type Vector } from "../../src/geometry/vector.js";
import { findLeast, listPairs } from "../../src/lists.js";
import { type DxfRecord, getNumber } from "./read-records.js";

/** In mm. */
const LEVEL = 0.05;

function listSpacePoints(record: DxfRecord, scale: number): Vector[] {
  const get = (from: DxfRecord, code: number): Vector => [
    scale * getNumber(from, code),
    scale * getNumber(from, code + 10),
    scale * getNumber(from, code + 20),
  ];
  if (record.type === "LINE") return [get(record, 10), get(record, 11)];
  const isSpatial = record.type === "POLYLINE" && (getNumber(record, 70) & 8) > 0;
  return isSpatial ? record.children.map((vertex) => get(vertex, 10)) : [];
}

/** Whether a path is shorter from above. An upright line is only the edge of a wire model. */
function slopes(points: readonly Vector[]): boolean {
  return listPairs(points).some(([from, to]) => {
    const [x, y, z] = subtract(to, from);
    return Math.hypot(x, y) > LEVEL && Math.hypot(x, y, z) - Math.hypot(x, y) > LEVEL;
  });
}

function liesInOnePlane(points: readonly Vector[]): boolean {
  const offsets = points.map((point) => subtract(point, points[0] as Vector));
  const findLongest = (vectors: readonly Vector[]): Vector => findLeast(vectors, (one) => -dot(one, one)) as Vector;
  const along = findLongest(offsets);
  const normal = findLongest(offsets.map((offset) => cross(along, offset)));
  const size = Math.hypot(...normal);
  return size > 1 && offsets.every((offset) => Math.abs(dot(offset, normal)) < LEVEL * size);
}

/**
 * Lines have no plane of their own, so a plate that lies askew in space would be read foreshortened. Single ends
 * that have slipped in height are common in flat drawings, and look right from above.
 */
export function checkFlat(records: readonly DxfRecord[], millimetresPerUnit: number): Diagnostic[] {
  const paths = records.map((record) => listSpacePoints(record, millimetresPerUnit));
  const first = records[paths.findIndex(slopes)];
  if (!first) return [];
  const place = { line: first.line };
  if (liesInOnePlane(paths.flat())) {
    const cause = "The lines lie in a plane that is tilted against XY, so from above they are too short.";
    refuse("entity-unread", cause, "Turn the part flat, or export its face as a 2D drawing.", place);
  }
  const cause = "Some lines rise out of the XY plane, and were read as seen from above.";
  return [createWarning("shape-unsure", cause, "Check the part's size, or flatten the drawing.", place)];
}
