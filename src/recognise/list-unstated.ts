import type { Header } from "../part/part.js";
import type { Unstated } from "../part/unstated.js";
import type { DrawnPart } from "./group-faces.js";
import type { Values } from "./read-labels.js";

const ONLY_IN_XDATA: readonly Unstated[] = [
  ...(["drawing", "phase", "texts", "length", "sawLength", "unitWeight", "paintArea"] as const),
  ...(["webStartAngle", "webEndAngle", "flangeStartAngle", "flangeEndAngle"] as const),
  ...(["bevels", "notches", "stampModes", "sawCuts", "blocks", "references"] as const),
];
/** A drawing may show these, but one that has none does not say that the part has none. */
const OPTIONAL: readonly Unstated[] = ["faces", "holeDetails", "popMarks", "marks", "stamps", "bends"];
const SECTION: readonly (keyof Header)[] = ["code", "height", "flangeWidth", "flangeThickness", "radius"];
const IN_TEXTS = ["mark", "quantity", "grade", "profile", "order"] as const;

/** What a drawing does not say of one of its parts. */
export function listUnstated({ stored, faces }: DrawnPart, values: Values): Unstated[] {
  if (!stored) {
    return [
      ...IN_TEXTS.filter((key) => values[key] === undefined),
      ...(values.section ? [] : [...SECTION, "origin" as const]),
      ...ONLY_IN_XDATA,
      ...OPTIONAL,
    ];
  }
  const isRedrawn = [...faces.values()].some(({ outlines }) => outlines.some(({ data }) => !data?.path?.start));
  const omitted = (stored.omits ?? []).flatMap((what): Unstated[] => {
    if (what === "marks") return ["marks", "popMarks"];
    if (what === "details") return ["bevels", "notches", "blocks"];
    return what === "holes" ? [] : [what];
  });
  return isRedrawn ? [...omitted, "bevels", "notches", "references"] : omitted;
}
