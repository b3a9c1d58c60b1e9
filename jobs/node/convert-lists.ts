import { join } from "node:path";
import type { Diagnostic } from "../../src/diagnostic.js";
import type { Recipe } from "../convert-input.js";
import { CUT_LIST, createCutLists, type EarlierList } from "../cut-list.js";
import type { Machine } from "../machines.js";
import { createPartLists } from "../part-list.js";
import type { Delivery, Save, WrittenOrder } from "../write-part.js";
import type { Destination } from "./destination.js";
import { findStats, readBytes } from "./disk.js";
import type { Input } from "./find-inputs.js";

/** In MB. */
const LARGEST_LIST = 50;

/** The files that tell of a whole conversion: part lists, `parts.csv`, the manifest and the log. */
export interface Lists {
  add(input: Input, orders: readonly WrittenOrder[]): void;
  skip(input: Input, cause: Diagnostic): void;
  /** `diagnostics` are for the log. Gives its own. */
  save(diagnostics: readonly Diagnostic[]): Promise<Diagnostic[]>;
}

function readEarlierList(folder: string, name: string): EarlierList | undefined {
  const exists = (file: string): boolean => findStats(join(folder, file))?.isFile() ?? false;
  return exists(name)
    ? { text: new TextDecoder().decode(readBytes(join(folder, name), LARGEST_LIST)), exists }
    : undefined;
}

/** Only the parts that a list needs are kept to the end. */
function isListed({ settings }: Machine): boolean {
  return Boolean(settings.partList ?? settings.dxf?.cutOnly);
}

/** Undefined if the settings ask for none. `nameList` gives each its name in this run. */
export async function openLists(
  { settings, machines }: Recipe,
  { folder, save }: Destination,
  nameList: (name: string) => string,
): Promise<Lists | undefined> {
  const ledger = settings.machines?.length ? (await import("./convert-manifest.js")).createLedger() : undefined;
  if (!ledger && !machines.some(isListed)) return undefined;
  const deliveries: Delivery[] = [];
  const saveLists: Save = (files) => save(files.map((file) => ({ ...file, name: nameList(file.name) })));
  const readEarlier = (below: string): EarlierList | undefined =>
    folder === undefined ? undefined : readEarlierList(join(folder, below), nameList(CUT_LIST));
  return {
    add(input, orders) {
      ledger?.add(input, orders);
      for (const { order, part, names } of orders) if (isListed(order.target)) deliveries.push({ order, part, names });
    },
    skip: (input, cause) => ledger?.skip(input, cause),
    async save(diagnostics) {
      const lists = await createPartLists(deliveries);
      saveLists([...lists.files, ...createCutLists(deliveries, readEarlier)]);
      return [...lists.diagnostics, ...(ledger?.save(saveLists, folder, [...diagnostics, ...lists.diagnostics]) ?? [])];
    },
  };
}
