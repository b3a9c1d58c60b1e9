import { quote, refuseUsage } from "../src/diagnostic.js";
import { toFileStem } from "./file-name.js";

export const PART_LIST_MODES = ["alone", "beside", "embedded", "none"] as const;

export interface PartListOptions {
  /** The list in place of the NC files, beside them, or with them inside it. Default: `beside`. */
  readonly mode?: (typeof PART_LIST_MODES)[number];
  /** Its name, without a folder. It gets `.xsr` if it lacks that. Default: `parts.xsr`. */
  readonly file?: string;
  /** Within the output folder, with `/`, and empty for that itself. Default: the machine's. */
  readonly folder?: string;
}

/** The list's file name. Its extension keeps it from taking the place of any other output. */
export function getPartListName(file = "parts"): string {
  if (!file || toFileStem(file) !== file.normalize("NFC"))
    refuseUsage(
      "bad-value",
      `${quote(file)} is no plain file name.`,
      "Give a name such as parts.xsr, without a folder.",
    );
  return /\.xsr$/i.test(file) ? file : `${file}.xsr`;
}

/** Where a machine's list goes, within the output folder. */
export function getPartListPath(machine: {
  readonly folder: string;
  readonly settings: { readonly partList?: PartListOptions };
}): string {
  const { folder, file } = machine.settings.partList ?? {};
  return (folder === undefined ? machine.folder : folder && `${folder}/`) + getPartListName(file);
}
