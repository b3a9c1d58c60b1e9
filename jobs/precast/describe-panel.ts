import { groupBy } from "../../src/lists.js";
import { formatNumber, sum } from "../../src/numbers.js";
import { getBarLength, getBarWeight } from "../../src/precast/bar.js";
import { getFigureBounds } from "../../src/precast/figures.js";
import { getPanelSize, listBars, listGirders, type PanelSize } from "../../src/precast/measures.js";
import type { Figure, Panel } from "../../src/precast/panel.js";
import type { ScheduleItem } from "../../src/precast/schedule.js";
import { formatCount, formatTable } from "../table.js";

export interface PanelSummary extends PanelSize {
  readonly name: string;
  readonly productCode: string;
  readonly quantity: number;
  readonly grade: string;
  readonly thickness: number;
  /** How many there are of each. Bars count by the piece, also those in meshes. */
  readonly cutouts: number;
  readonly mountParts: number;
  readonly bars: number;
  readonly meshes: number;
  readonly girders: number;
  readonly panel: Panel;
}

function countPieces(rows: readonly { count: number }[]): number {
  return sum(rows.map(({ count }) => count));
}

export function summarizePanel(panel: Panel): PanelSummary {
  const { name, productCode, quantity, thickness, layers } = panel;
  return {
    ...{ name, productCode, quantity, grade: [...new Set(layers.map(({ grade }) => grade))].join(", "), thickness },
    ...getPanelSize(panel),
    cutouts: panel.cutouts.length,
    mountParts: panel.mountParts.length,
    bars: countPieces(listBars(panel)),
    meshes: panel.meshes.length,
    girders: countPieces(listGirders(panel)),
    panel,
  };
}

function formatSection(titles: readonly string[], rows: Parameters<typeof formatTable>[1]): string[] {
  return rows.length > 0 ? ["", ...formatTable(titles, rows)] : [];
}

function toBoxCells(figures: readonly Figure[]): number[] {
  const { minX, minY, maxX, maxY } = getFigureBounds(figures);
  return [minX, minY, maxX - minX, maxY - minY];
}

export function describePanel(summary: PanelSummary): string[] {
  const { panel, length, width, thickness, area, volume, weight, steelWeight } = summary;
  const { order, layers, cutouts, mountParts, meshes, extras } = panel;
  const unknown = [...(extras?.source?.unknownShapes ?? []), ...(extras?.source?.unknownValues ?? [])];
  const facts = {
    Element: `${panel.name}, product ${panel.productCode || "not given"}, ${formatCount(panel.quantity, "piece")}`,
    Order: [order.name, order.storey, order.date, order.author].filter(Boolean).join(", "),
    Size: `${[length, width, thickness].map((size) => formatNumber(size)).join(" x ")}, ${formatNumber(area, 3)} m2`,
    Concrete: `${formatNumber(volume, 3)} m3, ${formatNumber(weight, 1)} kg`,
    Steel: `${formatCount(summary.bars, "bar")}, ${formatNumber(steelWeight, 1)} kg`,
    Meshes: meshes.map(({ name, bars }) => `${name} (${formatCount(countPieces(bars), "bar")})`).join(", "),
    "Not read": unknown.join(", "),
  };
  const steel = [
    ...groupBy(listBars(panel), ({ type, grade, diameter }) => `${type} ${grade} ${diameter}`).values(),
  ].sort(([a], [b]) => a.type - b.type || a.diameter - b.diameter);
  return [
    ...Object.entries(facts).flatMap(([title, text]) => (text ? `${title.padEnd(10)}${text}` : [])),
    ...formatSection(
      ["Layer", "Grade", "z", "Thickness"],
      layers.map((layer) => [layer.name, layer.grade, layer.z, layer.thickness]),
    ),
    ...formatSection(
      ["Cutout", "x", "y", "Length", "Width"],
      cutouts.map((cutout, index) => [cutout.name || String(index + 1), ...toBoxCells([cutout])]),
    ),
    ...formatSection(
      ["Mount part", "x", "y", "z", "Length", "Width", "Height"],
      mountParts.map((part) => [part.name, ...part.at, part.length, part.width, part.height]),
    ),
    ...formatSection(
      ["Bar type", "Grade", "Diameter", "Count", "m", "kg"],
      steel.map((bars) => [
        String(bars[0].type),
        bars[0].grade,
        bars[0].diameter,
        countPieces(bars),
        sum(bars.map((bar) => bar.count * getBarLength(bar))) / 1000,
        sum(bars.map((bar) => bar.count * getBarWeight(bar))),
      ]),
    ),
    ...formatSection(
      ["Girder", "Count", "x", "y", "z", "Length", "Height"],
      listGirders(panel).map((own) => [own.name, own.count, ...own.at, own.length, own.height]),
    ),
  ];
}

export function formatPanelList(summaries: readonly (PanelSummary & { file: string })[]): string[] {
  return formatTable(
    ["Element", "Product", "Quantity", "Grade", "Length", "Width", "Thickness", "m3", "kg", "Steel kg", "File"],
    summaries.map((own) => [
      own.name,
      own.productCode,
      own.quantity,
      own.grade,
      own.length,
      own.width,
      own.thickness,
      own.volume,
      own.weight,
      own.steelWeight,
      own.file,
    ]),
  );
}

export function formatSchedule(items: readonly (ScheduleItem & { file: string })[]): string[] {
  const describe = ({ typeName, legs = [], steps = [] }: ScheduleItem): string =>
    [
      typeName ?? [],
      legs.map((leg) => `${"length" in leg ? leg.length : `r${leg.radius}`}${leg.bend ? ` (${leg.bend}°)` : ""}`),
      steps.map((step) => `[${step.join(" ")}]`),
    ]
      .flat()
      .join(" ");
  return formatTable(
    ["Drawing", "Mark", "Kind", "Count", "Diameter", "Grade", "Length", "kg each", "Shape", "File"],
    items.map((item) => [
      item.drawing,
      item.mark,
      item.kind,
      item.count,
      item.diameter ?? "",
      item.grade ?? "",
      item.length,
      item.weight ?? "",
      describe(item),
      item.file,
    ]),
  );
}
