import { createHash } from "node:crypto";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import type { Recipe } from "../convert-input.js";
import type { OutputFile } from "../write-part.js";
import { findStamp, findStats, readBytes } from "./disk.js";

export const RUN_RECORD = ".shopfile-done.json";
const MOST_MEGABYTES = 256;

/** A hash of the input and all that shapes its outputs, and then each output's name and stamp. */
type Entry = readonly [hash: string, outputs: readonly (readonly [name: string, stamp: string])[]];

/** What earlier runs made of each input, for `--incremental`. */
export interface RunRecord {
  /** The outputs of an input, if neither it, the settings nor they have changed since they were written. */
  findOutputs(id: string, bytes: Uint8Array): string[] | undefined;
  /** Those of its last outputs that are still as they were written. */
  listEarlier(id: string): string[];
  add(id: string, bytes: Uint8Array, names: readonly string[]): void;
  toFile(): OutputFile;
}

function isEntry(value: unknown): value is Entry {
  const isOutput = (output: unknown): boolean => Array.isArray(output) && typeof output[0] === "string";
  return Array.isArray(value) && Array.isArray(value[1]) && value[1].every(isOutput);
}

/** It only saves time, so one that cannot be read counts as empty. */
function readEntries(path: string): Map<string, Entry> {
  try {
    const text = findStats(path) ? new TextDecoder().decode(readBytes(path, MOST_MEGABYTES)) : "{}";
    return new Map(Object.entries(JSON.parse(text)).filter((row): row is [string, Entry] => isEntry(row[1])));
  } catch {
    return new Map();
  }
}

export function openRunRecord(folder: string, name: string, recipe: Recipe): RunRecord {
  const entries = readEntries(join(folder, name));
  const start = createHash("sha256").update(JSON.stringify([manifest.version, recipe]));
  const getHash = (bytes: Uint8Array): string => start.copy().update(bytes).digest("base64url");
  // Runs that write different formats can share a folder.
  const toKey = (id: string): string => `${recipe.formats.join()} ${id}`;
  const isAsWritten = ([output, stamp]: Entry[1][number]): boolean => findStamp(join(folder, output)) === stamp;
  const isIntact = ([, outputs]: Entry): boolean => outputs.every(isAsWritten);
  return {
    findOutputs(id, bytes) {
      const entry = entries.get(toKey(id));
      return entry?.[0] === getHash(bytes) && isIntact(entry) ? entry[1].map(([output]) => output) : undefined;
    },
    listEarlier: (id) => (entries.get(toKey(id))?.[1] ?? []).filter(isAsWritten).map(([output]) => output),
    add(id, bytes, names) {
      entries.set(toKey(id), [getHash(bytes), names.map((output) => [output, findStamp(join(folder, output)) ?? ""])]);
    },
    toFile() {
      const kept = Object.fromEntries([...entries].filter(([, entry]) => isIntact(entry)));
      return { name, bytes: new TextEncoder().encode(`${JSON.stringify(kept)}\n`) };
    },
  };
}
