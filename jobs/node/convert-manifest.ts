import { join } from "node:path";
import { createWarning, type Diagnostic } from "../../src/diagnostic.js";
import { groupBy } from "../../src/lists.js";
import { listLandmarks, listTurns } from "../../src/numbering/landmarks.js";
import { getFingerprint } from "../../src/numbering/shape-sorter.js";
import { createReports } from "../export-log.js";
import {
  createManifestPart,
  createPlainManifest,
  type ManifestPart,
  type SkippedPart,
  toOutput,
  toSkipped,
} from "../manifest.js";
import type { Delivery, Save } from "../write-part.js";
import { findStats, readBytes } from "./disk.js";
import { getInputId, type Input } from "./find-inputs.js";

/** What became of each input of a conversion. */
export interface Ledger {
  add(input: Input, deliveries: readonly Delivery[]): void;
  skip(input: Input, cause: Diagnostic): void;
  /** Writes `manifest.json` and the log, and gives a warning where it must not. */
  save(save: Save, folder: string | undefined, diagnostics: readonly Diagnostic[]): Diagnostic[];
}

const MOST_MEGABYTES = 128;

/** An export's manifest holds the marks that its next revision needs. */
function holdsOtherManifest(path: string): boolean {
  if (!findStats(path)?.isFile()) return false;
  return !new TextDecoder().decode(readBytes(path, MOST_MEGABYTES).subarray(0, 100)).includes('"command": "convert"');
}

export function createLedger(): Ledger {
  const [parts, skipped]: [ManifestPart[], SkippedPart[]] = [[], []];
  return {
    add(input, deliveries) {
      for (const [part, own] of groupBy(deliveries, ({ order }) => order.part)) {
        const label = JSON.stringify([part.header.profile, part.header.grade]);
        const fingerprint = getFingerprint({ label, landmarks: listLandmarks(part), turns: listTurns(part) });
        parts.push(
          createManifestPart(
            part,
            { revision: 0, fingerprint, assemblies: [], ids: [getInputId(input)] },
            own.map(toOutput),
          ),
        );
      }
    },
    skip: (input, cause) => skipped.push(toSkipped(getInputId(input), cause)),
    save(save, folder, diagnostics) {
      const file = folder === undefined ? undefined : join(folder, "manifest.json");
      if (file && holdsOtherManifest(file))
        return [
          createWarning(
            "stale-output",
            "This is not a conversion's manifest, so it is kept, and lists none of this run.",
            "Convert into another folder.",
            { file },
          ),
        ];
      const { version, ...lists } = createPlainManifest(parts, skipped);
      save(createReports({ version, command: "convert", ...lists }, diagnostics));
      return [];
    },
  };
}
