import { type Edge, getEdgeLength, getEdgePoint } from "../geometry/edge.js";
import { clipConvex } from "../geometry/half-plane.js";
import { contains, flattenLoop, getArea, getPolygonArea, type Loop, listEdges } from "../geometry/loop.js";
import { getDistance, getTurn } from "../geometry/point.js";
import { sum, toRadians } from "../numbers.js";
import { getBevelHeight, listBevels } from "./contour.js";
import { getHoleOutline, isPopMark } from "./hole.js";
import { getPartSize, listOutlines } from "./outlines.js";
import { type Contour, FACES, type Hole, type Part } from "./part.js";
import { breaksEdge, createShape, getSharedArea } from "./shapes.js";
import { findWall, getFaceWidth, isRound, listWalls, type Span, type Wall } from "./walls.js";

/** kg/mm³ (EN 1991-1-1 table A.4, and the value that section tables use). */
export const STEEL_DENSITY = 7850e-9;

/** Clipping a concave loop leaves doubled edges, which do no harm to its area. */
function getAreaWithin(loop: Loop, [from, to]: Span): number {
  const below = clipConvex(flattenLoop(loop, 0.002), { normal: { x: 0, y: 1 }, offset: to });
  return getPolygonArea(clipConvex(below, { normal: { x: 0, y: -1 }, offset: -from }));
}

function getBevelVolume({ vertices }: Contour, { thickness }: Wall, [from, to]: Span): number {
  const reach = ({ from: a, to: b }: Edge): number =>
    Math.max(...flattenLoop(vertices, 1).map((point) => Math.abs(getTurn(a, b, point)))) / (getDistance(a, b) || 1);
  return sum(
    listEdges(vertices).map((edge) => {
      const wedges = listBevels(edge.from).map((bevel) => {
        const height = getBevelHeight(bevel, thickness);
        // Towards 90° the slope grows without bound, but the steel ends.
        return (height * Math.min(height * Math.tan(toRadians(Math.abs(bevel.angle))), reach(edge))) / 2;
      });
      const { y } = getEdgePoint(edge, 0.5);
      return y < from || y > to ? 0 : sum(wedges) * getEdgeLength(edge);
    }),
  );
}

function getHoleVolume(hole: Hole, { thickness }: Wall): number {
  // A countersink is listed beside its through hole, and widens it by little.
  if (isPopMark(hole) || hole.kind === "countersink") return 0;
  return getArea(getHoleOutline(hole)) * Math.min(hole.depth || thickness, thickness);
}

/** Whether a hole or opening lies wholly in the scrap, where it takes nothing. */
function isInScrap(cut: Contour | Hole, outlines: readonly Contour[]): boolean {
  const point = "vertices" in cut ? cut.vertices[0] : cut;
  if (!point || outlines.some(({ vertices }) => contains([vertices], point))) return false;
  const shape = createShape(cut);
  return !outlines
    .map(createShape)
    .some((outline) => (shape.hole ? breaksEdge(shape.hole, shape, outline) : getSharedArea(shape, outline) > 0));
}

function getWallVolume(part: Part, wall: Wall, walls: readonly Wall[]): number {
  const isPlate = part.header.code === "B";
  const span: Span = isPlate ? [-Infinity, Infinity] : wall.weighed;
  const sides = FACES.filter((face) => findWall(walls, face) === wall).map((face) => part.faces[face]);
  // Some writers repeat a web's work on its back, so only the side that has more counts.
  const [openings = []] = sides.map((side) => side.openings).sort((a, b) => b.length - a.length);
  const holes = new Map(sides.flatMap((side) => side.holes).map((hole) => [`${hole.x} ${hole.y} ${hole.kind}`, hole]));
  const outlines = listOutlines(part, wall.face) ?? [];
  const takesSteel = (cut: Contour | Hole): boolean => !isInScrap(cut, outlines);
  const contours = [...outlines, ...openings.filter(takesSteel)];
  const area = sum(contours.map(({ vertices }) => (isPlate ? getArea(vertices) : getAreaWithin(vertices, span))));
  const bevels = sum(contours.map((contour) => getBevelVolume(contour, wall, span)));
  return (
    area * wall.thickness -
    bevels -
    sum([...holes.values()].filter(takesSteel).map((hole) => getHoleVolume(hole, wall)))
  );
}

/** The net weight of one piece in kg, from its contours, holes and walls. */
export function getWeight(part: Part): number {
  const { header } = part;
  const walls = listWalls(header);
  const unrolled = isRound(header) ? [...part.faces.v.outlines, ...part.faces.v.openings] : [];
  if (part.faces.v.outlines.length > 0 && unrolled.length > 0) {
    return (
      (header.unitWeight * sum(unrolled.map(({ vertices }) => getArea(vertices)))) / getFaceWidth(header, "v") / 1000
    );
  }
  if (walls.length === 0) return (header.unitWeight * getPartSize(part).length) / 1000;
  const volume = sum(walls.map((wall) => getWallVolume(part, wall, walls)));
  if (header.code === "B" || header.unitWeight <= 0) return volume * STEEL_DENSITY;
  // The weight of a metre includes the fillets, which no wall has.
  const wallArea = sum(walls.map(({ thickness, weighed }) => thickness * (weighed[1] - weighed[0])));
  return (header.unitWeight * volume) / wallArea / 1000;
}
