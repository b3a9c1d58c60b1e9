import { type Diagnostic, locate, quote, refuse, withPlace } from "../../src/diagnostic.js";
import { checkPanel } from "../../src/precast/check-panel.js";
import { getLayersWeight, keepStated, measureContours } from "../../src/precast/measures.js";
import type { Extras, Panel, PanelOrder, PanelSource } from "../../src/precast/panel.js";
import type { DecodedText } from "../text/unicode.js";
import { ElementReader, type NoteUnknown, toExtras } from "./element-reader.js";
import { readLot, readMountPart } from "./read-outlines.js";
import { ROTATIONS, readSteel } from "./read-steel.js";
import { listRepeatedValues } from "./repeated-values.js";
import { parseXml } from "./xml-tree.js";

export interface PxmlReading {
  /** One for each Slab. */
  readonly panels: readonly Panel[];
  /** Warnings. A file with an error throws `ShopfileError` instead. */
  readonly diagnostics: readonly Diagnostic[];
}

type ProductValues = Pick<
  Panel,
  "name" | "productCode" | "thickness" | "quantity" | "transport" | "addition" | "location"
>;

const PLACING = ["X", "Y", "Z", ...ROTATIONS].flatMap((tag) => [tag, `Prod${tag}`]);

function readProductValues(product: ElementReader): ProductValues {
  return {
    name: product.text("ElementNo"),
    productCode: product.text("ProductType"),
    thickness: product.number("TotalThickness"),
    quantity: product.count("PieceCount", 1),
    transport: {
      unit: product.text("StackNo"),
      sequence: product.text("StackingSequence"),
      level: product.text("StackingLevel"),
      unloading: product.text("UnloadingInfo"),
      means: product.text("TransportInfo"),
    },
    addition: product.text("AdditionInfo") || "00",
    location: [product.vector("P1"), product.vector("P2"), product.vector("P3")],
  };
}

function readSlab(slab: ElementReader, product: ElementReader, order: PanelOrder, source: PanelSource): Panel {
  const [shapes, others] = [new Set<string>(), new Set<string>()];
  const note: NoteUnknown = (what, kind) => (kind === "value" ? others : shapes).add(what);
  const values = readProductValues(product);
  const name = values.name || (slab.peek("SlabNo") ?? "");
  for (const [tag, text] of Object.entries(listRepeatedValues({ ...values, name }))) slab.takeIfSame(tag, text);
  const lots = slab.list("Outline", ({ type }) => type === "lot").map((lot) => readLot(lot, note));
  const outlines = lots[0]?.outlines ?? { contours: [], cutouts: [] };
  const layers = lots.map(({ outlines: own, ...layer }) =>
    JSON.stringify(own) === JSON.stringify(outlines) ? layer : { ...layer, outlines: own },
  );
  const mountParts = slab.list("Outline", ({ type }) => type !== "lot").map((part) => readMountPart(part, note));
  const steel = slab.list("Steel").map((own) => readSteel(own, note));
  const loose = steel.filter(({ isLoose }) => isLoose).map(({ mesh }) => mesh);
  // They become one, which can keep what only one had.
  const keptOfLoose = loose.findLast(({ extras }) => extras)?.extras?.pxml;
  const [weight, top] = [
    slab.findNumber("SlabWeight"),
    Math.max(0, ...layers.map(({ z, thickness }) => z + thickness)),
  ];
  const given = {
    length: slab.findNumber("MaxLength"),
    width: slab.findNumber("MaxWidth"),
    area: slab.findNumber("SlabArea"),
  };
  const panel = {
    ...values,
    order,
    name,
    thickness: values.thickness || top,
    productionThickness: slab.number("ProductionThickness") || top,
    addedWeight: weight === undefined ? 0 : weight - getLayersWeight(outlines, layers),
    projection: {
      left: slab.number("IronProjectionLeft"),
      right: slab.number("IronProjectionRight"),
      bottom: slab.number("IronProjectionBottom"),
      top: slab.number("IronProjectionTop"),
    },
    exposure: slab.text("ExpositionClass"),
    texts: slab.texts("GenericInfo", 4),
    ...outlines,
    layers,
    mountParts,
    bars: loose.flatMap(({ bars }) => bars),
    girders: loose.flatMap(({ girders }) => girders),
    meshes: steel.filter(({ isLoose }) => !isLoose).map(({ mesh }) => mesh),
  };
  product.noteLeft(["Steel", "Outline", "Include"], note);
  product.noteLeft(["TurnWidth", "DoubleWallsGap"], note, "value");
  slab.noteLeft([...PLACING, "PartType"], note, "value");
  if (layers[0]?.z) note("Z in the lowest lot", "value");
  const kept = { ...product.keep(), ...slab.keep(), ...keptOfLoose };
  const { extras } = toExtras(kept, keepStated(given, measureContours(outlines), { area: 3 }));
  const unknown = {
    ...(shapes.size > 0 && { unknownShapes: [...shapes] }),
    ...(others.size > 0 && { unknownValues: [...others] }),
  };
  return { ...panel, extras: { ...extras, source: { ...source, ...unknown } } };
}

