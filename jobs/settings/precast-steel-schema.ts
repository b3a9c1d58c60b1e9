import * as z from "zod";
import { createOneOrMore, createPair } from "../../formats/document/precast-values.js";
import {
  createChoice,
  createInteger,
  createKeys,
  createLength,
  flag,
  reject,
  text,
} from "../../formats/document/values.js";
import { listCastFields } from "../../src/fields/cast-fields.js";
import {
  ANGLE_MODES,
  type BarOptions,
  type GirderOptions,
  INVALID_MODES,
  LENGTH_MODES,
  MESH_MODES,
  type MeshOptions,
  type Range,
  type SteelLimits,
  UNFOLD_MODES,
} from "../../src/precast/options.js";
import type { LengthUnit } from "../../src/units.js";
import { createList } from "./list-schema.js";
import { createPattern } from "./rule-schema.js";

export const template: z.ZodType<string> = createPattern(text, listCastFields);
export const picks = createList(text, 0);

export function createRange(unit: LengthUnit): z.ZodType<Range> {
  return createPair(createLength(unit, "not-negative"), "[least, most]").transform((range, context) =>
    range[0] <= range[1]
      ? range
      : reject(context, "should be [least, most].", { code: "bad-value", remedy: "Swap them." }),
  );
}

export function createBarsSchema(unit: LengthUnit): z.ZodType<BarOptions> {
  const [distance, type] = [createLength(unit, "not-negative"), createInteger(0, 999)];
  const spacers = createKeys({
    on: createChoice(["type-1", "type-1-thin", "all"]),
    type,
    types: z.array(createKeys({ cover: distance, type })),
    start: distance,
    pitch: distance,
  });
  return createKeys({
    straight: createChoice(["all", "no-hooks", "collected", "none"]),
    bent: createChoice(["all", "collected", "none"]),
    unfold: createChoice(UNFOLD_MODES),
    origin: createChoice(["main-leg", "start"]),
    length: createChoice(LENGTH_MODES),
    angles: createChoice(ANGLE_MODES),
    group: flag,
    types: createChoice(["loose", "layer"]),
    welded: picks,
    manual: picks,
    spacers: spacers.partial(),
    article: template,
  }).partial();
}

export function createMeshesSchema(unit: LengthUnit): z.ZodType<MeshOptions> {
  return createKeys({
    as: createChoice(MESH_MODES),
    straight: flag,
    bent: flag,
    collect: template,
    collectWithin: createLength(unit, "not-negative"),
    stabilize: createLength(unit, "positive"),
    sort: flag,
    origin: createChoice(["zero", "corner"]),
    name: template,
    article: template,
    texts: createOneOrMore(template, 2),
  }).partial();
}

export const girdersSchema: z.ZodType<GirderOptions> = createKeys({
  line: createChoice(["top", "bottom", "all", "none"]),
  endSymbols: createChoice(["none", "top", "bottom"]),
  inMesh: flag,
  noCover: flag,
  manual: flag,
  name: template,
}).partial();

export function createLimitsSchema(unit: LengthUnit): z.ZodType<SteelLimits> {
  const range = createRange(unit);
  return createKeys({
    diameter: range,
    length: range,
    leg: range,
    meshAlong: range,
    meshAcross: range,
    meshLeg: range,
    overhang: range,
    spacings: createOneOrMore(createLength(unit, "positive")),
    invalid: createChoice(INVALID_MODES),
  }).partial();
}
