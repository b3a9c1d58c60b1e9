import { toOneLine } from "../formats/text/lines.js";
import { type Diagnostic, formatDiagnostic, isError, listDiagnostics, UsageError } from "../src/diagnostic.js";

export const EXIT = { done: 0, found: 1, usage: 2, refused: 3 } as const;

export interface OutputFlags {
  readonly json?: boolean;
  readonly quiet?: boolean;
}

export interface Result {
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
}

/** The flags that are the job's, without those that only shape what is printed. */
export function toOptions<Options>({ json: _json, quiet: _quiet, ...options }: Options & OutputFlags): Options {
  return options as Options;
}

function print(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  if (lines.length > 0) stream.write(`${lines.map(toOneLine).join("\n")}\n`);
}

/** Findings go to standard error. Standard output gets the JSON document, or else the lines for people. */
export function printResult(result: Result, lines: readonly string[], { json, quiet }: OutputFlags): void {
  print(process.stderr, result.diagnostics.filter((found) => !quiet || isError(found)).map(formatDiagnostic));
  if (json) process.stdout.write(`${JSON.stringify(result, null, 2)}\n`);
  else print(process.stdout, lines);
  process.exitCode = result.ok ? EXIT.done : EXIT.refused;
}

export function printFailure(thrown: unknown, flags: OutputFlags): void {
  printResult({ ok: false, diagnostics: listDiagnostics(thrown) }, [], flags);
  if (thrown instanceof UsageError) process.exitCode = EXIT.usage;
}
