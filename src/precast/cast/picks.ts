import type { CastUnit, Named } from "../../model/cast-unit.js";
import { createListMatcher } from "../../wildcards.js";
import type { Picks } from "../options.js";

export function isPicked(picks: Picks | undefined, { name = "", class: own }: Named): boolean {
  if (!picks?.length) return false;
  const matches = createListMatcher(picks);
  return matches(name) || (own !== undefined && matches(own));
}

/** With no list, everything is. */
export function isKept(only: Picks | undefined, item: Named): boolean {
  return only === undefined || isPicked(only, item);
}

/** The unit without what is picked. Layers stay in it, since they hold the others apart. */
export function excludeContent(unit: CastUnit, exclude: Picks | undefined): CastUnit {
  const keys = ["openings", "recesses", "cuts", "embeds", "conduits", "bars", "strands", "meshes", "girders"] as const;
  const lists = keys.map((key) => [key, unit[key]?.filter((item) => !isPicked(exclude, item))]);
  return { ...unit, ...Object.fromEntries(lists) };
}
