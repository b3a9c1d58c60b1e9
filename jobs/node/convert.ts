import { extname, join } from "node:path";
import {
  createError,
  createWarning,
  type Diagnostic,
  isError,
  listDiagnostics,
  locate,
  refuse,
} from "../../src/diagnostic.js";
import { isModelField, listFields } from "../../src/fields/fields.js";
import { groupBy } from "../../src/lists.js";
import type { Part } from "../../src/part/part.js";
import { CUT_LIST, createCutLists, type EarlierList } from "../cut-list.js";
import { fillFileName, foldName } from "../file-name.js";
import { FORMAT_NAMES, PANEL_FORMATS, PRECAST_FORMATS, pickFormats, type ShopFormat } from "../format-name.js";
import { parseFormatNames, type Reader } from "../formats.js";
import { findFilterReason, listMachines, type Machine, routePart } from "../machines.js";
import { FILTERED } from "../manifest.js";
import { createPartLists } from "../part-list.js";
import type { PrecastConverter } from "../precast/convert-precast.js";
import type { Settings } from "../settings/settings.js";
import { type Delivery, listFileNames, listFindings, type Order, type Save, writeOrder } from "../write-part.js";
import { findStats, readBytes } from "./disk.js";
import { findInputs, type Input } from "./find-inputs.js";
import {
  checkOptions,
  listSettingsFiles,
  loadFilter,
  loadSettings,
  READ_KEYS,
  type ReadOptions,
  WRITE_KEYS,
  type WriteOptions,
} from "./job-options.js";
import { openOutputFolder } from "./output-folder.js";
import { readShopFile } from "./read-shop-file.js";
import { reportLeftOver } from "./stale-files.js";

export interface ConvertOptions extends ReadOptions, WriteOptions {
  /** One or more formats: `"dxf"`, `"nc1,dxf"` or a list. It may be left out where every machine names its own. */
  readonly to?: string | readonly string[];
  /** Only this share of the inputs, such as `"2/4"`. The shares can run side by side, into one folder. */
  readonly shard?: string;
  /** Called before each input, and after the last. */
  readonly onProgress?: (progress: Progress) => void;
}

/** Counts of inputs. */
export interface Progress {
  readonly done: number;
  readonly total: number;
}

