import { refuse } from "../../diagnostic.js";
import { contains, flattenLoop, getBounds, type Loop, listEdges } from "../../geometry/loop.js";
import { interpolate, rotate } from "../../geometry/point.js";
import { add, type Vector } from "../../geometry/vector.js";
import type { CastUnit, ModelMesh, Wires } from "../../model/cast-unit.js";
import { toRadians } from "../../numbers.js";
import { remember } from "../../remember.js";
import { getDirection } from "../bar.js";
import { createLoop } from "./bodies.js";
import type { Span } from "./edge-shapes.js";
import { intersect, sectionLayer } from "./section-layer.js";
import { findOwner, getThickness, type Layer, type Stack } from "./stack-layers.js";
import { isFront, UNIT_FRAME } from "./unit-frame.js";

/** In the unit's frame. Its points are on the outside of its bends. */
export interface Wire {
  readonly wires: Wires;
  readonly points: readonly Vector[];
  /** Which of its legs is the main one. */
  readonly main: number;
}

/** The wires that run along u, at one v. */
interface Line {
  readonly v: number;
  readonly pieces: readonly Span[];
  /** The same without the openings. */
  readonly uncut: readonly Span[];
}

const MOST_WIRES = 5000;
const TOUCH = 0.01;

const getEdges = remember((region: readonly Loop[]) => region.flatMap((loop) => listEdges(loop)), new WeakMap());

/** The stretches of a line along x that keep `side` from the edges beside it, and `end` from those ahead. */
function listPieces(region: readonly Loop[], y: number, side: number, end: number): Span[] {
  const [low, high] = [y - side + TOUCH, y + side - TOUCH];
  const blocked = getEdges(region)
    .filter(({ from, to }) => Math.min(from.y, to.y) < high && Math.max(from.y, to.y) > low)
    .map(({ from, to }): Span => {
      const shares = from.y === to.y ? [0, 1] : [low, high].map((level) => (level - from.y) / (to.y - from.y));
      const [a = 0, b = 0] = shares.map((share) => interpolate(from, to, Math.max(0, Math.min(1, share))).x);
      return [Math.min(a, b) - end, Math.max(a, b) + end];
    })
    .sort((a, b) => a[0] - b[0]);
  const pieces: Span[] = [];
  let reached = Number.NEGATIVE_INFINITY;
  for (const [from, to] of blocked) {
    if (from > reached && Number.isFinite(reached) && contains(region, { x: (reached + from) / 2, y }))
      pieces.push([reached, from]);
    reached = Math.max(reached, to);
  }
  return pieces;
}

function listLines(
  cut: readonly Loop[],
  whole: readonly Loop[],
  wires: Wires,
  cover: number,
  stabilize = Infinity,
): Line[] {
  const [{ minY, maxY }, side, { spacing }] = [getBounds(whole), cover + wires.diameter / 2, wires];
  const first = minY + (wires.first ?? side);
  const count = Math.floor((maxY - side - first + TOUCH) / spacing) + 1;
  if (count > MOST_WIRES)
    refuse("too-large", `A mesh has ${count} wires, and the limit is ${MOST_WIRES}.`, "Check its spacing.");
  let lastWhole = minY;
  return Array.from({ length: Math.max(0, count) }, (_, index) => {
    const v = first + index * spacing;
    const [pieces = [], uncut = []] = [cut, whole].map((region) => listPieces(region, v, side, cover));
    // A wire runs on through an opening where the next one would be too far from the last that does.
    const isWhole =
      v + spacing - lastWhole > stabilize + TOUCH ||
      (pieces.length === uncut.length &&
        pieces.every((piece, at) => piece.every((end, side) => Math.abs(end - (uncut[at]?.[side] ?? 0)) < TOUCH)));
    if (isWhole) lastWhole = v;
    return { v, pieces: isWhole ? uncut : pieces, uncut };
  });
}

