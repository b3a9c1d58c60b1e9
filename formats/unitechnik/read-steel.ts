import { refuse } from "../../src/diagnostic.js";
import { add, type Vector } from "../../src/geometry/vector.js";
import { getDirection, sumLegs } from "../../src/precast/bar.js";
import { keepStated, measureMesh, withExtras } from "../../src/precast/measures.js";
import type { Bar, Extras, Girder, Leg, Mesh, Row } from "../../src/precast/panel.js";
import { findStepSide, HOOK_FORMS, HOOKED, STRAIGHT } from "./bar-forms.js";
import { BAR, BAR_DETAIL, GIRDER, GIRDER_DETAIL, HOOKS, MESH, MESH_TEXTS } from "./layouts.js";
import type { Counts, Entry, LineReader } from "./line-reader.js";

/** Collects what shapes an element in a way that no source explains. */
export type NoteUnknown = (what: string) => void;

export function keepSpares(...spares: readonly Readonly<Record<string, string>>[]): Pick<Extras, "unitechnik"> {
  const unitechnik = Object.assign({}, ...spares);
  return Object.keys(unitechnik).length > 0 ? { unitechnik } : {};
}

export function readVector(entry: Entry, suffix = ""): Vector {
  return [entry.number(`x${suffix}`), entry.number(`y${suffix}`), entry.number(`z${suffix}`)];
}

/** Without the blank ones at the end. */
export function listTexts(entry: Entry): string[] {
  const texts = [1, 2, 3, 4].map((number) => entry.text(`text${number}`));
  return texts.slice(0, texts.findLastIndex(Boolean) + 1);
}

/** A row that steps otherwise than real files show is marked in `spares`, to be written as it was. */
function readRow(head: Entry, detail: Entry, spares: Record<string, string>, note: NoteUnknown): Row {
  const [angle, count, spacing] = [head.number("angle"), head.number("count"), head.number("spacing")];
  const side = findStepSide(angle);
  if (!side && count > 1 && spacing !== 0) note(`a row of bars at ${angle}°`);
  if (spacing < 0 || (!side && spacing > 0)) spares.row = `${angle} ${(side ?? 1) * spacing}`;
  const at: Vector = [head.number("x"), head.number("y"), detail.number("z")];
  return { at, angle, length: head.number("length"), count, spacing: (side ?? 1) * spacing + 0 };
}

/** A hook that has no legs here is kept as it was read. */
function readHook(hooks: Entry | undefined, end: string, spares: Record<string, string>, note: NoteUnknown): Leg[] {
  if (!hooks) return [];
  const [form = 0, a = 0, b = 0] = ["Form", "A", "B"].map((name) => hooks.number(end + name));
  const count = HOOK_FORMS.indexOf(form);
  if (count === 2 || (count === 1 && b === 0) || (count === 0 && a + b === 0))
    return [b, a].slice(2 - count).map((length) => ({ length, bend: 90 }));
  for (const name of ["Form", "A", "B"]) spares[end + name] = hooks.text(end + name);
  if (form !== 0) note(`a hook of form ${form}`);
  return [];
}

function readBar(reader: LineReader, note: NoteUnknown): Bar {
  const [head, detail] = [reader.read(BAR), reader.read(BAR_DETAIL)];
  const shape = detail.text("shape");
  if (shape !== STRAIGHT && shape !== HOOKED) {
    const cause = `The bar has the shape ${shape}, as for free bends, whose layout no source gives.`;
    refuse("not-supported", cause, "Export it with hooks or unfolded, or as PXML.", { line: detail.line });
  }
  const hooks = shape === HOOKED ? reader.read(HOOKS) : undefined;
  const spares = { ...head.spares, ...detail.spares, ...hooks?.spares };
  if (hooks && Object.keys(hooks.spares).length > 0) note("a hook with more legs or angles");
  const [before, after] = [readHook(hooks, "start", spares, note), readHook(hooks, "end", spares, note)];
  const usual = before.length + after.length > 0 ? HOOKED : STRAIGHT;
  for (const name of ["shape", "isHooked"]) if (detail.text(name) !== usual) spares[name] = detail.text(name);
  if (head.number("isManual") > 1) spares.isManual = head.text("isManual");
  const row = readRow(head, detail, spares, note);
  const [type = 0, start = 0, pitch = 0] = ["Type", "Start", "Pitch"].map((name) => detail.number(`spacer${name}`));
  return {
    ...row,
    // The file has the start and length of the unfolded bar.
    at: add(row.at, getDirection(row.angle), sumLegs(before)),
    length: row.length - sumLegs(before) - sumLegs(after),
    type: head.number("type"),
    grade: head.text("grade"),
    diameter: head.number("diameter"),
    mandrel: detail.number("mandrel"),
    before,
    after,
    ...(head.text("article") && { article: head.text("article") }),
    ...(head.number("isManual") > 0 && { isManual: true }),
    ...(type + start + pitch > 0 && { spacers: { type, start, pitch } }),
    ...withExtras(keepSpares(spares)),
  };
}

function readGirder(reader: LineReader, note: NoteUnknown): Girder {
  const [head, detail] = [reader.read(GIRDER), reader.read(GIRDER_DETAIL)];
  const spares = { ...head.spares, ...detail.spares };
  return {
    ...readRow(head, detail, spares, note),
    name: head.text("name"),
    code: detail.number("code"),
    height: detail.number("height"),
    topChord: detail.number("topChord"),
    statedWeight: detail.number("weight"),
    isManual: head.number("isManual") > 0,
    ...withExtras(keepSpares(spares)),
  };
}

export interface SteelBlocks extends Pick<Mesh, "bars" | "girders"> {
  /** The keywords of those that the file has. */
  readonly blocks: string;
  /** Their count lines, where those disagree. */
  readonly counts: Extras["stated"];
}

export function readSteelBlocks(reader: LineReader, note: NoteUnknown): SteelBlocks {
  const [blocks, counts]: [string[], Counts] = [[], {}];
  const readBlock = <T>(keyword: string, what: string, read: (reader: LineReader, note: NoteUnknown) => T): T[] => {
    if (!reader.isAt(keyword)) return [];
    blocks.push(keyword);
    return reader.readList(keyword, what, () => read(reader, note), counts);
  };
  const [bars, girders] = [readBlock("RODSTOCK", "bars", readBar), readBlock("BRGIRDER", "girders", readGirder)];
  return { bars, girders, blocks: blocks.join(" "), counts };
}

export function readMesh(reader: LineReader, note: NoteUnknown): Mesh {
  reader.open("STEELMAT");
  const head = reader.read(MESH);
  const texts = listTexts(reader.readTexts(MESH_TEXTS, (line) => line.trim() === "END"));
  reader.skip("END");
  const { bars, girders, counts } = readSteelBlocks(reader, note);
  reader.skip("END STEELMAT");
  const size = { length: head.number("length"), width: head.number("width") };
  const stated = keepStated(size, measureMesh({ bars }), {}, counts);
  const extras = withExtras({ ...keepSpares(head.spares), ...stated });
  return { name: head.text("name"), at: readVector(head), texts, bars, girders, ...extras };
}
