import type { Section } from "../catalog/section.js";
import { refuse } from "../diagnostic.js";
import { type Edge, getEdgeHeading, getEdgePoint, listCrossings, listExtremes } from "../geometry/edge.js";
import { contains, getBounds, getClearance, type Loop, listEdges } from "../geometry/loop.js";
import { createOverlay, type Region } from "../geometry/overlay.js";
import {
  formatPoint,
  getDistance,
  getHeading,
  getPointBounds,
  getPolar,
  overlap,
  type Point,
} from "../geometry/point.js";
import { traceRegion } from "../geometry/region.js";
import {
  add,
  dot,
  type Frame,
  normalize,
  subtract,
  toLocal,
  toLocalDirection,
  toWorld,
  toWorldDirection,
  type Vector,
} from "../geometry/vector.js";
import { around, listPairs } from "../lists.js";
import { formatNumber, toDegrees, toRadians } from "../numbers.js";
import type { Boxed } from "../part/box-tree.js";
import type { Bevel, ContourVertex } from "../part/part.js";
import type { Wall } from "../part/walls.js";
import { remember } from "../remember.js";
import type { Bolting } from "./bolting.js";
import { checkSaddle } from "./check-saddle.js";
import { listSawnEnds } from "./cut-special.js";
import { type Cutting, createBlank, finishCutting } from "./cut-walls.js";
import { type Cutter, toLocalCutters } from "./cutter.js";
import { checkSquare, isOnSteel, REACH_TOLERANCE } from "./pierce-walls.js";
import type { Bolt, CutWall, Piercing } from "./shape.js";
import { getRoundPoint, listCutSpans, unrollCutter } from "./unroll-cutter.js";

/** In degrees from the bottom, in the order that they are tried. */
const SEAMS = [0, 90, 45, 135, 22.5, 67.5, 112.5, 157.5];
/** A setback of less, in mm, is no bevel. */
const LEAST_SETBACK = 0.05;
/** In mm. A step is halved if its setback changes by more over half its length, unless it is short already. */
const [MOST_SETBACK_CHANGE, SHORTEST_STEP] = [0.15, 1];
/** In mm: how near to its ends a step is measured. */
const NEAR_END = 0.25;
/** In mm: a long edge is measured this often, since a cut may graze it anywhere. */
const WIDEST_GAP = 6;
/** The cosine of the least turn that is a corner, and no step of a curve. */
const CORNER = Math.cos(toRadians(30));
/** In wall thicknesses: a slope of 85°. */
const WIDEST_BEVEL = 12;
/** The layers that are measured, as shares of the wall from its inner skin. */
const LAYERS = [0, 0.5, 1, 0.25, 0.75];

/** The unrolled skin, as a wall whose frame is not used. A bar's is as thick as the bar. */
function createSkin({ code, height, webThickness }: Section): Wall {
  const [width, frame] = [Math.PI * height, { origin: [0, 0, 0], x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] } as const];
  return {
    face: "v",
    thickness: code === "RU" ? height : webThickness,
    width,
    frame,
    clear: [[0, width]],
    weighed: [0, width],
  };
}

/** Turns a round member's frame about its axis, if need be, so that the seam runs through no hole or opening. */
export function turnSeam(
  frame: Frame,
  { height }: Section,
  cutters: readonly Cutter[],
  boltings: readonly Bolting[],
): Frame {
  const outer = height / 2;
  const turn = (degrees: number): Frame => {
    const [cos, sin] = [Math.cos(toRadians(degrees)), Math.sin(toRadians(degrees))];
    const [y, z] = [toWorldDirection(frame, [0, cos, sin]), toWorldDirection(frame, [0, -sin, cos])];
    return { x: frame.x, y, z, origin: add(add(toWorld(frame, [0, outer, outer]), y, -outer), z, -outer) };
  };
  const isClear = (turned: Frame): boolean => {
    const isPolygon = (cutter: Cutter): boolean => cutter.kind === "prism" && !cutter.isPart;
    const isCut = toLocalCutters(turned, cutters.filter(isPolygon)).some(
      (cutter) => listCutSpans(cutter, [0, 0, outer], [-1e6, 1e6]).length > 0,
    );
    return !isCut && boltings.every(({ axis }) => Math.abs(dot(normalize(axis), turned.y)) < 0.75);
  };
  return SEAMS.map(turn).find(isClear) ?? frame;
}

