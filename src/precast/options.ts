/** See docs/precast-settings.md. A list of `Picks` has names or classes, with `*` and `?`. */
import type { Product, ProductCode } from "../model/cast-unit.js";
import type { InferredField } from "./inferred-fields.js";
import type { Address } from "./panel.js";

export type Picks = readonly string[];
export type Range = readonly [least: number, most: number];
type OneOf<Words extends readonly unknown[]> = Words[number];

export const STRUCTURES = ["slabs", "merged", "single", "layers", "meshes-in-row"] as const;
export const FIRST_LAYERS = ["pallet", "main", "largest", "heaviest"] as const;
export const ROTATIONS = ["top-in-form", "none", "180", "+90x", "-90x", "-90y"] as const;
export const EXTRA_ROTATIONS = ["none", "90", "-90", "180", "long", "short", "long-main", "short-main"] as const;
export const AUTO_ROTATIONS = ["none", "wider-than-pallet", "wider-than-long"] as const;
export const DOUBLE_WALL_MODES = ["each", "together", "turn-first"] as const;
export const SCAN_POSITIONS = ["all", "bottom", "middle", "top", "bottom-top", "bottom-middle-top"] as const;
export const MERGES = ["union", "intersection"] as const;
export const CONTOUR_SHAPES = ["scanned", "box", "simple"] as const;
export const OVERLAP_MODES = ["merged", "overlapping", "trimmed"] as const;
export const EDGE_SIDES = ["left", "right", "bottom", "top", "sloped"] as const;
export const EMBED_OUTLINES = [
  "whole",
  "parts",
  "box",
  "corners",
  "main",
  "main-extended",
  "main-box",
  "main-corners",
] as const;
export const INSERTION_CODES = [0, 1, 2, 3, 11, 12, 21, 22, 23, 31, 32, 41, 42, 43] as const;
export const EMBED_LEVELS = ["bottom", "start", "pallet"] as const;
export const LAYER_MODES = ["mount-part", "slab", "none"] as const;
export const UNFOLD_MODES = ["free", "meshes", "all", "none"] as const;
export const LENGTH_MODES = ["outside", "outside-total", "center", "developed"] as const;
export const ANGLE_MODES = ["any", "0-180", "ascending", "descending"] as const;
export const MESH_MODES = ["mesh", "turned", "loose", "mount-part"] as const;
export const INVALID_MODES = ["refuse", "drop-bar", "drop-mesh", "loose", "welded", "manual", "ignore"] as const;
export const PALLET_ALIGNMENTS = ["bottom", "top", "center", "above-center", "below-center"] as const;

export interface PrecastOptions extends LieOptions {
  /** What is left out: layers, openings, recesses, cuts, embeds, conduits and steel. */
  readonly exclude?: Picks;
  readonly allow?: readonly InferredField[];
  readonly productCodes?: { readonly [Key in Product]?: ProductCode };
  /** `YYYY-MM-DD`, over the model's. */
  readonly date?: string;
  readonly structure?: OneOf<typeof STRUCTURES>;
  /** Default: true. */
  readonly splitLayers?: boolean;
  readonly scan?: ScanOptions;
  readonly contour?: ContourOptions;
  readonly cutouts?: CutoutOptions;
  readonly geometry?: "polygons" | "lines";
  readonly lineAttributes?: LineAttributeOptions;
  readonly embeds?: EmbedOptions;
  readonly bars?: BarOptions;
  readonly meshes?: MeshOptions;
  readonly girders?: GirderOptions;
  readonly limits?: SteelLimits;
  readonly header?: HeaderTemplates;
  readonly slab?: SlabOptions;
  /** Of numbers in templates. Default: up to 2. */
  readonly decimals?: number;
}

