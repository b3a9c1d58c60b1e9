/** Other ways to write a size or a count, and the way that the readers of labels know. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/⁄/g, "/"],
  [/(?<=\d) ?(?:[”“″]|''|’’|′′|inch(?:es)?\b|in\.(?!\d))/gi, '"'],
  [/(?<=\d) ?мм(?!\p{L})/giu, "mm"],
  [/(?<=\d) ?см(?!\p{L})/giu, " cm"],
  [/(?<=\b(?:PLATE|PLT?|FLT?) ?\d) (?=\d+\/\d)/gi, "-"],
  [/(?<![\p{L}\d])(?:BL\.|BLECH|ЛИСТ) ?-?(?=\d+(?:[.,]\d+)?(?: ?(?:mm|[*x×х])| [SCС]\d{3}))/giu, "BL"],
  [/(?<=\b(?:qty|quantity)\b\.?:? ?)\((\d+)\)|\((\d+)\)(?= ?req)/gi, "$1$2"],
];

/** A text with its fractions, units and plate names in one spelling. */
export function tidyText(text: string): string {
  const split = text.replace(
    /(\d?)([¼-¾⅛-⅞])/g,
    (_, whole: string, fraction: string) => `${whole && `${whole} `}${fraction.normalize("NFKC")}`,
  );
  return SPELLINGS.reduce((tidied, [pattern, spelling]) => tidied.replace(pattern, spelling), split);
}
