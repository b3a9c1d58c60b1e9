/** Values that both a model's cast units and the settings have. */
import * as z from "zod";
import type { ProductCode } from "../../src/model/cast-unit.js";
import type { Address } from "../../src/precast/panel.js";
import { createForms, createKeys, createScalar, parseNumber, reject } from "./values.js";

/** `2026-03-02` or `02.03.2026`. With slashes, day and month could be either way round. */
export const date = createScalar({ type: "string" }, "a date", "Write it as 2026-03-02.", (value) => {
  const iso = value.replace(/^(\d\d?)\.(\d\d?)\.(\d{4})$/, "$3-$2-$1").replace(/(?<=-)\d(?!\d)/g, "0$&");
  const time = /^\d{4}-\d\d-\d\d$/.test(iso) ? Date.parse(iso) : Number.NaN;
  return Number.isFinite(time) && new Date(time).toISOString().startsWith(iso) ? iso : undefined;
});

export const twoDigits = createScalar(
  { type: ["string", "integer"] },
  "a code of two digits",
  "Ask the plant for it.",
  (value) => (/^\d\d?$/.test(value) ? value.padStart(2, "0") : undefined),
);

export const lineAttribute = createScalar(
  { type: ["string", "integer"] },
  "four hexadecimal digits",
  "Write it as 0009.",
  (value) => (/^[0-9a-f]{1,4}$/i.test(value) ? value.toUpperCase().padStart(4, "0") : undefined),
);

export const positive = createScalar({ type: "number" }, "a number over 0", "Correct it.", (value) => {
  const found = parseNumber(value) ?? 0;
  return found > 0 ? found : undefined;
});

/** A list, or its one entry alone. */
export function createOneOrMore<T>(item: z.ZodType<T>, most = 1000): z.ZodType<T[]> {
  const [several, one] = [z.array(item).max(most), item.transform((value) => [value])];
  return createForms<T[]>([several, one], (value) => (Array.isArray(value) ? several : one));
}

export const productCode: z.ZodType<ProductCode> = createOneOrMore(twoDigits, 2);

/** `form` is for the message, such as `[x, y]`. */
export function createPair(item: z.ZodType<number>, form: string): z.ZodType<readonly [number, number]> {
  return z
    .array(item)
    .meta({ minItems: 2, maxItems: 2 })
    .transform((values, context) => {
      if (values.length === 2) return values as [number, number];
      return reject(context, `has ${values.length} values, not 2.`, {
        code: "bad-value",
        remedy: `Give ${form}, with decimal points.`,
      });
    });
}

export function createAddress(line: z.ZodType<string>): z.ZodType<Address> {
  return createKeys({ name: line, street: line, postCode: line, town: line }).partial();
}
