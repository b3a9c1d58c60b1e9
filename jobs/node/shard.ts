import { createHash } from "node:crypto";
import { quote, refuseUsage } from "../../src/diagnostic.js";
import { foldName } from "../file-name.js";
import type { Input } from "./find-inputs.js";

/** One of several runs that share a batch and an output folder. */
export interface Shard {
  pick(inputs: readonly Input[]): Input[];
  /** A list of the whole run under a name of this shard's own: `parts.2-of-4.csv`. */
  nameList(name: string): string;
}

/** Reads `2/4`. An input's shard follows from its name, so it stays the same when others come and go. */
export function createShard(text: string): Shard {
  const [, index = 0, count = 0] = (/^\s*(\d{1,6})\s*\/\s*(\d{1,6})\s*$/.exec(String(text)) ?? []).map(Number);
  if (index < 1 || index > count)
    refuseUsage(
      "usage",
      `--shard ${quote(String(text))} is no share of a batch.`,
      "Give one of 1/4 to 4/4, or the like.",
    );
  return {
    pick(inputs) {
      const stems = new Set(inputs.map(({ stem }) => foldName(stem)));
      // The parts of a drawing `a` become `a_1` and on, so an input of that name must meet it in one run.
      const getKey = (stem: string): string => {
        const drawing = stem.replace(/_\d+$/, "");
        return drawing !== stem && stems.has(drawing) ? getKey(drawing) : stem;
      };
      const getIndex = (key: string): number => (createHash("sha256").update(key).digest().readUInt32BE() % count) + 1;
      return inputs.filter(({ stem }) => getIndex(getKey(foldName(stem))) === index);
    },
    nameList: (name) => name.replace(/(\.[^./]*)?$/, `.${index}-of-${count}$1`),
  };
}
