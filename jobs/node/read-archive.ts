import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import { type Entry, fromBufferPromise, getFileNameLowLevel, type ZipFile } from "yauzl";
import { refuse } from "../../src/diagnostic.js";
import { checkSize, readBytes } from "./disk.js";

const MOST_MEGABYTES = 1024;
const REPACK = "Copy it again, or ask for a new one.";

/** A file in a zip archive. */
export interface PackedFile {
  /** As the archive has it, with `/`. It may lead anywhere. */
  readonly name: string;
  read(mostMegabytes: number): Promise<Uint8Array>;
}

async function unpack(archive: ZipFile, entry: Entry, mostMegabytes: number): Promise<Uint8Array> {
  if (entry.isEncrypted()) refuse("bad-archive", "It is packed with a password.", "Unpack the archive first.");
  if (!entry.canDecodeFileData())
    refuse("bad-archive", "It is packed by another method than deflate.", "Unpack the archive first.");
  checkSize(entry.uncompressedSize, mostMegabytes);
  const bytes = await archive
    .openReadStreamPromise(entry)
    .then(buffer)
    .catch(() => undefined);
  // yauzl checks the size only, and a changed digit keeps that.
  return bytes && crc32(bytes) === entry.crc32 ? bytes : refuse("bad-archive", "The archive is damaged here.", REPACK);
}

/** The files of a zip archive, each unpacked when it is read. Throws `ShopfileError`. */
export async function listPackedFiles(file: string): Promise<PackedFile[]> {
  const { buffer: memory, byteOffset, byteLength } = readBytes(file, MOST_MEGABYTES);
  const files: PackedFile[] = [];
  try {
    // With decoded names, one that leads out of the archive would cost all the others.
    const archive = await fromBufferPromise(Buffer.from(memory, byteOffset, byteLength), { decodeStrings: false });
    for await (const entry of archive.eachEntry()) {
      const name = getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, false);
      if (!name.endsWith("/")) files.push({ name, read: (most) => unpack(archive, entry, most) });
    }
  } catch {
    refuse("bad-archive", "It is no zip archive, or it is cut short or damaged.", REPACK, { file });
  }
  return files;
}
