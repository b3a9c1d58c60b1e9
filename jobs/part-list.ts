import { LINE_ENDS } from "../formats/dstv/write-options.js";
import { formatPartList, type ListedPart } from "../formats/mis/format-part-list.js";
import { decodeTextLazily, encodeTextLazily } from "../formats/text/lazy-code-pages.js";
import { createWarning, type Diagnostic } from "../src/diagnostic.js";
import { compareText, groupBy } from "../src/lists.js";
import type { Part } from "../src/part/part.js";
import { WRITERS } from "./formats.js";
import { getPartListName, getPartListPath, type PartListOptions } from "./part-list-options.js";
import type { Settings } from "./settings/settings.js";
import type { Delivery, OutputFile } from "./write-part.js";

export interface PartListEntry {
  readonly part: Part;
  /** The name of its NC file, as the list is to give it. */
  readonly file: string;
  readonly assembly?: string;
  /** That file. Without it, one is written for embedding. */
  readonly nc?: Uint8Array;
  /** Those of its own machine, where several share the list. */
  readonly settings?: Settings;
}

async function readNc({ part, nc }: PartListEntry, settings: Settings): Promise<string> {
  const bytes = nc ?? (await WRITERS.nc1(part, settings)).bytes;
  return (await decodeTextLazily(bytes, settings.dstv?.outputEncoding ?? part.extras?.encoding)).text;
}

/** One list of parts, sorted by file name, with the line ends and the code page that the settings give NC files. */
export async function createPartList(
  entries: readonly PartListEntry[],
  options: PartListOptions,
  settings: Settings,
): Promise<OutputFile & { readonly diagnostics: readonly Diagnostic[] }> {
  const name = getPartListName(options.file);
  const listed: ListedPart[] = [];
  for (const entry of entries.toSorted((a, b) => compareText(a.file, b.file))) {
    const { mode } = entry.settings?.partList ?? options;
    const nc = mode === "embedded" ? await readNc(entry, entry.settings ?? settings) : undefined;
    listed.push({ ...entry, file: mode === "alone" ? undefined : entry.file, nc });
  }
  const { lineEnds = "crlf", outputEncoding } = settings.dstv ?? {};
  const { bytes, isAsAsked } = await encodeTextLazily(formatPartList(listed, LINE_ENDS[lineEnds]), outputEncoding);
  const cause = `The part list has letters that ${outputEncoding} lacks, so it is in UTF-8.`;
  const warning = createWarning("encoding-too-small", cause, "Check that its reader shows them.", { file: name });
  return { name, bytes, diagnostics: isAsAsked ? [] : [warning] };
}

function getMode({ order }: Delivery): PartListOptions["mode"] {
  const { partList } = order.target.settings;
  return partList ? (partList.mode ?? "beside") : "none";
}

/**
 * Of one part that several machines make, the rows of one, so that it is ordered once. No embedded file is left out.
 */
function chooseRows(deliveries: readonly Delivery[]): Delivery[] {
  const embedded = deliveries.filter((delivery) => getMode(delivery) === "embedded");
  if (embedded.length > 0) return embedded;
  const machines = deliveries.map(({ order }) => order.target);
  const chosen = machines.find(({ outputs }) => outputs.some(({ format }) => format === "nc1")) ?? machines[0];
  return deliveries.filter(({ order }) => order.target === chosen);
}

/** A path within the output folder, as seen from the list at `list`. */
function seeFromList(path: string, list: string): string {
  const [steps, folders] = [path.split("/"), list.split("/").slice(0, -1)];
  const fork = folders.findIndex((folder, index) => folder !== steps[index]);
  const shared = fork < 0 ? folders.length : fork;
  return [...folders.slice(shared).map(() => ".."), ...steps.slice(shared)].join("/");
}

function toEntry({ part, order: { stem, assembly, target } }: Delivery, list: string): PartListEntry {
  const output = target.outputs.find(({ format }) => format === "nc1") ?? target.outputs[0];
  const file = seeFromList(`${target.folder}${stem}.${output?.extension ?? "nc1"}`, list);
  return { part, assembly, file, settings: target.settings };
}

/** The list of each machine that has one. Machines that name the same file share it. */
export async function createPartLists(
  deliveries: readonly Delivery[],
): Promise<{ files: OutputFile[]; diagnostics: Diagnostic[] }> {
  const listed = deliveries.filter((delivery) => getMode(delivery) !== "none");
  const lists = await Promise.all(
    [...groupBy(listed, ({ order }) => getPartListPath(order.target))].map(async ([name, own]) => {
      const { settings } = own[0].order.target;
      const byPart = groupBy(own, ({ order }) => order.input ?? order.part.header.mark);
      const entries = [...byPart.values()].flatMap(chooseRows).map((delivery) => toEntry(delivery, name));
      return { ...(await createPartList(entries, settings.partList ?? {}, settings)), name };
    }),
  );
  return {
    files: lists.map(({ name, bytes }) => ({ name, bytes })),
    diagnostics: lists.flatMap((list) => list.diagnostics),
  };
}