/** The leg that runs back is no longer than the `room` of its wire. */
function addHook(end: Vector, back: Vector, inward: number, room: number, legs: readonly number[] = []): Vector[] {
  const top = add(end, [0, 0, inward], legs[0] ?? 0);
  return [top, add(top, back, Math.min(room, legs[1] ?? 0))].slice(0, legs.length);
}

/** A mesh's wires, cut to its layer. A piece that would be welded to no other is left out. */
export function layWires(
  unit: CastUnit,
  stack: Stack,
  mesh: ModelMesh,
  owner: string,
  stabilize?: number,
): { layer: Layer; wires: Wire[] } {
  const inward = isFront(unit, mesh.face, owner) ? -1 : 1;
  const layer = findOwner(stack, mesh, inward > 0 ? 0 : stack.thickness);
  const { cover, edgeCover = cover, angle = 0, outer = "along" } = mesh;
  if (cover + mesh.along.diameter + mesh.across.diameter > getThickness(layer))
    refuse("bad-value", `With its cover, ${owner} does not lie in its layer.`, "Correct the cover.");
  if ([mesh.along, mesh.across].some(({ spacing, diameter }) => spacing < diameter))
    refuse("bad-value", `The wires of ${owner} are closer than they are thick.`, "Correct the spacing.");
  const sectioned = sectionLayer(layer, stack.voids, UNIT_FRAME);
  const sets = (["along", "across"] as const).map((key, quarters) => {
    const [wires, degrees] = [mesh[key], angle + 90 * quarters];
    const inset = cover + wires.diameter / 2 + (key === outer ? 0 : mesh[outer].diameter);
    const depth = inward > 0 ? inset : sectioned.thickness - inset;
    // The wires across are counted from the start too, which mirrors their v.
    const hand = quarters ? -1 : 1;
    const [cut = [], whole = []] = [sectioned.voids, sectioned.voids.filter(({ kind }) => kind !== "opening")].map(
      (voids) =>
        intersect([
          sectioned.getSection(depth, voids),
          ...(mesh.outline ? [[createLoop({ outline: mesh.outline }, [0, 0], owner)]] : []),
        ]).map((loop) =>
          flattenLoop(loop, 0.1)
            .map((vertex) => rotate(vertex, -toRadians(degrees)))
            .map((vertex) => ({ ...vertex, y: hand * vertex.y })),
        ),
    );
    return { wires, degrees, hand, z: sectioned.z + depth, lines: listLines(cut, whole, wires, edgeCover, stabilize) };
  });
  const isOn = ([from, to]: Span, at: number): boolean => at >= from - TOUCH && at <= to + TOUCH;
  const wires = sets.flatMap(({ wires: own, degrees, hand, z, lines }, index) =>
    lines.flatMap(({ v, pieces, uncut }) =>
      pieces
        .filter((piece) =>
          sets[1 - index]?.lines.some(
            (other) => isOn(piece, other.v) && other.pieces.some((theirs) => isOn(theirs, v)),
          ),
        )
        .map(([from, to]): Wire => {
          const [ahead, origin] = [getDirection(degrees), add([0, 0, z], getDirection(degrees + 90), hand * v)];
          const [start, end] = [add(origin, ahead, from), add(origin, ahead, to)];
          const isHooked = (at: number): boolean =>
            own.hookOpenings !== false || uncut.flat().some((other) => Math.abs(other - at) < TOUCH);
          const before = addHook(start, ahead, inward, to - from, isHooked(from) ? own.startHook : []).reverse();
          const after = addHook(end, getDirection(degrees + 180), inward, to - from, isHooked(to) ? own.endHook : []);
          return { wires: own, points: [...before, start, end, ...after], main: before.length };
        }),
    ),
  );
  return wires.length > 0
    ? { layer, wires }
    : refuse("nothing-left", `No wire of ${owner} lies in the concrete.`, "Check its cover and outline.");
}
