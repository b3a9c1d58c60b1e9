import { createWarning, type Diagnostic, quote } from "../../src/diagnostic.js";
import type { Entity, Layer } from "../../src/drawing/drawing.js";
import type { Point } from "../../src/geometry/point.js";
import {
  chainTransforms,
  createTransform,
  getEvenScale,
  type Transform,
  transformPoint,
} from "../../src/geometry/transform.js";
import { toRadians } from "../../src/numbers.js";
import { checkBlocks } from "./check-blocks.js";
import { describeFalseDimension } from "./check-dimension.js";
import { checkFlat } from "./check-flat.js";
import { fitCurve, placePath, readCurve, readPath } from "./read-curves.js";
import { readFill } from "./read-fills.js";
import {
  type DxfDocument,
  type DxfRecord,
  getNumber,
  getPoint,
  getText,
  listNumbers,
  requireNumber,
} from "./read-records.js";
import { readTexts } from "./read-texts.js";
import { readXdata } from "./read-xdata.js";
import { fromAscii } from "./text.js";

export interface EntityOptions {
  readonly millimetresPerUnit: number;
  /** In mm, for ellipses and splines. */
  readonly tolerance: number;
  /** Whether a layer that is off or frozen is wanted all the same. */
  isChosen(layer: string): boolean;
  /** Whether a layer is left out by name, and with it the blocks that are set on it. */
  isUnwanted(layer: string): boolean;
  /** Whether the shapes on a layer would be left out anyway. */
  isNote(layer: string): boolean;
  /** Whether a layer holds bends or marks, which are often dashed. */
  isMarking(layer: string): boolean;
}

/** An entity that may hold a contour, and could not be read. */
export interface Unread {
  readonly layer: string;
  readonly line: number | undefined;
  readonly cause: string;
  readonly remedy: string;
}

export interface EntityReading {
  readonly entities: Entity[];
  readonly unread: Unread[];
  /** The layers that were passed over as off or frozen. */
  readonly hidden: Set<string>;
  readonly diagnostics: Diagnostic[];
}

/** What the inserts above an entity give it. */
interface Nest {
  readonly transform: Transform;
  readonly layer?: string;
  readonly isNote: boolean;
  readonly isDashed: boolean;
}

const ORIGIN: Point = { x: 0, y: 0 };
const MIRROR = createTransform(ORIGIN, 0, -1, 1);
/** Their coordinates are the world's; all others' are turned by their extrusion direction. */
const IN_WORLD = new Set(["LINE", "POINT", "ELLIPSE", "SPLINE", "MTEXT", "DIMENSION"]);
const NEVER_CUT = /^(TRACE|(M|MULTI)?LEADER|TOLERANCE|VIEWPORT|XLINE|RAY|IMAGE|WIPEOUT|ACAD_TABLE|ATTDEF|SHAPE|LIGHT)$/;
const RARE_NOTE = /^(OLE2?FRAME|RTEXT|\w+_DIMENSION|\w+UNDERLAY|ARCALIGNEDTEXT)$/;
const NOTE_BLOCK =
  /^(?!.*HOLE).*CENT(ER|RE)_?(MARK|LINE)|^\*D\d|^SW_NOTE|^_(OPEN|CLOSED|DOT|OBLIQUE|ARCHTICK|SMALL|ORIGIN)/i;
/** A part might have such a name too, so these are reported. */
const SHEET_BLOCK = /(?<!UN)TITLE|BORDER|^NOTE|DATUM/i;
const SHAPE = /^(LINE|ARC|CIRCLE|(LW)?POLYLINE|ELLIPSE|SPLINE)$/;
const DASHED =
  /CENT(ER|RE)|HIDDEN|DASH|PHANTOM|DIVIDE|DOT|BORDER|ACAD_ISO|MITTE|VERDECKT|STRICH|AXES|CACHE|ОСЕВ|ШТРИХ/i;

/** No pen is wider, in mm. */
const WIDEST_PEN = 2;

function isWide(record: DxfRecord, millimetresPerUnit: number): boolean {
  const widths = record.type.endsWith("POLYLINE") ? [40, 41, 43].flatMap((code) => listNumbers(record, code)) : [];
  return widths.some((width) => width * millimetresPerUnit > WIDEST_PEN);
}

function isTilted(record: DxfRecord): boolean {
  if (record.type === "LINE" || record.type === "POINT") return false;
  const heights = record.type === "SPLINE" ? [...listNumbers(record, 30), ...listNumbers(record, 31)] : [];
  const isSloping = heights.some((height) => Math.abs(height - (heights[0] ?? 0)) > 1e-3);
  return (
    isSloping ||
    (record.type !== "SPLINE" &&
      Math.hypot(getNumber(record, 210), getNumber(record, 220)) > 1e-6 * Math.abs(getNumber(record, 230, 1)))
  );
}

