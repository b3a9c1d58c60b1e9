import { createWarning, type Diagnostic } from "../../diagnostic.js";
import { sum, toRadians } from "../../numbers.js";
import { getBarLength, hasPlainHooks, isBent, listBarPoints, sumLegs, toCenterLine, unfoldBar } from "../bar.js";
import { checkPortable } from "../check-panel.js";
import type { BarOptions } from "../options.js";
import type { Bar, Panel } from "../panel.js";
import type { PanelFitting } from "./fit-panel.js";

/** What the curves save against the centre line's corners. */
function getBendSaving({ before, after, mandrel, diameter }: Bar): number {
  const radius = (mandrel + diameter) / 2;
  return sum(
    [...before, ...after]
      .map(({ bend }) => toRadians(Math.abs(bend)))
      .map((turn) => radius * (2 * Math.tan(Math.min(turn, Math.PI / 2) / 2) - Math.min(turn, Math.PI / 2))),
  );
}

/** A total that is measured otherwise than the hooks changes the main leg. */
function measure(bar: Bar, mode: BarOptions["length"] = "outside"): Bar {
  if (mode === "outside" || !isBent(bar)) return bar;
  const center = toCenterLine(bar);
  if (mode === "center") return center;
  const total = mode === "outside-total" ? getBarLength(bar) : getBarLength(center) - getBendSaving(bar);
  return { ...center, length: total - sumLegs(center.before) - sumLegs(center.after) };
}

/** Measures and unfolds the bars, for a format that `canBend` only some. A bending schedule takes them as they are. */
export function fitBends(
  panel: Panel,
  canBend: (bar: Bar) => boolean,
  { unfold, origin, length }: BarOptions = {},
): PanelFitting {
  if (unfold === "all" || unfold === "meshes" || length) checkPortable(panel);
  let unasked = 0;
  const fitBar = (bar: Bar, isInMesh: boolean): Bar => {
    const isForced = unfold !== "none" && !canBend(bar);
    const isAsked = unfold === "all" || (unfold === "meshes" && isInMesh) || (unfold === "free" && !hasPlainHooks(bar));
    if (!isBent(bar) || !(isForced || isAsked)) return measure(bar, length);
    if (!isAsked) unasked += bar.count;
    const flat = unfoldBar(measure(bar, length));
    return origin === "start" ? { ...flat, at: listBarPoints(toCenterLine(bar))[0] ?? flat.at } : flat;
  };
  const bars = panel.bars.map((bar) => fitBar(bar, false));
  const meshes = panel.meshes.map((mesh) => ({ ...mesh, bars: mesh.bars.map((bar) => fitBar(bar, true)) }));
  const cause = `Bars with bends whose layout no source gives are written straight, ${unasked} in all.`;
  const remedy = "Bend them by the abs file. Set precast.bars.unfold to free to say so, or to none to refuse them.";
  const diagnostics: Diagnostic[] =
    unasked > 0 ? [createWarning("bars-unfolded", cause, remedy, { id: panel.name || undefined })] : [];
  return { panel: { ...panel, bars, meshes }, diagnostics };
}