/** A saddle is measured thousands of times, so its edges keep their boxes. */
const listSides: (cut: Region) => readonly (Edge & Boxed)[] = remember(
  (cut) =>
    cut.flatMap((loop) => listEdges(loop)).map((side) => ({ ...side, bounds: getPointBounds(listExtremes(side)) })),
  new WeakMap<Region, readonly (Edge & Boxed)[]>(),
);

/** How far in from an edge the steel starts, `share` of the way along, on a cylinder from which `cut` is gone. */
function measureSetback(edge: Edge, cut: Region, limit: number, share = 0.5): number {
  const [from, heading] = [getEdgePoint(edge, share), getHeading(edge.from, edge.to) + Math.PI / 2];
  const ray = { from: { ...from, bulge: 0 }, to: getPolar(from, limit, heading) };
  const room = getPointBounds([from, ray.to]);
  const stops = listSides(cut)
    .filter(({ bounds }) => overlap(room, bounds, LEAST_SETBACK))
    .flatMap((side) => listCrossings(ray, side))
    .map((point) => getDistance(from, point));
  const stretches = listPairs([0, ...stops.sort((a, b) => a - b), limit]).filter(([a, b]) => b - a > LEAST_SETBACK);
  return stretches.find(([a, b]) => !contains(cut, getPolar(from, (a + b) / 2, heading)))?.[0] ?? limit;
}

/**
 * The slopes through the setbacks on the inner skin, in the middle and on the outer skin, and then at the two quarters.
 */
function toBevels([inner = 0, middle = 0, outer = 0, ...quarters]: readonly number[], thickness: number): Bevel[] {
  return [inner, outer].flatMap((setback, index) => {
    const quarter = quarters[index] ?? setback;
    const isPastRidge = quarter < LEAST_SETBACK && middle >= LEAST_SETBACK;
    if (setback < 2 * LEAST_SETBACK || (setback <= middle && !isPastRidge)) return [];
    // A slope that does not reach the middle may only graze its skin.
    const height =
      (middle < LEAST_SETBACK || isPastRidge) && quarter < setback / 2
        ? ((thickness / 4) * setback) / (setback - quarter)
        : Math.min(thickness, ((thickness / 2) * setback) / (setback - middle));
    return {
      angle: (index === 0 ? -1 : 1) * toDegrees(Math.atan2(setback, height)),
      distance: index === 0 ? height : thickness - height,
    };
  });
}

/** Halves a step until one bevel is true along all of it. */
function divideStep(edge: Edge, cuts: readonly Region[], limit: number, isCorner: readonly boolean[]): Edge[] {
  const length = getDistance(edge.from, edge.to);
  // Close to a corner, the next edge's bevel would be measured. That one runs out by itself.
  const getMargin = (end: 0 | 1): number => Math.min(0.03, isCorner[end] ? 1 : NEAR_END / length);
  const middle = { ...getEdgePoint(edge, 0.5), bulge: 0 };
  const halves: [Edge, Edge] = [
    { from: edge.from, to: middle },
    { from: middle, to: edge.to },
  ];
  const count = Math.floor(length / WIDEST_GAP);
  const between = Array.from({ length: count }, (_, index) => (index + 1) / (count + 1));
  const isUneven = (cut: Region): boolean => {
    const inMiddle = measureSetback(edge, cut, limit);
    return [getMargin(0), 1 - getMargin(1), ...between].some(
      (share) => Math.abs(measureSetback(edge, cut, limit, share) - inMiddle) > MOST_SETBACK_CHANGE,
    );
  };
  if (length <= SHORTEST_STEP || !cuts.some(isUneven)) return [edge];
  return halves.flatMap((half, side) =>
    divideStep(
      half,
      cuts,
      limit,
      isCorner.map((own, end) => own && end === side),
    ),
  );
}

