import { quote, refuse } from "../diagnostic.js";
import { formatNumber } from "../numbers.js";
import { type LengthUnit, MILLIMETRES_IN, parseLength } from "../units.js";
import type { Process, Section } from "./section.js";
import { createSection, type SectionDefinition, SHAPES, type ShapeName } from "./section-definition.js";
import { checkFractions, tidyName } from "./section-name.js";

interface Spelling {
  /** The first is the catalog's own. */
  readonly prefixes: readonly [string, ...string[]];
  readonly shape: ShapeName;
  /** Tables have such names, so a size that they lack is a slip unless it is called custom. */
  readonly isTabled?: boolean;
  readonly process?: Process;
  /** Of bare sizes, if not the model's. */
  readonly unit?: LengthUnit;
}

const SPELLINGS: readonly Spelling[] = [
  { prefixes: ["D", "RD", "RU", "RND", "ROD", "Ø", "⌀"], shape: "bar" },
  { prefixes: ["WI", "HI"], shape: "I", process: "welded" },
  { prefixes: ["BOX"], shape: "box" },
  { prefixes: ["CC", "C"], shape: "C" },
  { prefixes: ["Z", "ZZ"], shape: "Z" },
  ...(["I", "U", "T", "L"] as const).map((shape): Spelling => ({ prefixes: [shape], shape, isTabled: true })),
  { prefixes: ["RHS", "SHS"], shape: "RHS", isTabled: true, unit: "mm" },
  { prefixes: ["CHS"], shape: "CHS", isTabled: true, unit: "mm" },
  { prefixes: ["HSS"], shape: "RHS", isTabled: true, unit: "in" },
  { prefixes: ["HSS"], shape: "CHS", isTabled: true, unit: "in" },
];

const SIZE = String.raw`[\d.][\d./-]*(?:"|IN|MM)?`;
const NAME = new RegExp(
  `^(HF|CF)?([A-ZØ⌀]+)(${SIZE}(?:X${SIZE})*)(?:R(${SIZE}))?(?:(HOT|COLD|HF|CF)(?:FINISHED|FORMED)?)?(CUSTOM)?$`,
);
/** Tekla's order: height, web, flange, width. */
const TEKLA_WELDED = /^([WH]I[\d.]+)-([\d.]+)-([\d.]+)X([\d.]+)$/;
/** Bare inches that are all over the first, or of which one is over the second, are as likely to be millimetres. */
const [THICKEST_IN_INCHES, DEEPEST_IN_INCHES] = [3, 59];
/** AISC 360 B4.2. */
const DESIGN_WALL = 0.93;

function chooseUnit(name: string, typed: readonly string[], usual: LengthUnit): LengthUnit {
  if (/["/]|IN/.test(typed.join())) return "in";
  if (/MM/.test(typed.join())) return "mm";
  const sizes = typed.map(Number);
  if (usual === "in" && (Math.min(...sizes) > THICKEST_IN_INCHES || Math.max(...sizes) > DEEPEST_IN_INCHES)) {
    refuse(
      "profile-unclear",
      `${quote(name)} would be in inches, but looks metric.`,
      'Write mm or " after its last size.',
    );
  }
  return usual;
}

/** AISC's tables round an HSS by twice its wall. */
function getHssSizes(shape: ShapeName, wall: number): Partial<SectionDefinition> {
  return { designThickness: DESIGN_WALL * wall, ...(shape === "RHS" && { radius: 2 * wall }) };
}

/** A section whose name holds all its sizes: `D20`, `WI400x200x8x12`, `L110x70x9 custom`. Undefined for other names. */
export function parseParametricSection(name: string, modelUnit: LengthUnit): Section | undefined {
  const tidy = tidyName(name)
    .replace(/^КРУГ[Ø⌀]?/, "D")
    .replace(TEKLA_WELDED, "$1X$4X$2X$3");
  const [, before, prefix = "", given = "", typedRadius, after, custom] = NAME.exec(tidy) ?? [];
  const typed = given.split("X");
  if ((prefix === "L" || prefix === "SHS") && typed.length === 2) typed.unshift(typed[0] as string);
  const spelling = SPELLINGS.find(
    ({ prefixes, shape }) => prefixes.includes(prefix) && SHAPES[shape].needs.length === typed.length,
  );
  if (!spelling || (spelling.isTabled && !custom) || (prefix === "SHS" && typed[0] !== typed[1])) return undefined;
  const word = before ?? after;
  if (word && !prefix.endsWith("HS")) return undefined;

  checkFractions(name, typed);
  const { shape, prefixes, isTabled } = spelling;
  const usual = spelling.unit ?? modelUnit;
  const unit = chooseUnit(name, typed, usual);
  const read = (text: string): number => parseLength(text, unit) ?? Number.NaN;
  const spell = (text: string): string => formatNumber(read(text) / MILLIMETRES_IN[unit], 4);
  const isHot = word?.startsWith("H");
  const mark = unit === "mm" && usual === "mm" ? "" : unit;
  const sizes = `${typed.map(spell).join("x")}${mark}${typedRadius ? `r${spell(typedRadius)}` : ""}`;
  return createSection({
    name: `${isHot ? "HF" : ""}${prefix === "SHS" ? prefix : prefixes[0]}${sizes}${isTabled ? "-custom" : ""}`,
    shape,
    ...Object.fromEntries(SHAPES[shape].needs.map((key, index) => [key, read(typed[index] as string)])),
    ...(prefix === "HSS" && getHssSizes(shape, read(typed.at(-1) as string))),
    ...(typedRadius && { radius: read(typedRadius) }),
    process: isHot ? "hot" : spelling.process,
  });
}
