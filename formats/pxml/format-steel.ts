import { refuse } from "../../src/diagnostic.js";
import { sum } from "../../src/numbers.js";
import { isBent, splitRow } from "../../src/precast/bar.js";
import type { Bar, Girder, Leg, Mesh, XmlElement } from "../../src/precast/panel.js";
import { createElement, toTextValues, toVectorValues } from "./create-element.js";
import { getTip, toTurn } from "./segments.js";

/** From tip to tip, each with the turn before it. */
function listSegments({ before, length, after, slope = 0, extras }: Bar): Leg[] {
  const inwards = [...before.toReversed(), { length, bend: 0, extras }];
  const first = toTurn(slope - sum(before.map(({ bend }) => bend)));
  return [...inwards.map((leg, index) => ({ ...leg, bend: inwards[index - 1]?.bend ?? first })), ...after];
}

function formatBar(bar: Bar): XmlElement {
  if ([...bar.before, ...bar.after].some(({ twist }) => twist)) {
    const cause = "A bar is bent out of the upright plane, and no source gives PXML's angles for that.";
    refuse("not-supported", cause, "Set precast.bars.unfold to free.");
  }
  const values = {
    ShapeMode: isBent(bar) ? "schematic" : "",
    ReinforcementType: String(bar.type),
    SteelQuality: bar.grade,
    PieceCount: String(bar.count),
    Diameter: bar.diameter,
    ...toVectorValues(getTip(bar)),
    RotZ: bar.angle,
    ArticleNo: bar.article,
    NoAutoProd: bar.isManual,
    BendingDevice: bar.mandrel,
  };
  const segments = listSegments(bar).map(({ bend, length, extras }) =>
    createElement("Segment", { BendY: bend, L: length }, extras, [], "normal"),
  );
  return createElement("Bar", values, bar.extras, segments);
}

function formatAlloc({ count, spacing }: Bar, index: number): XmlElement[] {
  if (count < 2 || spacing === 0) return [];
  const values = {
    IntervalCount: count - 1,
    Pitch: -spacing,
    IncludeBegin: true,
    IncludeEnd: true,
    RefIndex: `${index}`,
  };
  return [createElement("Alloc", {}, {}, [createElement("Region", values)], "Bar")];
}

function formatGirder(girder: Girder): XmlElement {
  const values = {
    PieceCount: String(girder.count),
    ...toVectorValues(girder.at),
    GirderName: girder.name,
    Length: girder.length,
    AngleToX: girder.angle,
    NoAutoProd: girder.isManual,
    Height: girder.height,
    Weight: girder.statedWeight,
    TopFlangeDiameter: girder.topChord,
    GirderType: girder.code,
    MountingType: "0",
  };
  return createElement("Girder", values, girder.extras);
}

export function formatSteel({ name, at, texts, bars, girders, extras }: Mesh, type: "none" | "mesh"): XmlElement {
  const values = {
    ...toVectorValues(at),
    Name: name,
    ...toTextValues("GenericInfo", texts),
    MeshType: type === "mesh" && "0",
  };
  // No real file has an Alloc of girders.
  const children = [
    ...bars.map(formatBar),
    ...girders.flatMap(splitRow).map(formatGirder),
    ...bars.flatMap(formatAlloc),
  ];
  return createElement("Steel", values, extras, children, type);
}
