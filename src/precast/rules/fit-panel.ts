import { createWarning, type Diagnostic, locate, refuse, withPlace } from "../../diagnostic.js";
import { formatPoint } from "../../geometry/point.js";
import { findLeast } from "../../lists.js";
import { formatNumber } from "../../numbers.js";
import { BAR_TYPES, getPlanBounds, listRowCorners, normalizeAngle, reverseBar, unfoldBar } from "../bar.js";
import { toFileDate } from "../cast/label-panel.js";
import { checkPortable } from "../check-panel.js";
import { getFigureBounds } from "../figures.js";
import { listBars, listGirders } from "../measures.js";
import { setMeshOrigin } from "../move-panel.js";
import type { BarOptions, PalletOptions, PrecastOptions, SpacerOptions } from "../options.js";
import type { Bar, Mesh, Panel } from "../panel.js";
import { groupBars } from "./group-bars.js";
import { applySteelLimits } from "./steel-limits.js";

export interface PanelFitting {
  readonly panel: Panel;
  readonly diagnostics: readonly Diagnostic[];
}

/** In mm: under this, Tekla gives spacers of its own accord. */
const THIN = 100;
const SLACK = 0.5;

function arrangeBars(bars: readonly Bar[], { angles = "any", group }: BarOptions): readonly Bar[] {
  const limited =
    angles === "any"
      ? bars
      : bars
          .map((bar) => ({ ...bar, angle: normalizeAngle(bar.angle) }))
          .map((bar) => (bar.angle >= 180 ? reverseBar(bar) : bar));
  const grouped = group ? groupBars(limited) : limited;
  const sign = { ascending: 1, descending: -1 }[angles as string];
  return sign ? grouped.toSorted((a, b) => sign * (a.angle - b.angle)) : grouped;
}

function addSpacers(
  panel: Panel,
  bar: Bar,
  z: number,
  { on = "type-1", type, types = [], start = 0, pitch = 0 }: SpacerOptions,
): Bar {
  const [{ z: bottom = 0, thickness = 0 } = {}] = panel.layers;
  if (on !== "all" && (bar.type !== BAR_TYPES.lower[0] || (on === "type-1-thin" && thickness >= THIN))) return bar;
  const cover = z + bar.at[2] - bar.diameter / 2 - bottom;
  const code = types.find((row) => Math.abs(row.cover - cover) <= 1)?.type ?? type;
  if (code !== undefined) return { ...bar, spacers: { type: code, start, pitch } };
  return refuse(
    "bad-value",
    `No spacer is given for a cover of ${formatNumber(cover)}.`,
    "Add it to precast.bars.spacers.types.",
  );
}

/** The origin is at the height of the lowest steel, in whole millimetres, so that no height is rounded twice. */
function placeOrigin(mesh: Mesh, origin: "zero" | "corner"): Mesh {
  const { bars, girders } = setMeshOrigin(mesh, [0, 0, 0]);
  const { minX, minY } = getPlanBounds(bars.map(unfoldBar).flatMap(listRowCorners));
  const z = findLeast([...bars, ...girders], ({ at }) => at[2])?.at[2] ?? mesh.at[2];
  const [x = 0, y = 0] = origin === "corner" && bars.length > 0 ? [minX, minY].map(Math.round) : [];
  return setMeshOrigin(mesh, [x, y, Math.floor(z + 1e-6)]);
}

function findBreach(
  panel: Panel,
  { length = Infinity, width = Infinity, thickness = Infinity }: PalletOptions,
): [cause: string, remedy: string] | undefined {
  const { minX, minY, maxX, maxY } = getFigureBounds(panel.contours);
  const height = Math.max(panel.thickness, panel.productionThickness, panel.height ?? 0);
  const remedy = "Divide the element. In an export, also see precast.autoRotation and the pallet's offsets.";
  if (maxX > length + SLACK)
    return [`The contour reaches x ${formatNumber(maxX)}, and pallet.length is ${formatNumber(length)}.`, remedy];
  if (maxY > width + SLACK)
    return [`The contour reaches y ${formatNumber(maxY)}, and pallet.width is ${formatNumber(width)}.`, remedy];
  if (Math.min(minX, minY) < -SLACK)
    return [`The contour reaches ${formatPoint({ x: minX, y: minY })}, which is off the pallet.`, remedy];
  if (height <= thickness + SLACK) return undefined;
  return [
    `With all that stands out, the element is ${formatNumber(height)} thick, and pallet.thickness is ${formatNumber(thickness)}.`,
    "Cast it elsewhere.",
  ];
}

function checkPallet(panel: Panel, pallet: PalletOptions): Diagnostic[] {
  const breach = findBreach(panel, pallet);
  if (breach)
    return pallet.oversize === "warn" ? [createWarning("off-pallet", ...breach)] : refuse("off-pallet", ...breach);
  const [{ minX, minY, maxX, maxY }, { left, right, bottom, top }] = [
    getFigureBounds(panel.contours),
    panel.projection,
  ];
  const { length, width } = pallet;
  const beyond = Math.max(
    ...(length ? [left - minX, maxX + right - length] : []),
    ...(width ? [bottom - minY, maxY + top - width] : []),
  );
  return beyond > SLACK
    ? [
        createWarning(
          "off-pallet",
          `Steel stands ${formatNumber(beyond)} mm beyond the pallet.`,
          "Check that the line has room, or give offsets.",
        ),
      ]
    : [];
}

function applyRules(
  given: Panel,
  { bars: options = {}, meshes = {}, limits, pallet, date }: PrecastOptions,
): PanelFitting {
  // Steel that is not understood must not be moved.
  if (limits || options.group || options.angles || options.spacers || meshes.as || meshes.origin) checkPortable(given);
  const { panel, diagnostics } = limits ? applySteelLimits(given, limits) : { panel: given, diagnostics: [] };
  const steel = meshes.as === "loose" ? { bars: listBars(panel), girders: listGirders(panel), meshes: [] } : panel;
  const fitBars = (bars: readonly Bar[], z: number): readonly Bar[] =>
    arrangeBars(bars, options).map((bar) => (options.spacers ? addSpacers(panel, bar, z, options.spacers) : bar));
  const fitted = steel.meshes
    .map((mesh) => (meshes.origin ? placeOrigin(mesh, meshes.origin) : mesh))
    .map((mesh) => ({ ...mesh, bars: fitBars(mesh.bars, mesh.at[2]) }));
  return {
    panel: {
      ...panel,
      ...(date && { order: { ...panel.order, date: toFileDate(date) } }),
      bars: fitBars(steel.bars, 0),
      girders: steel.girders,
      meshes: meshes.sort ? fitted.sort((a, b) => a.at[2] - b.at[2]) : fitted,
    },
    diagnostics: [...diagnostics, ...(pallet ? checkPallet(panel, pallet) : [])],
  };
}

/**
 * Applies the rules that need no model: limits, grouping, directions, spacers, the meshes' form, the pallet's size and
 * the date. Throws `ShopfileError` for a panel that they refuse.
 *
 * @example fitPanel(panel, { bars: { group: true }, pallet: { length: 12000, width: 3500 } })
 */
export function fitPanel(panel: Panel, options: PrecastOptions = {}): PanelFitting {
  const place = { id: panel.name || undefined };
  const fitting = withPlace(place, () => applyRules(panel, options));
  return { ...fitting, diagnostics: locate(fitting.diagnostics, place) };
}
