import { findReader, getExtension, type ReadContext, type Reader, type Reading } from "../formats.js";
import { readBytes } from "./disk.js";

const MOST_MEGABYTES = { nc1: 16, other: 64 };

/** What is in a file of any format. Throws `ShopfileError` for a file that cannot be trusted. */
export async function readShopFile(context: ReadContext): Promise<Reading & { readonly reader: Reader }> {
  const bytes = readBytes(context.file, MOST_MEGABYTES[getExtension(context.file).startsWith("nc") ? "nc1" : "other"]);
  const reader = findReader(bytes, context.file);
  return { reader, ...(await reader.read(bytes, context)) };
}
