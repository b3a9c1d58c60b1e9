import * as z from "zod";
import { createOneOrMore, createPair, lineAttribute } from "../../formats/document/precast-values.js";
import {
  checkWith,
  createChoice,
  createInteger,
  createKeys,
  createLength,
  flag,
  name,
  text,
} from "../../formats/document/values.js";
import { listCastFields } from "../../src/fields/cast-fields.js";
import {
  CONTOUR_SHAPES,
  type ContourOptions,
  type CutoutOptions,
  EDGE_SIDES,
  EMBED_LEVELS,
  EMBED_OUTLINES,
  type EmbedOptions,
  type EmbedSymbol,
  INSERTION_CODES,
  type Insertion,
  LAYER_MODES,
  type LineAttributeOptions,
  MERGES,
  OVERLAP_MODES,
  SCAN_POSITIONS,
  type ScanOptions,
} from "../../src/precast/options.js";
import type { LengthUnit } from "../../src/units.js";
import { createRange, picks, template } from "./precast-steel-schema.js";

export function createScanSchema(unit: LengthUnit): z.ZodType<ScanOptions> {
  const [offset, merge] = [createLength(unit), createChoice(MERGES)];
  return createKeys({
    at: createChoice(SCAN_POSITIONS),
    bottomOffset: offset,
    topOffset: offset,
    contour: merge,
    cutouts: merge,
  }).partial();
}

export const contourSchema: z.ZodType<ContourOptions> = createKeys({
  shape: createChoice(CONTOUR_SHAPES),
  extend: createOneOrMore(createChoice(["bars", "embeds"])),
  formworkName: text,
}).partial();

export const cutoutsSchema: z.ZodType<CutoutOptions> = createKeys({
  only: picks,
  exclude: picks,
  overlaps: createChoice(OVERLAP_MODES),
  atEdge: createChoice(["contour", "cutout"]),
  circles: flag,
  mountParts: picks,
  cornerSymbols: picks,
}).partial();

export function createLineAttributesSchema(unit: LengthUnit): z.ZodType<LineAttributeOptions> {
  const rule = createKeys({
    sides: createOneOrMore(createChoice(EDGE_SIDES)).optional(),
    outer: flag.optional(),
    from: lineAttribute.optional(),
    to: lineAttribute,
  });
  return createKeys({
    contour: createChoice(["all", "outer", "none"]),
    cutouts: flag,
    chamfer: createRange(unit),
    groove: createRange(unit),
    replace: z.array(rule),
  }).partial();
}

export function createEmbedsSchema(unit: LengthUnit): z.ZodType<EmbedOptions> {
  const insertion = {
    insertion: createChoice(INSERTION_CODES.map(String))
      .transform((code) => Number(code) as NonNullable<Insertion["insertion"]>)
      .optional(),
    center: createInteger(1, 5).optional(),
    z: createChoice(EMBED_LEVELS).optional(),
  };
  const line = z.array(createLength(unit)).min(4).max(4) as unknown as z.ZodType<EmbedSymbol["lines"][number]>;
  const field = name.transform(checkWith((typed) => listCastFields(`{${typed}}`)));
  const layerMode = createChoice(LAYER_MODES);
  return createKeys({
    ...insertion,
    only: picks,
    outline: createChoice(EMBED_OUTLINES),
    cornerSize: createPair(createLength(unit, "positive"), "[length, width]"),
    cutOutside: picks,
    symbols: z.array(createKeys({ name, field: field.optional(), lines: z.array(line).max(99), ...insertion })),
    turnSymbols: flag,
    asCutouts: picks,
    bars: picks,
    insulation: layerMode,
    surfaces: layerMode,
    installation: createInteger(0, 5),
    name: template,
    type: template,
    article: template,
    texts: createOneOrMore(template, 2),
  }).partial();
}
