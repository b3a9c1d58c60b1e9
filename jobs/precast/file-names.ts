import type { PanelFormat } from "../format-name.js";
import type { PrecastSettings } from "../settings/precast-settings.js";

/** Relative to the output folder. */
export function namePanelFiles(
  stem: string,
  formats: readonly PanelFormat[],
  { folder, extension }: PrecastSettings = {},
): Map<PanelFormat, string> {
  return new Map(
    formats.map((format) => [
      format,
      `${folder ? `${folder}/` : ""}${stem}.${(format === "uni" && extension) || format}`,
    ]),
  );
}
