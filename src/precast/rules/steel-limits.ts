import { createWarning, type Diagnostic, quote, refuse } from "../../diagnostic.js";
import { formatPoint } from "../../geometry/point.js";
import { add, dot, subtract } from "../../geometry/vector.js";
import { formatNumber } from "../../numbers.js";
import { BAR_TYPES, getBarLength, getDirection, isBent, moveRow, splitRow, sumLegs } from "../bar.js";
import type { Range, SteelLimits } from "../options.js";
import type { Bar, Mesh, Panel } from "../panel.js";

const SLACK = 0.5;

const OUTCOMES = {
  "drop-bar": "They are left out.",
  "drop-mesh": "They are left out, with the whole of their mesh.",
  loose: "They are loose bars.",
  welded: "They are bars to be welded on.",
  manual: "They are marked to be made by hand.",
  ignore: "They are written all the same.",
};

function findBreach(key: string, what: string, values: readonly number[], range?: Range): string | undefined {
  const value = range && values.find((own) => own < range[0] - SLACK || own > range[1] + SLACK);
  return value === undefined ? undefined : `${what} of ${formatNumber(value)}, outside limits.${key}`;
}

function listLegs(bar: Bar): number[] {
  return isBent(bar) ? [...bar.before, bar, ...bar.after].map(({ length }) => length) : [];
}

/** How far a wire runs on, unfolded, beyond its first and its last weld. */
function listOverhangs(wire: Bar, wires: readonly Bar[]): number[] {
  const [ahead, left] = [getDirection(wire.angle), getDirection(wire.angle + 90)];
  const welds = wires.flatMap((other) => {
    const [start, direction] = [subtract(other.at, wire.at), getDirection(other.angle)];
    const share = -dot(start, left) / dot(direction, left);
    const at = dot(add(start, direction, share), ahead);
    return share >= -SLACK && share <= other.length + SLACK && at >= -SLACK && at <= wire.length + SLACK ? at : [];
  });
  if (welds.length === 0) return [getBarLength(wire)];
  return [Math.min(...welds) + sumLegs(wire.before), wire.length - Math.max(...welds) + sumLegs(wire.after)];
}

/** To the nearest wire beside it on its right, if it has one. */
function findSpacing(wire: Bar, wires: readonly Bar[]): number | undefined {
  const gaps = wires
    .filter((other) => Math.abs(dot(getDirection(other.angle), getDirection(wire.angle))) > 1 - 1e-6)
    .map((other) => dot(subtract(wire.at, other.at), getDirection((wire.angle % 180) + 90)))
    .filter((gap) => gap > SLACK);
  return gaps.length > 0 ? Math.min(...gaps) : undefined;
}

function findFault(bar: Bar, limits: SteelLimits, wires?: readonly Bar[]): string | undefined {
  const [length, size] = [
    [getBarLength(bar)],
    findBreach(
      "diameter",
      "a diameter",
      [bar.diameter],
      limits.diameter && [limits.diameter[0] + SLACK, limits.diameter[1] - SLACK],
    ),
  ];
  if (!wires)
    return (
      size ??
      findBreach("length", "a length", length, limits.length) ??
      findBreach("leg", "a leg", listLegs(bar), limits.leg)
    );
  const key = Math.abs(getDirection(bar.angle)[0]) >= Math.SQRT1_2 ? "meshAlong" : "meshAcross";
  const spacing = limits.spacings?.length ? findSpacing(bar, wires) : undefined;
  const isSpaced = spacing === undefined || limits.spacings?.some((own) => Math.abs(own - spacing) <= SLACK);
  return (
    size ??
    findBreach(key, "a length", length, limits[key]) ??
    findBreach("meshLeg", "a leg", listLegs(bar), limits.meshLeg) ??
    findBreach("overhang", "an overhang", limits.overhang ? listOverhangs(bar, wires) : [], limits.overhang) ??
    (isSpaced ? undefined : `a spacing of ${formatNumber(spacing)}, which is not in limits.spacings`)
  );
}

/** Treats the bars that a plant's machines cannot make. Throws `ShopfileError` if that is the way asked for. */
export function applySteelLimits(panel: Panel, limits: SteelLimits): { panel: Panel; diagnostics: Diagnostic[] } {
  const { invalid: mode = "refuse" } = limits;
  const [diagnostics, freed]: [Diagnostic[], Bar[]] = [[], []];
  const treat = (bars: readonly Bar[], mesh?: Mesh): Bar[] => {
    const wires = mesh && bars.flatMap(splitRow);
    const checked = bars.flatMap((row) => {
      const pieces = splitRow(row).map((bar) => ({
        bar,
        fault: row.type === BAR_TYPES.strand ? undefined : findFault(bar, limits, wires),
      }));
      return pieces.every(({ fault }) => Boolean(fault) === Boolean(pieces[0]?.fault))
        ? { bar: row, fault: pieces[0]?.fault }
        : pieces;
    });
    const faulty = checked.filter(({ fault }) => fault);
    const [first] = faulty;
    if (!first) return [...bars];
    const [x, y] = add(first.bar.at, mesh?.at ?? [0, 0, 0]);
    const count = faulty.reduce((total, { bar }) => total + bar.count, 0);
    const which = mesh ? `of the mesh ${quote(mesh.name)}` : "that are loose";
    const cause = `Bars ${which} break a limit, ${count} in all: that at ${formatPoint({ x, y })} has ${first.fault}.`;
    if (mode === "refuse")
      refuse("bar-limit", cause, "Change them, or say in precast.limits.invalid what to do with them.");
    diagnostics.push(
      createWarning(
        "bar-limit",
        `${cause} ${OUTCOMES[mode === "welded" && !mesh ? "loose" : mode]}`,
        "See that the element gets its steel.",
      ),
    );
    if (mode === "drop-mesh" && mesh) return [];
    return checked.flatMap(({ bar, fault }) => {
      if (!fault || mode === "ignore") return bar;
      if (mode === "manual") return { ...bar, isManual: true };
      if (mode === "welded" && mesh) return { ...bar, type: BAR_TYPES.welded };
      if (mode === "loose" || mode === "welded")
        freed.push({ ...moveRow(bar, mesh?.at ?? [0, 0, 0]), type: BAR_TYPES.loose });
      return [];
    });
  };
  const bars = treat(panel.bars);
  const meshes = panel.meshes
    .map((mesh) => ({ ...mesh, bars: treat(mesh.bars, mesh) }))
    .filter((mesh, index) => mesh.bars.length + mesh.girders.length > 0 || panel.meshes[index]?.bars.length === 0);
  return { panel: { ...panel, bars: [...bars, ...freed], meshes }, diagnostics };
}