function addBevels(loop: Loop, cuts: readonly Region[], { thickness, width }: Wall): ContourVertex[] {
  const isSeam = ({ from, to }: Edge): boolean =>
    Math.max(from.y, to.y) < 0.01 || Math.min(from.y, to.y) > width - 0.01;
  const edges = listEdges(loop);
  const getCourse = (index: number): number => getEdgeHeading(around(edges, index), 0.5);
  const isCorner = (index: number): boolean => Math.cos(getCourse(index) - getCourse(index - 1)) <= CORNER;
  const steps = edges.flatMap((edge, index) =>
    isSeam(edge) ? edge : divideStep(edge, cuts, WIDEST_BEVEL * thickness, [index, index + 1].map(isCorner)),
  );
  return steps.map((edge) => {
    const [bevel, secondBevel] = isSeam(edge)
      ? []
      : toBevels(
          cuts.map((cut) => measureSetback(edge, cut, WIDEST_BEVEL * thickness)),
          thickness,
        );
    return { ...edge.from, ...(bevel && { bevel }), ...(secondBevel && { secondBevel }) };
  });
}

/** Refuses what a cut takes from one skin far from any edge: a flat or a groove. */
function checkNoPocket(loops: readonly Loop[], cuts: readonly Region[], { thickness, width }: Wall): void {
  const edges = loops.map((loop) =>
    listEdges(loop).filter(({ from, to }) => Math.min(from.y, to.y) < width - 0.01 && Math.max(from.y, to.y) > 0.01),
  );
  const ends = edges.flat().map(({ from, to }) => [from, { ...to, bulge: 0 }]);
  const isPocket = (point: Point): boolean =>
    contains(loops, point) && getClearance(ends, point) > WIDEST_BEVEL * thickness;
  const pocket = cuts
    .flat()
    .flatMap((loop) => listEdges(loop).flatMap((edge) => [edge.from, getEdgePoint(edge, 0.5)]))
    .find(isPocket);
  if (pocket)
    refuse(
      "cut-not-expressible",
      `A cut takes only part of the tube's wall near ${formatPoint(pocket)}.`,
      "Let it go right through, or stop short.",
    );
}

/** A tube or bar as its unrolled outer skin. A tube is sectioned on both skins and between them. */
export function cutRound(section: Section, from: number, to: number, cutters: readonly Cutter[]): Cutting {
  const [wall, outer, isBar] = [createSkin(section), section.height / 2, section.code === "RU"];
  if (isBar) listSawnEnds(section, from, to, cutters);
  const radii = isBar ? [outer] : [1, 0.5, 0].map((share) => outer - share * wall.thickness);
  const byRadius = radii.map((radius) =>
    cutters.map((cutter) => unrollCutter(cutter, outer, radius, [from - 5, to + 5])),
  );
  const cuts = byRadius.map((regions) => regions.flat());
  const blank = createBlank(from, to)(wall);
  const quarters = (isBar ? [] : [0.75, 0.25]).map((share) =>
    cutters.flatMap((cutter) => unrollCutter(cutter, outer, outer - share * wall.thickness, [from - 5, to + 5])),
  );
  // Where two cuts meet, the most steel is on a ridge that wanders through the wall.
  const hasRidge = cutters.length > 1 && cutters.some(({ kind }) => kind === "prism");
  const loops = traceRegion(
    createOverlay([[blank], ...cuts, ...(hasRidge ? quarters : [])]),
    ([isBlank, ...isCut]) => isBlank === true && !isCut.every(Boolean),
  );
  if (!isBar) checkNoPocket(loops, cuts, wall);
  // A setback is measured across the seam too.
  const wrapped = [...cuts, ...quarters].map((cut) =>
    [0, -wall.width, wall.width].flatMap((by) =>
      cut.map((loop) => loop.map((vertex) => ({ ...vertex, y: vertex.y + by }))),
    ),
  );
  const isOnBlank = (loop: Loop): boolean =>
    loop.some(({ x }) => x > from + 0.05) && loop.some(({ x }) => x < to - 0.05);
  const cutBy = cutters
    .filter((_, index) => byRadius.some((regions) => regions[index]?.some(isOnBlank)))
    .map(({ name }) => name);
  const contours = isBar ? loops : loops.map((loop) => addBevels(loop, wrapped, wall));
  const { walls, diagnostics } = finishCutting([{ wall, contours, cutBy }], cutters);
  const layers = isBar
    ? []
    : [...cuts, ...quarters].map((cut, index) => ({ z: around(LAYERS, index) * wall.thickness, cut }));
  return { walls, diagnostics: [...diagnostics, ...checkSaddle(contours, layers, wall)] };
}

