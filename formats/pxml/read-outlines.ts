import { quote, refuse } from "../../src/diagnostic.js";
import { getDistance } from "../../src/geometry/point.js";
import type { Vector } from "../../src/geometry/vector.js";
import { NO_ATTRIBUTE } from "../../src/precast/figures.js";
import { getPrismVolume } from "../../src/precast/measures.js";
import type { Figure, MountPart, Panel, PanelLayer, PathVertex } from "../../src/precast/panel.js";
import { type ElementReader, type NoteUnknown, toExtras } from "./element-reader.js";
import { ROTATIONS } from "./read-steel.js";

function readVertex(reader: ElementReader, [dx, dy]: Vector, note: NoteUnknown): PathVertex {
  const attribute = reader.text("LineAttribute") || NO_ATTRIBUTE;
  const vertex = { x: reader.number("X") + dx, y: reader.number("Y") + dy, bulge: 0, attribute };
  reader.noteLeft(["Bulge", "DX", "DY", "Profile"], note);
  return { ...vertex, ...toExtras(reader.keep()) };
}

/** One vertex is a circle, whose `Bulge` is its diameter. Two are a stroke. */
function readShape(reader: ElementReader, origin: Vector, note: NoteUnknown): Figure[] {
  const readers = reader.list("SVertex");
  const diameter = readers.length === 1 ? Math.abs(readers[0]?.number("Bulge") ?? 0) : 0;
  const all = readers.map((vertex) => readVertex(vertex, origin, note));
  // Some programs close a polygon by repeating its first vertex.
  const vertices =
    all.length > 3 && getDistance(all[0] as PathVertex, all.at(-1) as PathVertex) < 1e-6 ? all.slice(0, -1) : all;
  const [first, second, third] = vertices;
  if (!first) return [];
  if (second)
    return [
      { type: "path", vertices, closed: Boolean(third), ...(!third && { isLoose: true }), ...toExtras(reader.keep()) },
    ];
  const { x, y, attribute, extras } = first;
  const kept = toExtras({ ...extras?.pxml, ...reader.keep() });
  return [{ type: "circle", center: { x, y }, radius: diameter / 2, attribute, ...kept }];
}

export function readLot(reader: ElementReader, note: NoteUnknown): PanelLayer & Required<Pick<PanelLayer, "outlines">> {
  const origin = reader.vector();
  const shapes = reader.list("Shape").map((shape) => ({ shape, isCutout: shape.flag("Cutout") }));
  const read = (isCutout: boolean): Figure[] =>
    shapes.filter((own) => own.isCutout === isCutout).flatMap(({ shape }) => readShape(shape, origin, note));
  const outlines: Pick<Panel, "contours" | "cutouts"> = { contours: read(false), cutouts: read(true) };
  const [thickness, volume] = [reader.number("Height"), reader.findNumber("Volume")];
  // Other programs than the plant's converter have a name there.
  const isCoded = /^\d\d$/.test(reader.peek("Name") ?? "");
  const layer = {
    kind: isCoded ? reader.text("Name") : "00",
    name: reader.text("GenericInfo01"),
    grade: reader.text("ConcreteQuality"),
    density: Math.round(reader.number("UnitWeight") * 1e6) / 1000,
    z: origin[2],
    thickness,
    voids: volume === undefined ? 0 : getPrismVolume(outlines, thickness) - volume * 1e9,
    outlines,
  };
  reader.noteLeft(ROTATIONS, note);
  return { ...layer, ...toExtras(reader.keep()) };
}

export function readMountPart(reader: ElementReader, note: NoteUnknown): MountPart {
  if (reader.type !== "mountpart") {
    const cause = `An Outline has the type ${quote(reader.type)}.`;
    refuse("not-supported", cause, "Only lot and mountpart are read.", reader.place);
  }
  const at = reader.vector();
  const part = {
    name: reader.text("Name"),
    type: reader.text("MountPartType") || "00",
    installation: reader.count("MountingInstruction", 0),
    article: reader.text("MountPartArticle"),
    texts: reader.texts("GenericInfo", 2),
    at,
    direction: reader.number("MountPartDirection"),
    length: reader.number("MountPartLength"),
    width: reader.number("MountPartWidth"),
    height: reader.number("Height"),
    figures: reader.list("Shape").flatMap((shape) => {
      const hole = shape.flag("Cutout") && { isHole: true };
      return readShape(shape, at, note).map((figure) => ({ ...figure, ...hole }));
    }),
  };
  reader.noteLeft(ROTATIONS, note);
  return { ...part, ...toExtras(reader.keep()) };
}
