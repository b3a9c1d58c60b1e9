import type { Vertex } from "../geometry/edge.js";
import type { Point } from "../geometry/point.js";
import type { Vector } from "../geometry/vector.js";

/** One precast element on its pallet: x along it, y across, z up. Lengths are mm, angles degrees and weights kg. */
export interface Panel extends Kept<PanelExtras> {
  readonly order: PanelOrder;
  readonly name: string;
  /** The plant's code for the kind of product: `09` is a solid wall, and `06` a solid slab. */
  readonly productCode: string;
  /** Of a double wall. Each leaf has a HEADER of its own. */
  readonly leaf?: 1 | 2;
  readonly quantity: number;
  /** Of the whole element. */
  readonly thickness: number;
  /** With all that stands out of it. */
  readonly productionThickness: number;
  /** What the curing chamber must clear, where a model says more than those two. */
  readonly height?: number;
  /** What it weighs beyond its layers. */
  readonly addedWeight: number;
  /** How far steel stands out of the contours' box. */
  readonly projection: Readonly<Record<Side, number>>;
  /** In the building: its origin, a point on its y axis, and one on its x axis. */
  readonly location: readonly [Vector, Vector, Vector];
  readonly transport: Transport;
  /** `00` standard, `01` balcony, `02` roof, `03` plastered. */
  readonly addition: string;
  readonly exposure: string;
  /** Up to four. */
  readonly texts: readonly string[];
  /** Closed, and anticlockwise. */
  readonly contours: readonly Figure[];
  /** Closed, and clockwise. One may touch the contour. */
  readonly cutouts: readonly Cutout[];
  /** From the pallet up. */
  readonly layers: readonly PanelLayer[];
  readonly mountParts: readonly MountPart[];
  /** Those in no mesh. */
  readonly bars: readonly Bar[];
  readonly girders: readonly Girder[];
  readonly meshes: readonly Mesh[];
}

export type Side = "left" | "right" | "bottom" | "top";

export interface PanelOrder extends Kept {
  readonly name: string;
  readonly component: string;
  readonly storey: string;
  readonly drawing: string;
  readonly revision: string;
  /** `DD.MM.YYYY`, or empty. */
  readonly date: string;
  readonly author: string;
  /** Up to four. */
  readonly texts: readonly string[];
  readonly site: Address;
  readonly owner: Address;
}

export interface Address {
  readonly name?: string;
  readonly street?: string;
  readonly postCode?: string;
  readonly town?: string;
}

/** The plant's codes. */
export interface Transport {
  readonly unit?: string;
  readonly sequence?: string;
  /** In the pile. */
  readonly level?: string;
  readonly unloading?: string;
  readonly means?: string;
}

export interface PanelLayer extends Kept {
  /** `00` is concrete. */
  readonly kind: string;
  readonly name: string;
  readonly grade: string;
  /** In kg/m³. */
  readonly density: number;
  /** Of its underside. */
  readonly z: number;
  readonly thickness: number;
  /** In mm³: how much less it holds than its outlines enclose, as with recesses and chamfers. */
  readonly voids: number;
  /** Where they are not the panel's. */
  readonly outlines?: Pick<Panel, "contours" | "cutouts">;
}

export type Figure = Path | Circle;

export interface Path extends Kept {
  readonly type: "path";
  readonly vertices: readonly PathVertex[];
  readonly closed: boolean;
  /** Of a mount part: an opening in its other figures. */
  readonly isHole?: boolean;
  /** Written as single strokes. */
  readonly isLoose?: boolean;
}

export interface PathVertex extends Vertex, Kept {
  /** Of the edge that starts here: four hexadecimal digits that tell the plant its formwork. */
  readonly attribute: string;
}

export interface Circle extends Kept {
  readonly type: "circle";
  readonly center: Point;
  readonly radius: number;
  readonly isHole?: boolean;
  readonly attribute: string;
}

export type Cutout = Figure & { readonly name?: string };

