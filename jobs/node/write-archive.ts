import { basename, dirname } from "node:path";
import { Zip, ZipDeflate } from "fflate";
import { type Diagnostic, refuse } from "../../src/diagnostic.js";
import type { Save } from "../write-part.js";
import { openOutputFolder } from "./output-folder.js";
import { reportLeftOver } from "./stale-files.js";

/** What a zip archive holds without the Zip64 extension. */
const [MOST_FILES, MOST_BYTES] = [0xffff - 1, 2 ** 31];
/** In local time, as an archive stores it, so that the same input gives the same bytes. */
const FILE_DATE = new Date(1980, 0, 2);

/** Packs files in memory, and writes the archive whole when it is closed. */
export function openArchive(
  path: string,
  inputs: readonly string[],
  isDryRun: boolean,
): { save: Save; close(): Diagnostic[] } {
  const saveArchive = openOutputFolder(dirname(path), inputs, isDryRun);
  const chunks: Uint8Array[] = [];
  let [count, size] = [0, 0];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
    size += chunk.length;
  });
  return {
    save(files) {
      if (count + files.length > MOST_FILES || size > MOST_BYTES)
        refuse("too-large", `An archive takes ${MOST_FILES} files and 2 GB.`, "Convert into a folder.");
      count += files.length;
      for (const { name, bytes } of isDryRun ? [] : files) {
        const entry = Object.assign(new ZipDeflate(name), { mtime: FILE_DATE });
        zip.add(entry);
        entry.push(bytes, true);
      }
    },
    close() {
      if (count === 0) return reportLeftOver(dirname(path), [basename(path)]);
      zip.end();
      saveArchive([{ name: basename(path), bytes: Buffer.concat(chunks) }]);
      return [];
    },
  };
}
