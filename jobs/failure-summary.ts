import { type Diagnostic, isError } from "../src/diagnostic.js";
import { compareText, groupBy } from "../src/lists.js";

const MOST_NAMED = 3;

/** A line for each cause of refusal, the commonest first. A file counts under its first error. */
export function formatFailures(refused: readonly string[], diagnostics: readonly Diagnostic[]): string[] {
  const errors = groupBy(diagnostics.filter(isError), ({ file }) => file);
  const causes = [...groupBy(refused, (file) => errors.get(file)?.[0].code ?? "other")];
  return causes
    .sort(([code, files], [otherCode, others]) => others.length - files.length || compareText(code, otherCode))
    .map(([code, files]) => {
      const count = String(files.length).padStart(String(refused.length).length);
      const more = files.length > MOST_NAMED ? ` and ${files.length - MOST_NAMED} more` : "";
      return `  ${count} ${code}: ${files.slice(0, MOST_NAMED).join(", ")}${more}`;
    });
}
