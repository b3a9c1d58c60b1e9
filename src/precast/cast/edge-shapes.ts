import { refuse } from "../../diagnostic.js";
import { getPolygonArea, type Loop } from "../../geometry/loop.js";
import { getDistance, type Point } from "../../geometry/point.js";
import { type RoundedCorner, roundCorners } from "../../geometry/round-corners.js";
import { around } from "../../lists.js";
import type { CastUnit, EdgeShape } from "../../model/cast-unit.js";
import { isFront } from "./unit-frame.js";

export type Span = readonly [from: number, to: number];

/** What a shape takes from an edge over a span of z: from one depth at its start, evenly to another at its end. */
export interface Bite {
  readonly shape: EdgeShape;
  readonly span: Span;
  readonly depths: readonly [start: number, end: number];
}

export interface ShapedEdge {
  readonly from: Point;
  readonly to: Point;
  readonly bites: readonly Bite[];
}

function listBites(unit: CastUnit, shape: EdgeShape, [back, front]: Span, owner: string): Bite[] {
  const { shape: kind, face, depth = 0, width = kind === "chamfer" ? depth : 0 } = shape;
  const bite = (from: number, to: number, start = depth, end = start): Bite => ({
    shape,
    span: [from, to],
    depths: [start, end],
  });
  if (kind === "plain") return [bite(back, front, 0)];
  if (!depth || !width || (kind === "rebate" && !face))
    refuse(
      "missing-key",
      `A ${kind} of ${owner} lacks a size.`,
      "Give depth; but for a chamfer, width; for a rebate, face.",
    );
  if (width > front - back)
    refuse("bad-value", `A ${kind} of ${owner} is wider than the concrete is thick.`, "Correct its width.");
  const [low, high] = [(back + front - width) / 2, (back + front + width) / 2];
  if (kind === "groove") return [bite(low, high)];
  if (kind === "tongue") return [bite(back, low), bite(high, front)];
  const inner = kind === "chamfer" ? 0 : depth;
  const both = [bite(back, back + width, depth, inner), bite(front - width, front, inner, depth)];
  return face ? [both[Number(isFront(unit, face, `a ${kind} of ${owner}`))] as Bite] : both;
}

/** Each edge of a polygon, with what its shapes take between the two faces. */
export function listShapedEdges(
  unit: CastUnit,
  corners: readonly Point[],
  shapes: readonly EdgeShape[],
  faces: Span,
  owner: string,
): ShapedEdge[] {
  const stray = shapes.flatMap(({ on = [] }) => on).find((number) => !(number >= 1 && number <= corners.length));
  if (stray !== undefined)
    refuse(
      "bad-value",
      `An edge shape is on edge ${stray} of ${owner}, which has ${corners.length}.`,
      "Count them from 1.",
    );
  return corners.map((from, index) => ({
    from,
    to: around(corners, index + 1),
    bites: shapes.flatMap((shape) =>
      shape.on?.includes(index + 1) === false ? [] : listBites(unit, shape, faces, owner),
    ),
  }));
}

function getInset({ bites }: ShapedEdge, z: number): number {
  const depths = bites.map(({ span: [from, to], depths: [start, end] }) =>
    z < from || z > to ? 0 : start + ((end - start) * (z - from)) / (to - from),
  );
  return Math.max(0, ...depths);
}

/** The outline at one z, with mitred corners. An opening grows where concrete shrinks. */
export function shapeLoop(
  corners: readonly RoundedCorner[],
  edges: readonly ShapedEdge[],
  z: number,
  isOpening: boolean,
): Loop {
  const side = Math.sign(getPolygonArea(corners)) * (isOpening ? -1 : 1);
  const lines = edges.map((edge) => {
    const [{ from, to }, length] = [edge, getDistance(edge.from, edge.to)];
    return { x: (from.y - to.y) / length, y: (to.x - from.x) / length, inset: side * getInset(edge, z) };
  });
  const moved = corners.flatMap(({ x, y, radius }, index) => {
    const [a, b] = [around(lines, index - 1), around(lines, index)];
    const turn = a.x * b.y - a.y * b.x;
    if (Math.abs(turn) < 1e-3) {
      const steps = Math.abs(a.inset - b.inset) < 0.05 ? [a] : [a, b];
      return steps.map((line) => ({ x: x + line.x * line.inset, y: y + line.y * line.inset, radius: 0 }));
    }
    return {
      x: x + (a.inset * b.y - b.inset * a.y) / turn,
      y: y + (b.inset * a.x - a.inset * b.x) / turn,
      radius: radius && Math.max(0, radius - (Math.sign(turn) * (a.inset + b.inset)) / 2),
    };
  });
  return roundCorners(moved);
}
