import { createWarning, type Diagnostic, refuse, withPlace } from "../../src/diagnostic.js";
import { listEdges } from "../../src/geometry/loop.js";
import type { Vector } from "../../src/geometry/vector.js";
import { round } from "../../src/numbers.js";
import { checkPanel, checkPortable } from "../../src/precast/check-panel.js";
import { toChords } from "../../src/precast/figures.js";
import { groupByHeader, listRuns } from "../../src/precast/group-panels.js";
import { getLayersWeight, getLayerVolume, listBars, measureContours, restate } from "../../src/precast/measures.js";
import type { Figure, MountPart, Panel, PanelLayer, PathVertex, XmlElement } from "../../src/precast/panel.js";
import { createElement, toTextValues, toVectorValues } from "./create-element.js";
import { formatSteel } from "./format-steel.js";
import { listProductCodes, listRepeatedValues } from "./repeated-values.js";
import { formatXml } from "./xml-tree.js";

const NAMESPACE = "http://progress-m.com/ProgressXML/Version1";
const ORIGIN: Vector = [0, 0, 0];

/** A Shape is closed, so an open path goes stroke by stroke. */
function formatShapes(figure: Figure, [dx, dy]: Vector, Cutout = figure.isHole): XmlElement[] {
  const formatVertex = ({ x, y, attribute, extras }: Omit<PathVertex, "bulge">, Bulge = 0): XmlElement =>
    createElement("SVertex", { X: x - dx, Y: y - dy, Bulge, LineAttribute: attribute }, extras);
  const formatShape = (vertices: readonly XmlElement[]): XmlElement =>
    createElement("Shape", { Cutout }, figure.extras, vertices);
  if (figure.type === "circle")
    return [formatShape([formatVertex({ ...figure, ...figure.center }, 2 * figure.radius)])];
  const { vertices } = toChords(figure);
  const runs = figure.closed ? [vertices] : listEdges(vertices, false).map(({ from, to }) => [from, to]);
  return runs.map((run) => formatShape(run.map((vertex) => formatVertex(vertex))));
}

function formatLot(panel: Panel, layer: PanelLayer): XmlElement {
  const { contours, cutouts } = layer.outlines ?? panel;
  const values = {
    Z: layer.z,
    Height: layer.thickness,
    Name: layer.kind,
    GenericInfo01: layer.name,
    ConcreteQuality: layer.grade,
    UnitWeight: layer.density / 1000,
    Volume: getLayerVolume(panel, layer) / 1e9,
  };
  const shapes = [
    ...contours.flatMap((contour) => formatShapes(contour, ORIGIN)),
    ...cutouts.flatMap((cutout) => formatShapes(cutout, ORIGIN, true)),
  ];
  return createElement("Outline", values, layer.extras, shapes, "lot");
}

function formatMountPart(part: MountPart): XmlElement {
  const values = {
    ...toVectorValues(part.at),
    Height: part.height,
    Name: part.name,
    ...toTextValues("GenericInfo", part.texts),
    MountingInstruction: String(part.installation),
    MountPartType: part.type,
    MountPartArticle: part.article,
    MountPartDirection: part.direction,
    MountPartLength: part.length,
    MountPartWidth: part.width,
  };
  const shapes = part.figures.flatMap((figure) => formatShapes(figure, part.at));
  return createElement("Outline", values, part.extras, shapes, "mountpart");
}

function formatSlab(panel: Panel): XmlElement {
  const { projection, bars, girders, extras } = panel;
  const { SlabType, ProjectCoordinates, ...repeated } = listRepeatedValues(panel);
  const size = restate(measureContours(panel), extras);
  const values = {
    ...repeated,
    ExpositionClass: panel.exposure,
    SlabArea: round(size.area, 3),
    SlabWeight: round(getLayersWeight(panel, panel.layers) + panel.addedWeight, 3),
    ProductionThickness: panel.productionThickness,
    MaxLength: size.length,
    MaxWidth: size.width,
    IronProjectionLeft: projection.left,
    IronProjectionRight: projection.right,
    IronProjectionBottom: projection.bottom,
    IronProjectionTop: projection.top,
    SlabType,
    ProjectCoordinates,
    ...toTextValues("GenericInfo", panel.texts),
  };
  const loose = { name: "", at: ORIGIN, texts: [], bars, girders, extras };
  return createElement("Slab", values, extras, [
    ...panel.layers.map((layer) => formatLot(panel, layer)),
    ...panel.mountParts.map(formatMountPart),
    ...(bars.length + girders.length > 0 ? [formatSteel(loose, "none")] : []),
    ...panel.meshes.map((mesh) => formatSteel(mesh, "mesh")),
  ]);
}

function formatProduct(panels: readonly [Panel, ...Panel[]]): XmlElement {
  const [panel] = panels;
  const { StackNo, StackingSequence, StackingLevel, ...codes } = listProductCodes(panel);
  const values = {
    ElementNo: panel.name,
    ProductType: panel.productCode,
    TotalThickness: panel.thickness,
    PieceCount: String(panel.quantity),
    StackNo,
    StackingSequence,
    StackingLevel,
    ...Object.assign({}, ...panel.location.map((point, index) => toVectorValues(point, `P${index + 1}`))),
    ...codes,
  };
  const slabs = panels.map((own) => withPlace({ id: own.name || undefined }, () => formatSlab(own)));
  return createElement("Product", values, panel.extras, slabs);
}

function formatOrder(panels: readonly [Panel, ...Panel[]]): XmlElement {
  const [{ order }] = panels;
  const values = {
    OrderNo: order.name,
    Storey: order.storey,
    Component: order.component,
    DrawingNo: order.drawing,
    DrawingDate: order.date,
    DrawingRevision: order.revision,
    DrawingAuthor: order.author,
    ...toTextValues("GenericOrderInfo", order.texts),
  };
  // As in real files, each SLABDATE is a Product. Only Slabs that were read in one stay together.
  const products = listRuns(panels, ({ name, extras }, index) => [name, extras?.source?.product ?? -index - 1]);
  return createElement("Order", values, order.extras, products.map(formatProduct));
}

function listLosses(panels: readonly Panel[]): Diagnostic[] {
  const losses = {
    "the site's and owner's address": panels.some(({ order }) =>
      Object.values({ ...order.site, ...order.owner }).some(Boolean),
    ),
    spacers: panels.flatMap(listBars).some(({ spacers }) => spacers),
  };
  return Object.entries(losses)
    .filter(([, isLost]) => isLost)
    .map(([what]) =>
      createWarning("value-dropped", `PXML files leave out ${what}: no source gives the elements.`, "Tell the plant."),
    );
}

export function formatPxml(panels: readonly Panel[]): { text: string; diagnostics: Diagnostic[] } {
  const [first] = panels;
  if (!first) refuse("empty-file", "There is no panel to write.", "Give at least one.");
  for (const panel of panels) checkPanel(panel);
  const diagnostics = [...panels.flatMap((panel) => checkPortable(panel, "pxml")), ...listLosses(panels)];
  const { extras } = first.order;
  const info = createElement("DocInfo", { MajorVersion: 1, MinorVersion: 3 }, extras);
  const root = createElement("PXML_Document", {}, extras, [info, ...groupByHeader(panels, false).map(formatOrder)]);
  const xml = formatXml({ ...root, attributes: { ...root.attributes, xmlns: NAMESPACE } });
  return { text: `<?xml version="1.0" encoding="utf-8"?>\n${xml}`, diagnostics };
}
