import { createWarning, type Diagnostic, quote } from "../../src/diagnostic.js";
import type { CastUnit, Named } from "../../src/model/cast-unit.js";
import type { PrecastOptions } from "../../src/precast/options.js";
import { createListMatcher } from "../../src/wildcards.js";

const LISTS = [
  "layers",
  "openings",
  "recesses",
  "cuts",
  "embeds",
  "conduits",
  "bars",
  "strands",
  "meshes",
  "girders",
] as const;

/**
 * A slip in a list of what is kept drops it from every file. A plant's other lists may well name what a model lacks.
 */
export function checkPicks(units: readonly CastUnit[], { cutouts, embeds }: PrecastOptions): Diagnostic[] {
  const items = units.flatMap((unit) => LISTS.flatMap((key): readonly Named[] => unit[key] ?? []));
  const labels = [...new Set(items.flatMap((item) => [item.name ?? "", item.class ?? ""]))];
  return Object.entries({ "cutouts.only": cutouts?.only, "embeds.only": embeds?.only }).flatMap(([key, picks = []]) =>
    picks
      .filter((pick) => !labels.some(createListMatcher([pick])))
      .map((pick) =>
        createWarning(
          "pick-unused",
          `precast.${key} has ${quote(pick)}, which nothing in the model is.`,
          "Check its spelling.",
        ),
      ),
  );
}
