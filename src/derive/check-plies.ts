import { createError, type Diagnostic, quote } from "../diagnostic.js";
import { findLeast } from "../lists.js";
import type { BoltGroup } from "../model/model.js";
import type { Grip } from "./drill-holes.js";

/** One part's share of a bolt group. */
export interface Ply {
  readonly id: string;
  readonly quantity: number;
  readonly grips: readonly Grip[];
}

/** A bolt has one head and one end: each kind of work, and how far a ply is from the place that suits it. */
const END_WORK = [
  ["countersunk", "under the head", ([from]: readonly [number, number]) => from],
  ["tapped", "at the bolt's end", ([, to]: readonly [number, number]) => -to],
  ["blind", "at the bolt's end", ([, to]: readonly [number, number]) => -to],
] as const;

/** An error for each ply that would get a countersink, thread or blind hole only because the work names no parts. */
export function checkPlies(group: BoltGroup, index: number, plies: readonly Ply[]): Diagnostic[] {
  if (group.size === undefined) return [];
  const unnamed = END_WORK.filter(([key]) => group[key] && !group[key].parts);
  return unnamed.flatMap(([key, place, getRank]) => {
    const endOf = new Map<string, string>();
    for (const bolt of plies[0]?.grips.keys() ?? []) {
      const stack = plies.flatMap(({ id, grips }) => {
        const grip = grips[bolt];
        return grip && grip !== "doubled" ? { id, rank: getRank(grip) } : [];
      });
      const end = findLeast(stack, ({ rank }) => rank);
      for (const { id } of stack) if (end && id !== end.id) endOf.set(id, end.id);
    }
    return [...endOf].map(([id, end]) =>
      createError(
        "bad-value",
        `Bolt group ${index + 1} makes this part's holes ${key} too, though ${quote(end)} lies ${place}.`,
        `Write ${key}: { parts: [${end}], ... }, or name every part that is meant.`,
        { id },
      ),
    );
  });
}
