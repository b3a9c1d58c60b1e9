import { quote, refuse } from "../diagnostic.js";
import { formatNumber } from "../numbers.js";
import { MILLIMETRES_IN, parseLength } from "../units.js";

/** Other spellings of a series, and the catalog's own. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^HE(\d+)([ABM])$/, "HE$2$1"],
  // DIN 1025's names. GOST's I10 to I60 are in centimetres, and end below the first of these.
  [/^IPBL(?=\d)/, "HEA"],
  [/^IPB(?=\d)/, "HEB"],
  [/^IPBV(?=\d)/, "HEM"],
  [/^(?:INP|NPI|I(?=(?:80|\d{3})$))/, "IPN"],
  [/^(?:UNP|NPU|U)(\d+)$/, "UPN$1"],
  [/^QRO?(?=\d)/, "SHS"],
  [/^RRO?(?=\d)/, "RHS"],
  [/^RHS(?=[\d.]+X[\d.]+$)/, "SHS"],
  [/^(?:TRUBA|TR\.)[Ø⌀]?/, "TR"],
  [/^TR(?=[\d.]+X[\d.]+X)/, "PP"],
  [/^([\d.X]+)(UK?[BC]P?|PFC|[RSC]HS|RSA|UKA)$/, "$2$1"],
  [/^([\d.X]+\d)(UK?[BC]P?|PFC)([\d.]+)$/, "$2$1X$3"],
  [/^UK([BC]|PFC)/, "U$1"],
  [/^UPFC/, "PFC"],
  [/^(?:RSA|UKA|UGOLOK|[∠∟])/, "L"],
  [/^(L|SHS|PK)([^X]+)X([^X]+)$/, "$1$2X$2X$3"],
  [/^SHS([^X]+)X\1X/, "RHS$1X$1X"],
  [/^PK([^X]+)X\1X/, "PP$1X$1X"],
  [/^(?:ROR?|P?D|Ø|⌀)(?=[\d.]+X[\d.]+$)/, "CHS"],
  [/^DVUTAVR/, "I"],
  [/^(?:SHVELLER|\[)/, "U"],
  [/^I?(\d+)(?:SH|H)(\d+)$/, "$1SH$2"],
  [/^I?(\d+)[SC](\d+)$/, "$1S$2"],
  [/^I(\d+(?:[BK][\d.]+|BS))$/, "$1"],
  [/^U([\d.]+A?[UPLE])$/, "$1"],
  // ASME B36.10: schedule 40 is the standard weight up to 10 in, and schedule 80 the extra strong up to 8 in.
  [/^(PIPE(?:\d(?:-\d\/\d|\/\d)?|10))SCH\.?40$/, "$1STD"],
  [/^(PIPE\d(?:-\d\/\d|\/\d)?)SCH\.?80$/, "$1XS"],
];

const CYRILLIC = "АБВГДЕКЛМНОПРСТУЧШЭ";
const LATIN = "A B V G D E K L M N O P R S T U CH SH E".split(" ");
const GOST_SUFFIX =
  /(?:[\s_]*(?:GOST(?:[\s_]*R)?|STO[\s_]*ASCHM)[\s_]*|[\s_]+)(?:(57837|26020|8239|8240|8509|8510|30245|54157|10704|8732)(?:[-_]\d+)?|20[-_]93)\s*$/;
const PROCESS = /^(HF|CF)(?=[RSC]HS)|(?<=[RSC]HS.*)(HF|CF|HOT|COLD)(?:FINISHED|FORMED|ROLLED)?$/;

/** What a typed name says, however it is spelt. */
export interface SectionName {
  /** The same for `HE 300 A`, `HE300A` and `hea300`. */
  readonly key: string;
  /** The number of the GOST that follows the size. */
  readonly standard?: string;
  readonly process?: "hot" | "cold";
}

/** `100/10` is two sizes, as German drawings write them, while `3/32` is part of an inch. */
function splitAtSlashes(run: string): string {
  const [over = 0, under = 0, third] = run.split("/").map(Number);
  const isFraction = third === undefined && (Math.max(over, under) < 20 || (over < under && [32, 64].includes(under)));
  return isFraction ? run : run.replaceAll("/", "X");
}

/** Refuses a slash that is no usual fraction of an inch, as in `10/16` or `12/5`, and so may part two sizes. */
export function checkFractions(name: string, sizes: readonly string[]): void {
  for (const [fraction, over, under] of sizes.join().matchAll(/(\d+)\/(\d+)/g)) {
    if (Number(over) % 2 === 1 && Number(over) < Number(under) && 64 % Number(under) === 0) continue;
    const cause = `In ${quote(name)}, ${fraction} may be part of an inch, or two sizes.`;
    refuse("profile-unclear", cause, "Put * between sizes, and write inches as in 5/8 or 1-1/4.");
  }
}

/** Capitals, X between sizes, a point for decimals, and no spaces: `pl 1 1/2" * 8"` is `PL1-1/2"X8"`. */
export function tidyName(name: string): string {
  return name
    .toUpperCase()
    .replace(/[*×Х]/g, "X")
    .replace(/[”″]|''/g, '"')
    .replace(/[–—−]/g, "-")
    .replace(/(\d),(\d)/g, "$1.$2")
    .replace(/\d[\d.]*(?:\/\d[\d.]*)+/g, splitAtSlashes)
    .replace(/(\d)[\s_]+(\d+\/)/g, "$1-$2")
    .replace(/(\d)\s+(?=\d)/g, "$1X")
    .replace(/([A-Z])[-_]|(\d)-(?=[A-Z])/g, "$1$2")
    .replace(/[\s№]+/g, "");
}

/** A Latin name that was typed with the Cyrillic letters that look the same, as in `НЕВ200`. */
export function replaceLookalikes(name: string): string {
  return name.toUpperCase().replace(/[АВЕМНРС]/g, (letter) => "ABEMHPC"["АВЕМНРС".indexOf(letter)] as string);
}

/** `HSS6.000X0.500` and `HSS6X1/2` are one tube. The tables write 5/16 as both 0.312 and 0.313. */
function spellHss(key: string): string {
  const toDecimal = (size: string): string => {
    const length = parseLength(size, "in");
    return length === undefined ? size : formatNumber(length / MILLIMETRES_IN.in, 3).replace("0.312", "0.313");
  };
  return `HSS${key.slice(3).split("X").map(toDecimal).join("X")}`;
}

export function readSectionName(name: string): SectionName {
  const latin = name.toUpperCase().replace(/[А-Я]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter);
  const suffix = GOST_SUFFIX.exec(latin);
  const tidy = tidyName(latin.slice(0, suffix?.index))
    .replaceAll('"', "")
    .replace(/\d+\.\d+/g, (size) => String(Number(size)));
  const [word] = PROCESS.exec(tidy) ?? [];
  const bare = word ? tidy.replace(PROCESS, "") : tidy;
  const key = SPELLINGS.reduce((spelt, [pattern, spelling]) => spelt.replace(pattern, spelling), bare);
  return {
    key: key.startsWith("HSS") ? spellHss(key) : key,
    ...(suffix && { standard: suffix[1] ?? "20_93" }),
    ...(word && { process: word.startsWith("H") ? "hot" : "cold" }),
  };
}
