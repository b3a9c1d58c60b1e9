import { findSection } from "../catalog/find-section.js";
import type { Section } from "../catalog/section.js";
import type { SectionDefinition } from "../catalog/section-definition.js";
import { layStock } from "../derive/stock.js";
import { createWarning, type Diagnostic, quote, ShopfileError } from "../diagnostic.js";
import { findLeast } from "../lists.js";
import { formatNumber } from "../numbers.js";
import { getKind } from "../part/kind.js";
import type { Header, ProfileCode } from "../part/part.js";
import type { Locate } from "../part/validate-cuts.js";
import { isRound } from "../part/walls.js";
import { remember } from "../remember.js";

/** In mm, for an outside size and for a wall: tables round inch sizes differently. */
const [OUTSIDE, WALL] = [1, 0.25];
/** A name need not say how a tube's corners are formed, and tables differ by several per cent for that. */
const WEIGHT_SHARE = 0.1;

const SIZE_NAMES = {
  height: "height",
  flangeWidth: "flange width",
  flangeThickness: "flange thickness",
  webThickness: "web thickness",
} as const;
type Size = keyof typeof SIZE_NAMES;

interface Fault {
  readonly field: keyof Header;
  readonly text: string;
}

export type CheckProfile = (header: Header, at: Locate) => Diagnostic[];

/** What a name can mean: an NC file does not say whether its bare sizes are inches, or which leg comes first. */
function listReadings(profile: string, own: readonly SectionDefinition[]): Section[] {
  const sections = (["mm", "in"] as const).flatMap((unit) => {
    try {
      return [findSection(profile, unit, own)];
    } catch (thrown) {
      if (thrown instanceof ShopfileError) return [];
      throw thrown;
    }
  });
  return sections.flatMap((section) => {
    const { code, height, flangeWidth, flangeThickness, webThickness } = section;
    if (code === "B") return height > 0 ? [section, { ...section, webThickness: height }] : [section];
    const turned = {
      ...section,
      height: flangeWidth,
      flangeWidth: height,
      flangeThickness: webThickness,
      webThickness: flangeThickness,
    };
    return code === "T" ? [layStock(section), section] : code === "L" || code === "M" ? [section, turned] : [section];
  });
}

function listSizes(header: Header, section: Section): Size[] {
  // A plate's name gives the width of its stock, before cuts.
  if (header.code === "B") return ["webThickness"];
  if (isRound(header)) return header.code === "RO" && header.webThickness > 0 ? ["height", "webThickness"] : ["height"];
  // Writers measure a sloping flange at different places.
  return (Object.keys(SIZE_NAMES) as Size[]).filter((size) => !(section.taper && size === "flangeThickness"));
}

function listFaults(header: Header, section: Section): Fault[] {
  // A tee that is cut from an I keeps its name, and has any depth.
  if (header.code === "T" && section.code === "I")
    return listFaults(header, layStock({ ...section, code: "T", height: header.flangeWidth }));
  const getFamily = (code: ProfileCode): ProfileCode => (code === "C" ? "U" : code);
  if (getFamily(header.code) !== getFamily(section.code))
    return [{ field: "code", text: `its code is ${header.code}, not ${section.code}` }];
  return listSizes(header, section).flatMap((size) => {
    const isWall = size.endsWith("Thickness");
    const known = isWall ? [section[size], section.designThickness ?? section[size]] : [section[size]];
    if (known.some((value) => Math.abs(value - header[size]) <= (isWall ? WALL : OUTSIDE))) return [];
    const name = header.code === "B" ? "thickness" : SIZE_NAMES[size];
    return [{ field: size, text: `its ${name} is ${formatNumber(header[size])}, not ${formatNumber(section[size])}` }];
  });
}

function checkWeight({ code, profile, unitWeight }: Header, section: Section, at: Locate): Diagnostic[] {
  // Some writers give no weight, and some a plate's by the metre.
  if (code === "B" || unitWeight === 0) return [];
  const isCutFromI = code === "T" && section.code === "I";
  if (isCutFromI || Math.abs(unitWeight / section.unitWeight - 1) <= WEIGHT_SHARE) return [];
  const cause = `The header gives ${quote(profile)} ${formatNumber(unitWeight)} kg/m, and the catalog ${formatNumber(section.unitWeight)}.`;
  return [createWarning("weight-differs", cause, "Correct the weight, which lists are made from.", at("unitWeight"))];
}

/** Compares headers with the catalog. A name that it lacks is no finding. `own` are the shop's sections. */
export function createProfileCheck(own: readonly SectionDefinition[] = []): CheckProfile {
  const getReadings = remember((profile: string) => listReadings(profile, own), new Map<string, Section[]>());
  return (header, at) => {
    // Any section may be given as a special one, and a tube as its unrolled plate.
    if (header.code === "SO" || getKind(header) === "unrolled-tube") return [];
    const readings = getReadings(header.profile).map((section) => ({ section, faults: listFaults(header, section) }));
    const best = findLeast(readings, ({ faults }) => faults.length);
    if (!best) return [];
    const [first] = best.faults;
    if (!first) return checkWeight(header, best.section, at);
    const cause = `The header does not fit its profile ${quote(header.profile)}: ${best.faults.map(({ text }) => text).join("; ")}.`;
    return [createWarning("sizes-differ", cause, "Correct the name or the sizes.", at(first.field))];
  };
}
