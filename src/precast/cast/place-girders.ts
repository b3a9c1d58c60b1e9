import { refuse } from "../../diagnostic.js";
import type { Point } from "../../geometry/point.js";
import { add, subtract, toLocal, toLocalDirection, type Vector } from "../../geometry/vector.js";
import { isWall, type ModelGirder } from "../../model/cast-unit.js";
import { toDegrees } from "../../numbers.js";
import { getDirection, moveRow, normalizeAngle, splitRow } from "../bar.js";
import { createStroke } from "../figures.js";
import type { Girder, MountPart } from "../panel.js";
import { isFlat } from "./bodies.js";
import { fillForItem, type PanelContext } from "./context.js";
import { createPlottedPart } from "./mount-parts.js";
import { describeItem, findOwner } from "./stack-layers.js";
import { repeatRow } from "./trace-bar.js";

/** In mm, as Tekla plots them. */
const END_SYMBOL = 20;

/** One by one, on the line of the top chord. `mayHang` is for the upper leaf of a double wall. */
function listPieces(context: PanelContext, girder: ModelGirder, owner: string, mayHang: boolean): Girder[] {
  const { frame, stack, options } = context;
  const { height, topChord, grade, weight, code = 0, repeat } = girder;
  const ends = [girder.start, girder.end].map((point) => toLocal(frame, point)) as [Vector, Vector];
  const [x, y, rise] = subtract(ends[1], ends[0]);
  const rises = !isWall(context.unit) || girder.start[2] <= stack.thickness / 2;
  const hangs = rises !== frame.z[2] > 0;
  if (!isFlat(frame) || Math.abs(rise) > 1 || Math.hypot(x, y) < 1 || (hangs && !mayHang))
    refuse(
      "not-supported",
      `On the pallet, ${owner} does not stand upright.`,
      "Check its ends, topInForm and precast.rotation.",
    );
  const angle = normalizeAngle(toDegrees(Math.atan2(y, x)));
  const [startX, startY, z] = ends[Number(angle >= 180)] as Vector;
  const first: Girder = {
    at: [startX, startY, hangs ? z - height : z],
    angle: angle % 180,
    length: Math.hypot(x, y),
    count: 1,
    spacing: 0,
    name: fillForItem(context, options.girders?.name ?? "{item}", girder, { grade }),
    code,
    height,
    topChord,
    ...(grade && { grade }),
    ...(weight && { weightPerMetre: weight }),
    isManual: options.girders?.manual ?? true,
  };
  return repeatRow(first, repeat?.count ?? 1, toLocalDirection(frame, repeat?.step ?? [0, 0, 0])).flatMap(splitRow);
}

function toChords(piece: Girder, { width }: ModelGirder, count: number, owner: string): Girder {
  if (!width) refuse("missing-key", `The bottom chords of ${owner} are wanted, but it has no width.`, "Give it one.");
  return {
    ...moveRow(piece, add([0, 0, 0], getDirection(piece.angle + 90), -width / 2)),
    count,
    spacing: width / (count - 1),
    ...(piece.weightPerMetre && { weightPerMetre: piece.weightPerMetre / count }),
  };
}

function createEndSymbols(context: PanelContext, girder: ModelGirder, chord: Girder): MountPart[] {
  return [0, chord.length - END_SYMBOL].map((from) => {
    const ends = [from, from + END_SYMBOL].map((along) => add(chord.at, getDirection(chord.angle), along));
    const [start, end] = ends.map(([x, y]) => ({ x, y })) as [Point, Point];
    return createPlottedPart(context, girder, [createStroke(start, end)], [chord.at[2], chord.at[2] + chord.height]);
  });
}

/** `pieces` are as they lie, and `girders` as they are written. */
export function placeGirders(
  context: PanelContext,
  mayHang: boolean,
): { pieces: Girder[]; girders: Girder[]; symbols: MountPart[] } {
  const { line = "top", endSymbols = "none", noCover } = context.options.girders ?? {};
  const placed = (context.unit.girders ?? []).flatMap((girder, index) => {
    if (!context.owns(findOwner(context.stack, girder, girder.start[2]))) return [];
    const owner = describeItem("girder", index, girder);
    return listPieces(context, girder, owner, mayHang).map((piece) => {
      const plotted =
        endSymbols === "none" ? [] : endSymbols === "top" ? [piece] : splitRow(toChords(piece, girder, 2, owner));
      const record =
        line === "bottom" || line === "all" ? toChords(piece, girder, line === "all" ? 3 : 2, owner) : piece;
      return {
        piece,
        girders: line === "none" ? [] : [noCover ? moveRow(record, [0, 0, -record.at[2]]) : record],
        symbols: plotted.flatMap((chord) => createEndSymbols(context, girder, chord)),
      };
    });
  });
  return {
    pieces: placed.map(({ piece }) => piece),
    girders: placed.flatMap(({ girders }) => girders),
    symbols: placed.flatMap(({ symbols }) => symbols),
  };
}