/** In each list of words here, the first is the default. */
export interface LieOptions {
  readonly rotation?: OneOf<typeof ROTATIONS>;
  readonly extraRotation?: OneOf<typeof EXTRA_ROTATIONS>;
  readonly autoRotation?: OneOf<typeof AUTO_ROTATIONS>;
  readonly autoAngle?: "90" | "-90";
  readonly doubleWall?: OneOf<typeof DOUBLE_WALL_MODES>;
  readonly first?: OneOf<typeof FIRST_LAYERS>;
  readonly pallet?: PalletOptions;
}

export interface PalletOptions {
  readonly length?: number;
  readonly width?: number;
  readonly thickness?: number;
  readonly oversize?: "refuse" | "warn";
  readonly from?: "start" | "end";
  readonly align?: OneOf<typeof PALLET_ALIGNMENTS>;
  readonly offsetX?: number;
  readonly offsetY?: number;
  /** Between units, and the steel that stands out of them. */
  readonly gap?: number;
  readonly sameThickness?: boolean;
  /** A template that the units are sorted by. */
  readonly sequence?: string;
  readonly descending?: boolean;
}

export interface ScanOptions {
  readonly at?: OneOf<typeof SCAN_POSITIONS>;
  /** Towards the middle. */
  readonly bottomOffset?: number;
  readonly topOffset?: number;
  /** Default: `union`. */
  readonly contour?: OneOf<typeof MERGES>;
  /** Default: `intersection`. */
  readonly cutouts?: OneOf<typeof MERGES>;
}

export interface ContourOptions {
  readonly shape?: OneOf<typeof CONTOUR_SHAPES>;
  /** What it is extended to cover. */
  readonly extend?: readonly ("bars" | "embeds")[];
  readonly formworkName?: string;
}

export interface CutoutOptions {
  /** Which openings, recesses and cuts are scanned. */
  readonly only?: Picks;
  readonly exclude?: Picks;
  readonly overlaps?: OneOf<typeof OVERLAP_MODES>;
  /** What an opening in the edge, such as a door, is part of. */
  readonly atEdge?: "contour" | "cutout";
  readonly circles?: boolean;
  /** Which openings are mount parts too, by their outline or by their corners. */
  readonly mountParts?: Picks;
  readonly cornerSymbols?: Picks;
}

export interface LineAttributeOptions {
  readonly contour?: "all" | "outer" | "none";
  /** Default: true. */
  readonly cutouts?: boolean;
  /** A size outside these is special formwork. Default: up to 30. */
  readonly chamfer?: Range;
  readonly groove?: Range;
  /** For the contour. The first that matches an edge wins. */
  readonly replace?: readonly AttributeRule[];
}

export interface AttributeRule {
  /** Which way the edge faces on the pallet. */
  readonly sides?: readonly OneOf<typeof EDGE_SIDES>[];
  readonly outer?: boolean;
  readonly from?: string;
  readonly to: string;
}

export interface Insertion {
  /** Default: 1. */
  readonly insertion?: OneOf<typeof INSERTION_CODES>;
  /** Which middle the code means, from 1 to 5. Default: 1. */
  readonly center?: number;
  readonly z?: OneOf<typeof EMBED_LEVELS>;
}

/** What is plotted in place of an embed's outline. */
export interface EmbedSymbol extends Insertion {
  /** The mount part's name, or with `field`, that field's value. */
  readonly name: string;
  readonly field?: string;
  /** From the insertion point. */
  readonly lines: readonly (readonly [x1: number, y1: number, x2: number, y2: number])[];
}

export interface EmbedOptions extends Insertion {
  readonly only?: Picks;
  readonly outline?: OneOf<typeof EMBED_OUTLINES>;
  readonly cornerSize?: readonly [length: number, width: number];
  /** Which lose what lies outside the contour. */
  readonly cutOutside?: Picks;
  readonly symbols?: readonly EmbedSymbol[];
  /** Default: true. */
  readonly turnSymbols?: boolean;
  /** Which embeds are cutouts instead, and which bars are mount parts. */
  readonly asCutouts?: Picks;
  readonly bars?: Picks;
  readonly insulation?: OneOf<typeof LAYER_MODES>;
  readonly surfaces?: OneOf<typeof LAYER_MODES>;
  readonly installation?: number;
  /** Templates. */
  readonly name?: string;
  readonly type?: string;
  readonly article?: string;
  readonly texts?: readonly string[];
}

