import type { Diagnostic } from "../diagnostic.js";
import type { Point } from "../geometry/point.js";
import type { Frame, Vector } from "../geometry/vector.js";
import type { Bend, ContourVertex, Header, Mark } from "../part/part.js";
import type { Wall } from "../part/walls.js";

export interface CutWall {
  readonly wall: Wall;
  /** Outlines anticlockwise and openings clockwise, not yet rounded. */
  readonly contours: readonly (readonly ContourVertex[])[];
}

export type EndAngles = Pick<Header, "webStartAngle" | "webEndAngle" | "flangeStartAngle" | "flangeEndAngle">;

export const SQUARE_ENDS: EndAngles = { webStartAngle: 0, webEndAngle: 0, flangeStartAngle: 0, flangeEndAngle: 0 };

export interface Fold {
  /** Of its middle, on the flat part. */
  readonly x: number;
  /** The part's own axis that it is bent about. */
  readonly about: "y" | "z";
  /** In degrees, positive towards +Z or +Y. */
  readonly angle: number;
  readonly radius: number;
  /** Whether a rule says to leave it as it is drawn. */
  readonly isKept: boolean;
}

/** One bolt, in the world. */
export interface Bolt {
  /** Of its group, for messages. */
  readonly name: string;
  readonly at: Vector;
  readonly axis: Vector;
  /** A slot's direction. */
  readonly along: Vector | undefined;
  readonly elongation?: number;
  readonly diameter: number;
  /** Of its countersink. */
  readonly widest?: number;
  readonly reach: number;
}

/** One bolt in one wall. */
export interface Piercing {
  readonly wall: Wall;
  readonly center: Point;
  /** Whether the head is on the wall's near side, that of its face. */
  readonly isFromNear: boolean;
  /** A slot's direction, in the wall's frame. */
  readonly along: Vector | undefined;
  /** Along the axis from the bolt's point, where it enters and leaves the wall. */
  readonly span: readonly [from: number, to: number];
}

/** A model's part after its cuts and before its holes. */
export interface Shape {
  /** The part's frame, in the world. */
  readonly frame: Frame;
  readonly length: number;
  /** Of a member: between its fittings, before other cuts. */
  readonly grossLength?: number;
  readonly height: number;
  readonly angles: EndAngles;
  readonly walls: readonly CutWall[];
  readonly bends?: readonly Bend[];
  /** The bends that have no KA line. */
  readonly folds?: readonly Fold[];
  /** On face v, where a bend has no KA line. */
  readonly marks?: readonly Mark[];
  /** Where a bolt meets the steel. */
  pierce(bolt: Bolt): Piercing[];
  readonly diagnostics: readonly Diagnostic[];
}
