import { createPolygon } from "../../src/geometry/loop.js";
import { type Path, readPath } from "./read-curves.js";
import { type DxfRecord, getNumber, getPoint, getText } from "./read-records.js";

type Tags = DxfRecord["tags"];

const [POLYLINE_PATH, LINE_EDGE, ARC_EDGE] = [2, 1, 2];

/** The runs of tags that each start with `code`. */
function splitAt(tags: Tags, code: number): Tags[] {
  const runs: Tags[] = [];
  for (const tag of tags) {
    if (tag[0] === code) runs.push([]);
    runs.at(-1)?.push(tag);
  }
  return runs;
}

function readEdge(edge: DxfRecord): Path | undefined {
  const kind = getNumber(edge, 72);
  if (kind === LINE_EDGE) return readPath({ ...edge, type: "LINE" });
  if (kind !== ARC_EDGE) return undefined;
  if (getNumber(edge, 73, 1) === 1) return readPath({ ...edge, type: "ARC" });
  // A clockwise edge counts its angles clockwise too.
  const angles: Tags = [
    [50, String(-getNumber(edge, 51))],
    [51, String(-getNumber(edge, 50))],
  ];
  return readPath({ ...edge, type: "ARC", tags: [...angles, ...edge.tags] });
}

/**
 * The boundaries of a HATCH, but for ellipses and splines, and that of a four-sided SOLID. Three sides are an
 * arrowhead.
 */
export function readFill(record: DxfRecord): Path[] {
  if (record.type === "SOLID") {
    if ([13, 23].every((code) => (getText(record, code) ?? getText(record, code - 1)) === getText(record, code - 1)))
      return [];
    return [{ vertices: createPolygon([10, 11, 13, 12].map((code) => getPoint(record, code))), closed: true }];
  }
  // The pattern and the seed points follow the boundaries, and use some of the same codes.
  const end = record.tags.findIndex(([code]) => code === 75);
  return splitAt(record.tags.slice(0, end < 0 ? undefined : end), 92).flatMap((tags) => {
    const boundary = { ...record, tags };
    if ((getNumber(boundary, 92) & POLYLINE_PATH) === 0)
      return splitAt(tags, 72).flatMap((own) => readEdge({ ...record, tags: own }) ?? []);
    return { vertices: readPath({ ...boundary, type: "LWPOLYLINE" })?.vertices ?? [], closed: true };
  });
}
