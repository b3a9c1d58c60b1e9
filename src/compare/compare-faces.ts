import { getHoleOutline, isThroughHole } from "../part/hole.js";
import type { Contour, FaceWork, Hole, Notch } from "../part/part.js";
import { createPath, createPathKind, isSameGround, type Path } from "./compare-paths.js";
import type { Difference } from "./difference.js";
import { createHoleKind, createNotchKind, createStampKind } from "./feature-kinds.js";
import { dropCommon, matchFeatures, NO_SHIFT, pairNearest, type Sides } from "./match-features.js";

function listNotches({ outlines, openings, marks }: FaceWork): Notch[] {
  return [...outlines, ...openings, ...marks].flatMap(({ vertices }) => vertices.flatMap(({ notch }) => notch ?? []));
}

function listPaths(name: string, contours: readonly Contour[], isClosed = true): Path[] {
  return contours.map((contour) => createPath(name, contour, isClosed)).filter(({ edges }) => edges.length > 0);
}

/** Leaves out the holes and slots that the other side gives as openings of the same shape. */
function dropTwins(holes: readonly Hole[], openings: readonly Path[], tolerance: number): [Hole[], readonly Path[]] {
  if (openings.length === 0) return [[...holes], openings];
  const { getPlace, listChanges } = createPathKind("opening", tolerance);
  const traced = new Map(
    holes
      .filter((hole) => isThroughHole(hole, Number.POSITIVE_INFINITY))
      .map((hole) => [
        hole,
        createPath("opening", { vertices: getHoleOutline(hole), reference: hole.reference }, true),
      ]),
  );
  const isTwin = (a: Path, b: Path): boolean => listChanges(a, b, NO_SHIFT).length === 0;
  const { pairs, rest } = pairNearest([[...traced.values()], openings], getPlace, tolerance, isTwin);
  const paired = new Set<Path | undefined>(pairs.map(([path]) => path));
  return [holes.filter((hole) => !paired.has(traced.get(hole))), rest[1]];
}

function compareCutouts(old: FaceWork, now: FaceWork, isFlat: boolean, tolerance: number): Difference[] {
  const [holeKind, openingKind] = [createHoleKind(tolerance), createPathKind("opening", tolerance)];
  let [oldHoles, newHoles] = dropCommon([old.holes, now.holes], holeKind, tolerance);
  let [oldOpenings, newOpenings] = dropCommon(
    [listPaths("opening", old.openings), listPaths("opening", now.openings)],
    openingKind,
    tolerance,
  );
  if (isFlat) {
    [oldHoles, newOpenings] = dropTwins(oldHoles, newOpenings, tolerance);
    [newHoles, oldOpenings] = dropTwins(newHoles, oldOpenings, tolerance);
  }
  return [
    ...matchFeatures([oldOpenings, newOpenings], openingKind, tolerance),
    ...matchFeatures([oldHoles, newHoles], holeKind, tolerance),
  ];
}

function compareMarks(old: FaceWork, now: FaceWork, tolerance: number): Difference[] {
  const kind = createPathKind("mark", tolerance);
  const trace = ({ marks }: FaceWork): Path[] =>
    marks.flatMap((mark) => listPaths(`${mark.method} line`, [mark], false));
  const rest = dropCommon([trace(old), trace(now)], kind, tolerance);
  // One program draws a line in one stroke, and another in pieces.
  const getStyle = ({ name, edges }: Path): string => `${name} ${edges[0]?.from.reference}`;
  const isRedivided = (style: string): boolean => {
    const [olds = [], news = []] = rest.map((paths) => paths.filter((path) => getStyle(path) === style));
    const listEdges = (paths: readonly Path[]): Path["edges"] => paths.flatMap(({ edges }) => edges);
    return olds.length !== news.length && isSameGround(listEdges(olds), listEdges(news), tolerance);
  };
  const same = new Set([...new Set(rest[0].map(getStyle))].filter(isRedivided));
  const isOwn = (path: Path): boolean => !same.has(getStyle(path));
  return matchFeatures([rest[0].filter(isOwn), rest[1].filter(isOwn)], kind, tolerance);
}

/** `isFlat` is false for the unrolled skin of a round section. */
export function compareFaces(old: FaceWork, now: FaceWork, isFlat: boolean, tolerance: number): Difference[] {
  const outlines: Sides<Path> = [listPaths("outline", old.outlines), listPaths("outline", now.outlines)];
  return [
    ...matchFeatures(outlines, createPathKind("outline", tolerance), tolerance),
    ...matchFeatures([listNotches(old), listNotches(now)], createNotchKind(tolerance), tolerance),
    ...compareCutouts(old, now, isFlat, tolerance),
    ...compareMarks(old, now, tolerance),
    ...matchFeatures([old.stamps, now.stamps], createStampKind(tolerance), tolerance),
  ];
}
