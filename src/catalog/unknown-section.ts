import { quote, refuse } from "../diagnostic.js";
import { findLeast } from "../lists.js";
import { findNearest } from "../suggest.js";
import { MILLIMETRES_IN } from "../units.js";
import { readSectionName, type SectionName } from "./section-name.js";
import { listSectionNames } from "./section-tables.js";

interface Candidate {
  readonly name: string;
  readonly standard?: string;
  readonly series: string;
  readonly sizes: readonly number[];
}

const SPELLING_HINTS: readonly (readonly [RegExp, string])[] = [
  [/^(WI|HI|BOX)\d/, "Give height, width, web and flange, as in WI400x200x8x12 or BOX400x300x10x12."],
  [/^(CC|ZZ?)\d/, "Give height, width, lip and thickness, as in CC200x75x20x2 or Z200x75x20x2."],
  [/^(HEAA\d|HE\d+AA|IPE\d*[AOV]+\d*$)/, "The catalog lacks this series. Give its sizes under sections."],
  [/^R\d+$/, "A round bar is named as in D20. The catalog has no rails."],
  [/^2L\d/, "The catalog has no double angles. Give each angle on its own."],
  [/^HSS(3[5-9]|[4-9]\d|\d{3})/, "Name an HSS in inches, as in HSS8X4X1/4."],
  [/^T\d/, 'Give depth, width, stem and flange, as in "T100x100x8x10 custom", or halve an I, as in 1/2IPE300.'],
];
const SIZE = /(?:(\d+)-)?(\d+)\/(\d+)|[\d.]+/g;
/** In inches. */
const DEEPEST_AMERICAN = 60;
/** In kg/m. */
const POUND_PER_FOOT = 1.488;

let candidates: Candidate[] | undefined;

function createCandidate(name: string): Candidate {
  const { key, standard } = readSectionName(name);
  const sizes = Array.from(key.matchAll(SIZE), ([size, whole = 0, over, under]) =>
    over ? Number(whole) + Number(over) / Number(under) : Number(size),
  );
  return { name, standard, series: key.replace(/[\d./-]+X?/g, "").replace(/^(PIPE).*/, "$1"), sizes };
}

/** The sizes of a name as the catalog would give them. */
function readSizes({ series, sizes }: Candidate): readonly number[] {
  // The long leg or side comes first.
  if (/^(L|RHS|HSS|PP)$/.test(series)) return sizes.toSorted((a, b) => b - a);
  const [depth = 0, mass = 0] = sizes;
  // An American shape by its metric name, in mm and kg/m.
  const isMetric = /^(W|M|S|C|MC|WT|MT|ST)$/.test(series) && depth > DEEPEST_AMERICAN;
  return isMetric ? [depth / MILLIMETRES_IN.in, mass / POUND_PER_FOOT] : sizes;
}

/** The nearest size of the same series, or else the nearest spelling. */
function findNearestSection(name: string, ownNames: readonly string[]): string | undefined {
  candidates ??= listSectionNames().map(createCandidate);
  const all = [...ownNames.map(createCandidate), ...candidates];
  const candidate = createCandidate(name);
  const { series, standard } = candidate;
  const sizes = readSizes(candidate);
  // A British beam is often named by depth and mass alone.
  const typed = /^U[BC]P?$/.test(series) && sizes.length === 2 ? sizes.toSpliced(1, 0, 0) : sizes;
  const getMisfit = (other: Candidate): number =>
    other.sizes.reduce(
      (total, size, index) => total + Math.abs(Math.log(size / (typed[index] || size))) / (index + 1),
      Math.abs(other.sizes.length - typed.length) / 10 + Number(other.standard !== standard) / 10,
    );
  const ofSeries = all.filter((other) => other.series === series && series !== "");
  const names = all.map((other) => other.name);
  return findLeast(ofSeries, getMisfit)?.name ?? findNearest(readSectionName(name).key, names);
}

export function refuseUnknownSection(name: string, { key, process }: SectionName, ownNames: readonly string[]): never {
  const hint = SPELLING_HINTS.find(([pattern]) => pattern.test(key))?.[1];
  const nearest = findNearest(name, ownNames) ?? (hint ? undefined : findNearestSection(name, ownNames));
  const custom = /^(L|[RC]HS|HSS)[\d.][\dX./-]*$/.test(key)
    ? ` If the size is right, write ${quote(`${name} custom`)}.`
    : "";
  const remedy = nearest
    ? `Did you mean "${process === "hot" && /^[RSC]HS/.test(nearest) ? "HF" : ""}${nearest}"?${custom}`
    : (hint ?? "Use a name such as IPE300, HEA200, UPN160, L100x10, W12x26 or PL10.");
  return refuse("unknown-profile", `The catalog has no profile ${quote(name)}.`, remedy);
}
