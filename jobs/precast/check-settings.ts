import { refuseUsage } from "../../src/diagnostic.js";
import type { InferredField } from "../../src/precast/inferred-fields.js";
import type { PrecastSettings } from "../settings/precast-settings.js";

/** Refuses keys that need another. They may come from several files, so no one file's schema can. */
export function checkPrecastSettings(settings: PrecastSettings = {}): void {
  const { pallet = {}, allow = [], doubleWall, autoRotation, files, limits, girders, bars } = settings;
  const needs: [isAsked: boolean, what: string, key: "length" | "width"][] = [
    [doubleWall === "turn-first", "doubleWall: turn-first", "width"],
    [autoRotation === "wider-than-pallet", "autoRotation: wider-than-pallet", "width"],
    [(pallet.align ?? "bottom") !== "bottom", `pallet.align: ${pallet.align}`, "width"],
    [pallet.from === "end", "pallet.from: end", "length"],
    [files === "pallet", "files: pallet", "length"],
  ];
  for (const [isAsked, what, key] of needs)
    if (isAsked && !pallet[key])
      refuseUsage("missing-key", `precast.${what} needs the pallet's ${key}.`, `Give precast.pallet.${key}.`);
  // These keys do nothing, or the wrong thing, without their field.
  const fields: [isAsked: boolean, what: string, field: InferredField][] = [
    [limits?.invalid === "manual", "limits.invalid: manual", "barManual"],
    [Boolean(bars?.spacers), "bars.spacers", "spacers"],
    [girders?.line === "bottom" || girders?.line === "all", `girders.line: ${girders?.line}`, "girderCount"],
  ];
  for (const [isAsked, what, field] of fields)
    if (isAsked && !allow.includes(field))
      refuseUsage(
        "missing-key",
        `precast.${what} needs the field ${field}, which is only inferred.`,
        "If the plant confirms it, name it in precast.allow.",
      );
  if (bars?.spacers && bars.spacers.type === undefined && !bars.spacers.types?.length)
    refuseUsage("missing-key", "precast.bars.spacers has no type.", "Give type, or types by cover.");
}
