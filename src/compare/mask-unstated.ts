import { getBounds } from "../geometry/loop.js";
import { listBevels } from "../part/contour.js";
import { isPopMark } from "../part/hole.js";
import {
  type Contour,
  type ContourVertex,
  createFaces,
  FACES,
  type FaceWork,
  type Hole,
  hasWork,
  NO_WORK,
  type Part,
} from "../part/part.js";
import type { Unstated, UnstatedWork } from "../part/unstated.js";
import { movePart } from "../recognise/move-part.js";
import { dropReferences, mapFaces } from "./settle-part.js";

interface Mask {
  readonly name: string;
  /** Whether a part shows any of it. */
  has(part: Part): boolean;
  drop(part: Part): Part;
  /** Whether a drawing that shows some of it is taken to show all. */
  readonly isAllOrNone?: boolean;
}

function createFaceMask(name: string, has: (work: FaceWork) => boolean, drop: (work: FaceWork) => FaceWork): Mask {
  return { name, has: ({ faces }) => FACES.some((face) => has(faces[face])), drop: (part) => mapFaces(part, drop) };
}

function createEdgeMask(name: string, has: (at: ContourVertex) => boolean, blank: Partial<ContourVertex>): Mask {
  const clear = (contour: Contour): Contour => ({
    ...contour,
    vertices: contour.vertices.map((vertex) => ({ ...vertex, ...blank })),
  });
  return createFaceMask(
    name,
    ({ outlines, openings }) => [...outlines, ...openings].some(({ vertices }) => vertices.some(has)),
    (work) => ({ ...work, outlines: work.outlines.map(clear), openings: work.openings.map(clear) }),
  );
}

function createListMask(name: string, key: "marks" | "stamps"): Mask {
  const mask = createFaceMask(
    name,
    (work) => work[key].length > 0,
    (work) => ({ ...work, [key]: [] }),
  );
  return { ...mask, isAllOrNone: true };
}

function isDetailed(hole: Hole): boolean {
  return !isPopMark(hole) && (hole.kind !== "plain" || hole.depth !== 0);
}

function toPlain(hole: Hole): Hole {
  return isDetailed(hole) ? { ...hole, kind: "plain", depth: 0, coneAngle: undefined } : hole;
}

export const MASKS: Readonly<Record<UnstatedWork, Mask>> = {
  faces: {
    name: "faces other than v",
    has: ({ faces }) => FACES.some((face) => face !== "v" && hasWork(faces[face])),
    drop: (part) => ({ ...part, faces: createFaces((face) => (face === "v" ? part.faces.v : NO_WORK)) }),
    isAllOrNone: true,
  },
  bevels: createEdgeMask("bevels", (at) => listBevels(at).length > 0, { bevel: undefined, secondBevel: undefined }),
  notches: createEdgeMask("notch lines", (at) => at.notch !== undefined, { notch: undefined }),
  holeDetails: {
    ...createFaceMask(
      "threads, depths and countersinks",
      ({ holes }) => holes.some(isDetailed),
      (work) => ({ ...work, holes: work.holes.map(toPlain) }),
    ),
    isAllOrNone: true,
  },
  popMarks: {
    ...createFaceMask(
      "pop marks",
      ({ holes }) => holes.some(isPopMark),
      (work) => ({ ...work, holes: work.holes.filter((hole) => !isPopMark(hole)) }),
    ),
    isAllOrNone: true,
  },
  marks: createListMask("punch and powder lines", "marks"),
  stamps: createListMask("stamps", "stamps"),
  stampModes: createFaceMask(
    "stamp modes",
    ({ stamps }) => stamps.some(({ mode }) => mode),
    (work) => ({ ...work, stamps: work.stamps.map((stamp) => ({ ...stamp, mode: undefined })) }),
  ),
  bends: {
    name: "bends",
    has: ({ bends }) => bends.length > 0,
    drop: (part) => ({ ...part, bends: [] }),
    isAllOrNone: true,
  },
  sawCuts: { name: "saw cuts", has: ({ sawCuts }) => sawCuts.length > 0, drop: (part) => ({ ...part, sawCuts: [] }) },
  blocks: {
    name: "blocks that are not read",
    has: ({ extras }) => Boolean(extras?.blocks?.length),
    drop: (part) => ({ ...part, extras: undefined }),
  },
  references: createFaceMask(
    "reference edges",
    ({ outlines, openings, holes, marks, stamps }) =>
      [...outlines, ...openings, ...holes, ...marks, ...stamps].some(({ reference }) => reference),
    dropReferences,
  ),
};

/** Lays the corner of a part's box on that of another. */
function alignPart(part: Part, other: Part): Part {
  const measure = ({ faces }: Part): ReturnType<typeof getBounds> =>
    getBounds(faces.v.outlines.map(({ vertices }) => vertices));
  const [own, target] = [measure(part), measure(other)];
  const by = { x: target.minX - own.minX, y: target.minY - own.minY };
  return (by.x || by.y) && Number.isFinite(by.x + by.y) ? movePart(part, by) : part;
}

/** Takes from both parts the work that only one file can state. `masked` lists what there was to take. */
export function maskUnstated(
  parts: readonly [old: Part, now: Part],
  unstated: readonly [old: readonly Unstated[], now: readonly Unstated[]],
): { parts: readonly [old: Part, now: Part]; masked: UnstatedWork[] } {
  let [old, now] = parts;
  if (unstated[1].includes("origin")) now = alignPart(now, old);
  else if (unstated[0].includes("origin")) old = alignPart(old, now);
  const masked: UnstatedWork[] = [];
  for (const [what, { has, drop, isAllOrNone }] of Object.entries(MASKS) as [UnstatedWork, Mask][]) {
    const [oldLacks, newLacks] = unstated.map((own) => own.includes(what));
    // Two drawings can show the same things, so what one of them lacks has been removed.
    if (oldLacks === newLacks || !(has(old) || has(now))) continue;
    if (isAllOrNone && has(oldLacks ? old : now)) continue;
    masked.push(what);
    [old, now] = [drop(old), drop(now)];
  }
  return { parts: [old, now], masked };
}
