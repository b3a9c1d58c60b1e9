import { readSectionName } from "../catalog/section-name.js";
import { createMatcher } from "../wildcards.js";

type Range = readonly [least: number, most: number];

/** A line of Tekla's `unfold_corner_ratios.inp`. Both ends of a range count, and the first rule that fits wins. */
export interface UnfoldRule {
  /** `none` leaves the part as long as its centre line, without bend lines. */
  readonly type: "polybeam" | "plate" | "none";
  /** `*` stands for any text. */
  readonly profile?: string;
  readonly grade?: string;
  /** A polybeam's rotation in degrees, or a plate's thickness in mm. */
  readonly size?: Range;
  readonly corner?: "sharp" | "rounded";
  /** A sharp fold's angle in degrees, or a rounded bend's inner radius in mm. */
  readonly bend?: Range;
  /** The neutral axis's share of the way from the inner face to the outer. */
  readonly ratio?: number;
}

export interface BendFacts {
  readonly isPlate: boolean;
  readonly profiles: readonly string[];
  readonly grade: string;
  readonly size: number;
  readonly degrees: number;
  readonly radius: number;
}

function isWithin(value: number, range: Range | undefined): boolean {
  return !range || (value >= range[0] - 1e-6 && value <= range[1] + 1e-6);
}

/** A rule keeps Tekla's spelling, such as `HE300A` or `HE300*`, however the model spells its section. */
function namesProfile(pattern: string, profiles: readonly string[]): boolean {
  const keys = profiles.map((profile) => readSectionName(profile).key);
  const spellings = [...profiles, ...keys.map((key) => key.replace(/^HE([ABM])(\d+)$/, "HE$2$1"))];
  return (
    spellings.some(createMatcher(pattern)) || (!pattern.includes("*") && keys.includes(readSectionName(pattern).key))
  );
}

export function findUnfoldRule(
  rules: readonly UnfoldRule[],
  { isPlate, profiles, grade, size, degrees, radius }: BendFacts,
): UnfoldRule | undefined {
  return rules.find((rule) => {
    const isKind = rule.type === "none" || rule.type === (isPlate ? "plate" : "polybeam");
    const isNamed = namesProfile(rule.profile ?? "*", profiles) && createMatcher(rule.grade ?? "*")(grade);
    const isCorner =
      (rule.corner ?? "") !== (radius > 0 ? "sharp" : "rounded") && isWithin(radius > 0 ? radius : degrees, rule.bend);
    return isKind && isNamed && isWithin(size, rule.size) && isCorner;
  });
}
