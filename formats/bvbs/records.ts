import type { ScheduleItem } from "../../src/precast/schedule.js";

/** For each kind, its group and the letters of its header, in the guideline's order. */
export const GROUPS: Readonly<Record<ScheduleItem["kind"], readonly [group: string, letters: string]>> = {
  bar: ["BF2D", "jriplnedgsv"],
  "space-bar": ["BF3D", "jriplnedgsv"],
  spiral: ["BFWE", "jriplnedgsv"],
  mesh: ["BFMA", "jriplnegsmbv"],
  girder: ["BFGT", "jriplnegmhv"],
  spacer: ["BFAU", "jriplnemh"],
};

export const TEXT_FIELDS = { j: "project", r: "drawing", i: "revision", p: "mark", g: "grade", m: "typeName" } as const;
export const NUMBER_FIELDS = {
  l: "length",
  n: "count",
  e: "weight",
  d: "diameter",
  s: "mandrel",
  b: "width",
  h: "height",
} as const;

/** Of a record up to and with its `C`. */
export function getChecksum(bytes: Uint8Array): number {
  return 96 - (bytes.reduce((total, byte) => total + byte, 0) % 32);
}
