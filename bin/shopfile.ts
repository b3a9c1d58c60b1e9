#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { explainSystemError } from "../jobs/node/disk.js";
import manifest from "../package.json" with { type: "json" };
import { createError, UsageError } from "../src/diagnostic.js";
import { addConvert } from "./convert.js";
import { addDiff } from "./diff.js";
import { addEdit } from "./edit.js";
import { addExport } from "./export.js";
import { formatExamples } from "./flags.js";
import { addInit } from "./init.js";
import { addInspect } from "./inspect.js";
import { addLint } from "./lint.js";
import { EXIT, printFailure, printResult } from "./report.js";
import { addRun } from "./run.js";

const program = new Command("shopfile")
  .description(manifest.description)
  .version(manifest.version)
  .exitOverride()
  .configureOutput({ outputError: () => {} });
addConvert(program);
addExport(program);
addInspect(program);
addLint(program);
addDiff(program);
addEdit(program);
addRun(program);
addInit(program);
program.addHelpText(
  "after",
  formatExamples(["convert nc --to dxf -o dxf", "export hall.yaml --to nc1,dxf -o shop", "inspect nc/P1.nc1"]),
);

/** Commander's complaint in the form of every other message. */
function toUsageError({ message }: CommanderError): UsageError {
  const [cause = "", hint] = message.replace(/^error: /, "").split("\n");
  const command = program.commands.find((known) => known.name() === process.argv[2]);
  const remedy = hint?.replace(/^\(|\)$/g, "") ?? `See shopfile ${command ? `${command.name()} ` : ""}--help.`;
  return new UsageError([
    createError("usage", `${cause.charAt(0).toUpperCase()}${cause.slice(1).replace(/\.?$/, ".")}`, remedy),
  ]);
}

// A reader that has seen enough, such as head, closes the pipe.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    process.exitCode = EXIT.refused;
    if (stream === process.stderr) return;
    const [cause, remedy] = explainSystemError(error);
    printResult(
      { ok: false, diagnostics: [createError("cannot-write", `Standard output cannot be written: ${cause}.`, remedy)] },
      [],
      {},
    );
  });
}

try {
  await program.parseAsync();
} catch (thrown) {
  const flags = { json: process.argv.includes("--json") };
  if (!(thrown instanceof CommanderError)) printFailure(thrown, flags);
  else if (thrown.code === "commander.help" || thrown.exitCode === 0) process.exitCode = thrown.exitCode && EXIT.usage;
  else printFailure(toUsageError(thrown), flags);
}
