import { refuse } from "../../src/diagnostic.js";
import { subtract } from "../../src/geometry/vector.js";
import { findLeast } from "../../src/lists.js";
import { moveRow } from "../../src/precast/bar.js";
import type { Bar, Girder, Leg, Mesh } from "../../src/precast/panel.js";
import { ElementReader, type NoteUnknown, toExtras } from "./element-reader.js";
import { getTip, toTurn } from "./segments.js";

export const ROTATIONS = ["RotX", "RotY", "RotZ"];

function readSegment(segment: ElementReader, note: NoteUnknown): Leg {
  const leg = { length: segment.number("L"), bend: segment.number("BendY") };
  const isPlain = segment.type === "normal" || segment.type === "";
  if (!isPlain) note(`a Segment of the type ${segment.type}`);
  segment.noteLeft(["RotX", "R"], note);
  return { ...leg, ...toExtras(segment.keep("Segment", !isPlain)) };
}

/** The main leg is the longest that runs along the bar's direction, or else the longest of all. */
function toLegs(segments: readonly Leg[]): Pick<Bar, "length" | "slope" | "before" | "after"> & { main: Leg } {
  let heading = 0;
  const legs = segments.map((leg, index) => {
    heading += leg.bend;
    return { leg, index, slope: toTurn(heading) };
  });
  const level = legs.filter(({ slope }) => slope === 0);
  const {
    leg: main,
    index,
    slope,
  } = findLeast(level.length > 0 ? level : legs, ({ leg }) => -leg.length) as (typeof legs)[0];
  const before = segments.slice(0, index).map((leg, at) => ({ ...leg, bend: (segments[at + 1] as Leg).bend }));
  return {
    main,
    length: main.length,
    ...(slope && { slope }),
    before: before.reverse(),
    after: segments.slice(index + 1),
  };
}

function readBar(reader: ElementReader, note: NoteUnknown): Bar {
  const segments = reader.list("Segment").map((segment) => readSegment(segment, note));
  if (segments.length === 0) refuse("bad-syntax", "The Bar has no Segment.", "Give its length in one.", reader.place);
  const { main, ...legs } = toLegs(segments);
  const [article, isManual] = [reader.text("ArticleNo"), reader.flag("NoAutoProd")];
  const bar: Bar = {
    ...legs,
    at: [0, 0, 0],
    angle: reader.number("RotZ"),
    count: reader.count("PieceCount", 1),
    spacing: 0,
    type: reader.count("ReinforcementType", 0),
    grade: reader.text("SteelQuality"),
    diameter: reader.number("Diameter"),
    mandrel: reader.number("BendingDevice"),
    ...(article && { article }),
    ...(isManual && { isManual }),
  };
  const at = subtract(reader.vector(), getTip(bar));
  if (segments.length > 1) reader.takeIfSame("ShapeMode", "schematic");
  reader.noteLeft(["Spacer", "WeldingPoint"], note, "value");
  if (segments.length > 1) reader.noteLeft(["ShapeMode"], note);
  // A bent bar that has no ShapeMode gets none.
  const { Bar: kept = {} } = reader.keep();
  const lacking = segments.length > 1 && reader.peek("ShapeMode") === undefined;
  const own = lacking
    ? { Bar: { ...kept, children: [...(kept.children ?? []), { tag: "ShapeMode" }] } }
    : reader.keep();
  return { ...bar, at, ...toExtras({ ...main.extras?.pxml, ...own }) };
}

function readGirder(reader: ElementReader, note: NoteUnknown): Girder {
  const girder = {
    at: reader.vector(),
    angle: reader.number("AngleToX"),
    length: reader.number("Length"),
    count: reader.count("PieceCount", 1),
    spacing: 0,
    name: reader.text("GirderName"),
    code: reader.count("GirderType", 0),
    height: reader.number("Height"),
    topChord: reader.number("TopFlangeDiameter"),
    statedWeight: reader.number("Weight"),
    isManual: reader.flag("NoAutoProd"),
  };
  reader.takeIfSame("MountingType", "0");
  reader.noteLeft(["TopExcess", "BottomExcess", "Section", "AnchorBar"], note);
  return { ...girder, ...toExtras(reader.keep()) };
}

/** The one kind that real files have: a bar's pieces, evenly spaced. A positive pitch steps to the right. */
function applyAlloc(alloc: ElementReader, bars: Bar[]): boolean {
  const [first, other] = alloc.element.children;
  if (alloc.type !== "bar" || first?.tag !== "Region" || other) return false;
  const region = new ElementReader(first);
  const [index, intervals, pitch] = [
    region.count("RefIndex", 0),
    region.count("IntervalCount", 0),
    region.number("Pitch"),
  ];
  const [bar, hasEnds] = [bars[index], region.flag("IncludeBegin") && region.flag("IncludeEnd")];
  if (!bar || !hasEnds || bar.spacing !== 0 || bar.count !== intervals + 1) return false;
  if (region.keep().Region?.children) return false;
  bars[index] = { ...bar, spacing: 0 - pitch };
  return true;
}

/** Loose steel is given in the panel's coordinates. Any other is a mesh. */
export function readSteel(reader: ElementReader, note: NoteUnknown): { mesh: Mesh; isLoose: boolean } {
  const at = reader.vector();
  const bars = reader.list("Bar").map((bar) => readBar(bar, note));
  const girders = reader.list("Girder").map((girder) => readGirder(girder, note));
  reader.list("Alloc", (alloc) => applyAlloc(alloc, bars));
  reader.takeIfSame("MeshType", "0");
  reader.noteLeft(["MeshType", "ToTurn", "SteelExt"], note, "value");
  let isPlain = true;
  reader.noteLeft([...ROTATIONS, "Alloc"], (what) => {
    isPlain = false;
    note(what);
  });
  if (!["none", "mesh", ""].includes(reader.type)) note(`Steel of the type ${reader.type}`);
  const isLoose = isPlain && (reader.type === "none" || reader.type === "");
  if (isLoose) {
    const moved = { bars: bars.map((bar) => moveRow(bar, at)), girders: girders.map((girder) => moveRow(girder, at)) };
    return { mesh: { name: "", at, texts: [], ...moved, ...toExtras(reader.keep()) }, isLoose };
  }
  const mesh = { name: reader.text("Name"), at, texts: reader.texts("GenericInfo", 2), bars, girders };
  return { mesh: { ...mesh, ...toExtras(reader.keep("Steel", reader.type !== "mesh")) }, isLoose };
}
