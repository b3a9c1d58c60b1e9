import * as z from "zod";
import { createChoice, createForms } from "../../formats/document/values.js";
import { PROFILE_CODES, type ProfileCode } from "../../src/part/part.js";

/** A comma between square brackets is a letter of a pattern. */
function splitItems(value: unknown): unknown[] {
  if (typeof value !== "string") return [value];
  const items = value.match(/(?:\[[^\][]*\]|[^,])+/g)?.filter((item) => item.trim());
  return items?.length ? items : [value];
}

/** One item, a text of several with commas between them, or a list. */
export function createList<T>(item: z.ZodType<T>, least = 1): z.ZodType<T[]> {
  const listed = z.array(item).min(least);
  const typed = z
    .unknown()
    .meta({ type: ["string", "number"] })
    .transform((value, context) =>
      splitItems(value).map((own) => {
        const { data, error } = item.safeParse(own);
        for (const issue of error?.issues ?? []) context.issues.push({ ...issue, input: own } as z.core.$ZodRawIssue);
        return data as T;
      }),
    );
  return createForms<T[]>([listed, typed], (value) => (Array.isArray(value) ? listed : typed));
}

/** DSTV's profile codes, and the two names that Tekla's filters add: `R` for both round sections, and `CC` for C. */
export const profileCodes: z.ZodType<ProfileCode[]> = createList(createChoice([...PROFILE_CODES, "R", "CC"])).transform(
  (codes) => [
    ...new Set(codes.flatMap((code): ProfileCode[] => (code === "R" ? ["RO", "RU"] : [code === "CC" ? "C" : code]))),
  ],
);
