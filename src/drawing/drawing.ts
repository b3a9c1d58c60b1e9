import { listExtremes, type Vertex } from "../geometry/edge.js";
import { createCircle, getBounds, listEdges } from "../geometry/loop.js";
import { type Bounds, getPointBounds, getPolar, type Point } from "../geometry/point.js";
import { groupBy } from "../lists.js";
import { toRadians } from "../numbers.js";
import type { EntityData } from "./entity-data.js";

/** Flat entities on named layers, in millimetres: all that the drawing writers know. */
export interface Drawing {
  readonly entities: readonly Entity[];
}

export interface Layer {
  readonly name: string;
  /** An AutoCAD colour index. */
  readonly color: number;
}

export type Entity = Polyline | Circle | Dot | Text;

interface Drawn {
  readonly layer: Layer;
  /** In a DXF, its XDATA. */
  readonly data?: EntityData;
  /** The line of the file that it was read from. */
  readonly line?: number;
  /** Read from a dimension, a centre mark or a dashed line, which is never cut. */
  readonly isNote?: boolean;
  /** Why a shape that might have been cut is a note. */
  readonly aside?: "dashed" | "hidden" | "filled";
}

export interface Polyline extends Drawn {
  readonly type: "polyline";
  readonly vertices: readonly Vertex[];
  readonly closed: boolean;
  /** Written as single lines and arcs. */
  readonly isLoose?: boolean;
}

export interface Circle extends Drawn {
  readonly type: "circle";
  readonly center: Point;
  readonly radius: number;
}

export interface Dot extends Drawn {
  readonly type: "point";
  readonly at: Point;
}

/** One line of text. `at` is the left end of its baseline, and `angle` is in degrees. */
export interface Text extends Drawn {
  readonly type: "text";
  readonly text: string;
  readonly at: Point;
  readonly height: number;
  readonly angle: number;
}

/** The corners of the box that a text needs. Fonts differ, so a character is taken to be as wide as it is high. */
export function listTextCorners({ text, at, height, angle }: Omit<Text, "type" | "layer">): Point[] {
  const end = getPolar(at, [...text].length * height, toRadians(angle));
  const raise = (point: Point): Point => getPolar(point, height, toRadians(angle + 90));
  return [at, end, raise(end), raise(at)];
}

function listOuterPoints(entity: Entity): readonly Point[] {
  if (entity.type === "text") return listTextCorners(entity);
  if (entity.type === "point") return [entity.at];
  if (entity.type === "polyline")
    return [...entity.vertices, ...listEdges(entity.vertices, entity.closed).flatMap(listExtremes)];
  const { minX, minY, maxX, maxY } = getBounds([createCircle(entity.center, entity.radius)]);
  return [
    { x: minX, y: minY },
    { x: maxX, y: maxY },
  ];
}

export function getEntityBounds(entities: readonly Entity[]): Bounds {
  return getPointBounds(entities.flatMap(listOuterPoints));
}

export function moveEntity(entity: Entity, by: Point): Entity {
  const move = <P extends Point>(point: P): P => ({ ...point, x: point.x + by.x, y: point.y + by.y });
  if (entity.type === "polyline") return { ...entity, vertices: entity.vertices.map(move) };
  return entity.type === "circle" ? { ...entity, center: move(entity.center) } : { ...entity, at: move(entity.at) };
}

/** Scales an entity about the origin. */
export function scaleEntity(entity: Entity, factor: number): Entity {
  const scale = <P extends Point>(point: P): P => ({ ...point, x: point.x * factor, y: point.y * factor });
  if (entity.type === "polyline") return { ...entity, vertices: entity.vertices.map(scale) };
  if (entity.type === "circle") return { ...entity, center: scale(entity.center), radius: entity.radius * factor };
  return entity.type === "text"
    ? { ...entity, at: scale(entity.at), height: entity.height * factor }
    : { ...entity, at: scale(entity.at) };
}

/** The layers in use, in order of first use. */
export function listLayers({ entities }: Drawing): Layer[] {
  // CAD programs take names that differ in letter case for one.
  return [...groupBy(entities, ({ layer }) => layer.name.toUpperCase()).values()].map(([{ layer }]) => layer);
}
