import { add, cross, type Frame, scale, toWorld, toWorldDirection, type Vector } from "../geometry/vector.js";
import type { Bend, Face, Part } from "../part/part.js";
import { isRound } from "../part/walls.js";
import { compareSolids, type Difference } from "./compare-solids.js";
import { type Folded, foldPart, type GetRatio } from "./fold-part.js";
import type { ModelSolid } from "./model-solid.js";
import { findOnFace, getStockSize } from "./part-solid.js";
import { IDENTITY, type Solid, type Workshop } from "./workshop.js";

/** A place where a part differs from its model. A special section has no face. */
export interface Fault extends Pick<Difference, "kind" | "size"> {
  readonly face?: Face;
  readonly x: number;
  readonly y: number;
}

/** A part with its flat solid. */
export interface Rebuilt {
  readonly part: Part;
  readonly flat: Solid;
  readonly getRatio: GetRatio;
}

/** Of the turns that fit best. To try too few can only fail a part that is right. */
const MOST_TRIED = 4;
const DIRECTIONS = [IDENTITY.x, IDENTITY.y, IDENTITY.z].flatMap((axis) => [axis, scale(axis, -1)]);
const ROUND_DIRECTIONS = Array.from(
  { length: 16 },
  (_, step): Vector => [0, Math.cos((step * Math.PI) / 8), Math.sin((step * Math.PI) / 8)],
);

/** z is x × y, so that no turn is a mirror. */
function aboutMiddle(part: Part, { x, y }: Pick<Frame, "x" | "y">): Frame {
  const [middle, turn] = [scale(getStockSize(part), 0.5), { ...IDENTITY, x, y, z: cross(x, y) }];
  return { ...turn, origin: add(middle, toWorldDirection(turn, middle), -1) };
}

/** The turns about its middle that keep a part's stock in its box. */
function listTurns(part: Part): Frame[] {
  const size = getStockSize(part);
  const round = isRound(part.header);
  const isAlong = round || part.bends.length > 0;
  return (isAlong ? DIRECTIONS.slice(0, 2) : DIRECTIONS).flatMap((x) =>
    (round ? ROUND_DIRECTIONS : part.bends.length > 0 ? DIRECTIONS.slice(2, 4) : DIRECTIONS).flatMap((y) => {
      const turn = aboutMiddle(part, { x, y });
      const isSquare = turn.z.some(Boolean);
      const fits =
        round ||
        toWorldDirection(turn, size).every((side, axis) => Math.abs(Math.abs(side) - (size[axis] as number)) < 0.2);
      return isSquare && fits ? turn : [];
    }),
  );
}

function fold(shop: Workshop, { part, flat, getRatio }: Rebuilt, turn: Frame): Folded {
  const bends = part.bends.map((bend): Bend => {
    const [from, to] = [bend.from, bend.to].map(({ x, y }) => toWorld(turn, [x, y, 0])) as [Vector, Vector];
    return { ...bend, from: { x: from[0], y: from[1] }, to: { x: to[0], y: to[1] }, angle: bend.angle * turn.z[2] };
  });
  return foldPart(shop, shop.place(flat, turn), bends, getStockSize(part)[2], getRatio);
}

/** Where a part, as it lies, differs from a model's solid that is seen from the part's frame. */
export function listFaults(shop: Workshop, rebuilt: Rebuilt, { solid, mask }: ModelSolid): Fault[] {
  const folded = fold(shop, rebuilt, IDENTITY);
  const differences = compareSolids(shop, folded.solid, solid, mask);
  return differences.map(({ kind, size, at }) => ({
    kind,
    size,
    ...findOnFace(rebuilt.part.header, folded.unfold(at)),
  }));
}

/** Where a point of the bent part was on the flat one. */
export function createUnfold(shop: Workshop, rebuilt: Rebuilt): Folded["unfold"] {
  return fold(shop, rebuilt, IDENTITY).unfold;
}

/**
 * Whether the part equals a model's solid when it is turned over or end for end in some way. `likely` is tried first.
 */
export function fitsTurned(shop: Workshop, rebuilt: Rebuilt, { solid, mask }: ModelSolid, likely?: Frame): boolean {
  const fits = (candidate: Solid): boolean => compareSolids(shop, candidate, solid, mask).length === 0;
  if (likely && fits(fold(shop, rebuilt, aboutMiddle(rebuilt.part, likely)).solid)) return true;
  // The volume only says which turns to try first.
  const turned = listTurns(rebuilt.part).map((turn) => {
    const candidate = fold(shop, rebuilt, turn).solid;
    return { candidate, misfit: shop.subtract(solid, [candidate]).volume() };
  });
  return turned
    .sort((a, b) => a.misfit - b.misfit)
    .slice(0, MOST_TRIED)
    .some(({ candidate }) => fits(candidate));
}