/** Seen from below, an entity's x runs the other way: the arbitrary axis algorithm for an extrusion of -Z. */
function getOwnTransform(record: DxfRecord, { transform }: Nest): Transform {
  const isSpatial = record.type === "POLYLINE" && (getNumber(record, 70) & 8) > 0;
  return !IN_WORLD.has(record.type) && !isSpatial && getNumber(record, 230, 1) < 0
    ? chainTransforms(transform, MIRROR)
    : transform;
}

/** One for each copy of an insert's block, which may be an array. */
function* listInsertTransforms(record: DxfRecord, block: DxfRecord, outer: Transform): Generator<Transform> {
  const placed = chainTransforms(outer, createTransform(getPoint(record), toRadians(getNumber(record, 50)), 1, 1));
  const [scaleX, scaleY] = [getNumber(record, 41, 1) || 1, getNumber(record, 42, 1) || 1];
  for (let column = 0; column < Math.max(1, getNumber(record, 70)); column++) {
    for (let row = 0; row < Math.max(1, getNumber(record, 71)); row++) {
      const origin = {
        x: column * getNumber(record, 44) - scaleX * getNumber(block, 10),
        y: row * getNumber(record, 45) - scaleY * getNumber(block, 20),
      };
      yield chainTransforms(placed, createTransform(origin, 0, scaleX, scaleY));
    }
  }
}

type Geometry = Entity extends infer E ? (E extends Entity ? Omit<E, "layer"> : never) : never;

/** Undefined for a kind of entity that is not known. */
function readGeometry(record: DxfRecord, transform: Transform, tolerance: number): Geometry[] | undefined {
  const { type } = record;
  if (type === "TEXT" || type === "MTEXT" || type === "ATTRIB")
    return readTexts(record, transform).map((text) => ({ type: "text", ...text }));
  if (type === "POINT") return [{ type: "point", at: transformPoint(transform, getPoint(record)) }];
  if (type === "DIMENSION") {
    const measured = [13, 14, 15].filter((code) => getText(record, code) !== undefined);
    return measured.map((code) => ({
      type: "point",
      at: transformPoint(transform, getPoint(record, code)),
      isNote: true,
    }));
  }
  const scale = getEvenScale(transform);
  if (type === "CIRCLE" && scale !== undefined) {
    const radius = Math.abs(requireNumber(record, 40) * scale);
    // Tekla leaves a circle without radius at the origin.
    return radius > 0 ? [{ type: "circle", center: transformPoint(transform, getPoint(record)), radius }] : [];
  }
  const isMesh = type === "POLYLINE" && (getNumber(record, 70) & (16 | 64)) > 0;
  const path = isMesh ? undefined : readPath(record);
  if (path)
    return [
      {
        type: "polyline",
        ...placePath(path, transform, tolerance),
        ...((type === "LINE" || type === "ARC") && { isLoose: true }),
      },
    ];
  const curve = readCurve(record);
  return curve && [{ type: "polyline", vertices: fitCurve(curve, transform, tolerance), closed: false }];
}

