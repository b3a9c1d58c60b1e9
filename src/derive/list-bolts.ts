import { findBolt, getBoltLength } from "../catalog/find-bolt.js";
import { ShopfileError } from "../diagnostic.js";
import { groupBy } from "../lists.js";
import type { BoltGroup, Model } from "../model/model.js";
import { formatNumber, sum } from "../numbers.js";
import { groupPlies } from "./derive-model.js";
import type { DerivedPart } from "./derive-part.js";
import type { Grip } from "./drill-holes.js";

export interface BoltCount {
  /** Such as `M20` or `3/4"`. */
  readonly size: string;
  /** The stock length in mm. Null where the catalog has none, a ply is skipped or missing, or the bolt has no nut. */
  readonly length: number | null;
  readonly quantity: number;
}

function findOrNull<T>(find: () => T): T | null {
  try {
    return find();
  } catch (thrown) {
    if (thrown instanceof ShopfileError) return null;
    throw thrown;
  }
}

/** The grip runs from the first ply's outside to the last one's, gaps included. */
function measure(
  { parts, size = 0, tapped, blind }: BoltGroup,
  plies: readonly Grip[],
  isWhole: boolean,
): Omit<BoltCount, "quantity"> {
  const ends = plies.flatMap((grip) => (grip === "doubled" ? [] : (grip ?? [])));
  const bolt = findOrNull(() => findBolt(size));
  const hasGrip = isWhole && new Set(parts).size > 1 && ends.length > 2 && !tapped && !blind;
  return {
    size: bolt?.name ?? formatNumber(size),
    length: bolt && hasGrip ? findOrNull(() => getBoltLength(bolt, Math.max(...ends) - Math.min(...ends))) : null,
  };
}

/** A model's bolts by size and length. */
export function listBolts(model: Model, derived: readonly DerivedPart[]): BoltCount[] {
  const bolts = groupPlies(model, derived).flatMap(({ group, plies: own }) => {
    const [isWhole, quantity] = [own.length === new Set(group.parts).size, Math.min(...own.map((ply) => ply.quantity))];
    const stacks =
      group.size === undefined || group.stud
        ? []
        : own[0].grips.map((_, index) => own.map(({ grips }) => grips[index]));
    return stacks
      .filter((stack) => !stack.every((grip) => grip === "doubled"))
      .map((stack) => ({ ...measure(group, stack, isWhole), quantity, diameter: group.size ?? 0 }));
  });
  return [...groupBy(bolts, ({ size, length }) => `${size} ${length}`).values()]
    .sort(([a], [b]) => a.diameter - b.diameter || (a.length ?? Infinity) - (b.length ?? Infinity))
    .map((same) => ({
      size: same[0].size,
      length: same[0].length,
      quantity: sum(same.map(({ quantity }) => quantity)),
    }));
}
