import { type CastFields, fillCastFields } from "../../fields/cast-fields.js";
import { ADDITIONS, type CastUnit } from "../../model/cast-unit.js";
import type { Project } from "../../model/model.js";
import type { PrecastOptions } from "../options.js";
import type { Address, Panel, PanelOrder } from "../panel.js";

/** The two that real files confirm. */
const PRODUCT_CODES: NonNullable<PrecastOptions["productCodes"]> = { "solid-wall": "09", "solid-slab": "06" };

/** `YYYY-MM-DD` as files have it. */
export function toFileDate(date = ""): string {
  return date.split("-").reverse().join(".");
}

/** Empty where nobody gives it. */
export function findProductCode(unit: CastUnit, { productCodes }: PrecastOptions, leaf = 1): string {
  const codes = [unit.productCode ?? productCodes?.[unit.product] ?? PRODUCT_CODES[unit.product] ?? []].flat();
  return codes[leaf - 1] ?? codes[0] ?? "";
}

export function listUnitFields(
  unit: CastUnit,
  project: Project = {},
  { date, decimals }: PrecastOptions = {},
): CastFields {
  const { id, mark, name, product, storey, phase, exposure, grade, quantity = 1, transport = {} } = unit;
  const [transportUnit, transportSequence, pileLevel, unloading, transportMeans] = (
    ["unit", "sequence", "level", "unloading", "means"] as const
  ).map((key) => transport[key]?.toString());
  return {
    ...{ id, mark, name, class: unit.class, product, storey, phase, exposure, grade, quantity: String(quantity) },
    ...{ transportUnit, transportSequence, pileLevel, unloading, transportMeans },
    ...{ project: project.number, projectName: project.name, date: date ?? project.date, decimals },
    attributes: [unit.attributes],
  };
}

export function createOrder(fields: CastFields, project: Project = {}, { header = {} }: PrecastOptions): PanelOrder {
  const fill = (template = ""): string => fillCastFields(template, fields).trim();
  const fillAddress = (own: Address = {}, templates: Address = {}): Address => ({
    ...own,
    ...Object.fromEntries(Object.entries(templates).map(([key, template]) => [key, fill(template)])),
  });
  const name = fill(header.order ?? (project.number ? "{project}" : "{projectName}"));
  return {
    name,
    component: fill(header.component),
    storey: fill(header.storey ?? "{storey}"),
    drawing: fill(header.drawing),
    revision: fill(header.revision ?? (Number(fields.revision) > 0 ? "{revision}" : "")),
    date: toFileDate(fields.date as string | undefined),
    author: header.author === undefined ? (project.author ?? "shopfile") : fill(header.author),
    texts: header.texts?.map(fill) ?? ["", "", "", project.name ?? name],
    site: fillAddress(project.site, header.site),
    owner: fillAddress(project.owner, header.owner),
  };
}

export function labelSlab(
  unit: CastUnit,
  fields: CastFields,
  { slab = {} }: PrecastOptions,
): Pick<Panel, "name" | "exposure" | "texts" | "transport" | "addition"> {
  const fill = (template: string): string => fillCastFields(template, fields).trim();
  // A unit's own value wins over a template.
  const getCode = (key: keyof Panel["transport"]): string => unit.transport?.[key]?.toString() ?? fill(slab[key] ?? "");
  return {
    name: fill(slab.name ?? "{mark}"),
    exposure: unit.exposure ?? fill(slab.exposure ?? ""),
    texts: slab.texts?.map(fill) ?? [],
    transport: Object.fromEntries(
      (["unit", "sequence", "level", "unloading", "means"] as const).map((key) => [key, getCode(key)]),
    ),
    addition: `0${ADDITIONS.indexOf(unit.addition ?? "standard")}`,
  };
}
