import { getEdgeHeading, getEdgePoint } from "../geometry/edge.js";
import { findCircle, listEdges } from "../geometry/loop.js";
import { getDistance, getPolar, interpolate, type Point } from "../geometry/point.js";
import { dot, subtract, toWorld, type Vector } from "../geometry/vector.js";
import { round, toRadians } from "../numbers.js";
import { getBevelHeight, listBevels } from "../part/contour.js";
import { isPopMark, isThroughHole, listHoleCenters } from "../part/hole.js";
import { type Contour, FACES, type FaceWork, type Header, type Mark, type Part } from "../part/part.js";
import { findWall, isRound, listWalls, type Wall } from "../part/walls.js";

/** A point that a part's shape hangs on, in space. It does not depend on which face or direction it was listed by. */
export interface Landmark {
  readonly kind: string;
  readonly at: Vector;
}

/** A turn about the middle of a part, as the place that it takes a point to. */
export type Turn = (point: Vector) => Vector;

const AS_IT_LIES: Turn = (point) => point;
const HALF_TURNS: readonly Turn[] = [
  AS_IT_LIES,
  ([x, y, z]) => [-x, -y, z],
  ([x, y, z]) => [x, -y, -z],
  ([x, y, z]) => [-x, y, -z],
];

function addQuarterTurns(quarter: Turn): Turn[] {
  return [
    ...HALF_TURNS,
    ...HALF_TURNS.map(
      (half): Turn =>
        (point) =>
          half(quarter(point)),
    ),
  ];
}

const ROUND_TURNS = Array.from({ length: 16 }, (_, index) => (index * Math.PI) / 8).flatMap((radians) =>
  [1, -1].map(
    (end): Turn =>
      ([x, y, z]) => [
        end * x,
        end * y * Math.cos(radians) - z * Math.sin(radians),
        end * y * Math.sin(radians) + z * Math.cos(radians),
      ],
  ),
);

function listStockTurns({ code, length, height, flangeWidth, flangeThickness, webThickness }: Header): readonly Turn[] {
  const isSquare = height === flangeWidth && flangeThickness === webThickness;
  if (code === "B") return Math.abs(length - height) < 0.1 ? addQuarterTurns(([x, y, z]) => [-y, x, z]) : HALF_TURNS;
  if (code === "M" && isSquare) return addQuarterTurns(([x, y, z]) => [x, -z, y]);
  if (code === "I" || code === "M") return HALF_TURNS;
  if (code === "RO" || code === "RU") return ROUND_TURNS;
  if (code === "U" || code === "C" || code === "T") return HALF_TURNS.slice(0, 2);
  return code === "L" && isSquare ? [AS_IT_LIES, ([x, y, z]) => [-x, z, y]] : [AS_IT_LIES];
}

/** The ways to turn a piece over that leave its stock as it was, and its camber upwards. None is a mirror. */
export function listTurns({ header, extras }: Part): readonly Turn[] {
  const up: Vector = header.code === "T" ? [0, 0, 1] : [0, 1, 0];
  const isCambered = extras?.blocks?.some(({ code }) => code === "UE");
  return listStockTurns(header).filter((turn) => !isCambered || dot(turn(up), up) > 0.5);
}

/** The middle of a part's stock, in its frame. */
export function getMiddle({ code, length, height, flangeWidth, webThickness }: Header): Vector {
  return [length / 2, height / 2, (code === "B" ? webThickness : flangeWidth) / 2];
}

type Add = (kind: string, point: Point, depth: number) => void;

function addContour({ vertices }: Contour, { thickness }: Wall, add: Add): void {
  const circle = findCircle(vertices, 0.01);
  if (circle) {
    add(`circle ${round(circle.radius, 1)}`, circle.center, thickness / 2);
    return;
  }
  for (const edge of listEdges(vertices)) {
    const middle = getEdgePoint(edge, 0.5);
    add("corner", edge.from, thickness / 2);
    add("edge", middle, thickness / 2);
    for (const bevel of listBevels(edge.from)) {
      const setback = getBevelHeight(bevel, thickness) * Math.tan(toRadians(Math.abs(bevel.angle)));
      add("root", middle, bevel.distance);
      add("bevel", getPolar(middle, setback, getEdgeHeading(edge, 0.5) + Math.PI / 2), bevel.angle > 0 ? thickness : 0);
    }
  }
}

/** The same points wherever a closed mark starts, and whichever way a mark runs. */
function listMarkPoints({ method, vertices }: Mark): [kind: string, at: Point][] {
  const [first, last] = [vertices[0], vertices.at(-1)];
  const isClosed = first && last && vertices.length > 2 && getDistance(first, last) < 0.01;
  const corners = isClosed ? vertices.slice(0, -1) : vertices;
  const circle = isClosed && findCircle(corners, 1e-6);
  if (circle)
    return [0, 1, 2, 3].map((quarter) => [
      `${method} circle`,
      getPolar(circle.center, circle.radius, (quarter * Math.PI) / 2),
    ]);
  // The line of a fold is its two ends alone in the fingerprints that manifests store.
  const edges = vertices.length === 2 && first?.bulge === 0 ? [] : listEdges(vertices, false);
  return [
    ...corners.map((corner): [string, Point] => [method, corner]),
    ...edges.map((edge): [string, Point] => [`${method} edge`, getEdgePoint(edge, 0.5)]),
  ];
}

