import { refuseUsage } from "../../src/diagnostic.js";
import type { InferredField } from "../../src/precast/inferred-fields.js";
import type { Columns } from "./placed-fields.js";

export const UNITECHNIK_VERSIONS = ["6.0", "6.1", "5.2b", "5.0c"] as const;

export interface UnitechnikWriteOptions {
  /** Only `6.0` is written. */
  readonly version?: (typeof UNITECHNIK_VERSIONS)[number];
  /**
   * Default: that of the file which the panels came from, or else the first Windows code page that has their letters.
   */
  readonly outputEncoding?: string;
  /** Default: the source's, or else `crlf`. */
  readonly lineEnds?: "crlf" | "lf";
  /** What texts are padded with. Default: the source's, or else a space. */
  readonly blank?: " " | "_";
  /** The inferred fields to fill in. Those of a panel that came from Unitechnik always are. */
  readonly allow?: readonly InferredField[];
  /** Where the plant has the fields whose columns no source gives. */
  readonly columns?: Columns;
}

export function checkVersion(version = "6.0"): void {
  if (version === "6.0") return;
  refuseUsage("not-supported", `No source gives the layout of Unitechnik ${version}.`, "Write 6.0, or PXML.");
}
