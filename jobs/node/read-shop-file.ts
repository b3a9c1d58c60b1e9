import { findReader, getExtension, type ReadContext, type Reader, type Reading } from "../formats.js";
import { readBytes } from "./disk.js";
import type { Input } from "./find-inputs.js";

const MOST_MEGABYTES = { nc1: 16, other: 64 };

export async function readInput({ path, read }: Input): Promise<Uint8Array> {
  const most = MOST_MEGABYTES[getExtension(path).startsWith("nc") ? "nc1" : "other"];
  return read ? read(most) : readBytes(path, most);
}

/** What is in a file of any format. Throws `ShopfileError` for a file that cannot be trusted. */
export async function readShopFile(
  bytes: Uint8Array,
  context: ReadContext,
): Promise<Reading & { readonly reader: Reader }> {
  const reader = findReader(bytes, context.file);
  return { reader, ...(await reader.read(bytes, context)) };
}
