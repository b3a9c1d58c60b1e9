import { refuse } from "../../src/diagnostic.js";

/** The name of standard input, and of standard output. */
export const PIPE = "-";

export async function readStandardInput(mostMegabytes: number): Promise<Uint8Array> {
  if (process.stdin.isTTY) refuse("no-input", "Nothing is piped in.", "Pipe it in, or name a file.");
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    size += chunk.length;
    if (size > mostMegabytes * 2 ** 20)
      refuse("too-large", `Over ${mostMegabytes} MB are piped in.`, "Check that it is the right file.");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Gives the same bytes each time, though a pipe can be read only once. */
export function createPipeReader(): (mostMegabytes: number) => Promise<Uint8Array> {
  let bytes: Promise<Uint8Array> | undefined;
  return (mostMegabytes) => {
    bytes ??= readStandardInput(mostMegabytes);
    return bytes;
  };
}
