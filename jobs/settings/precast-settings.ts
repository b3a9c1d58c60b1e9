import type { BvbsWriteOptions } from "../../formats/bvbs/write-options.js";
import type { UnitechnikWriteOptions } from "../../formats/unitechnik/write-options.js";
import type { PrecastOptions } from "../../src/precast/options.js";
import type { ScheduleOptions } from "../../src/precast/schedule-mesh.js";

export const FILE_MODES = ["id", "mark", "layer", "pallet"] as const;

/** See docs/precast-settings.md. */
export interface PrecastSettings extends PrecastOptions {
  /** The cast units to export, by id, mark, name, class, storey or product. Default: all. */
  readonly units?: readonly string[];
  /** What each file holds. Default: `id`. */
  readonly files?: (typeof FILE_MODES)[number];
  /** With fields, and `/` for folders. */
  readonly fileName?: string;
  /** The most letters of a file's name. */
  readonly nameLength?: number;
  /** Of Unitechnik files. Default: `uni`. */
  readonly extension?: string;
  /** Within the output folder. */
  readonly folder?: string;
  readonly log?: { readonly main?: boolean; readonly each?: boolean; readonly folder?: string };
  readonly unitechnik?: Omit<UnitechnikWriteOptions, "allow">;
  readonly bvbs?: BvbsWriteOptions & Omit<ScheduleOptions, "fits">;
}
