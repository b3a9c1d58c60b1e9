import type { Bounds, Point } from "../../geometry/point.js";
import { getPlanBounds, listRowCorners, unfoldBar } from "../bar.js";
import { getFigureBounds } from "../figures.js";
import { moveMeshSteel, moveMountPart } from "../move-panel.js";
import type { CastPanel } from "./cast-panel.js";

/** In mm, as Tekla lays them. */
const GAP = 1;

/** Meshes and then mount parts side by side along x, for a welding machine. */
export function layInRow<P extends CastPanel>(panel: P): P {
  let x = 0;
  const place = ({ minX, minY, maxX }: Bounds): Point => {
    const by = { x: x - minX, y: -minY };
    x += maxX - minX + GAP;
    return by;
  };
  const meshes = panel.meshes.map((mesh) => {
    const by = place(getPlanBounds(mesh.bars.map(unfoldBar).flatMap(listRowCorners)));
    return moveMeshSteel(mesh, [by.x, by.y, 0]);
  });
  return {
    ...panel,
    meshes,
    projection: { left: 0, right: 0, bottom: 0, top: 0 },
    mountParts: panel.mountParts.map((part) => moveMountPart(part, place(getFigureBounds(part.figures)))),
  };
}