/** Model space as flat entities in millimetres, with every block set in its place. */
export function readEntities(document: DxfDocument, options: EntityOptions): EntityReading {
  checkBlocks(document);
  const reading: EntityReading = { entities: [], unread: [], hidden: new Set(), diagnostics: [] };
  const warn = (code: string, cause: string, remedy: string, line: number | undefined): void => {
    if (!reading.diagnostics.some(({ message }) => message === cause))
      reading.diagnostics.push(createWarning(code, cause, remedy, { line }));
  };
  const solidLines: DxfRecord[] = [];
  const isBroken = (linetype = ""): boolean =>
    DASHED.test(linetype) || document.brokenLinetypes.has(linetype.toUpperCase());
  /** What is read, or passed over, in a way that its draughtsman may not have meant. */
  const checkCut = (record: DxfRecord): void => {
    const { type, line } = record;
    if (type === "LINE" || type === "POLYLINE") solidLines.push(record);
    if (type === "SPLINE" && getText(record, 10) === undefined) {
      const cause =
        "A spline has fit points only, and CAD programs differ on its course between them. AutoCAD's was taken.";
      warn("spline-assumed", cause, "Check the shape, or save the drawing with control points.", line);
    }
    if (type === "ARC" && getNumber(record, 50) === getNumber(record, 51) && getNumber(record, 40) > 0)
      warn("line-left-out", "Arcs that end at their start angle were left out.", "Draw full ones as circles.", line);
    if (isWide(record, options.millimetresPerUnit))
      warn("shape-unsure", "Wide polylines were read along their middle.", "Draw the cut edge without a width.", line);
  };
  const insert = (record: DxfRecord, nest: Nest): void => {
    const name = getText(record, 2) ?? "";
    const block = document.blocks.get(name.toUpperCase());
    const { line } = record;
    if (!block || (getNumber(block, 70) & 4) > 0) {
      if (!nest.isNote)
        reading.unread.push({
          layer: nest.layer ?? "0",
          line,
          cause: `The block ${quote(name)} is not in the file`,
          remedy: "Bind or explode it",
        });
      return;
    }
    if (SHEET_BLOCK.test(name) && !nest.isNote)
      warn(
        "frame-left-out",
        `The block ${quote(name)} was taken for a frame or a note, and left out.`,
        "To cut it, rename or explode it.",
        line,
      );
    const isNote = nest.isNote || NOTE_BLOCK.test(name) || SHEET_BLOCK.test(name);
    for (const transform of listInsertTransforms(record, block, getOwnTransform(record, nest)))
      for (const child of block.children) read(child, { ...nest, transform, isNote });
    for (const attribute of record.children) read(attribute, nest);
  };
  const read = (record: DxfRecord, nest: Nest): void => {
    const { type, line } = record;
    if (NEVER_CUT.test(type) || RARE_NOTE.test(type) || getNumber(record, 67) === 1) return;
    if (getNumber(record, 60) === 1) {
      // In blocks this is how the states that are not chosen are kept.
      if (nest.layer === undefined && SHAPE.test(type))
        warn(
          "line-left-out",
          "Shapes that are set to be invisible were left out.",
          "To cut them, make them visible.",
          line,
        );
      return;
    }
    const given = getText(record, 8) || "0";
    const spelt = given === "0" ? (nest.layer ?? given) : given;
    const entry = document.layers.get(spelt.toUpperCase());
    const [own, ofLayer] = [getNumber(record, 62), Math.abs(entry ? getNumber(entry, 62, 7) : 7)];
    const layer: Layer = { name: fromAscii(spelt), color: own > 0 && own < 256 ? own : ofLayer };
    // A block on a layer that is off still shows what it has on other layers.
    const isHidden = entry && ((getNumber(entry, 70) & 1) > 0 || (getNumber(entry, 62, 7) < 0 && type !== "INSERT"));
    // What has our XDATA is the part's, however it is shown.
    const data = readXdata(record);
    if (type === "HATCH" || type === "SOLID") {
      if (isHidden || nest.isNote || isTilted(record) || options.isNote(layer.name)) return;
      for (const path of readFill(record)) {
        const shape = placePath(path, getOwnTransform(record, nest), options.tolerance);
        reading.entities.push({ type: "polyline", layer, line, isNote: true, aside: "filled", ...shape });
      }
      return;
    }
    if (isHidden && !data && !options.isChosen(layer.name)) {
      reading.hidden.add(layer.name);
      if (!nest.isNote && SHAPE.test(type) && type !== "SPLINE")
        for (const shape of readGeometry(record, getOwnTransform(record, nest), options.tolerance) ?? [])
          reading.entities.push({ layer, line, isNote: true, aside: "hidden", ...shape });
      return;
    }
    const linetype = getText(record, 6)?.toUpperCase() ?? "BYLAYER";
    const isLayerDashed = entry !== undefined && isBroken(getText(entry, 6)) && !options.isChosen(layer.name);
    const hasDashes =
      linetype === "BYBLOCK" ? nest.isDashed : linetype === "BYLAYER" ? isLayerDashed : isBroken(linetype);
    const isDashed = hasDashes && !data && !options.isMarking(layer.name);
    const isNote = nest.isNote || isDashed;
    const skip = (cause: string, remedy: string): void => {
      if (!isNote && !/TEXT|ATTRIB|DIMENSION/.test(type))
        reading.unread.push({ layer: layer.name, line, cause, remedy });
    };
    if (isTilted(record)) skip(`This ${type} does not lie flat in the XY plane`, "Flatten the drawing");
    else if (type === "INSERT")
      insert(record, { ...nest, layer: spelt, isDashed, isNote: nest.isNote || options.isUnwanted(layer.name) });
    else {
      const shapes = readGeometry(record, getOwnTransform(record, nest), options.tolerance);
      if (!shapes) skip(`This ${type} is a kind of entity that shopfile cannot read`, "Explode it to lines and arcs");
      const falsehood = type === "DIMENSION" && describeFalseDimension(record);
      if (falsehood) warn("scale-differs", falsehood, "Draw the part at its true size.", line);
      const matters = !nest.isNote && !options.isNote(layer.name);
      if (matters && isDashed && /CIRCLE|ARC|POLYLINE|ELLIPSE|SPLINE/.test(type))
        warn(
          "line-left-out",
          `Dashed shapes on layer ${quote(layer.name)} were left out.`,
          "To cut them, draw them with solid lines.",
          line,
        );
      if (matters && !isDashed) checkCut(record);
      for (const shape of shapes ?? [])
        reading.entities.push({
          layer,
          line,
          ...(isNote && { isNote }),
          ...(matters && isDashed && { aside: "dashed" }),
          ...(data && { data }),
          ...shape,
        });
    }
  };
  const transform = createTransform(ORIGIN, 0, options.millimetresPerUnit, options.millimetresPerUnit);
  for (const record of document.entities) read(record, { transform, isNote: false, isDashed: false });
  reading.diagnostics.push(...checkFlat(solidLines, options.millimetresPerUnit));
  return reading;
}
