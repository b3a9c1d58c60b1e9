import * as z from "zod";
import { refuse } from "../../src/diagnostic.js";
import { ENTITY_ROLES, OMISSIONS, REPEATS } from "../../src/drawing/entity-data.js";
import { FACES, PROFILE_CODES } from "../../src/part/part.js";
import type { DxfRecord } from "./read-records.js";
import { APP_ID, type StoredData, XDATA_VERSION } from "./xdata.js";

const [number, text] = [z.number(), z.string()];
const point = z.object({ x: number, y: number });
const vector = z.tuple([number, number, number]);
const reference = z.enum(["o", "s", "u"]).optional();
const bevel = z.object({ angle: number, distance: number }).optional();
const bevels = { bevel, secondBevel: bevel };

const header = z.object({
  order: text,
  drawing: text,
  phase: text,
  mark: text,
  grade: text,
  quantity: number,
  profile: text,
  code: z.enum(PROFILE_CODES),
  length: number,
  sawLength: number.optional(),
  height: number,
  flangeWidth: number,
  flangeThickness: number,
  webThickness: number,
  radius: number,
  unitWeight: number,
  paintArea: number,
  webStartAngle: number,
  webEndAngle: number,
  flangeStartAngle: number,
  flangeEndAngle: number,
  texts: z.tuple([text, text, text, text]),
});

const extras = z.object({
  comments: z.array(z.object({ text: text.startsWith("**"), block: text, row: number })).optional(),
  blocks: z
    .array(z.object({ code: text.regex(/^[A-Z][A-Z0-9]$/), lines: z.array(text.regex(/^[^\r\n]*$/)) }))
    .optional(),
  encoding: text.optional(),
});

const box = z.object({ minX: number, minY: number, maxX: number, maxY: number });
const place = z.object({ origin: point, bounds: box, diagonals: box, area: number });
const notch = z.object({ kind: z.enum(["tangential", "drilled"]), x: number, y: number, radius: number, ...bevels });
const edge = z.object({
  index: number,
  ends: z.tuple([number, number, number, number]),
  reference,
  notch: notch.optional(),
  ...bevels,
});

/** Version 1 of the stored data. What a released version wrote must always pass. */
const schema: z.ZodType<StoredData> = z.object({
  role: z.enum(ENTITY_ROLES),
  face: z.enum(FACES).optional(),
  reference,
  path: z
    .object({
      index: number,
      start: point.optional(),
      count: number.optional(),
      isClockwise: z.boolean().optional(),
      isImplied: z.boolean().optional(),
      edges: z.array(edge).optional(),
    })
    .optional(),
  hole: z
    .object({
      kind: z.enum(["plain", "thread", "left-thread", "countersink", "mark"]).optional(),
      depth: number.optional(),
      coneAngle: number.optional(),
      diameter: number.optional(),
      slot: z.object({ length: number, width: number, angle: number }).optional(),
      offset: point.optional(),
    })
    .optional(),
  method: z.enum(["punch", "powder"]).optional(),
  stamp: z.object({ mode: z.enum(["turning", "exact"]).optional(), hasNoHeight: z.boolean().optional() }).optional(),
  bend: z.object({ angle: number, radius: number.optional() }).optional(),
  text: text.optional(),
  part: z
    .object({
      header,
      sawCuts: z.array(z.object({ point: vector, normal: vector })).optional(),
      extras: extras.optional(),
      faces: z.partialRecord(z.enum(FACES), place),
      repeats: z.array(z.enum(REPEATS)).optional(),
      omits: z.array(z.enum(OMISSIONS)).optional(),
    })
    .optional(),
  units: z.enum(["mm", "in"]).optional(),
  scale: number.positive().optional(),
});

function parseJson(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** An entity's own XDATA, if it has any. Other programs' is passed over. */
export function readXdata({ tags, line }: DxfRecord): StoredData | undefined {
  const start = tags.findIndex(([code, value]) => code === 1001 && value.trim().toUpperCase() === APP_ID);
  if (start < 0) return undefined;
  const end = tags.findIndex(([code], index) => index > start && code === 1001);
  const own = tags.slice(start + 1, end < 0 ? undefined : end);
  if (own.length === 0) return undefined;
  const version = Number(own.find(([code]) => code === 1070)?.[1]);
  if (version > XDATA_VERSION)
    refuse("bad-xdata", `The XDATA is of version ${version}, from a later shopfile.`, "Update shopfile.", { line });
  const { data } = schema.safeParse(
    parseJson(own.map(([code, value]) => (code === 1000 ? value.trim() : "")).join("")),
  );
  return (
    data ??
    refuse("bad-xdata", "This entity's SHOPFILE XDATA is damaged.", "Draw the entity anew, or remove its XDATA.", {
      line,
    })
  );
}
