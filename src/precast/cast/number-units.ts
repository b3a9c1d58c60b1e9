import { createError, type Diagnostic, quote } from "../../diagnostic.js";
import { groupBy } from "../../lists.js";
import { type CastUnit, isWall } from "../../model/cast-unit.js";
import { assignMarks, type Marking, type PreviousMarks } from "../../numbering/marks.js";
import { getFingerprint } from "../../numbering/shape-sorter.js";
import { round } from "../../numbers.js";
import type { Panel } from "../panel.js";

/** Equal units under one mark. */
export interface NumberedUnits extends Marking {
  readonly units: readonly [CastUnit, ...CastUnit[]];
  readonly fingerprint: string;
}

/** By which equal units are known: all that is made, in any order, and nothing of where it goes. */
export function getPanelsFingerprint(panels: readonly Panel[]): string {
  const format = (value: unknown): string =>
    JSON.stringify(value, (_, own) => (typeof own === "number" ? round(own, 1) : own));
  const described = panels.map(
    ({ productCode, contours, cutouts, layers, mountParts, bars, girders, meshes, addition }) => [
      format([productCode, addition, contours, layers.map((layer) => ({ ...layer, voids: layer.voids / 1e4 }))]),
      ...[cutouts, mountParts, bars, girders, meshes].map((items) => items.map(format).sort()),
    ],
  );
  return getFingerprint({ label: JSON.stringify(described), landmarks: [], turns: [(at) => at] });
}

/** Walls are `W1`, `W2`, ..., and slabs `S1`. A given mark stays, and goes to equal units that have none. */
export function numberUnits(
  shaped: readonly { unit: CastUnit; fingerprint: string }[],
  reserved: readonly string[],
  previous?: PreviousMarks,
): { numbered: NumberedUnits[]; diagnostics: Diagnostic[] } {
  const clashes = [...groupBy(shaped, ({ unit }) => unit.mark?.toUpperCase())].flatMap(([mark, own]) =>
    mark && own.some(({ fingerprint }) => fingerprint !== own[0].fingerprint)
      ? own.map(({ unit }) => ({ unit, own }))
      : [],
  );
  const diagnostics = clashes.map(({ unit: { id, mark = "" }, own }) => {
    const cause = `The mark ${quote(mark)} is on units that differ: ${own
      .map(({ unit }) => unit.id)
      .slice(0, 5)
      .join(", ")}.`;
    return createError("mark-clash", cause, "Give each its own mark, or none.", { id });
  });
  const sound = shaped.filter(({ unit }) => !clashes.some((clash) => clash.unit === unit));
  const kinds = [...groupBy(sound, ({ fingerprint }) => fingerprint)].flatMap(([fingerprint, equal]) => {
    const first = equal.find(({ unit }) => unit.mark)?.unit.mark;
    const byMark = groupBy(
      equal.map(({ unit }) => unit),
      ({ mark }) => mark || first,
    );
    return [...byMark].map(([given, units]) => ({ given, units, fingerprint }));
  });
  const markings = assignMarks(
    kinds.map(({ given, units, fingerprint }) => ({
      given,
      prefix: isWall(units[0]) ? "W" : "S",
      ids: units.map(({ id }) => id),
      listFingerprints: () => [fingerprint],
    })),
    reserved,
    previous,
  );
  return {
    numbered: kinds.map(({ units, fingerprint }, index) => ({ units, fingerprint, ...(markings[index] as Marking) })),
    diagnostics,
  };
}