export interface MountPart extends Kept {
  readonly name: string;
  /** The plant's code: `03` is insulation, `07` a conduit and `21` a cut area. */
  readonly type: string;
  /** From 0 to 5: whether it is plotted, fitted or both. */
  readonly installation: number;
  readonly article: string;
  /** Up to two. */
  readonly texts: readonly string[];
  /** The insertion point. */
  readonly at: Vector;
  readonly direction: number;
  readonly length: number;
  readonly width: number;
  readonly height: number;
  /** In the panel's coordinates. */
  readonly figures: readonly Figure[];
}

/** Equal pieces side by side. */
export interface Row {
  /** Where the first starts. In a mesh, from the mesh's origin. */
  readonly at: Vector;
  /** From x towards y. */
  readonly angle: number;
  readonly length: number;
  readonly count: number;
  /** From each to the next, positive to the left of their direction. */
  readonly spacing: number;
}

/** `at` and `length` are those of the main leg, with z on its axis. Legs are outside dimensions. */
export interface Bar extends Row, Kept {
  /** 1 and 2 lie along and across in the lower layer, 5 and 6 in the upper. 4 is loose, 8 welded on, 9 a strand. */
  readonly type: number;
  readonly grade: string;
  readonly diameter: number;
  /** Its diameter. 0 for a straight bar. */
  readonly mandrel: number;
  /** How steeply the main leg rises. */
  readonly slope?: number;
  /** Both lead away from the main leg. */
  readonly before: readonly Leg[];
  readonly after: readonly Leg[];
  readonly article?: string;
  /** Not for the robots. */
  readonly isManual?: boolean;
  readonly spacers?: Spacers;
}

export interface Leg extends Kept {
  readonly length: number;
  /** The turn into it. Positive bends curl upwards. */
  readonly bend: number;
  /** How far the plane of bending first turns about the leg before, by the right hand. */
  readonly twist?: number;
}

export interface Spacers {
  readonly type: number;
  readonly start: number;
  readonly pitch: number;
}

export interface Girder extends Row, Kept {
  readonly name: string;
  /** The plant's code for its kind. */
  readonly code: number;
  readonly height: number;
  /** The diameter. */
  readonly topChord: number;
  readonly grade?: string;
  /** In kg/m. */
  readonly weightPerMetre?: number;
  /** What a file says, which may be for a piece or for a metre. */
  readonly statedWeight?: number;
  readonly isManual: boolean;
}

export interface Mesh extends Kept {
  readonly name: string;
  /** The origin of its bars and girders. */
  readonly at: Vector;
  /** Up to two. */
  readonly texts: readonly string[];
  readonly bars: readonly Bar[];
  readonly girders: readonly Girder[];
}

interface Kept<Own = Extras> {
  readonly extras?: Own;
}

/** What a file held beyond the values, to be written back. */
export interface Extras {
  /** By line and column. */
  readonly unitechnik?: Readonly<Record<string, string>>;
  /** By the name of the element that held them. */
  readonly pxml?: Readonly<Record<string, XmlContent>>;
  /** Figures that follow from the geometry, as the file gave them and as they then came out. */
  readonly stated?: Readonly<Record<string, readonly [given: number, derived: number]>>;
}

export interface PanelExtras extends Extras {
  readonly source?: PanelSource;
}

export interface PanelSource {
  readonly format: "uni" | "pxml";
  /** Which HEADER or Order of the file it stood in, and which Product. */
  readonly header: number;
  readonly product?: number;
  readonly encoding?: string;
  readonly lineEnds?: "crlf" | "lf";
  readonly isLastLineOpen?: boolean;
  readonly blank?: "_";
  /** Whether its layout was broken, so that it cannot be written back line for line. */
  readonly isMended?: boolean;
  /** What bears on its shape or steel, and only that format can say. */
  readonly unknownShapes?: readonly string[];
  /** The same for where it lies, or how it is made. */
  readonly unknownValues?: readonly string[];
}

export interface XmlContent {
  readonly attributes?: Readonly<Record<string, string>>;
  readonly children?: readonly XmlElement[];
}

export interface XmlElement extends XmlContent {
  readonly tag: string;
  readonly text?: string;
}
