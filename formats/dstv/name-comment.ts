import type { Comment, Header } from "../../src/part/part.js";

/** The NAME of a comment `** NAME.nc1`, by which Tekla tells which header line is the mark. */
export function getCommentName(comment: string): string | undefined {
  return /^\*\*\s*(\S.*)\.nc1?$/i.exec(comment.trimEnd())?.[1];
}

/** A label as a file's name has it: signs that Windows forbids become `_`, and letter case does not count. */
function toFileForm(text: string): string {
  return text.replace(/[<>:"/\\|?* ]/g, "_").toUpperCase();
}

/**
 * The labels that some file names are made from: those spelt the same, or else those that differ only as names must.
 */
export function listNamed(labels: readonly string[], names: readonly string[]): string[] {
  const exact = labels.filter((label) => names.includes(label));
  return exact.length > 0 ? exact : labels.filter((label) => names.map(toFileForm).includes(toFileForm(label)));
}

/** Whether a label is a word of a longer name, as P1 is of `J7-P1` and `P1_rev2`. */
export function isWordOf(label: string, names: readonly string[]): boolean {
  const toWords = (text: string): string => `_${toFileForm(text).replace(/[-.+]/g, "_")}_`;
  return names.some((name) => toWords(name).includes(toWords(label)));
}

export function createNameComment(mark: string): Comment {
  return { text: `** ${mark}.nc1`, block: "ST", row: 0 };
}

/** Whether a header with these comments needs one that names the mark: it has none at its top, or they mislead. */
export function needsNameComment({ drawing, phase, mark }: Header, comments: readonly Comment[]): boolean {
  const inHeader = comments.filter(({ block }) => block === "ST");
  if (!inHeader.some(({ row }) => row === 0)) return true;
  const names = inHeader.flatMap(({ text }) => getCommentName(text) ?? []);
  if (names.includes(mark)) return false;
  const couldBePhase = phase !== mark && (drawing === phase || /^\d+$/.test(mark));
  return couldBePhase || listNamed([drawing, phase], names).length > 0;
}
