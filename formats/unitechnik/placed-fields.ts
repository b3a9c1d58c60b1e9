import { remember } from "../../src/remember.js";
import { IDENTITY, type Layout, MOUNT, ORDER } from "./layouts.js";

/** Fields of which only the line is known. The settings give their columns. */
export const PLACED_FIELDS = {
  component: { layout: ORDER, isText: true },
  storey: { layout: ORDER, isText: true },
  drawing: { layout: ORDER, isText: true },
  revision: { layout: ORDER, isText: true },
  addition: { layout: IDENTITY, isText: false },
  mountType: { layout: MOUNT, isText: false },
  installation: { layout: MOUNT, isText: false },
} as const satisfies Record<string, { layout: Layout; isText: boolean }>;

export type PlacedField = keyof typeof PLACED_FIELDS;

/** The first and last column of each, counted from 1. */
export type Columns = { readonly [Name in PlacedField]?: readonly [first: number, last: number] };

export const listPlacedFields = remember((layout: Layout): readonly PlacedField[] =>
  (Object.keys(PLACED_FIELDS) as PlacedField[]).filter((name) => PLACED_FIELDS[name].layout === layout),
);

/** Why a field cannot have the columns that it is given, if it cannot. */
export function findColumnFault(name: PlacedField, columns: Columns): string | undefined {
  const [{ layout, isText }, [first, last] = [0, 0]] = [PLACED_FIELDS[name], columns[name]];
  const free = layout.fields.filter((field) => !field.name && (field.form === "A") === isText);
  if (!free.some(({ start, width }) => first > start && first <= last && last <= start + width))
    return `must lie within ${free.map(({ start, width }) => `${start + 1}-${start + width}`).join(" or ")}.`;
  const rival = listPlacedFields(layout).find((other) => {
    const [from, to] = columns[other] ?? [0, 0];
    return other !== name && from <= last && first <= to;
  });
  return rival && `overlaps ${rival}.`;
}
