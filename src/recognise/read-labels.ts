import { parsePlateSection } from "../catalog/plate-section.js";
import type { Text } from "../drawing/drawing.js";
import { getDistance } from "../geometry/point.js";
import type { SectionSize } from "../part/part.js";
import { PROFILE_CODES } from "../part/part.js";
import { type LengthUnit, parseLength } from "../units.js";
import { pairCells } from "./pair-cells.js";
import type { PartValues } from "./recognise-options.js";
import type { Item } from "./sort-entities.js";
import { tidyText } from "./tidy-text.js";

export interface Values extends PartValues {
  readonly profile?: string;
  readonly order?: string;
  readonly section?: SectionSize;
}

/** One thing that a text says of the part. */
export interface Label {
  readonly values: Values;
  readonly source: Item<Text>;
}

type Key = keyof Values | "side";

/** The words before a value, in the languages of Tekla's converters and their users. */
const KEYS: readonly (readonly [Key, string])[] = [
  [
    "thickness",
    "thickness|thick|thk|[tsδ](?= ?=)|(?:blech|material)?(?:dicke|stärke)|[ée]paisseur|[ée]p|толщина|espesor|spessore|dikte|grubość",
  ],
  [
    "quantity",
    "quantity|qty|anzahl|stückzahl|(?:stück|stk|no\\.? ?off)(?=\\.? ?[:=])|menge|quantité|qt[ée]|кол-во|количество|cantidad|quantità|aantal|ilość",
  ],
  ["grade", "grade|material|mat(?:l|ériau|ière|eriale|eriaal|eriał)?|werkstoff|güte|nuance|материал|сталь"],
  ["mark", "(?:part|piece)[ _]?(?:mark|no|number|name)|part|mark|pos(?:ition)?|rep(?:ère)?|марка|поз"],
  ["profile", "profile?|desc(?:ription)?|профиль"],
  ["order", "project|n°"],
  ["section", "section"],
  ["side", "side|face"],
];
const KEY = new RegExp(
  `(?<![\\p{L}\\p{N}])(?:${KEYS.map(([, words]) => `(${words})`).join("|")})\\.?(?: *[:=] *| +[-–] +| +(?=\\d))`,
  "giu",
);
/** `THK-10` and `QTY-4`. After other captions a dash is part of a name. */
const DASHED_CAPTION = /\b(thickness|thk|qty|quantity)\.? ?[-–] ?(?=\d)/gi;
const CAPTION = new RegExp(
  `^(?:${KEYS.slice(0, 4)
    .map(([, words]) => words)
    .join("|")})\\.? *(?:[([](?:mm|in)[)\\]])? *[:=]?$`,
  "iu",
);
/** A note on holes or corners, whose count is not the part's. */
const FEATURE = /[Øø⌀∅]|\b(?:holes?|slots?|dia|thru|bohrung\w*|trous?|[MR]\d+)\b|отв/i;
const FASTENER = /\b(?:bolts?|nuts?|washers|screws?|studs|anchors|schrauben?|boulons?)\b|болт/i;
/** A note on something else than the part, whose sizes and counts are not the part's. */
const OTHER = new RegExp(
  String.raw`\b(?:weld|throat|coating|paint\b|film\b|grout|naht|schicht|soud|(?:to|onto|see)\b)|${FASTENER.source}`,
  "i",
);
/** A word that makes the thickness that of something else, as in "Zinc thickness". */
const QUALIFIER = /(?:^| )(?!(?:material|plate|sheet|steel|part|nominal|flat|gusset) $)\p{L}{3,} $/iu;
/** A range, a choice or a sum, such as `10-12` or `2 LH + 2 RH`. */
const SEVERAL = /^[\d.,]+ *(?:\p{L}{1,5} *)?(?:[-–~+x×*/&]|\.\.|\b(?:and|or|to)\b) *\d/iu;
const CLAUSE_END = /[,;] /;
/** Thicker, in mm, and `PL376` is a mark. */
const THICKEST_NAMED = 200;
/** Beyond this, in mm, plates come in steps of 5, and `PL101` is a mark too. */
const THICKEST_ODD = 65;
const SIZE = String.raw`\d+(?:[ -]\d+)?/\d+|\d*[.,]?\d+`;
const THICK = new RegExp(`(?<![\\w.,/]|\\b\\d+ ?[-–] ?)((?:${SIZE}) ?(?:mm|"|in)?) ?(?:thk|thick)\\b`, "i");
const SIZE_FIRST = new RegExp(`^((?:${SIZE}) ?(?:mm|"|in)) +(?![x×*]|thk|thick)(\\S.*)$`, "i");
const SIZE_LAST = /^([^*×]*[\p{L}\d])(?<! x),? +(\d+(?:[.,]\d+)? ?mm)$/iu;
const UNIT_IN_CAPTION = new RegExp(` *[([](?:(mm|cm|in)|pcs)[)\\]] *[:=] *(${SIZE})(?: ?\\1)?`, "gi");
const PIECES =
  /^(?:(\d+) ?[x×]|[x×] ?(\d+))$|(?<![\w.,])(\d+) ?(?:off|req'?d|required|pcs?|pieces|stk|stück|шт)(?!\p{L})/iu;
const GRADE =
  /(?<![\p{L}\d])(S ?[2-9]\d[05] ?(?:[JK][R02]|[MN]L|MC|QL)[A-Z0-9]{0,3}(?:\+[A-Z]{1,2}\d*)?|S[2-9]\d[05](?:[A-Z][A-Z0-9]{0,4})?(?:\+[A-Z]{1,2}\d*)?|A(?:36|572|992|500|588)(?:[ -]G[Rr](?:ade|ADE|\.)? ?\w+|-\w+)?|1\.4\d{3}|[CС][2-5]\d5)(?![\p{L}\d])/u;
const THREE_SIZES = /(?<![\p{L}\d])(?:PLATE|PLT?|BL|FLT?) ?([\d.]+) ?[*x×] ?([\d.]+) ?[*x×] ?([\d.]+)(?![\d./"])/iu;
/** "PLATE 2" alone is a name. */
const PLATE =
  /(?<![\p{L}\d])(?:PLATE(?! \d+(?![\d.,/"*x×m]))|PLT?|BPL|BL|FLT?) ?[\d.][\d.,/"-]*(?:mm)?(?:(?:[*x×]|(?<=\/\d+"?) [x×] )[\d.,/"-]+)?(?![\p{L}\d])/iu;

function readThickness(text: string, unit: LengthUnit): number | undefined {
  const size = new RegExp(`^(?:${SIZE}) ?(?:mm|"|in)?(?![\\d.,/])`, "i").exec(text.trim())?.[0].replace(",", ".") ?? "";
  if (/^[\d.,]+ ?(?:ga|gauge|swg|m|[µu]m|microns?|mils?)\b/i.test(text.trim())) return undefined;
  if (!size.includes("/") && SEVERAL.test(text.trim().replace(/[x×*].*/i, ""))) return undefined;
  if (/^[\d.,]+ ?cm\b/i.test(text.trim())) return 10 * Number(size) || undefined;
  const thickness = parseLength(size, size.includes("/") ? "in" : unit);
  // A bare 10 in an inch drawing is as likely to be millimetres.
  return thickness && (unit === "mm" || /[a-z"]/i.test(size) || thickness <= 4 * 25.4) ? thickness : undefined;
}

/** The thickness that a plate's name holds, unless its unit is in doubt. */
export function getNamedThickness(profile: string | undefined, unit: LengthUnit): number | undefined {
  try {
    const thickness = parsePlateSection(profile ?? "", unit)?.webThickness;
    return thickness && thickness <= THICKEST_NAMED ? thickness : undefined;
  } catch {
    return undefined;
  }
}

function readSection(text: string): SectionSize | undefined {
  const [, name, ...sizes] = /^(\w+) ([\d.]+)x([\d.]+)x([\d.]+)x([\d.]+) R([\d.]+)$/.exec(text) ?? [];
  const [height = 0, flangeWidth = 0, flangeThickness = 0, webThickness = 0, radius = 0] = sizes.map(Number);
  const code = PROFILE_CODES.find((known) => known === name);
  return code && { code, height, flangeWidth, flangeThickness, webThickness, radius };
}

function readQuantity(text: string): number | undefined {
  // In "2 150x100" the second number is a size, but in "1 200" it may be hundreds.
  if (SEVERAL.test(text) || /^\d{1,3}\s(?!000)\d{3}(?: *\p{L}*)$/u.test(text)) return undefined;
  const count = /^(?:[1-9]\d{0,2}(?:[,'’]\d{3}|\s000)+|\d+)(?![.,]?\d)/.exec(text)?.[0];
  return Number(count?.replace(/\D/g, "")) || undefined;
}

/** What stands after a key. */
export function readValue(key: Key, text: string, unit: LengthUnit): Values {
  if (key === "thickness") return { thickness: readThickness(text, unit) };
  if (key === "quantity") return { quantity: readQuantity(text) };
  if (key === "mark" && /^\d+(?: +(?:of|von|de|из) +|[.\d]*, ?)\d/i.test(text)) return {};
  if (key === "grade" && (FASTENER.test(text) || /^\d+\.\d\b(?! ?(?:mm|"|in))/.test(text))) return {};
  const [, size, rest] = (key === "grade" && SIZE_FIRST.exec(text)) || [];
  if (size && rest)
    return {
      thickness: readThickness(size, unit),
      grade: GRADE.exec(rest)?.[1] ?? (/^(?:plate|sheet)$/i.test(rest) ? undefined : rest),
    };
  const [, name, lastSize] = (key === "grade" && SIZE_LAST.exec(text)) || [];
  if (name && lastSize && !PLATE.test(text)) return { thickness: readThickness(lastSize, unit), grade: name };
  if (key === "section") return { section: readSection(text) };
  // "Material: PL10" is a profile.
  if (key === "grade" && (PLATE.test(text) || THREE_SIZES.test(text) || (THICK.test(text) && GRADE.test(text))))
    return readBare(text, unit);
  return key === "side" || !text ? {} : { [key]: text };
}

function findPlateName(text: string): string | undefined {
  const name = PLATE.exec(text)?.[0];
  const bare = Number(/^\D+(\d+)$/.exec(name ?? "")?.[1]);
  return bare > THICKEST_ODD && bare % 5 > 0 ? undefined : name;
}

function readBare(text: string, unit: LengthUnit): Values {
  const sizes = THREE_SIZES.exec(text)?.slice(1).map(Number);
  const [, size, rest = ""] = SIZE_FIRST.exec(text) ?? [];
  const thick =
    THICK.exec(text)?.[1] ??
    (sizes && String(Math.min(...sizes))) ??
    (/^(?:plate|sheet)\b/i.test(rest) ? size : undefined);
  const pieces = FEATURE.test(text) ? undefined : PIECES.exec(text)?.slice(1).find(Boolean);
  return {
    thickness: thick ? readThickness(thick, unit) : undefined,
    quantity: Number(pieces) || undefined,
    grade: GRADE.exec(text)?.[1],
    profile: sizes ? undefined : findPlateName(text),
  };
}

/** Tekla's joined line, such as `4+PL10+S355J2+N`, in any order. Its number may also be the thickness. */
function readJoined(text: string): Values | undefined {
  const items = text.split(/\+(?![A-Z]{1,2}(?:\+|$))/);
  const profile = items.find((item) => PLATE.exec(item)?.[0] === item);
  const numbers = items.filter((item) => /^\d+$/.test(item));
  const rest = items.filter((item) => item !== profile && !numbers.includes(item));
  if (items.length < 3 || !profile) return undefined;
  // With header lines out of order, Tekla prints the plate's width or thickness where the quantity belongs.
  const quantity = numbers.length === 1 && items[0] === numbers[0] ? Number(numbers[0]) : undefined;
  return { profile, quantity, grade: rest.length === 1 ? rest[0] : GRADE.exec(text)?.[1] };
}

function readText({ text: written, role }: Item<Text>, unit: LengthUnit): Values[] {
  const text =
    role === "mark" ? written : tidyText(written).replace(UNIT_IN_CAPTION, ": $2$1").replace(DASHED_CAPTION, "$1: ");
  const keys = [...text.matchAll(KEY)];
  const lead = text.slice(0, keys[0]?.index).trim();
  if (role === "mark" && keys[0]?.index !== 0) return [{ mark: text }];
  const keyed = keys.map((match, index) => {
    const [key] = KEYS[match.slice(1).findIndex(Boolean)] as (typeof KEYS)[number];
    const before = index === 0 ? (text.slice(0, match.index).split(CLAUSE_END).at(-1) ?? "") : "";
    if (OTHER.test(before) || (key === "thickness" && /^thickness/i.test(match[0]) && QUALIFIER.test(before)))
      return {};
    if (key === "quantity" && /\b(?:holes?|slots?) $/i.test(before)) return {};
    return readValue(
      key,
      text.slice(match.index + match[0].length, keys[index + 1]?.index).replace(/\s*[,;|+]?\s*$/, ""),
      unit,
    );
  });
  const own = lead.split(CLAUSE_END).filter((clause) => !OTHER.test(clause));
  return [readJoined(lead) ?? readBare(own.join(", "), unit), ...keyed];
}

/** What a drawing's texts say of its parts. Bare sizes are in `unit`. */
export function readLabels(texts: readonly Item<Text>[], unit: LengthUnit): Label[] {
  const features = texts.filter(({ text }) => FEATURE.test(text));
  const countsFeatures = ({ text, at, height }: Text): boolean =>
    /^\d+ ?[x×]$/i.test(text) && features.some((feature) => getDistance(feature.at, at) < 5 * height);
  const paired = pairCells(texts, (text) => CAPTION.test(text));
  return texts.flatMap((source, index) =>
    source.text.length > 500 || countsFeatures(source)
      ? []
      : readText(paired[index] ?? source, unit).map((values) => ({ values, source })),
  );
}
