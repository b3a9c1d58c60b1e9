import { toOneLine } from "../../formats/text/lines.js";
import { type Diagnostic, formatDiagnostic } from "../../src/diagnostic.js";
import type { CastUnit } from "../../src/model/cast-unit.js";
import { round, sum } from "../../src/numbers.js";
import type { NumberedUnits } from "../../src/precast/cast/number-units.js";
import { getPanelSize, type PanelSize } from "../../src/precast/measures.js";
import type { Panel } from "../../src/precast/panel.js";
import type { ManifestPart } from "../manifest.js";
import { formatCount, formatTable } from "../table.js";

export function countPieces(units: readonly CastUnit[]): number {
  return sum(units.map(({ quantity = 1 }) => quantity));
}

/** Of all a unit's panels. Its sizes and area are those of the largest. */
export function measureUnit(panels: readonly Panel[]): PanelSize & { thickness: number } {
  const sizes = panels.map((panel) => getPanelSize({ ...panel, addedWeight: 0 }));
  const getMost = (key: keyof PanelSize): number => Math.max(...sizes.map((size) => size[key]));
  const getTotal = (key: keyof PanelSize): number => round(sum(sizes.map((size) => size[key])), 6);
  return {
    ...{ length: getMost("length"), width: getMost("width"), area: getMost("area") },
    ...{ volume: getTotal("volume"), weight: getTotal("weight"), steelWeight: getTotal("steelWeight") },
    thickness: round(Math.max(...panels.map(({ thickness }) => thickness)), 2),
  };
}

export function createManifestUnit(
  { mark, revision, fingerprint }: NumberedUnits,
  units: readonly [CastUnit, ...CastUnit[]],
  panels: readonly Panel[],
  files: readonly string[],
): ManifestPart {
  const [{ length, thickness, weight, ...castUnit }, quantity] = [measureUnit(panels), countPieces(units)];
  const join = (texts: readonly (string | undefined)[]): string => [...new Set(texts)].filter(Boolean).join(", ");
  return {
    ...{
      mark,
      quantity,
      profile: units[0].product,
      grade: join(panels.flatMap(({ layers }) => layers.map(({ grade }) => grade))),
    },
    ...{ length, thickness, weight, phase: join(units.map(({ phase }) => phase)), revision, fingerprint },
    ...{
      machine: null,
      assemblies: [],
      ids: units.map(({ id }) => id),
      files,
      outputs: [{ machine: null, quantity, files }],
    },
    castUnit,
  };
}

/** It has no clock and no folder, so that the same model gives the same log. */
export function formatUnitLog(parts: readonly ManifestPart[], diagnostics: readonly Diagnostic[]): Uint8Array {
  const titles = [
    "Mark",
    "Quantity",
    "Product",
    "Length",
    "Width",
    "Thickness",
    "m2",
    "m3",
    "kg",
    "Steel kg",
    "Ids",
    "Files",
  ];
  const rows = parts.map(({ mark, quantity, profile, length, thickness, weight, ids, files, castUnit: own }) => [
    ...[
      mark,
      quantity,
      profile,
      length,
      own?.width ?? 0,
      thickness,
      own?.area ?? 0,
      own?.volume ?? 0,
      weight,
      own?.steelWeight ?? 0,
    ],
    ...[ids.join(" "), files.join(" ")],
  ]);
  const lines = [
    `${formatCount(sum(parts.map(({ quantity }) => quantity)), "cast unit")} under ${formatCount(parts.length, "mark")}`,
    "",
    ...formatTable(titles, rows),
    ...(diagnostics.length > 0 ? [""] : []),
    ...diagnostics.map((found) => toOneLine(formatDiagnostic({ ...found, file: found.file?.replace(/^.*[\\/]/, "") }))),
  ];
  return new TextEncoder().encode(`${lines.join("\n")}\n`);
}