/** A hole as wide as a tube's bore, or as a bar, cuts through its sides. */
function checkBore({ name, diameter, elongation = 0 }: Bolt, sideways: number, bore: number): void {
  const width = diameter + elongation * sideways;
  if (width < bore) return;
  const cause = `${name}'s hole is ${formatNumber(width)} wide, in a round section that has room for under ${formatNumber(bore)}.`;
  refuse("hole-in-junction", cause, "Give a smaller hole, or a polygon cut.");
}

/** Where a bolt meets a tube, twice, or a bar, once. Its axis must cross the section's. */
export function pierceRound(frame: Frame, { code, height }: Section, cut: CutWall, bolt: Bolt): Piercing[] {
  const { wall } = cut;
  const [outer, at, axis] = [height / 2, toLocal(frame, bolt.at), toLocalDirection(frame, bolt.axis)];
  const [offset, across] = [subtract(at, [at[0], outer, outer]), Math.hypot(axis[1], axis[2])];
  const toMiddle = -dot(offset, axis) / across ** 2;
  const [, missY, missZ] = add(offset, axis, toMiddle);
  const half = Math.sqrt(outer ** 2 - missY ** 2 - missZ ** 2) / across;
  if (across < 1e-6) return [];
  if (!(half > 0)) {
    const [x] = add(at, axis, toMiddle);
    const { minX, maxX } = getBounds(cut.contours);
    const isBeside = x > minX && x < maxX && Math.abs(toMiddle) < bolt.reach + outer;
    if (isBeside && Math.hypot(missY, missZ) < outer + bolt.diameter / 2 - REACH_TOLERANCE)
      refuse(
        "bolt-skew",
        `${bolt.name} grazes the side of the round section at x = ${formatNumber(x)}.`,
        "A drill goes square to the wall: aim the bolt at the section's axis.",
      );
    return [];
  }
  return (code === "RU" ? [-1] : [-1, 1]).flatMap((side): Piercing[] => {
    const [skin, depth] = [toMiddle + side * half, -side * wall.thickness];
    const span = [Math.min(skin, skin + depth), Math.max(skin, skin + depth)] as const;
    const [x, y, z] = add(at, axis, skin);
    const turned = Math.atan2(z - outer, outer - y);
    const center = { x, y: outer * (turned < -1e-9 ? turned + 2 * Math.PI : turned) };
    if (Math.max(span[0], -span[1]) > bolt.reach + REACH_TOLERANCE || !isOnSteel(cut, center, bolt.diameter)) return [];
    const outward: Vector = subtract(getRoundPoint(outer, 1, center.y), [0, outer, outer]);
    checkSquare(bolt, cut, center, Math.abs(dot(outward, axis)));
    const along = bolt.along && toLocalDirection(frame, bolt.along);
    const sideways = along ? dot(along, [0, outward[2], -outward[1]]) : 0;
    checkBore(bolt, Math.abs(sideways), code === "RU" ? height : height - 2 * wall.thickness);
    return [
      {
        wall,
        center,
        isFromNear: side < 0,
        span,
        along: along && [along[0], sideways, dot(along, outward)],
      },
    ];
  });
}