function readOrder(reader: ElementReader, document: NonNullable<Extras["pxml"]>): PanelOrder {
  const order = {
    name: reader.text("OrderNo"),
    component: reader.text("Component"),
    storey: reader.text("Storey"),
    drawing: reader.text("DrawingNo"),
    revision: reader.text("DrawingRevision"),
    date: reader.text("DrawingDate").replace(/^(\d{4})-(\d\d)-(\d\d)([T ].*)?$/, "$3.$2.$1"),
    author: reader.text("DrawingAuthor"),
    texts: reader.texts("GenericOrderInfo", 4),
    site: {},
    owner: {},
  };
  return { ...order, ...toExtras({ ...document, ...reader.keep() }) };
}

/** What the document has beside its orders. */
function readDocumentInfo(root: ElementReader): NonNullable<Extras["pxml"]> {
  const [info] = root.list("DocInfo");
  const version = info?.text("MajorVersion") || "1";
  if (version !== "1")
    refuse("not-supported", `The file is PXML ${quote(version)}.`, "Export it as PXML 1.3.", info?.place);
  info?.text("MinorVersion");
  return { ...root.keep(), ...info?.keep() };
}

/** Reads a decoded file. Throws `ShopfileError` for one that cannot be trusted. */
export function parsePxml({ text, diagnostics }: DecodedText, file?: string): PxmlReading {
  return withPlace({ file }, () => {
    if (!text.trim()) refuse("empty-file", "The file is empty.", "Copy or export it again.", { line: 1 });
    const element = parseXml(text);
    if (element?.tag !== "PXML_Document")
      refuse("wrong-format", "The file has no PXML_Document.", "Give a PXML file.", { line: 1 });
    const [root, warnings] = [new ElementReader(element), [...diagnostics]];
    const orders = root.list("Order");
    const document = readDocumentInfo(root);
    const panels = orders.flatMap((reader, header) => {
      const products = reader.list("Product");
      const order = readOrder(reader, document);
      return products.flatMap((product, index) => {
        const slabs = product.list("Slab");
        if (slabs.length === 0) refuse("bad-syntax", "The Product has no Slab.", "Export it again.", product.place);
        return slabs.map((slab) => {
          const panel = readSlab(slab, product, order, { format: "pxml", header, product: index });
          const { place } = slab;
          warnings.push(
            ...locate(
              withPlace(place, () => checkPanel(panel)),
              place,
            ),
          );
          return panel;
        });
      });
    });
    if (panels.length === 0) refuse("empty-file", "The file holds no element.", "Export it again.", root.place);
    return { panels, diagnostics: locate(warnings, { file }) };
  });
}
