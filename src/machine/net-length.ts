import { createWarning } from "../diagnostic.js";
import { getBounds } from "../geometry/loop.js";
import type { Point } from "../geometry/point.js";
import { round } from "../numbers.js";
import { moveWork } from "../part/move-work.js";
import { listFaces, listGivenOutlines } from "../part/outlines.js";
import { createFaces } from "../part/part.js";
import { findPlacedBlock, type Rule } from "./rule.js";

export interface LengthOptions {
  /** `net` is the length after all cuts, and `both` gives the file's own as the saw length. Default: `gross`. */
  readonly length?: "gross" | "net" | "both";
}

/** In mm. An end that is no further from the header's is the same end, but for rounding or a bevel. */
const SAME_END = 1;

/** Gives a shop file's header the length of its contours, and moves their start to x = 0. */
export const applyNetLength: Rule<LengthOptions> = (part, { length = "gross" }, { report }) => {
  if (length === "gross") return part;
  const given = listFaces(part).map((face) => listGivenOutlines(part, face));
  // A face without an outline runs the header's whole length.
  if (given.some((outlines) => outlines.length === 0)) return part;
  const { minX, maxX } = getBounds(given.flat().map(({ vertices }) => vertices));
  const { sawLength, ...header } = part.header;
  const [isStartCut, isEndCut] = [Math.abs(minX) > SAME_END, Math.abs(header.length - maxX) > SAME_END];
  if (!isStartCut && !isEndCut) return part;
  const block = isStartCut && findPlacedBlock(part);
  if (block) {
    const cause = `The header keeps its length, since the block ${block.code} cannot be moved to the first steel.`;
    report(createWarning("length-differs", cause, "Take the header's as the stock length, before cuts."));
    return part;
  }
  const start = isStartCut ? round(minX, 2) : 0;
  const net = round((isEndCut ? maxX : header.length) - start, 2);
  const move = ({ x, y }: Point): Point => ({ x: round(x - start, 6), y });
  const gross = sawLength ?? header.length;
  return {
    ...part,
    header: {
      ...header,
      length: net,
      ...(length === "both" && gross >= net && { sawLength: gross }),
      // The saw's angle, moved to the new end, would cut into the part.
      ...(isStartCut && { webStartAngle: 0, flangeStartAngle: 0 }),
      ...(isEndCut && { webEndAngle: 0, flangeEndAngle: 0 }),
    },
    faces: createFaces((face) => moveWork(part.faces[face], { alongX: -start })),
    bends: part.bends.map((bend) => ({ ...bend, from: move(bend.from), to: move(bend.to) })),
    sawCuts: part.sawCuts.map(({ point: [x, y, z], normal }) => ({ point: [round(x - start, 6), y, z], normal })),
  };
};
