import type { Bounds, Point } from "../geometry/point.js";
import type {
  Bevelled,
  Extras,
  Face,
  Header,
  Hole,
  Mark,
  Notch,
  Reference,
  SawCut,
  Slot,
  Stamp,
} from "../part/part.js";

/** `aid` is all that only helps the eye, such as a crosshair. `label` is a text about the part. */
export const ENTITY_ROLES = ["outline", "opening", "hole", "mark", "stamp", "bend", "label", "aid"] as const;
export type EntityRole = (typeof ENTITY_ROLES)[number];

export const OMISSIONS = ["faces", "holes", "marks", "stamps", "bends", "details"] as const;
export type Omission = (typeof OMISSIONS)[number];

export const REPEATS = ["outlines", "openings", "holes"] as const;
export type Repeat = (typeof REPEATS)[number];

/** What a drawing of a part knows of an entity beyond its geometry. Points are in the face's coordinates. */
export interface EntityData {
  readonly role: EntityRole;
  /** Default: v. */
  readonly face?: Face;
  readonly reference?: Reference;
  readonly path?: PathData;
  readonly hole?: HoleData;
  readonly method?: Mark["method"];
  readonly stamp?: Pick<Stamp, "mode"> & { readonly hasNoHeight?: boolean };
  readonly bend?: { readonly angle: number; readonly radius?: number };
  /** A text as it was drawn, so that an edit shows. */
  readonly text?: string;
  /** On the first outline and on the first label, so that either can be redrawn. */
  readonly part?: PartData;
}

export interface PathData {
  /** Its place among the face's paths of its role. */
  readonly index: number;
  readonly start?: Point;
  readonly count?: number;
  /** As it was drawn. Mirroring turns that round. */
  readonly isClockwise?: boolean;
  /** Whether the header implies this outline, so that the NC file has no block for it. */
  readonly isImplied?: boolean;
  readonly edges?: readonly EdgeData[];
}

/** An edge that has more than its shape. Its index and ends find it again after an edit. */
export interface EdgeData extends Bevelled {
  readonly index: number;
  readonly ends: readonly [x1: number, y1: number, x2: number, y2: number];
  readonly reference?: Reference;
  readonly notch?: Notch;
}

export interface HoleData extends Partial<Pick<Hole, "kind" | "depth" | "coneAngle">> {
  /** Where a point or a symbol does not show it. */
  readonly diameter?: number;
  /** Which way round the slot was given, and its size if no outline shows it. */
  readonly slot?: Slot;
  /** From a slot's symbol to its first centre. */
  readonly offset?: Point;
}

/** What shows that a face's outlines were edited. */
export interface OutlineMeasures {
  readonly bounds: Bounds;
  /** The box of x + y and x - y, which tells a mitre from its mirror image. */
  readonly diagonals: Bounds;
  readonly area: number;
}

/** Where a face's origin lies in the drawing, and its outlines as measured from there. */
export interface FacePlace extends OutlineMeasures {
  readonly origin: Point;
}

export interface PartData {
  readonly header: Header;
  readonly sawCuts?: readonly SawCut[];
  readonly extras?: Extras;
  readonly faces: Readonly<Partial<Record<Face, FacePlace>>>;
  /** What the part has and the drawing leaves out. */
  readonly omits?: readonly Omission[];
  /** What a plate's face h has again from face v, and the drawing shows once. */
  readonly repeats?: readonly Repeat[];
}
