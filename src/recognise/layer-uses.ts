import { DEFAULT_LAYERS, type LayerRole } from "../drawing/layers.js";
import type { Face } from "../part/part.js";
import { createMatcher } from "../wildcards.js";
import type { RecogniseOptions } from "./recognise-options.js";

/**
 * What the shapes on a layer are. On a `cut` layer they are outlines or holes by how they lie; a `note` is left out.
 */
export type Use = "cut" | "drill" | "punch" | "powder" | "nearPopMark" | "farPopMark" | "bend" | "stamp" | "note";

export interface LayerUse {
  readonly use: Use;
  /** If the layer is one of a part drawing's own. */
  readonly role?: LayerRole;
  readonly face?: Face;
}

export interface LayerSorter {
  getUse(layer: string): LayerUse;
  /** Whether the user has named the layer. */
  isChosen(layer: string): boolean;
  /** Whether the user has named it with `!`. */
  isUnwanted(layer: string): boolean;
}

const USE_OF_ROLE: Readonly<Record<LayerRole, Use>> = {
  outline: "cut",
  cutout: "cut",
  phantom: "cut",
  drill: "drill",
  mark: "punch",
  text: "note",
  stamp: "stamp",
  nearPopMark: "nearPopMark",
  farPopMark: "farPopMark",
  punch: "punch",
  powder: "powder",
  bend: "bend",
};

/** Words in the names of other people's layers, in the languages of Europe's shops. The first row that fits wins. */
const USE_OF_WORD: readonly (readonly [Use, RegExp])[] = [
  ["note", /\b(NO|NOT|NON|DON'?T)[ -]*CUT|UNCONSUMED/],
  ["cut", /\b(CENT(ER|RE)|FRAME|BEND)[ -]+(HOLES?|PLATES?)\s*$/],
  ["note", /DEFPOINTS|\bDIMS?\b|DIMENSION|\bTEXTE?S?\b|\bNOTES?\b|\bANNO|\bFRAME\b|BORDER|TITLE/],
  ["note", /\bCENT(ER|RE)|HIDDEN|HATCH|CONSTRUCTION|TANGENT|VIEWPORT|\bAXIS\b|\bAXES\b/],
  ["note", /BEMA(SS|ß)|RAHMEN|SCHRIFTFELD|SCHRAFF|MITTELLIN|HILFSLIN|\bCOT(ES?|ATIONS?)\b|CARTOUCHE|\bCADRE\b|HACHURE/],
  ["note", /РАМК|РАЗМЕР|ШТАМП|ОСЕВ|ШТРИХ|ТЕКСТ/],
  ["bend", /BEND|\bFOLD|BIEG|\bPLI(S|AGES?)?\b|ГИБ/],
  ["punch", /\bETCH|ENGRAV|SCRIB|\bMARK(S|ING)?\b|GRAVUR|MARKIER|MARQUAGE|ГРАВИР|МАРКИР/],
  ["punch", /SIGNIER|KÖRN|GRAVE(R|E)|GRAWER|GRABADO|MARCA(DO|TURA)|INCISION|MARKER(EN|ING)/],
];

const CUT_WORD =
  /CUT|HOLE|SLOT|INNER|INSIDE|INTERI|OPENING|WINDOW|CONTOUR|KONTUR|INNEN|BOHR|LOCH|LÖCH|SCHN(ITT|EID)|TROU|COUPE|ОТВ|РЕЗ|КОНТУР/;
/** Work that does not go through at the size that is drawn. */
const DEPTH_WORD =
  /POCKET|\bTAP(S|PED|PING)?\b|THREAD|BLIND|\bC'?(SK|SINK|BORE)\b|COUNTER|GEWINDE|SENK|TASCHE|TARAUD|РЕЗЬБ|ЗЕНК/;

/** `LaserMarking_2` is `LASER MARKING`. */
function toWords(name: string): string {
  return name
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .toUpperCase()
    .replace(/[_\d]/g, " ");
}

function findUseByWords(name: string): Use {
  // Both ways, since DefPoints is one word.
  const spellings = [toWords(name), toWords(name.toUpperCase())];
  return USE_OF_WORD.find(([, pattern]) => spellings.some((words) => pattern.test(words)))?.[0] ?? "cut";
}

/** What a layer's name says of the shapes on it, beyond their use. */
export function readLayerName(name: string): "through" | "not-through" | undefined {
  const words = toWords(name);
  return DEPTH_WORD.test(words) ? "not-through" : CUT_WORD.test(words) ? "through" : undefined;
}

export function createLayerSorter({ layers = [], layerRoles }: RecogniseOptions): LayerSorter {
  const wanted = layers.filter((pattern) => !pattern.startsWith("!")).map(createMatcher);
  const unwanted = layers
    .filter((pattern) => pattern.startsWith("!"))
    .map((pattern) => createMatcher(pattern.slice(1)));
  const roleOf = new Map<string, LayerRole>();
  for (const table of [DEFAULT_LAYERS, layerRoles ?? {}]) {
    // Where roles share a layer, the earlier one in the table counts.
    for (const [role, layer] of Object.entries<{ name?: string } | undefined>(table).reverse())
      if (layer?.name) roleOf.set(layer.name.toUpperCase(), role as LayerRole);
  }
  const isUnwanted = (name: string): boolean => unwanted.some((matches) => matches(name));
  const isChosen = (name: string): boolean => wanted.some((matches) => matches(name)) && !isUnwanted(name);
  // Marks need steel to lie on, so a layer such as MARK-12 that is named by itself is the part's.
  const namesOnlyMarks = layers.every(
    (pattern) =>
      pattern.startsWith("!") || (!pattern.includes("*") && ["punch", "bend"].includes(findUseByWords(pattern))),
  );
  const sort = (name: string): LayerUse => {
    const [, plain = "", suffix] = /^(.*?)(?:_([OUH]))?$/s.exec(name.toUpperCase()) ?? [];
    const role = roleOf.get(plain);
    const known = role && { role, ...(suffix && { face: suffix.toLowerCase() as Face }) };
    if (wanted.length > 0 ? !isChosen(name) : isUnwanted(name)) return { ...known, use: "note" };
    const use = role ? USE_OF_ROLE[role] : findUseByWords(name);
    return { ...known, use: (use === "note" || namesOnlyMarks) && isChosen(name) ? "cut" : use };
  };
  const uses = new Map<string, LayerUse>();
  return {
    isChosen,
    isUnwanted,
    getUse: (name) => uses.get(name) ?? (uses.set(name, sort(name)).get(name) as LayerUse),
  };
}
