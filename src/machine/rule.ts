import type { Diagnostic } from "../diagnostic.js";
import { createFaces, type Face, type FaceWork, type Part, type RawBlock } from "../part/part.js";

/** What a rule is told besides its options. */
export interface RuleContext {
  /** Takes a warning about what the rule could not do. */
  report(warning: Diagnostic): void;
}

/** Fits a part to a machine. Applied twice, a rule changes no more than it did once. */
export type Rule<Options> = (part: Part, options: Options, context: RuleContext) => Part;

/** A part with each face reworked. It is the very same value if `rework` gave each face back. */
export function mapFaces(part: Part, rework: (work: FaceWork, face: Face) => FaceWork): Part {
  let isChanged = false;
  const faces = createFaces((face) => {
    const work = rework(part.faces[face], face);
    isChanged ||= work !== part.faces[face];
    return work;
  });
  return isChanged ? { ...part, faces } : part;
}

/** A block that is kept unread and holds coordinates, so that the part cannot be moved or turned. */
export function findPlacedBlock({ extras }: Part): RawBlock | undefined {
  return extras?.blocks?.find(({ code }) => code !== "TO" && code !== "IN");
}
