import { findCircle } from "../geometry/loop.js";
import {
  type Frame,
  getLength,
  subtract,
  toLocal,
  toLocalFrame,
  toWorld,
  toWorldFrame,
  type Vector,
} from "../geometry/vector.js";
import { listPairs } from "../lists.js";
import { sum, toRadians } from "../numbers.js";
import { listHoleCenters } from "../part/hole.js";
import type { Part } from "../part/part.js";
import { readPlane, readPlaneHole } from "../part/special-planes.js";
import { isRound } from "../part/walls.js";
import { type Landmark, listLandmarks, listRoundLandmarks } from "./landmarks.js";
import { createShapeSorter } from "./shape-sorter.js";

/**
 * A piece as seen from a frame that follows its own work, and not how it was modelled. Equal pieces have a spin with
 * the same landmarks.
 */
export interface Spin {
  /** A turn about the piece's middle. */
  readonly frame: Frame;
  readonly landmarks: readonly Landmark[];
}

/** More would only be the same again, in a regular pattern. To try too few can only give equal pieces two marks. */
const MOST_ANCHORS = 8;
/** In mm: how much nearer than the farthest an anchor may be, and the least slope of an end that gives a direction. */
const [AS_FAR, LEAST_WAVE] = [0.1, 0.2];

function createSpin(x: Vector, y: Vector, z: Vector, landmarks: readonly Landmark[]): Spin {
  const frame: Frame = { origin: [0, 0, 0], x, y, z };
  return { frame, landmarks: landmarks.map(({ kind, at }) => ({ kind, at: toLocal(frame, at) })) };
}

function listFarthest(landmarks: readonly Landmark[]): Vector[] {
  const farthest = landmarks.reduce((most, { at }) => Math.max(most, getLength(at)), 0);
  return landmarks.flatMap(({ at }) => (getLength(at) > farthest - AS_FAR ? [at] : [])).slice(0, MOST_ANCHORS);
}

/**
 * The angles from the seam at which one end of a round part reaches furthest: one for a mitre, and two for a saddle.
 */
function listWaveAngles({ header: { length, height }, faces }: Part, end: 1 | -1): number[] {
  const getReach = (x: number): number => Math.max(0, end * (x - length / 2));
  const steps = faces.v.outlines.flatMap(({ vertices }) => listPairs([...vertices, ...vertices.slice(0, 1)]));
  for (const order of [1, 2, 4]) {
    // By parts: the integral of reach x e^(i order angle) is that of its slope, which is constant along a step.
    const integrate = (wave: (angle: number) => number): number =>
      sum(
        steps.map(([from, to]) => {
          const [first, last] = [from, to].map(({ y }) => (order * 2 * y) / height) as [number, number];
          if (Math.abs(last - first) < 1e-9) return 0;
          return ((getReach(to.x) - getReach(from.x)) * (wave(last) - wave(first))) / Math.abs(last - first);
        }),
      );
    const [cos, sin] = [integrate(Math.cos), integrate(Math.sin)];
    if (Math.hypot(cos, sin) / order / Math.PI < LEAST_WAVE) continue;
    return Array.from({ length: order }, (_, turn) => (Math.atan2(sin, cos) + 2 * Math.PI * turn) / order);
  }
  return [];
}

function listRoundSpins(part: Part): Spin[] {
  const anchors = listFarthest(listRoundLandmarks(part).filter(({ kind }) => kind !== "edge"));
  const angles =
    anchors.length > 0
      ? anchors.map(([, y, z]) => Math.atan2(z, -y))
      : [...listWaveAngles(part, -1), ...listWaveAngles(part, 1)];
  return angles.flatMap((angle) => {
    const [cos, sin, landmarks] = [Math.cos(angle), Math.sin(angle), listRoundLandmarks(part, angle)];
    return [1, -1].map((end) => createSpin([end, 0, 0], [0, cos, -sin], [0, end * sin, end * cos], landmarks));
  });
}

function listDiscSpins(part: Part): Spin[] {
  const landmarks = listLandmarks(part);
  return listFarthest(landmarks.filter(({ at: [x, y] }) => Math.hypot(x, y) > 1)).flatMap(([x, y]) => {
    const [cos, sin] = [x / Math.hypot(x, y), y / Math.hypot(x, y)];
    return [1, -1].map((side) => createSpin([cos, sin, 0], [-side * sin, side * cos, 0], [0, 0, side], landmarks));
  });
}

/** A zed is the same upside down, but end for end it is a mirror image. Its walls are all equally thick. */
function listZedSpins({ header, extras }: Part): Spin[] {
  const { length, height, flangeWidth, webThickness } = header;
  const middle: Vector = [length / 2, height / 2, flangeWidth - webThickness / 2];
  const holes = listPairs(extras?.blocks ?? []).flatMap(([plane, { code, lines }]) =>
    (/^B\d$/.test(code) ? lines.map(readPlaneHole) : []).flatMap((hole) => {
      const centers = listHoleCenters(hole);
      return centers.map(({ x, y }) => ({
        kind: [hole.diameter, (hole.slot?.length ?? 0) + (hole.slot?.width ?? 0)].join(),
        at: subtract(toWorld(readPlane(plane.lines), [x, y, webThickness / 2]), middle),
      }));
    }),
  );
  const getEnd = (side: number, ...angles: number[]): Landmark => {
    const [y = 0, z = 0] = angles.map((angle) => height * Math.tan(toRadians(angle)));
    return { kind: "end", at: [(side * length) / 2, y, z] };
  };
  const ends = [
    getEnd(-1, header.webStartAngle, header.flangeStartAngle),
    getEnd(1, header.webEndAngle, header.flangeEndAngle),
  ];
  return [1, -1].map((up) => createSpin([1, 0, 0], [0, up, 0], [0, 0, up], [...holes, ...ends]));
}

/** For the parts that `listTurns` cannot lay on each other in every way: round stock, round plates and zeds. */
export function listSpins(part: Part): Spin[] {
  const { header, faces, bends, extras } = part;
  if (bends.length > 0 || extras?.blocks?.some(({ code }) => code === "UE")) return [];
  if (isRound(header)) return listRoundSpins(part);
  if (header.code === "SO") return listZedSpins(part);
  const [outline] = faces.v.outlines;
  return header.code === "B" && outline && findCircle(outline.vertices, 0.01) ? listDiscSpins(part) : [];
}

/** Gives equal spins of one stock one number. */
export function createSpinSorter(tolerance: number): (stock: string, spin: Spin) => number {
  const sort = createShapeSorter(tolerance);
  return (label, { landmarks }) => sort({ label, landmarks, turns: [(at) => at] });
}

/** The turn about its middle that lays `part` on `other`, if they have a spin in common. */
export function findSpinOnto(part: Part, other: Part, tolerance: number): Frame | undefined {
  const sort = createSpinSorter(tolerance);
  const owns = new Map(listSpins(part).map((spin) => [sort("", spin), spin]));
  const [pair] = listSpins(other).flatMap((spin) => {
    const own = owns.get(sort("", spin));
    return own ? { own, spin } : [];
  });
  if (!pair) return undefined;
  const back = toLocalFrame(pair.own.frame, { origin: [0, 0, 0], x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] });
  return toWorldFrame(pair.spin.frame, back);
}
