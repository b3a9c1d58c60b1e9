import type { Vector } from "../geometry/vector.js";

/** One line of a bending schedule. Lengths are mm and weights kg, each of one piece. */
export interface ScheduleItem {
  /** A `bar` is straight or bent in one plane. */
  readonly kind: "bar" | "space-bar" | "spiral" | "mesh" | "girder" | "spacer";
  readonly project: string;
  readonly drawing: string;
  readonly revision: string;
  readonly mark: string;
  readonly length: number;
  readonly count: number;
  readonly weight?: number;
  readonly diameter?: number;
  readonly grade?: string;
  /** Its diameter. */
  readonly mandrel?: number;
  /** Of a mesh, girder or spacer. */
  readonly typeName?: string;
  readonly width?: number;
  readonly height?: number;
  /** Of a bar, of a spiral's turn, or of a bent mesh. */
  readonly legs?: readonly ScheduleLeg[];
  /** Of a bar that is bent in space: each from the last corner. */
  readonly steps?: readonly Vector[];
  /** Which of a mesh's wires `legs` bend. */
  readonly bentWires?: WireRow["along"];
  readonly wires?: readonly WireRow[];
  /** What the record held beyond that, as it stood. */
  readonly extras?: { readonly header?: string; readonly geometry?: string; readonly blocks?: readonly string[] };
}

/** An outside length, or an arc by its inner radius, and then the turn after it, in degrees. */
export type ScheduleLeg = ({ readonly length: number } | { readonly radius: number; readonly sweep: number }) & {
  readonly bend: number;
};

/** In a mesh's own frame, whose y runs along its length. */
export interface WireRow {
  readonly along: "x" | "y";
  readonly diameter: number;
  readonly x: number;
  readonly y: number;
  readonly length: number;
  /** The other wire of a double one. */
  readonly twin?: Pick<WireRow, "x" | "y" | "length">;
  /** The wires after the first, run by run. */
  readonly repeats: readonly { readonly spacing: number; readonly count: number }[];
}
