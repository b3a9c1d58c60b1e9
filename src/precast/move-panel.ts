import type { Point } from "../geometry/point.js";
import { add, cross, scale, subtract, type Vector } from "../geometry/vector.js";
import { moveRow } from "./bar.js";
import { moveFigure } from "./figures.js";
import type { Mesh, MountPart, Panel } from "./panel.js";

type Outlines = Pick<Panel, "contours" | "cutouts">;
type Movable = Outlines & Pick<Panel, "layers" | "mountParts" | "bars" | "girders" | "meshes">;

function createShift(by: Point): (point: Point) => Point {
  return ({ x, y }) => ({ x: x + by.x, y: y + by.y });
}

export function moveMountPart(part: MountPart, by: Point): MountPart {
  return {
    ...moveRow(part, [by.x, by.y, 0]),
    figures: part.figures.map((figure) => moveFigure(figure, createShift(by))),
  };
}

/** Moves its steel, and leaves its origin. */
export function moveMeshSteel(mesh: Mesh, by: Vector): Mesh {
  return {
    ...mesh,
    bars: mesh.bars.map((bar) => moveRow(bar, by)),
    girders: mesh.girders.map((girder) => moveRow(girder, by)),
  };
}

/** The same steel in the same place, from another origin. */
export function setMeshOrigin(mesh: Mesh, at: Vector): Mesh {
  return { ...moveMeshSteel(mesh, subtract(mesh.at, at)), at };
}

/** Across the pallet. Its `location` goes on naming the place in the building of the pallet's origin. */
export function movePanel<P extends Movable & Partial<Pick<Panel, "location">>>(panel: P, by: Point): P {
  const step: Vector = [by.x, by.y, 0];
  const move = ({ contours, cutouts }: Outlines): Outlines => ({
    contours: contours.map((figure) => moveFigure(figure, createShift(by))),
    cutouts: cutouts.map((figure) => moveFigure(figure, createShift(by))),
  });
  return {
    ...panel,
    ...move(panel),
    layers: panel.layers.map((layer) => (layer.outlines ? { ...layer, outlines: move(layer.outlines) } : layer)),
    mountParts: panel.mountParts.map((part) => moveMountPart(part, by)),
    bars: panel.bars.map((bar) => moveRow(bar, step)),
    girders: panel.girders.map((girder) => moveRow(girder, step)),
    meshes: panel.meshes.map((mesh) => moveMeshSteel(mesh, step)),
    ...(panel.location && { location: moveLocation(panel.location, by) }),
  };
}

function moveLocation(location: Panel["location"], by: Point): Panel["location"] {
  const [origin, onY, onX] = location;
  const back = add(add([0, 0, 0], subtract(onX, origin), -by.x / 1000), subtract(onY, origin), -by.y / 1000);
  return [add(origin, back), add(onY, back), add(onX, back)];
}

/** The same panel, `by` nearer to the pallet. */
export function lowerPanel(panel: Panel, by: number): Panel {
  const lower = <Placed extends { readonly at: Vector }>(item: Placed): Placed => moveRow(item, [0, 0, -by]);
  const [origin, onY, onX] = panel.location;
  const up = scale(cross(subtract(onX, origin), subtract(onY, origin)), by / 1e6);
  return {
    ...panel,
    productionThickness: panel.productionThickness > by ? panel.productionThickness - by : panel.productionThickness,
    location: [add(origin, up), add(onY, up), add(onX, up)],
    layers: panel.layers.map((layer) => ({ ...layer, z: layer.z - by })),
    mountParts: panel.mountParts.map((part) => (part.at[2] === 0 ? part : lower(part))),
    bars: panel.bars.map(lower),
    girders: panel.girders.map(lower),
    meshes: panel.meshes.map(lower),
  };
}
