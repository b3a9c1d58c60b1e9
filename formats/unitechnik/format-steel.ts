import { formatNumber, round, toRadians } from "../../src/numbers.js";
import { hasPlainHooks, isBent, normalizeAngle, reverseRow, splitRow, unfoldBar } from "../../src/precast/bar.js";
import { measureMesh, restate } from "../../src/precast/measures.js";
import type { Bar, Girder, Leg, Mesh, Row } from "../../src/precast/panel.js";
import { findStepSide, HOOK_FORMS, HOOKED, STRAIGHT } from "./bar-forms.js";
import { BAR, BAR_DETAIL, GIRDER, GIRDER_DETAIL, HOOKS, MESH, MESH_TEXTS } from "./layouts.js";
import type { LineWriter, Values } from "./line-writer.js";

/** How far, in mm, whole degrees may move a bar's end unsaid. */
const MOST_SWING = 5;

export function toTextValues(texts: readonly string[]): Values {
  return Object.fromEntries(texts.map((text, index) => [`text${index + 1}`, text]));
}

/** Rows as real files have them: along x or y, and stepping upwards. Any other goes piece by piece. */
function listRecords<R extends Row & Pick<Bar, "extras">>(rows: readonly R[], mayRepeat: boolean): readonly R[] {
  return rows.flatMap((row) => {
    const side = findStepSide(row.angle);
    if (row.extras?.unitechnik?.row === `${row.angle} ${row.spacing}`) return row;
    if (!mayRepeat) return splitRow(row).flatMap((own) => Array(own.count).fill({ ...own, count: 1, spacing: 0 }));
    // Rounding a spacing would add up along the row.
    if (!side || Math.abs(row.spacing - round(row.spacing, 0)) * row.count > 0.5) return splitRow(row);
    return side * row.spacing < 0 ? reverseRow(row) : row;
  });
}

function toRowValues(writer: LineWriter, { at: [x, y, z], angle, length, count, spacing }: Row): Values {
  const swing = Math.abs(toRadians(angle - round(angle, 0))) * length;
  if (swing > MOST_SWING) {
    const cause = `The direction ${formatNumber(angle)}° is written in whole degrees, which moves an end by ${round(swing, 0)} mm.`;
    writer.warn("value-rounded", cause, "Check that bar, or write the element as PXML.");
  }
  const degrees = writer.isFromUnitechnik && Number.isInteger(angle) ? angle : normalizeAngle(round(angle, 0));
  return { x, y, z, angle: degrees, length, count, spacing: (findStepSide(angle) ?? 1) * spacing };
}

function toHookValues(end: string, legs: readonly Leg[], kept: Values): Values {
  const own = [HOOK_FORMS[legs.length], legs.at(-1)?.length, legs.at(-2)?.length];
  return Object.fromEntries(
    ["Form", "A", "B"].map((name, index) => [end + name, legs.length > 0 ? own[index] : kept[end + name]]),
  );
}

function writeBar(writer: LineWriter, bar: Bar, number: number, within: string): void {
  const [owner, kept] = [`bar ${number}${within}`, bar.extras?.unitechnik ?? {}];
  if (!hasPlainHooks(bar)) {
    const what = bar.slope ? "does not lie flat on the pallet" : "has bends other than upward L and U hooks";
    const remedy = bar.slope
      ? "Write PXML, or in an export name the bar in precast.embeds.bars."
      : "Set precast.bars.unfold to free.";
    writer.refuse("not-supported", `B${owner.slice(1)} ${what}, and no source gives the layout for that.`, remedy);
  }
  if (Math.abs(bar.diameter - round(bar.diameter, 0)) > 0.01) {
    const cause = `The diameter ${formatNumber(bar.diameter)} is written as ${round(bar.diameter, 0)}.`;
    writer.warn("value-rounded", cause, "Check that the plant takes the right steel for it.");
  }
  const shape = isBent(bar) ? HOOKED : (kept.shape ?? STRAIGHT);
  const values = {
    number,
    type: bar.type,
    grade: bar.grade,
    diameter: bar.diameter,
    mandrel: bar.mandrel,
    article: bar.article,
    isManual: bar.isManual ? (kept.isManual ?? 1) : 0,
    spacerType: bar.spacers?.type,
    spacerStart: bar.spacers?.start,
    spacerPitch: bar.spacers?.pitch,
    isHooked: kept.isHooked ?? (isBent(bar) ? HOOKED : STRAIGHT),
    shape,
  };
  writer.write([BAR, BAR_DETAIL], owner, Object.assign(values, toRowValues(writer, unfoldBar(bar))), bar.extras);
  if (shape === HOOKED)
    writer.write(
      HOOKS,
      owner,
      { ...toHookValues("start", bar.before, kept), ...toHookValues("end", bar.after, kept) },
      bar.extras,
    );
}

function writeGirder(writer: LineWriter, girder: Girder, number: number, within: string): void {
  const { name, code, height, topChord, statedWeight, weightPerMetre, isManual, extras } = girder;
  const isWeighed = writer.allows("girderWeight");
  if (statedWeight === undefined && weightPerMetre && !isWeighed) writer.held.add("girderWeight");
  const weight = statedWeight ?? (isWeighed ? weightPerMetre : 0);
  const values = { ...toRowValues(writer, girder), number, name, code, height, topChord, weight, isManual: +isManual };
  writer.write([GIRDER, GIRDER_DETAIL], `girder ${number}${within}`, values, extras);
}

/** An empty block is written only if `always` names it. */
export function writeSteelBlocks(
  writer: LineWriter,
  steel: Pick<Mesh, "bars" | "girders" | "extras">,
  always: string,
  within = "",
): void {
  const bars = listRecords(steel.bars, true);
  const girders = listRecords(steel.girders, writer.allows("girderCount"));
  if (bars.length > 0 || always.includes("RODSTOCK"))
    writer.list(
      "RODSTOCK",
      `bar records${within}`,
      3,
      bars,
      (bar, number) => writeBar(writer, bar, number, within),
      steel.extras,
    );
  if (girders.length > 0 || always.includes("BRGIRDER"))
    writer.list(
      "BRGIRDER",
      `girders${within}`,
      3,
      girders,
      (own, number) => writeGirder(writer, own, number, within),
      steel.extras,
    );
}

export function writeMesh(writer: LineWriter, mesh: Mesh, number: number): void {
  const { name, at, texts, extras } = mesh;
  const values = { number, name, x: at[0], y: at[1], z: at[2], ...restate(measureMesh(mesh), extras) };
  writer.open("STEELMAT");
  writer.write([MESH, ...MESH_TEXTS], `mesh ${number}`, { ...values, ...toTextValues(texts) }, extras);
  writer.lines.push("END");
  writeSteelBlocks(writer, mesh, "RODSTOCK BRGIRDER", ` of mesh ${number}`);
  writer.lines.push("END STEELMAT");
}
