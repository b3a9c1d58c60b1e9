import { getArea, type Loop } from "../../geometry/loop.js";
import type { Region } from "../../geometry/overlay.js";
import { growBounds } from "../../geometry/point.js";
import { combineRegions } from "../../geometry/region.js";
import { add, type Frame } from "../../geometry/vector.js";
import { listPairs } from "../../lists.js";
import { sortDistinct, sum } from "../../numbers.js";
import { getPlanBounds } from "../bar.js";
import { getHeights, listPrismPoints, type Slice, sliceBody } from "./bodies.js";
import type { Span } from "./edge-shapes.js";
import type { Layer, Void } from "./stack-layers.js";
import { UNIT_FRAME } from "./unit-frame.js";

/** A layer, ready to be sectioned square to a frame's z. Depths count from its underside. */
export interface Sectioned {
  /** Of its underside, in that frame. */
  readonly z: number;
  readonly thickness: number;
  /** Those that reach it. */
  readonly voids: readonly (Void & Slice)[];
  /** Between the depths at which some section changes shape. */
  readonly slabs: readonly Span[];
  readonly isSloping: boolean;
  /** Its concrete, less the voids given, or else all. */
  getSection(depth: number, voids?: readonly Slice[]): Loop[];
}

/** How far inside a skin, or a change of shape, a section is taken. */
export const JUST_INSIDE = 1e-3;

export function unite(regions: readonly Region[]): Loop[] {
  return combineRegions([...new Set(regions)], (cover) => cover.includes(true));
}

export function intersect(regions: readonly Region[]): Loop[] {
  return combineRegions(regions, (cover) => cover.every(Boolean));
}

export function subtractRegions(region: Region, others: readonly Region[]): Loop[] {
  return combineRegions([region, ...others], ([isIn, ...isOut]) => Boolean(isIn) && !isOut.includes(true));
}

export function getRegionArea(region: Region): number {
  return sum(region.map(getArea));
}

export function sectionLayer(layer: Layer, all: readonly Void[], frame: Frame): Sectioned {
  const points = listPrismPoints(layer.body.solid, frame);
  const [z, top] = getHeights(points);
  const own: Frame = { ...frame, origin: add(frame.origin, frame.z, z) };
  const box = { bounds: growBounds(getPlanBounds(points), 1), thickness: top - z };
  const body = sliceBody(layer.body, own, box);
  const voids = all.flatMap((taken) => {
    const slice = taken.layers?.includes(layer) === false ? undefined : sliceBody(taken, own, box);
    return slice ? { ...taken, ...slice } : [];
  });
  const slices = [body ?? [], voids].flat();
  const depths = slices
    .flatMap((slice) => slice.depths)
    .filter((depth) => depth > 0.01 && depth < box.thickness - 0.01);
  const [slabs, isSloping] = [
    listPairs([0, ...sortDistinct(depths, 0.01), box.thickness]),
    slices.some((slice) => slice.isSloping),
  ];
  const known = new Map<string, Loop[]>();
  const getSection = (depth: number, taken: readonly Slice[] = voids): Loop[] => {
    const regions = [body?.getSection(depth) ?? [], ...taken.map((slice) => slice.getSection(depth))];
    // Most depths look alike.
    const key = JSON.stringify(regions);
    const section = known.get(key) ?? subtractRegions(regions[0] ?? [], regions.slice(1));
    known.set(key, section);
    return section;
  };
  return { z, thickness: box.thickness, voids, slabs, isSloping, getSection };
}

/** The depths at which a layer must be looked at to know all of it. */
export function listProbes({ slabs, isSloping }: Sectioned): number[] {
  return slabs.flatMap(([from, to]) => (isSloping ? [from + JUST_INSIDE, to - JUST_INSIDE] : (from + to) / 2));
}

/** In mm³. Within a slab the area is quadratic, which Gauss's two points sum exactly. */
export function getLayerSolidVolume(layer: Layer, voids: readonly Void[]): number {
  const { slabs, isSloping, getSection } = sectionLayer(layer, voids, UNIT_FRAME);
  const shares = isSloping ? [-1, 1].map((side) => 0.5 + side / (2 * Math.sqrt(3))) : [0.5];
  return sum(
    slabs.flatMap(([from, to]) =>
      shares.map((share) => (getRegionArea(getSection(from + share * (to - from))) * (to - from)) / shares.length),
    ),
  );
}
