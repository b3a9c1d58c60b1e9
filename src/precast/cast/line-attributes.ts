import { type Edge, getEdgeDistance, getEdgeHeading, getEdgePoint, getNearestShare } from "../../geometry/edge.js";
import { getConvexHull } from "../../geometry/enclosing-rectangle.js";
import { contains, createPolygon, flattenLoop, getClearance, type Loop, listEdges } from "../../geometry/loop.js";
import { getDistance, getHeading, getPolar, interpolate, type Point } from "../../geometry/point.js";
import { type Frame, toLocal } from "../../geometry/vector.js";
import { sortDistinct } from "../../numbers.js";
import { PLAIN_EDGE } from "../figures.js";
import type { AttributeRule, LineAttributeOptions, PrecastOptions } from "../options.js";
import type { PathVertex } from "../panel.js";
import { isFlat } from "./bodies.js";
import type { Bite } from "./edge-shapes.js";
import { listProbes, type Sectioned } from "./section-layer.js";
import type { Layer } from "./stack-layers.js";

/** A set bit for a chamfer means that there is none. See docs/unitechnik.md. */
const BITS = { noBottomChamfer: 0x1, special: 0x2, noTopChamfer: 0x8, tongue: 0x20, groove: 0x40 };
/** In mm: Tekla's limit for a chamfer, tongue or groove. */
const USUAL_SIZES = [0, 30] as const;

interface Marked extends Edge {
  readonly bites: readonly Bite[];
  /** How far a scan may find the edge from here. */
  readonly reach: number;
}

/** Gives a loop, with its concrete on the left, its edges' attributes. */
export type Attribute = (loop: Loop, isCutout: boolean) => PathVertex[];

function listMarkedEdges(layer: Layer, { voids }: Sectioned, frame: Frame): Marked[] {
  const place = ({ x, y }: Point): Edge["from"] => {
    const local = toLocal(frame, [x, y, 0]);
    return { x: local[0], y: local[1], bulge: 0 };
  };
  const edges = isFlat(frame) ? [layer.body, ...voids].flatMap(({ shaping }) => shaping?.edges ?? []) : [];
  return edges.flatMap(({ from, to, bites: all }) => {
    const bites = all.filter(({ span }) => span[0] < layer.span[1] && span[1] > layer.span[0]);
    const reach = Math.max(...bites.flatMap(({ depths }) => depths)) + 0.5;
    return bites.length > 0 ? { from: place(from), to: place(to), bites, reach } : [];
  });
}

function getBits(
  bites: readonly Bite[],
  frame: Frame,
  { chamfer = USUAL_SIZES, groove = USUAL_SIZES }: LineAttributeOptions,
): number {
  return bites.reduce(
    (bits, { shape: { shape, depth = 0, width = depth }, depths: [start, end] }) => {
      const [least, most] = shape === "chamfer" ? chamfer : groove;
      const sizes = shape === "chamfer" ? [depth, width] : [depth];
      if (shape === "plain") return bits;
      if (shape === "rebate" || sizes.some((size) => size < least || size > most)) return bits | BITS.special;
      if (shape !== "chamfer") return bits | BITS[shape];
      return bits & ~(start > end === frame.z[2] > 0 ? BITS.noBottomChamfer : BITS.noTopChamfer);
    },
    Number.parseInt(PLAIN_EDGE, 16),
  );
}

function getSide(edge: Edge): NonNullable<AttributeRule["sides"]>[number] {
  const quarters = getHeading(edge.from, edge.to) / (Math.PI / 2);
  if (edge.from.bulge !== 0 || Math.abs(quarters - Math.round(quarters)) > 1e-3) return "sloped";
  return (["bottom", "right", "top", "left"] as const)[(Math.round(quarters) + 4) % 4] ?? "sloped";
}

function isAlong(edge: Edge, marked: Marked): boolean {
  const isParallel = Math.abs(Math.sin(getHeading(edge.from, edge.to) - getHeading(marked.from, marked.to))) < 0.01;
  return isParallel && getEdgeDistance(marked, getEdgePoint(edge, 0.5)) <= marked.reach;
}

/** A straight edge in pieces, where a shape along it starts or ends. */
function divide(edge: Edge, marked: readonly Marked[]): Edge[] {
  const length = getDistance(edge.from, edge.to);
  const shares = marked.flatMap(({ from, to, reach }) =>
    [from, to]
      .filter((end) => edge.from.bulge === 0 && getEdgeDistance(edge, end) <= reach)
      .map((end) => getNearestShare(edge, end))
      .filter((share) => Math.min(share, 1 - share) * length > 2 * reach),
  );
  const starts = sortDistinct(shares, 1 / length).map((share) => ({
    ...interpolate(edge.from, edge.to, share),
    bulge: 0,
  }));
  return listEdges([edge.from, ...starts, { ...edge.to, bulge: 0 }], false);
}

/** `onHeld` is told where a shape would have had another attribute, were the field allowed. */
export function createAttribute(
  layers: readonly (readonly [Layer, Sectioned])[],
  frame: Frame,
  { lineAttributes: options = {}, allow }: PrecastOptions,
  onHeld: () => void,
): Attribute {
  const marked = layers.flatMap(([layer, sectioned]) => listMarkedEdges(layer, sectioned, frame));
  const cuts = layers.flatMap(([, sectioned]) =>
    sectioned.voids.filter(({ kind }) => kind === "cut").map((cut) => listProbes(sectioned).map(cut.getSection)),
  );
  const getCode = (edge: Edge, isCutout: boolean, isOuter: boolean): string => {
    const bites = marked.filter((own) => isAlong(edge, own)).flatMap((own) => own.bites);
    const probes = [1, -1].map((side) =>
      getPolar(getEdgePoint(edge, 0.5), side, getEdgeHeading(edge, 0.5) + Math.PI / 2),
    );
    const isLeaning = cuts.some((sections) =>
      probes.some((probe) => new Set(sections.map((section) => contains(section, probe))).size > 1),
    );
    const bits = getBits(bites, frame, options) | (isLeaning ? BITS.special : 0);
    const given = bites.findLast(({ shape }) => shape.attribute)?.shape.attribute;
    const isWanted = isCutout
      ? options.cutouts !== false
      : options.contour !== "none" && (isOuter || options.contour !== "outer");
    const code = isWanted ? (given ?? bits.toString(16).toUpperCase().padStart(4, "0")) : PLAIN_EDGE;
    const rule = (isCutout ? [] : (options.replace ?? [])).find(
      ({ sides, outer = isOuter, from = code }) =>
        outer === isOuter && from === code && sides?.includes(getSide(edge)) !== false,
    );
    if (rule || given || code === PLAIN_EDGE || allow?.includes("lineAttributes")) return rule?.to ?? code;
    onHeld();
    return PLAIN_EDGE;
  };
  return (loop, isCutout) => {
    const hull = [createPolygon(getConvexHull(flattenLoop(loop, 0.1)))];
    return listEdges(loop).flatMap((edge) => {
      const isOuter = getClearance(hull, getEdgePoint(edge, 0.5)) < 0.5;
      return divide(edge, marked)
        .map((piece) => ({ ...piece.from, attribute: getCode(piece, isCutout, isOuter) }))
        .filter(({ attribute }, index, pieces) => attribute !== pieces[index - 1]?.attribute);
    });
  };
}
