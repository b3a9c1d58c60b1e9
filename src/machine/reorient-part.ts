import { refuse } from "../diagnostic.js";
import { getBounds } from "../geometry/loop.js";
import { formatNumber, round } from "../numbers.js";
import { listFaces, listGivenOutlines } from "../part/outlines.js";
import { type Bend, createFaces, type FaceWork, type Part, type ProfileCode } from "../part/part.js";
import { type Reflection, reflectPoint, reflectWork } from "../part/reflect-work.js";
import { turnPart } from "./marking/turn-part.js";
import { findPlacedBlock } from "./rule.js";

/** Along the part, across its height, and across its flange width. */
export const AXES = ["x", "y", "z"] as const;
export type Axis = (typeof AXES)[number];

/** The sections that lie as DSTV wants them after a half turn. */
const TURNABLE: Readonly<Record<Axis, readonly ProfileCode[]>> = {
  x: ["I", "M", "B"],
  y: ["I", "M", "B"],
  z: ["I", "M", "B", "U", "C"],
};

/** In mm: how far rounding can leave an outline beyond the header's length. */
const LENGTH_TOLERANCE = 0.1;
const USE_Z = "Use --turn z, which turns it end for end.";
const REMEDY = "Change the part in its model, and export it again.";

function checkBlocks(part: Part): void {
  const block = findPlacedBlock(part);
  if (block)
    refuse("cannot-turn", `The block ${block.code} is not interpreted, so it cannot be mirrored or turned.`, REMEDY);
}

/** The least x plus the greatest. The header's length may be the stock's, and counts only where a face is made of it. */
function sumEnds(part: Part, isPipe: boolean): number {
  const { length } = part.header;
  const given = listFaces(part).map((face) => listGivenOutlines(part, face));
  const { minX, maxX } = getBounds(given.flat().map(({ vertices }) => vertices));
  const passesStock = minX < -LENGTH_TOLERANCE || maxX > length + LENGTH_TOLERANCE;
  // Tekla runs a pipe's cuts out into the air. What lay beyond the pipe must stay beyond it.
  if (isPipe && passesStock) return length;
  if (given.every((outlines) => outlines.length > 0)) return round(minX + maxX, 2);
  if (passesStock) {
    const cause = `The outlines run from ${formatNumber(minX)} to ${formatNumber(maxX)}, but the faces without one from 0 to ${formatNumber(length)}, so the part's ends are unclear.`;
    refuse("cannot-turn", cause, "Correct the header's length, or give every face an outline.");
  }
  return length;
}

function reflectBends({ bends }: Part, reflection: Reflection): Bend[] {
  return bends.map((bend) => ({
    ...bend,
    from: reflectPoint(bend.from, reflection),
    to: reflectPoint(bend.to, reflection),
  }));
}

/**
 * The opposite hand, mirrored in the plane across its middle, which leaves any section as it lay. `isPipe` is for a
 * pipe that is unrolled as a plate.
 */
export function mirrorPart(part: Part, isPipe = false): Part {
  checkBlocks(part);
  const { header } = part;
  const reflection: Reflection = { axis: "x", sum: sumEnds(part, isPipe) };
  return {
    ...part,
    header: {
      ...header,
      webStartAngle: 0 - header.webEndAngle,
      webEndAngle: 0 - header.webStartAngle,
      flangeStartAngle: 0 - header.flangeEndAngle,
      flangeEndAngle: 0 - header.flangeStartAngle,
    },
    faces: createFaces((face) => reflectWork(part.faces[face], reflection)),
    bends: reflectBends(part, reflection),
    sawCuts: part.sawCuts.map(({ point: [x, y, z], normal: [alongX, alongY, alongZ] }) => ({
      point: [reflection.sum - x, y, z],
      normal: [0 - alongX, alongY, alongZ],
    })),
  };
}

/** The mirror image with top and bottom exchanged. */
function mirrorHeight(part: Part, isPipe: boolean): Part {
  const { header, faces } = part;
  const isPlate = header.code === "B";
  // A plate's outline need not start at 0, nor agree with its header, and it has no rolled edge to measure from.
  const outlines = isPlate && !isPipe ? listGivenOutlines(part, "v") : [];
  const { minY, maxY } = getBounds(outlines.map(({ vertices }) => vertices));
  const sum = outlines.length > 0 ? round(minY + maxY, 2) : header.height;
  const reflection: Reflection = { axis: "y", sum, swapsEdges: !isPlate };
  return {
    ...part,
    header: { ...header, webStartAngle: 0 - header.webStartAngle, webEndAngle: 0 - header.webEndAngle },
    faces: { v: reflectWork(faces.v, reflection), h: reflectWork(faces.h, reflection), o: faces.u, u: faces.o },
    bends: reflectBends(part, reflection),
    sawCuts: part.sawCuts.map(({ point: [x, y, z], normal: [alongX, alongY, alongZ] }) => ({
      point: [x, sum - y, z],
      normal: [alongX, 0 - alongY, alongZ],
    })),
  };
}

/** The same piece after a half turn. Refuses one that DSTV could then not describe. */
export function turnAbout(part: Part, axis: Axis, isPipe = false): Part {
  const { code } = part.header;
  if (isPipe && axis !== "z") {
    const cause = "The part is a pipe that is unrolled as a plate, and turned over it would be inside out.";
    refuse("cannot-turn", cause, USE_Z);
  }
  const isCut = ({ outlines, openings, holes }: FaceWork): boolean =>
    outlines.length + openings.length + holes.length > 0;
  if (isPipe && [part.faces.o, part.faces.u].some(isCut))
    refuse("cannot-turn", "The pipe is unrolled on face v, and where its work on o or u lies is unknown.", REMEDY);
  if (!TURNABLE[axis].includes(code)) {
    const cause = ["U", "C", "L"].includes(code)
      ? `After a half turn about ${axis}, a section of code ${code} would not lie as DSTV prescribes.`
      : `Sections of code ${code} are not turned.`;
    refuse("cannot-turn", cause, TURNABLE.z.includes(code) ? USE_Z : REMEDY);
  }
  checkBlocks(part);
  // Two mirrorings make a turn about z, and one about x after that makes one about y.
  const swung = axis === "x" ? part : mirrorHeight(mirrorPart(part, isPipe), isPipe);
  return axis === "z" ? swung : (turnPart(swung) as Part);
}
