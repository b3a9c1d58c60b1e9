import type * as z from "zod";
import { createAddress, createOneOrMore, date, productCode } from "../../formats/document/precast-values.js";
import {
  checkWith,
  createChoice,
  createInteger,
  createKeys,
  createLength,
  createScalar,
  flag,
  name,
  reject,
  text,
} from "../../formats/document/values.js";
import { checkEncoding } from "../../formats/text/code-pages.js";
import {
  type Columns,
  findColumnFault,
  PLACED_FIELDS,
  type PlacedField,
} from "../../formats/unitechnik/placed-fields.js";
import { checkVersion, UNITECHNIK_VERSIONS } from "../../formats/unitechnik/write-options.js";
import { PRODUCTS } from "../../src/model/cast-unit.js";
import { INFERRED_FIELDS } from "../../src/precast/inferred-fields.js";
import * as words from "../../src/precast/options.js";
import { BENT_MESH_MODES } from "../../src/precast/schedule-mesh.js";
import type { LengthUnit } from "../../src/units.js";
import { createList } from "./list-schema.js";
import { extension } from "./machine-schema.js";
import { FILE_MODES, type PrecastSettings } from "./precast-settings.js";
import {
  contourSchema,
  createEmbedsSchema,
  createLineAttributesSchema,
  createScanSchema,
  cutoutsSchema,
} from "./precast-shape-schema.js";
import {
  createBarsSchema,
  createLimitsSchema,
  createMeshesSchema,
  girdersSchema,
  picks,
  template,
} from "./precast-steel-schema.js";
import { tidyPath } from "./tidy-path.js";

const folder = text.transform(tidyPath);
const outputEncoding = name.transform(checkWith(checkEncoding)).transform((given, context) =>
  /^(utf|ucs)-?(16|32|2|4|7)/i.test(given)
    ? reject(context, "has more than a byte for a digit.", {
        code: "bad-value",
        remedy: "Give a code page, such as windows-1252.",
      })
    : given,
);

const span = createScalar({ type: ["string", "integer"] }, "a column, or two", "Write it as 45-46.", (value) => {
  const [, first, last = first] = /^(\d+)(?:\s*[-–,]\s*(\d+))?$/.exec(value) ?? [];
  return first ? ([Number(first), Number(last)] as const) : undefined;
});

const columns = createKeys(
  Object.fromEntries(Object.keys(PLACED_FIELDS).map((key) => [key, createOneOrMore(span, 2).optional()])),
)
  .transform(
    (given): Columns =>
      Object.fromEntries(
        Object.entries(given).flatMap(([key, spans]) => (spans?.[0] ? [[key, [spans[0][0], spans.at(-1)?.[1]]]] : [])),
      ),
  )
  .transform((given, context) => {
    for (const key of Object.keys(given) as PlacedField[]) {
      const fault = findColumnFault(key, given);
      if (fault) reject(context, fault, { code: "bad-value", remedy: "Count columns from 1." }, [key]);
    }
    return given;
  });

const unitechnik = createKeys({
  version: text
    .transform((given) => (/^(6|600|6\.0\.0)$/.test(given) ? "6.0" : given))
    .pipe(createChoice(UNITECHNIK_VERSIONS) as z.ZodType<string, string>)
    .transform(checkWith(checkVersion)) as z.ZodType<"6.0">,
  outputEncoding,
  lineEnds: createChoice(["crlf", "lf"]),
  blank: createScalar({ enum: ["space", "_"] }, "space or _", "Correct it.", (value) =>
    value === "_" ? "_" : /^(space|)$/i.test(value) ? " " : undefined,
  ) as z.ZodType<" " | "_">,
  columns,
}).partial();

const header: z.ZodType<words.HeaderTemplates> = createKeys({
  order: template,
  component: template,
  storey: template,
  drawing: template,
  revision: template,
  author: template,
  texts: createOneOrMore(template, 4),
  site: createAddress(template),
  owner: createAddress(template),
}).partial();

const slab: z.ZodType<words.SlabOptions> = createKeys({
  name: template,
  layerName: template,
  grade: template,
  exposure: template,
  texts: createOneOrMore(template, 4),
  unit: template,
  sequence: template,
  level: template,
  unloading: template,
  means: template,
  thickness: createChoice(["unit", "layer", "main"]),
  productionThickness: createChoice(["steel", "unit", "layer"]),
  weight: createChoice(["layer", "with-steel", "unit"]),
  location: createChoice(["model", "swapped", "none"]),
}).partial();

function createPalletSchema(unit: LengthUnit): z.ZodType<words.PalletOptions> {
  const [size, distance] = [createLength(unit, "positive"), createLength(unit, "not-negative")];
  return createKeys({
    length: size,
    width: size,
    thickness: size,
    oversize: createChoice(["refuse", "warn"]),
    from: createChoice(["start", "end"]),
    align: createChoice(words.PALLET_ALIGNMENTS),
    offsetX: distance,
    offsetY: createLength(unit),
    gap: distance,
    sameThickness: flag,
    sequence: template,
    descending: flag,
  }).partial();
}

export function createPrecastSchema(unit: LengthUnit): z.ZodType<PrecastSettings> {
  return createKeys({
    units: picks,
    exclude: picks,
    files: createChoice(FILE_MODES),
    fileName: template.transform(tidyPath),
    nameLength: createInteger(1, 80),
    extension,
    folder,
    log: createKeys({ main: flag, each: flag, folder }).partial(),
    allow: createList(createChoice(INFERRED_FIELDS), 0),
    productCodes: createKeys(Object.fromEntries(PRODUCTS.map((product) => [product, productCode.optional()]))),
    date,
    structure: createChoice(words.STRUCTURES),
    first: createChoice(words.FIRST_LAYERS),
    splitLayers: flag,
    rotation: createChoice(words.ROTATIONS),
    extraRotation: createChoice(words.EXTRA_ROTATIONS),
    autoRotation: createChoice(words.AUTO_ROTATIONS),
    autoAngle: createChoice(["90", "-90"]),
    doubleWall: createChoice(words.DOUBLE_WALL_MODES),
    scan: createScanSchema(unit),
    contour: contourSchema,
    cutouts: cutoutsSchema,
    geometry: createChoice(["polygons", "lines"]),
    lineAttributes: createLineAttributesSchema(unit),
    embeds: createEmbedsSchema(unit),
    bars: createBarsSchema(unit),
    meshes: createMeshesSchema(unit),
    girders: girdersSchema,
    limits: createLimitsSchema(unit),
    pallet: createPalletSchema(unit),
    header,
    slab,
    decimals: createInteger(0, 6),
    unitechnik,
    bvbs: createKeys({ bentMeshes: createChoice(BENT_MESH_MODES), outputEncoding }).partial(),
  }).partial();
}
