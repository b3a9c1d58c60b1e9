import { createWarning, isError } from "../diagnostic.js";
import { isSameContour, seeFromBehind } from "../part/other-side.js";
import { listBevelledOutlines } from "../part/outlines.js";
import type { Contour, ContourVertex, Part } from "../part/part.js";
import { validatePart } from "../part/validate-part.js";
import { detectCurves } from "./detect-curves.js";
import { mapFaces, type Rule, type RuleContext } from "./rule.js";
import { skipPoints } from "./skip-points.js";
import { stepArcs } from "./step-arcs.js";
import { makeTee } from "./tee-from-i.js";

/** See docs/nc-file.md. Lengths are mm. */
export interface ContourOptions {
  /**
   * True makes arcs of facets, and false makes straight steps of arcs. Default: true with a `chordTolerance`, else
   * neither.
   */
  readonly curves?: boolean;
  /** How far a facet or step may lie from its arc. Default: 0.2. */
  readonly chordTolerance?: number;
  /** Leaves out points that lie less than this off a straight edge. True is 0.3. */
  readonly skipPoints?: boolean | number;
  /** Writes an I that has lost a whole flange as a T. */
  readonly teeFromI?: boolean;
  /** Whether bends are written as KA. Default: true. */
  readonly bendLines?: boolean;
  /** Gives a plate's contours on face h too. */
  readonly backFace?: boolean;
}

type Vertices = readonly ContourVertex[];

const DEFAULT_CHORD_TOLERANCE = 0.2;
/** Tekla's. */
const DEFAULT_SKIP = 0.3;

/** The very same list if no path changes. */
function mapPaths<P extends Contour>(paths: readonly P[], reshape: (vertices: Vertices) => Vertices): readonly P[] {
  const reshaped = paths.map((path) => {
    const vertices = reshape(path.vertices);
    return vertices === path.vertices ? path : { ...path, vertices };
  });
  return reshaped.some((path, index) => path !== paths[index]) ? reshaped : paths;
}

function reshapeContours(part: Part, options: ContourOptions): Part {
  const { chordTolerance: tolerance = DEFAULT_CHORD_TOLERANCE } = options;
  const curves = options.curves ?? (options.chordTolerance === undefined ? undefined : true);
  const asked = options.skipPoints === true ? DEFAULT_SKIP : options.skipPoints || 0;
  // A wider one would thin out the steps of an arc.
  const skip = curves === false ? Math.min(asked, tolerance) : asked;
  const reshape = (vertices: Vertices): Vertices => {
    let shaped = vertices;
    if (curves !== undefined) shaped = curves ? detectCurves(shaped, tolerance) : stepArcs(shaped, tolerance, true);
    if (skip > 0) shaped = skipPoints(shaped, skip);
    // A skipped point can lay a curve bare.
    return shaped === vertices ? vertices : reshape(shaped);
  };
  return mapFaces(part, (work) => {
    const [outlines, openings] = [mapPaths(work.outlines, reshape), mapPaths(work.openings, reshape)];
    const marks = curves === false ? mapPaths(work.marks, (path) => stepArcs(path, tolerance, false)) : work.marks;
    const isSame = outlines === work.outlines && openings === work.openings && marks === work.marks;
    return isSame ? work : { ...work, outlines, openings, marks };
  });
}

/** Moving an edge by a tolerance can close a narrow slit, or cross another edge. */
function reshapeSoundly(part: Part, options: ContourOptions, { report }: RuleContext): Part {
  const reshaped = reshapeContours(part, options);
  const fault = reshaped === part ? undefined : validatePart(reshaped).find(isError);
  if (!fault) return reshaped;
  const cause = `The contours stay as they are, since the settings would spoil the part: ${fault.message}`;
  report(createWarning("contours-kept", cause, "Lower contours.skipPoints or contours.chordTolerance."));
  return part;
}

/** A plate with the outline that its header gives it, if it has no other. */
function giveOutline(part: Part): Part {
  const { v, h } = part.faces;
  if (part.header.code !== "B" || v.outlines.length + h.outlines.length > 0) return part;
  return { ...part, faces: { ...part.faces, v: { ...v, outlines: listBevelledOutlines(part, "v") } } };
}

/** Every option but `backFace`, for which it only makes the outline that is to be repeated. */
export const applyContourRules: Rule<ContourOptions> = (part, options, context) => {
  const flat = options.bendLines === false && part.bends.length > 0 ? { ...part, bends: [] } : part;
  const reshaped = reshapeSoundly(options.backFace ? giveOutline(flat) : flat, options, context);
  const tee = options.teeFromI ? makeTee(reshaped, context) : reshaped;
  // Which points go depends a little on the way a contour runs, so a turned part is settled as it now lies.
  return tee === reshaped ? tee : reshapeSoundly(tee, options, { report() {} });
};

/**
 * The option `backFace`. It comes last, after `applyContourRules`, so that face h repeats the contours as they are
 * written.
 */
export const addBackFace: Rule<ContourOptions> = (part, { backFace }) => {
  if (!backFace || part.header.code !== "B") return part;
  const { v, h } = part.faces;
  const turn = (contour: Contour): Contour => seeFromBehind(contour, part.header.webThickness);
  const missing = v.openings.filter((opening) => !h.openings.some((own) => isSameContour(own, opening)));
  if (h.outlines.length > 0 && missing.length === 0) return part;
  const outlines = h.outlines.length > 0 ? h.outlines : v.outlines.map(turn);
  const back = { ...h, outlines, openings: [...h.openings, ...missing.map(turn)] };
  return { ...part, faces: { ...part.faces, h: back } };
};