export interface BarOptions {
  /** Hooked bars count as straight. */
  readonly straight?: "all" | "no-hooks" | "collected" | "none";
  readonly bent?: "all" | "collected" | "none";
  readonly unfold?: OneOf<typeof UNFOLD_MODES>;
  /** Whether an unfolded bar keeps its main leg in place, or its first point. */
  readonly origin?: "main-leg" | "start";
  readonly length?: OneOf<typeof LENGTH_MODES>;
  /** Default: `0-180` from a model, and else `any`. */
  readonly angles?: OneOf<typeof ANGLE_MODES>;
  readonly group?: boolean;
  /** Whether loose bars have the type 4, or that of their layer. */
  readonly types?: "loose" | "layer";
  readonly welded?: Picks;
  readonly manual?: Picks;
  readonly spacers?: SpacerOptions;
  /** A template. */
  readonly article?: string;
}

export interface SpacerOptions {
  readonly on?: "type-1" | "type-1-thin" | "all";
  /** The plant's code, or those for each cover. */
  readonly type?: number;
  readonly types?: readonly { readonly cover: number; readonly type: number }[];
  readonly start?: number;
  readonly pitch?: number;
}

export interface MeshOptions {
  readonly as?: OneOf<typeof MESH_MODES>;
  /** Which are written. Default: true. */
  readonly straight?: boolean;
  readonly bent?: boolean;
  /** A template. The bars and meshes for which it gives one text become one mesh. */
  readonly collect?: string;
  /** How far apart in height they may lie. */
  readonly collectWithin?: number;
  /** The widest gap between wires that run on through an opening. */
  readonly stabilize?: number;
  readonly sort?: boolean;
  readonly origin?: "zero" | "corner";
  /** Templates. `article` is its wires'. */
  readonly name?: string;
  readonly article?: string;
  readonly texts?: readonly string[];
}

export interface GirderOptions {
  /** The chords that stand for it. With `none`, it has no record. */
  readonly line?: "top" | "bottom" | "all" | "none";
  readonly endSymbols?: "none" | "top" | "bottom";
  readonly inMesh?: boolean;
  readonly noCover?: boolean;
  /** Default: true, as in real files. */
  readonly manual?: boolean;
  /** A template. */
  readonly name?: string;
}

export interface SteelLimits {
  readonly diameter?: Range;
  readonly length?: Range;
  readonly leg?: Range;
  readonly meshAlong?: Range;
  readonly meshAcross?: Range;
  readonly meshLeg?: Range;
  readonly overhang?: Range;
  readonly spacings?: readonly number[];
  readonly invalid?: OneOf<typeof INVALID_MODES>;
}

export interface HeaderTemplates {
  readonly order?: string;
  readonly component?: string;
  readonly storey?: string;
  readonly drawing?: string;
  readonly revision?: string;
  readonly author?: string;
  readonly texts?: readonly string[];
  readonly site?: Address;
  readonly owner?: Address;
}

export interface SlabOptions {
  /** Templates, down to `means`. */
  readonly name?: string;
  readonly layerName?: string;
  readonly grade?: string;
  readonly exposure?: string;
  readonly texts?: readonly string[];
  readonly unit?: string;
  readonly sequence?: string;
  readonly level?: string;
  readonly unloading?: string;
  readonly means?: string;
  readonly thickness?: "unit" | "layer" | "main";
  readonly productionThickness?: "steel" | "unit" | "layer";
  readonly weight?: "layer" | "with-steel" | "unit";
  readonly location?: "model" | "swapped" | "none";
}
