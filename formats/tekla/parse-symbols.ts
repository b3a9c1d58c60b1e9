import { quote, refuse } from "../../src/diagnostic.js";
import { listCastFields } from "../../src/fields/cast-fields.js";
import { type EmbedSymbol, INSERTION_CODES } from "../../src/precast/options.js";
import { splitLines } from "../text/lines.js";

const HEAD = /^("[^"]*"|\[[^\]]*\]|\S+)\s+(\d+)(?:\s+(\d+))?(?:\s+(\d+))?(?:\s+([a-z]+))?$/i;
const STROKE = /^S(\s+[-+]?\d*[.,]?\d+){4}$/i;
const LEVELS = new Map<string, EmbedSymbol["z"]>([
  ["pallet", "pallet"],
  ["bottom", "bottom"],
  ["middle", "start"],
]);
const FORM = 'Start a symbol with its name and number of lines, and write each line as "S x1 y1 x2 y2".';

function listRows(text: string): { row: string; line: number }[] {
  return splitLines(text)
    .map((row, index) => ({
      row: row
        .replace(/\p{Cc}+$/u, "")
        .replace(/[“”„]/g, '"')
        .trim(),
      line: index + 1,
    }))
    .filter(({ row }) => row && !/^(\/\/|#)/.test(row));
}

/** Whether it is a `spec_assemblies_def.txt`. */
export function isSymbolFile(text: string, file: string): boolean {
  const [first, second] = listRows(text.slice(0, 4096));
  return /spec_assemblies[^\\/]*\.txt$/i.test(file) || (HEAD.test(first?.row ?? "") && STROKE.test(second?.row ?? ""));
}

/** `[TEMPLATE:VALUE]` picks embeds by a field, or else by an attribute of that name. */
function readName(typed: string): Pick<EmbedSymbol, "name" | "field"> {
  const unquote = (text: string): string => text.trim().replace(/^"(.*)"$/, "$1");
  const [, template, value] = /^\[([\w.]+):(.*)\]$/.exec(unquote(typed)) ?? [];
  if (!template || value === undefined) return { name: unquote(typed) };
  const known = { name: "item", class_attr: "itemClass", class: "itemClass" }[template.toLowerCase()];
  const [field] = listCastFields(`{${known ?? (template.includes(".") ? template : `attributes.${template}`)}}`);
  return { name: unquote(value), field };
}

function readHead(row: string, line: number): { symbol: Omit<EmbedSymbol, "lines">; count: number } {
  const [, name, count, code, center, level] = HEAD.exec(row) ?? [];
  if (!name)
    return refuse("bad-syntax", `${quote(row)} starts no symbol.`, `${FORM} Quote a name that has spaces.`, { line });
  const refuseValue = (what: string, known: Iterable<unknown>): never =>
    refuse("bad-value", `The symbol ${name} has no valid ${what}.`, `Use one of: ${[...known].join(", ")}.`, { line });
  const symbol = {
    ...readName(name),
    ...(code && {
      insertion: INSERTION_CODES.find((own) => own === Number(code)) ?? refuseValue("export code", INSERTION_CODES),
    }),
    ...(center && { center: /^[1-5]$/.test(center) ? Number(center) : refuseValue("insertion position", "12345") }),
    ...(level && { z: LEVELS.get(level.toLowerCase()) ?? refuseValue("z position", ["PALLET", "BOTTOM", "MIDDLE"]) }),
  };
  return { symbol, count: Number(count) };
}

/** Reads Tekla's `spec_assemblies_def.txt`. */
export function parseSymbols(text: string): EmbedSymbol[] {
  const [rows, symbols] = [listRows(text), [] as EmbedSymbol[]];
  if (rows.length === 0) refuse("empty-file", "The file has no symbol.", "Copy it again, or remove it.", { line: 1 });
  for (let index = 0; index < rows.length; ) {
    const { row, line } = rows[index++] as (typeof rows)[0];
    const [{ symbol, count }, lines] = [readHead(row, line), [] as EmbedSymbol["lines"][number][]];
    while (STROKE.test(rows[index]?.row ?? "")) {
      const [, x1 = 0, y1 = 0, x2 = 0, y2 = 0] = (rows[index++]?.row ?? "")
        .replaceAll(",", ".")
        .split(/\s+/)
        .map(Number);
      lines.push([x1, y1, x2, y2]);
    }
    if (lines.length !== count)
      refuse(
        "bad-syntax",
        `The symbol ${quote(symbol.name)} should have ${count} lines, but has ${lines.length}.`,
        FORM,
        { line },
      );
    symbols.push({ ...symbol, lines });
  }
  return symbols;
}
