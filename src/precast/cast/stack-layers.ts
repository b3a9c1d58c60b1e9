import { createCutters, type Prism } from "../../derive/cutter.js";
import { quote, refuse } from "../../diagnostic.js";
import { findLeast } from "../../lists.js";
import type { CastLayer, CastUnit, Content, Named } from "../../model/cast-unit.js";
import { formatNumber, sum } from "../../numbers.js";
import { suggest } from "../../suggest.js";
import { type Body, createBody } from "./bodies.js";
import type { Span } from "./edge-shapes.js";
import { isFront } from "./unit-frame.js";

/** In kg/m³, of reinforced concrete: EN 1991-1-1, table A.1. */
const CONCRETE_DENSITY = 2500;

export interface Layer {
  readonly name: string;
  readonly material: NonNullable<CastLayer["material"]>;
  readonly grade: string;
  readonly density: number;
  readonly span: Span;
  readonly body: Body<Prism>;
  readonly split?: CastLayer["split"];
}

/** What is taken from the layers. */
export interface Void extends Body {
  readonly kind: "opening" | "recess" | "cut";
  /** Default: all. */
  readonly layers?: readonly Layer[];
}

/** A unit's concrete, in its own frame. */
export interface Stack {
  readonly thickness: number;
  /** From z = 0 on. */
  readonly layers: readonly Layer[];
  readonly main: Layer;
  readonly voids: readonly Void[];
}

/** For messages, such as `opening 2 "DOOR"`. */
export function describeItem(kind: string, index: number, { name }: Named): string {
  return `${kind} ${index + 1}${name ? ` ${quote(name)}` : ""}`;
}

export function getThickness({ span: [from, to] }: Pick<Layer, "span">): number {
  return to - from;
}

export function findLayer(layers: readonly Layer[], name: string): Layer {
  const names = layers.map((layer) => layer.name).filter(Boolean);
  const remedy = names.length > 0 ? suggest(name, names) : "Give the layers names.";
  return (
    layers.find((layer) => layer.name === name) ?? refuse("bad-value", `No layer is named ${quote(name)}.`, remedy)
  );
}

/** The layer of concrete that something at `z` is cast with. */
export function findOwner({ layers }: Stack, item: Content, z: number): Layer {
  const concrete = layers.filter(({ material }) => material === "concrete");
  if (item.layer !== undefined) return findLayer(concrete, item.layer);
  return findLeast(concrete.toReversed(), ({ span: [from, to] }) => Math.max(from - z, z - to)) as Layer;
}

function checkLayers({ product }: CastUnit, layers: readonly CastLayer[]): void {
  const code = layers.map(({ material = "concrete" }) => material[0]).join("");
  const [pattern, needs] = {
    "double-wall": [/^[^g]*c[^g]*g[^g]*c[^g]*$/, "concrete on both sides of one gap"] as const,
    "sandwich-wall": [/c.*i.*c/, "insulation between two layers of concrete"] as const,
  }[product as string] ?? [/^[^g]*c[^g]*$/, "concrete, and no gap"];
  if (!pattern.test(code))
    refuse("bad-value", `A ${product.replace("-", " ")} needs ${needs}.`, "Correct its layers or its product.");
  for (const [index, { split, thickness, ...layer }] of layers.entries()) {
    const total = sum(split?.map((pour) => pour.thickness) ?? [thickness]);
    if (Math.abs(total - thickness) <= 0.01) continue;
    const cause = `The split of ${describeItem("layer", index, layer)} adds up to ${formatNumber(total)}, not ${formatNumber(thickness)}.`;
    refuse("bad-value", cause, "Correct the thicknesses.");
  }
}

function listGivenLayers(unit: CastUnit): readonly CastLayer[] {
  const { layers, thickness } = unit;
  if (!layers?.length)
    return [
      { thickness: thickness ?? refuse("missing-key", "The unit has no thickness.", "Give thickness or layers.") },
    ];
  const total = sum(layers.map((layer) => layer.thickness));
  if (thickness !== undefined && Math.abs(thickness - total) > 0.01)
    refuse(
      "bad-value",
      `The layers add up to ${formatNumber(total)}, not ${formatNumber(thickness)}.`,
      "Leave thickness out.",
    );
  return layers;
}

function createLayer(unit: CastUnit, layer: CastLayer, span: Span, total: number, owner: string): Layer {
  const { name = "", material = "concrete", outline, size, edges, split } = layer;
  const isConcrete = material === "concrete";
  const hasOwn = Boolean(outline ?? size);
  const shape = {
    ...(hasOwn ? { outline, size } : { outline: unit.outline, size: unit.size }),
    edges: edges ?? (hasOwn ? undefined : unit.edges),
  };
  const grade = layer.grade ?? (isConcrete ? unit.grade : "");
  if (grade === undefined) refuse("no-grade", "The unit's concrete has no grade.", "Give grade, such as C30/37.");
  const density = layer.density ?? (isConcrete ? (unit.density ?? CONCRETE_DENSITY) : 0);
  const body = createBody(unit, layer, shape, { span, faces: edges ? span : [0, total] }, hasOwn ? owner : "the unit");
  return { name, material, grade, density, span, body, split };
}

function listVoids(unit: CastUnit, layers: readonly Layer[], total: number): Void[] {
  const openings = (unit.openings ?? []).map((opening, index): Void => {
    const own = opening.layers?.map((name) => findLayer(layers, name)) ?? layers;
    const faces: Span = [Math.min(...own.map(({ span }) => span[0])), Math.max(...own.map(({ span }) => span[1]))];
    const where = { span: [-1, total + 1] as const, faces, isOpening: true };
    return {
      kind: "opening",
      layers: own,
      ...createBody(unit, opening, opening, where, describeItem("opening", index, opening)),
    };
  });
  const recesses = (unit.recesses ?? []).map((recess, index): Void => {
    const owner = describeItem("recess", index, recess);
    const span: Span = isFront(unit, recess.face, owner) ? [total - recess.depth, total] : [0, recess.depth];
    return { kind: "recess", ...createBody(unit, recess, recess, { span }, owner) };
  });
  const cuts = unit.cuts ?? [];
  const cutters = createCutters(cuts, () =>
    refuse("not-supported", "A part cannot cut a cast unit.", "Give a polygon."),
  );
  return [
    ...openings,
    ...recesses,
    ...cutters.map((solid, index): Void => ({ kind: "cut", item: cuts[index] ?? {}, solid })),
  ];
}

export function stackLayers(unit: CastUnit): Stack {
  const given = listGivenLayers(unit);
  checkLayers(unit, given);
  const getStart = (index: number): number => sum(given.slice(0, index).map(({ thickness }) => thickness));
  const thickness = getStart(given.length);
  const layers = given.map((layer, index) =>
    createLayer(unit, layer, [getStart(index), getStart(index + 1)], thickness, describeItem("layer", index, layer)),
  );
  const concrete = layers.filter(({ material }) => material === "concrete");
  const main =
    concrete.find((layer) => given[layers.indexOf(layer)]?.main) ??
    findLeast(concrete, (layer) => -getThickness(layer));
  return { thickness, layers, main: main as Layer, voids: listVoids(unit, layers, thickness) };
}
