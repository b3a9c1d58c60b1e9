/** The jobs of the command, as functions. See docs/library.md. */
export { type Diagnostic, formatDiagnostic, ShopfileError, UsageError } from "../../src/diagnostic.js";
export type { Model } from "../../src/model/model.js";
export type { Part } from "../../src/part/part.js";
export type { Panel } from "../../src/precast/panel.js";
export type { Manifest, ManifestPart, SkippedPart } from "../manifest.js";
export type { Change } from "../revisions.js";
export type { Settings } from "../settings/settings.js";
export { type ConvertResult, convert } from "./convert.js";
export type { ConvertOptions, Progress } from "./convert-options.js";
export { type DiffOptions, type DiffPart, type DiffResult, diff } from "./diff.js";
export { type EditOptions, type EditResult, edit } from "./edit.js";
export { type ExportOptions, type ExportResult, exportModel } from "./export-model.js";
export { type InitOptions, type InitResult, init } from "./init.js";
export { type InspectedPanel, type InspectedPart, type InspectResult, inspect } from "./inspect.js";
export type { ReadOptions } from "./job-options.js";
export { type LintOptions, type LintResult, lint } from "./lint.js";
export { type JobResult, type RunOptions, type RunResult, runJobs } from "./run-jobs.js";
export { type WatchOptions, watch } from "./watch.js";
