import type * as z from "zod";
import { checkWith, createChoice, createForms, createKeys, flag, name, text } from "../../formats/document/values.js";
import { getPartListName, PART_LIST_MODES, type PartListOptions } from "../part-list-options.js";
import { tidyPath } from "./tidy-path.js";

const mode = createChoice(PART_LIST_MODES);
const keys = createKeys({
  mode: mode.optional(),
  file: name.transform(checkWith(getPartListName)).optional(),
  folder: text.transform(tidyPath).optional(),
});
const switched = flag.transform((isOn): PartListOptions => ({ mode: isOn ? "beside" : "none" }));
const modeAlone = mode.transform((given) => ({ mode: given }));

export const partListSchema: z.ZodType<PartListOptions> = createForms<PartListOptions>(
  [keys, switched, modeAlone],
  (value) => (typeof value === "object" ? keys : flag.safeParse(value).success ? switched : modeAlone),
);