export interface ConvertResult {
  /** Whether there was no error. */
  readonly ok: boolean;
  readonly converted: readonly { readonly input: string; readonly outputs: readonly string[] }[];
  /** The inputs that nothing was written for. */
  readonly refused: readonly string[];
  /** The inputs whose parts the filter left out. */
  readonly filtered: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** In MB. */
const LARGEST_LIST = 50;

function getOutputStem({ path, stem }: Input, { dxf }: Settings): string {
  return dxf?.keepExtension ? stem + extname(path) : stem;
}

/** A quantity given for drawings must not seem to have changed an NC file's. */
function reportUnused(format: ShopFormat, options: ConvertOptions): Diagnostic[] {
  const given = (["mark", "quantity", "grade", "thickness"] as const).filter((key) => options[key] !== undefined);
  if (format === "dxf" || given.length === 0) return [];
  return [
    createWarning(
      "value-differs",
      `The file keeps its own ${given.join(" and ")}: those flags are for drawings.`,
      "Convert it without them.",
    ),
  ];
}

function readEarlierList(output: string, name: string): EarlierList | undefined {
  const exists = (file: string): boolean => findStats(join(output, file))?.isFile() ?? false;
  return exists(name)
    ? { text: new TextDecoder().decode(readBytes(join(output, name), LARGEST_LIST)), exists }
    : undefined;
}

function listJobFormats(settings: Settings, { to }: ConvertOptions): ShopFormat[] {
  const isNeeded = to !== undefined || !settings.machines?.length || settings.machines.some((machine) => !machine.to);
  return isNeeded ? parseFormatNames(to ?? [], PRECAST_FORMATS) : [];
}

function checkTargets({ holds, targets }: Reader, formats: readonly ShopFormat[]): void {
  if (pickFormats(formats, targets).length > 0) return;
  const cause = `The file holds ${holds}, which ${formats.length > 0 ? `cannot be written as ${formats.join(" or ")}` : "no machine takes"}.`;
  refuse("wrong-format", cause, `Give --to with one of ${targets.join(", ")}.`);
}

/** A shop file has no assembly, name or attributes, and a text without them could pass for whole. */
function reportModelFields(machines: readonly Machine[]): Diagnostic[] {
  const patterns = machines.flatMap(({ settings: { fileName, infoTexts = [] } }) => [fileName, ...infoTexts]);
  const fields = [...new Set(patterns.flatMap((pattern) => listFields(pattern ?? "")))].filter(isModelField);
  if (fields.length === 0) return [];
  const cause = `The settings name ${fields.map((field) => `{${field}}`).join(" and ")}, which only a model has, so that stays empty.`;
  return [createWarning("field-empty", cause, "Export the model, or leave it out of the pattern.")];
}

/** Only the parts that a list needs are kept to the end. */
function isListed({ settings }: Machine): boolean {
  return Boolean(settings.partList ?? settings.dxf?.cutOnly);
}

function listOrders(part: Part, input: string, machines: readonly Machine[]): Order[] {
  return routePart(part, machines).map((target) => {
    const [fields, { fileName }] = [{ part, input, machine: target.name ?? "" }, target.settings];
    return { ...fields, target, stem: fileName ? fillFileName(fileName, fields) : input, isStamped: true };
  });
}

/**
 * Converts shop files. Inputs are files, folders or patterns, and a folder's tree is mirrored. A bad input costs only
 * itself; wrong options throw `UsageError` before anything is written.
 *
 * @example const { ok, diagnostics } = await convert(["nc"], { to: "dxf", output: "dxf" });
 */
export async function convert(names: string | readonly string[], options: ConvertOptions): Promise<ConvertResult> {
  checkOptions(options, [...READ_KEYS, ...WRITE_KEYS, "shard", "onProgress"]);
  const { output, encoding, onProgress } = options;
  const [settings, filter] = [await loadSettings(options), await loadFilter(options)];
  const formats = listJobFormats(settings, options);
  const machines = listMachines(settings, pickFormats(formats, FORMAT_NAMES));
  const partFormats = [...new Set(machines.flatMap(({ outputs }) => outputs.map(({ format }) => format)))];
  const found = await findInputs(names, output, [...new Set([...partFormats, ...pickFormats(formats, PANEL_FORMATS)])]);
  const shard =
    options.shard === undefined ? undefined : (await import("./shard.js")).createShard(options.shard, machines);
  const inputs = shard?.pick(found.inputs) ?? found.inputs;
  let precast: PrecastConverter | undefined;
  const save = openOutputFolder(
    output,
    [...found.inputs.map(({ path }) => path), ...listSettingsFiles(options)],
    options.dryRun ?? false,
  );
  const namedAfterInputs = machines.filter((machine) => !machine.settings.fileName);
  const byStem = groupBy(namedAfterInputs.length > 0 ? found.inputs : [], (input) =>
    foldName(getOutputStem(input, settings)),
  );
  const converted: { input: string; outputs: string[] }[] = [];
  const [refused, filtered, deliveries]: [string[], string[], Delivery[]] = [[], [], []];
  const diagnostics = [found.diagnostics, reportModelFields(machines)];
  const ledger = settings.machines?.length ? (await import("./convert-manifest.js")).createLedger() : undefined;
  for (const [done, input] of inputs.entries()) {
    onProgress?.({ done, total: inputs.length });
    const [file, stem] = [input.path, getOutputStem(input, settings)];
    const report = (own: readonly Diagnostic[]): number => diagnostics.push(locate(own, { file }));
    const reportOld = (written: readonly string[]): number =>
      report(
        reportLeftOver(
          output,
          namedAfterInputs
            .flatMap((target) => listFileNames({ target, stem }))
            .filter((name) => !written.includes(name)),
        ),
      );
    try {
      const rival = byStem.get(foldName(stem))?.find((other) => other !== input);
      if (rival)
        refuse(
          "output-clash",
          `Its output would have the same name as that of ${rival.path}.`,
          "Rename one, or convert them apart.",
        );
      const { parts, ...reading } = await readShopFile({ file, encoding, settings });
      checkTargets(reading.reader, parts.length > 0 ? partFormats : formats);
      if (parts.length === 0 && !filter) {
        precast ??= (await import("../precast/convert-precast.js")).createPrecastConverter(settings);
        report([...reading.diagnostics, ...reportUnused(reading.reader.name, options)]);
        if (options.name !== undefined)
          report([
            createWarning(
              "value-differs",
              "Its outputs keep its name: --name is for steel parts.",
              "Convert it without that.",
            ),
          ]);
        const written = await precast.convert(
          reading,
          stem,
          pickFormats(pickFormats(formats, reading.reader.targets), PANEL_FORMATS),
        );
        save(written.files);
        report(written.diagnostics);
        converted.push({ input: file, outputs: written.files.map(({ name }) => join(output, name)) });
        continue;
      }
      const reasons = parts.map((part) => findFilterReason(part, filter, settings));
      const wanted = parts.filter((_, index) => !reasons[index]);
      if (wanted.length === 0) {
        ledger?.skip(
          input,
          createError(FILTERED, reasons[0] ?? "A filter picks only steel parts.", "Convert it without the filter."),
        );
        filtered.push(file);
        continue;
      }
      report([...reading.diagnostics, ...reportUnused(reading.reader.name, options)]);
      const orders = wanted.flatMap((part) =>
        listOrders(part, parts.length > 1 ? `${stem}_${parts.indexOf(part) + 1}` : stem, machines),
      );
      const written = await Promise.all(orders.map(writeOrder));
      save(written.flatMap(({ files }) => files));
      report(listFindings(written));
      const writtenNames = written.flatMap((own) => own.names);
      if (machines.length > 1) reportOld(writtenNames);
      ledger?.add(input, written);
      converted.push({ input: file, outputs: writtenNames.map((name) => join(output, name)) });
      for (const { files: _files, diagnostics: _findings, ...delivery } of written)
        if (isListed(delivery.order.target)) deliveries.push(delivery);
    } catch (thrown) {
      const errors = listDiagnostics(thrown);
      report(errors);
      if (!errors.some(({ code }) => code.startsWith("output-"))) reportOld([]);
      ledger?.skip(input, errors.find(isError) as Diagnostic);
      refused.push(file);
    }
  }
  onProgress?.({ done: inputs.length, total: inputs.length });
  diagnostics.push(precast?.finish() ?? []);
  const nameList = shard?.nameList ?? ((name: string): string => name);
  const saveLists: Save = (files) => save(files.map((file) => ({ ...file, name: nameList(file.name) })));
  try {
    const lists = await createPartLists(deliveries);
    diagnostics.push(lists.diagnostics);
    saveLists([
      ...lists.files,
      ...createCutLists(deliveries, (folder) => readEarlierList(join(output, folder), nameList(CUT_LIST))),
    ]);
    diagnostics.push(ledger?.save(saveLists, output, diagnostics.flat()) ?? []);
  } catch (thrown) {
    diagnostics.push(listDiagnostics(thrown));
  }
  return { ok: !diagnostics.flat().some(isError), converted, refused, filtered, diagnostics: diagnostics.flat() };
}
