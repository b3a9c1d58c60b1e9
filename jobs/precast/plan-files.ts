import { type CastFields, fillCastFields } from "../../src/fields/cast-fields.js";
import { compareText, groupBy } from "../../src/lists.js";
import type { CastUnit } from "../../src/model/cast-unit.js";
import type { Panel } from "../../src/precast/panel.js";
import { sharePallets } from "../../src/precast/rules/place-on-pallets.js";
import { toFileStem } from "../file-name.js";
import type { PrecastSettings } from "../settings/precast-settings.js";

/** A unit that is written, for itself and perhaps for its equals. */
export interface Entry {
  readonly units: readonly [CastUnit, ...CastUnit[]];
  readonly fields: CastFields;
  /** In their pallet's corner, and without their texts. */
  readonly shapes: readonly Panel[];
}

export interface PlannedFile {
  /** Within the folder, without an extension. */
  readonly stem: string;
  readonly entries: readonly (Entry & { readonly along?: number })[];
  /** Which of its entry's panels it holds, if not all. */
  readonly panel?: number;
}

const USUAL_NAMES = { id: "{id}", mark: "{mark}", layer: "{id}_{counter}", pallet: "pallet-{pallet}" };

/** So that W2 comes before W10, in every locale. */
function toSortKey(text: string): string {
  return text.replace(/(?<![.\d])\d+/g, (digits) => digits.padStart(15, "0"));
}

function planPallets(entries: readonly Entry[], settings: PrecastSettings): Omit<PlannedFile, "stem">[] {
  const { sequence = "", descending } = settings.pallet ?? {};
  const getKey = ({ fields }: Entry): string => toSortKey(fillCastFields(sequence, fields));
  const ordered = (descending && !sequence ? entries.toReversed() : entries).toSorted(
    (a, b) => (descending ? -1 : 1) * compareText(getKey(a), getKey(b)),
  );
  const places = sharePallets(
    ordered.map(({ shapes }) => shapes),
    settings,
  );
  const placed = ordered.map((entry, index) => {
    const { pallet = 0, along } = places[index] ?? {};
    return { ...entry, along, fields: { ...entry.fields, pallet: String(pallet + 1) } };
  });
  return [...groupBy(placed, ({ fields }) => fields.pallet).values()].map((own) => ({ entries: own }));
}

function listContents(entries: readonly Entry[], settings: PrecastSettings): Omit<PlannedFile, "stem">[] {
  if (settings.files === "pallet") return planPallets(entries, settings);
  if (settings.files !== "layer") return entries.map((entry) => ({ entries: [entry] }));
  return entries.flatMap((entry) => entry.shapes.map((_, panel) => ({ entries: [entry], panel })));
}

/** `{counter}` numbers the files whose names are otherwise the same. */
export function planFiles(entries: readonly Entry[], settings: PrecastSettings): PlannedFile[] {
  const { files = "id", nameLength = Infinity, extension = "uni" } = settings;
  const typed = settings.fileName ?? USUAL_NAMES[files];
  // People type the extension into the name.
  const pattern = typed.toLowerCase().endsWith(`.${extension.toLowerCase()}`)
    ? typed.slice(0, -extension.length - 1)
    : typed;
  const counts = new Map<string, number>();
  return listContents(entries, settings).map((content) => {
    const [{ fields, shapes }] = content.entries as [Entry];
    const own = content.panel === undefined ? undefined : shapes[content.panel];
    const fill = (counter: string): string =>
      fillCastFields(
        pattern,
        { ...fields, layer: own?.layers[0]?.name, leaf: own?.leaf?.toString(), counter },
        (text) => text.replace(/[\\/]/g, "_"),
      );
    const count = (counts.get(fill("")) ?? 0) + 1;
    counts.set(fill(""), count);
    const steps = fill(String(count)).split("/");
    const name = [...(steps.pop() ?? "")].slice(0, nameLength).join("");
    return { ...content, stem: [...steps, name].map((step) => toFileStem(step) || "_").join("/") };
  });
}
