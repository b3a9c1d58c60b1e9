import { createWarning, type Diagnostic, quote, refuse } from "../../src/diagnostic.js";
import { encodeText } from "./code-pages.js";

/** Western, Central European, Cyrillic, Baltic, Turkish, Greek and Hebrew. */
export const CODE_PAGES = [1252, 1250, 1251, 1257, 1254, 1253, 1255].map((number) => `windows-${number}`);

/**
 * The code page for a format that has no Unicode: the one asked for, or else the first that holds the text. ASCII needs
 * none. `setting` is the key by which the user names one.
 */
export function chooseCodePage(
  text: string,
  setting: string,
  asked?: string,
  source?: string,
): { encoding?: string; diagnostics: Diagnostic[] } {
  const letters = [...new Set(text.match(/\P{ASCII}/gu))];
  if (letters.length === 0) return { diagnostics: [] };
  const holds = (encoding: string, own = letters.join("")): boolean => encodeText(own, encoding).isAsAsked;
  const encoding = (asked ? [asked] : [source ?? [], CODE_PAGES].flat()).find((candidate) => holds(candidate));
  if (!encoding) {
    const lacking = quote(letters.filter((letter) => !holds(asked ?? "windows-1252", letter)).join(""));
    const cause = asked ? `${asked} lacks the letters ${lacking}.` : `No Windows code page has all of ${lacking}.`;
    refuse("bad-encoding", cause, `Change those texts, or name the plant's code page as ${setting}.`);
  }
  if (encoding === asked || encoding === source) return { encoding, diagnostics: [] };
  const remedy = `If the plant has another code page, name it as ${setting}.`;
  return { encoding, diagnostics: [createWarning("encoding-assumed", `Texts are written in ${encoding}.`, remedy)] };
}
