import { findCircle } from "../geometry/loop.js";
import { listBevels } from "../part/contour.js";
import { isThroughHole } from "../part/hole.js";
import { seeFromBehind } from "../part/other-side.js";
import { listBevelledOutlines } from "../part/outlines.js";
import { type Contour, createFaces, FACES, type FaceWork, type Hole, type Part } from "../part/part.js";
import { findWall, isRound, listWalls } from "../part/walls.js";
import { createPath, createPathKind } from "./compare-paths.js";
import { dropCommon } from "./match-features.js";

/** In mm: how far the centres of a round opening's arcs may lie apart. */
const ROUNDNESS = 0.005;

export function mapFaces(part: Part, change: (work: FaceWork) => FaceWork): Part {
  return { ...part, faces: createFaces((face) => change(part.faces[face])) };
}

export function dropReferences(work: FaceWork): FaceWork {
  const drop = <T extends object>(item: T): T => ({ ...item, reference: undefined });
  const dropAlong = <T extends Contour>(path: T): T => ({ ...drop(path), vertices: path.vertices.map(drop) });
  return {
    outlines: work.outlines.map(dropAlong),
    openings: work.openings.map(dropAlong),
    holes: work.holes.map(drop),
    marks: work.marks.map(dropAlong),
    stamps: work.stamps.map(drop),
  };
}

export function isBare({ vertices }: Contour): boolean {
  return vertices.every((vertex) => listBevels(vertex).length === 0 && !vertex.notch);
}

function takeRoundOpeningsAsHoles(work: FaceWork): FaceWork {
  const [openings, holes]: [Contour[], Hole[]] = [[], [...work.holes]];
  for (const opening of work.openings) {
    const { vertices, reference } = opening;
    const circle = isBare(opening) && !vertices.some((at) => at.reference) && findCircle(vertices, ROUNDNESS);
    if (circle) holes.push({ kind: "plain", ...circle.center, diameter: 2 * circle.radius, depth: 0, reference });
    else openings.push(opening);
  }
  return { ...work, openings, holes };
}

/** Moves what goes right through a wall from its back to its front. */
function bringToFront(part: Part, tolerance: number): Part {
  const walls = listWalls(part.header);
  const faces = { ...part.faces };
  for (const face of FACES) {
    const wall = findWall(walls, face);
    if (!wall || wall.face === face) continue;
    const [front, back] = [faces[wall.face], faces[face]];
    const turn = (contour: Contour): Contour => seeFromBehind(contour, wall.thickness);
    const isThrough = (hole: Hole): boolean => hole.depth === 0 && isThroughHole(hole, wall.thickness);
    const outlines = front.outlines.length > 0 ? front.outlines : back.outlines.map(turn);
    const trace = (contour: Contour): ReturnType<typeof createPath> => createPath("outline", contour, true);
    const isRepeated = dropCommon(
      [outlines.map(trace), back.outlines.map(turn).map(trace)],
      createPathKind("outline", tolerance),
      tolerance,
    ).every((rest) => rest.length === 0);
    faces[wall.face] = {
      ...front,
      outlines,
      openings: [...front.openings, ...back.openings.map(turn)],
      holes: [...front.holes, ...back.holes.filter(isThrough)],
    };
    faces[face] = {
      ...back,
      outlines: isRepeated ? [] : back.outlines,
      openings: [],
      holes: back.holes.filter((hole) => !isThrough(hole)),
    };
  }
  return { ...part, faces };
}

/** Gives an outline to each wall that has only the header's. */
function spellOutOutlines(part: Part): Part {
  const walls = listWalls(part.header);
  const faces = createFaces((face) => {
    const work = part.faces[face];
    const isFront = face === "v" || walls.some((wall) => wall.face === face);
    return isFront && work.outlines.length === 0 ? { ...work, outlines: listBevelledOutlines(part, face) } : work;
  });
  return { ...part, faces };
}

/** A plate has no rolled edges to measure from, and nothing behind it for a drill to reach. */
function settlePlate(part: Part): Part {
  const plain = mapFaces(part, dropReferences);
  const drill = (work: FaceWork): FaceWork => ({
    ...work,
    holes: work.holes.map((hole) => (isThroughHole(hole, part.header.webThickness) ? { ...hole, depth: 0 } : hole)),
  });
  return { ...plain, faces: { ...plain.faces, v: drill(plain.faces.v), h: drill(plain.faces.h) } };
}

/** The same steel, said in one way where a file has a choice. */
export function settlePart(part: Part, tolerance: number): Part {
  const settled = spellOutOutlines(bringToFront(part.header.code === "B" ? settlePlate(part) : part, tolerance));
  // A circle on an unrolled skin is not what a drill makes.
  return isRound(part.header) ? settled : mapFaces(settled, takeRoundOpeningsAsHoles);
}