/** What lies on a face and takes no steel: its pop marks and its lines. */
function listSkinPoints({ holes, marks }: FaceWork): [kind: string, at: Point][] {
  return [
    ...holes.filter(isPopMark).map((hole): [string, Point] => ["pop mark", hole]),
    ...marks.flatMap(listMarkPoints),
  ];
}

/** Round a tube, in a number that each of its turns divides. */
const SCAN_LINES = 32;

/**
 * A curve's steps depend on where the seam is, so a round part's landmarks are its corners and where scan lines cross
 * its edges. The lines are counted from `radians` past the seam.
 */
export function listRoundLandmarks({ header: { length, height }, faces: { v } }: Part, radians = 0): Landmark[] {
  const [radius, around] = [height / 2, Math.PI * height];
  const place = (kind: string, { x, y }: Point): Landmark => ({
    kind,
    at: [x - length / 2, -radius * Math.cos(y / radius), radius * Math.sin(y / radius)],
  });
  const loops = [...v.outlines, ...v.openings].map(({ vertices }) => listEdges(vertices));
  const getLine = (_: unknown, index: number): number =>
    (((index + 0.5) * around) / SCAN_LINES + (radians && radians * radius + around)) % around;
  const crossings = Array.from({ length: SCAN_LINES }, getLine).flatMap((y) =>
    loops
      .flat()
      .flatMap(({ from, to }) =>
        from.y < y !== to.y < y ? place("edge", interpolate(from, to, (y - from.y) / (to.y - from.y))) : [],
      ),
  );
  const corners = loops.flatMap((edges) =>
    edges.flatMap((edge, index) => {
      const isSharp = Math.cos(getEdgeHeading(edge, 0) - getEdgeHeading(edges.at(index - 1) ?? edge, 1)) < 0.5;
      return isSharp && edge.from.y > 0.1 && edge.from.y < around - 0.1 ? place("corner", edge.from) : [];
    }),
  );
  const holes = v.holes
    .filter((hole) => !isPopMark(hole))
    .flatMap((hole) =>
      listHoleCenters(hole).map((center) =>
        place([hole.kind, hole.diameter, hole.depth, Boolean(hole.slot)].join(), center),
      ),
    );
  return [...crossings, ...corners, ...holes, ...listSkinPoints(v).map(([kind, at]) => place(kind, at))];
}

/** A part's landmarks, from its middle. */
export function listLandmarks(part: Part): Landmark[] {
  const { header, faces, bends } = part;
  if (isRound(header)) return listRoundLandmarks(part);
  const [walls, middle] = [listWalls(header), getMiddle(header)];
  const landmarks: Landmark[] = bends.flatMap(({ from, to, angle, radius }) =>
    [from, to].map(
      ({ x, y }): Landmark => ({
        kind: `bend ${Math.abs(angle)} ${radius}`,
        at: [x - middle[0], y - middle[1], Math.sign(angle)],
      }),
    ),
  );
  if (walls.length === 0) landmarks.push({ kind: "end", at: middle });
  for (const face of FACES) {
    const wall = findWall(walls, face);
    const marked = listSkinPoints(faces[face]);
    if (!wall) {
      for (const [kind, { x, y }] of marked)
        landmarks.push({ kind: `${kind} ${face}`, at: subtract([x, y, 0], middle) });
      continue;
    }
    const add: Add = (kind, { x, y }, depth) =>
      landmarks.push({ kind, at: subtract(toWorld(wall.frame, [x, y, depth]), middle) });
    const { outlines, openings, holes } = faces[face];
    for (const [kind, at] of marked) add(kind, at, wall.face === face ? wall.thickness : 0);
    for (const contour of [...outlines, ...openings]) addContour(contour, wall, add);
    for (const hole of holes.filter((own) => !isPopMark(own))) {
      const isThrough = hole.kind !== "countersink" && isThroughHole({ ...hole, kind: "plain" }, wall.thickness);
      const depth = isThrough ? wall.thickness / 2 : wall.face === face ? wall.thickness : 0;
      const centers = listHoleCenters(hole);
      const kind = [hole.kind, hole.diameter, hole.depth, hole.coneAngle, centers.length].join();
      for (const center of centers) add(kind, center, depth);
      // Which centres make one slot.
      if (hole.slot)
        add(
          kind,
          {
            x: centers.reduce((total, { x }) => total + x, 0) / centers.length,
            y: centers.reduce((total, { y }) => total + y, 0) / centers.length,
          },
          depth,
        );
    }
  }
  return landmarks;
}
