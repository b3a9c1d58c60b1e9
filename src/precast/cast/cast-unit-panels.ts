import type { Prism } from "../../derive/cutter.js";
import { createWarning, type Diagnostic, refuse } from "../../diagnostic.js";
import type { CastFields } from "../../fields/cast-fields.js";
import type { Point } from "../../geometry/point.js";
import { type Frame, toLocalFrame, toWorld, toWorldFrame, type Vector } from "../../geometry/vector.js";
import type { CastUnit } from "../../model/cast-unit.js";
import type { Project } from "../../model/model.js";
import { sum } from "../../numbers.js";
import { getFigureBounds } from "../figures.js";
import type { InferredField } from "../inferred-fields.js";
import { getLayersWeight, getPanelSize } from "../measures.js";
import { movePanel } from "../move-panel.js";
import type { PrecastOptions } from "../options.js";
import type { Figure, Panel } from "../panel.js";
import { type CastPanel, castPanel } from "./cast-panel.js";
import { checkVoids } from "./check-unit.js";
import type { UnitContext } from "./context.js";
import { groupLayers } from "./group-layers.js";
import { createOrder, findProductCode, labelSlab, listUnitFields } from "./label-panel.js";
import { layInRow } from "./lay-in-row.js";
import { type Lie, layUnit } from "./lay-unit.js";
import { excludeContent, isPicked } from "./picks.js";
import { listEmbedSolids } from "./place-embeds.js";
import { splitPours } from "./split-pours.js";
import { getThickness, type Stack, stackLayers, type Void } from "./stack-layers.js";
import { getUnitFrame } from "./unit-frame.js";

/** What a unit needs of its model. */
export interface UnitSetting {
  readonly project?: Project;
  /** Over the unit's own, such as its mark. */
  readonly fields?: CastFields;
  /** In the world. */
  getSteelPart(id: string): Prism;
}

export interface UnitPanels {
  readonly panels: readonly Panel[];
  readonly diagnostics: readonly Diagnostic[];
  /** The fields that would have had a value, were they allowed. */
  readonly held: readonly InferredField[];
}

interface Laid {
  readonly lie: Lie;
  readonly cast: CastPanel;
}

/** An embed that is a cutout takes its solid from the concrete. */
function createStack(unit: CastUnit, options: PrecastOptions, getSteelPart: UnitContext["getSteelPart"]): Stack {
  const stack = stackLayers(unit);
  const voids = (unit.embeds ?? []).flatMap((embed, index) =>
    isPicked(options.embeds?.asCutouts, embed)
      ? listEmbedSolids({ getSteelPart }, embed, index).map((solid): Void => ({ kind: "opening", item: embed, solid }))
      : [],
  );
  return { ...stack, voids: [...stack.voids, ...voids] };
}

/** What brings a panel to the pallet's corner. A turned leaf 1 mirrors leaf 2 about the pallet's middle. */
function getShift({ lie }: Laid, all: readonly Laid[], { doubleWall = "each", pallet }: PrecastOptions): Point {
  const boxes = all
    .filter((other) => doubleWall !== "each" || other.lie === lie)
    .map((other) => {
      const { minX, minY, maxY } = getFigureBounds(other.cast.contours);
      return { x: minX, y: other.lie.isTurned && doubleWall !== "each" ? -maxY : minY };
    });
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  return { x: -x, y: lie.isTurned && doubleWall === "turn-first" ? (pallet?.width ?? 0) + y : -y };
}

function getLocation(frame: Frame, { slab }: PrecastOptions): Panel["location"] {
  const place = (at: Vector): Vector => {
    const [x, y, z] = slab?.location === "none" ? [0, 0, 0] : toWorld(frame, at);
    return slab?.location === "swapped" ? [y, x, z] : [x, y, z];
  };
  return [place([0, 0, 0]), place([0, 1000, 0]), place([1000, 0, 0])];
}

function toStrokes<P extends CastPanel>(panel: P): P {
  const loosen = <F extends Figure>(figure: F): F => (figure.type === "path" ? { ...figure, isLoose: true } : figure);
  const mountParts = panel.mountParts.map((part) => ({ ...part, figures: part.figures.map(loosen) }));
  return { ...panel, contours: panel.contours.map(loosen), cutouts: panel.cutouts.map(loosen), mountParts };
}

function finishPanel(
  { unit, stack, options, fields }: UnitContext,
  laid: Laid,
  all: readonly Laid[],
  world: Frame,
  project?: Project,
): Panel {
  const [{ lie, cast }, { slab = {} }] = [laid, options];
  const own = sum(cast.layers.map(({ thickness }) => thickness));
  const whole = lie.leaf
    ? stack.thickness
    : Math.max(
        ...all.flatMap((other) => other.cast.layers.map(({ z, thickness }) => z + thickness)),
        Math.abs(lie.frame.z[2]) * stack.thickness,
      );
  const size = getPanelSize({ ...cast, addedWeight: 0 });
  const unitWeight = sum(all.map((other) => getLayersWeight(other.cast, other.cast.layers)));
  const [layer] = cast.layers;
  const labels = {
    ...fields,
    ...size,
    leaf: lie.leaf?.toString(),
    layer: layer?.name,
    grade: layer?.grade,
    thickness: own,
    counter: String(all.indexOf(laid) + 1),
  };
  const first = all.find((other) => other.lie === lie);
  const panel: Panel = {
    order: createOrder(
      { ...fields, leaf: labels.leaf, ...(first && getPanelSize({ ...first.cast, addedWeight: 0 })) },
      project,
      options,
    ),
    productCode: findProductCode(unit, options, lie.leaf),
    ...(lie.leaf && { leaf: lie.leaf }),
    ...labelSlab(unit, labels, options),
    quantity: Number(fields.quantity),
    thickness: { unit: whole, layer: own, main: getThickness(stack.main) }[slab.thickness ?? "unit"],
    addedWeight: { layer: 0, "with-steel": size.steelWeight, unit: unitWeight - size.weight }[slab.weight ?? "layer"],
    location: getLocation(toWorldFrame(world, lie.frame), options),
    ...cast,
    height: Math.max(whole, cast.productionThickness),
    productionThickness: { steel: cast.productionThickness, unit: whole, layer: own }[
      slab.productionThickness ?? "steel"
    ],
  };
  const moved = movePanel(options.geometry === "lines" ? toStrokes(panel) : panel, getShift(laid, all, options));
  return options.structure === "meshes-in-row" ? layInRow(moved) : moved;
}

/** A cast unit as panels, each in its pallet's corner. Throws `ShopfileError` for one that cannot be made. */
export function castUnitPanels(given: CastUnit, options: PrecastOptions, setting: UnitSetting): UnitPanels {
  const [unit, world] = [excludeContent(given, options.exclude), getUnitFrame(given)];
  const [warnings, held] = [new Map<string, Diagnostic>(), new Set<InferredField>()];
  const getSteelPart = (id: string): Prism => {
    const prism = setting.getSteelPart(id);
    return { ...prism, frame: toLocalFrame(world, prism.frame) };
  };
  const context: UnitContext = {
    unit,
    stack: createStack(unit, options, getSteelPart),
    options,
    fields: { ...listUnitFields(unit, setting.project, options), ...setting.fields },
    getSteelPart,
    warn: (code, message, remedy) => warnings.set(message, createWarning(code, message, remedy)),
    hold: (field) => held.add(field),
  };
  checkVoids(context);
  const laid = layUnit(unit, context.stack, options).flatMap((lie) =>
    groupLayers(context.stack, lie.layers, options).flatMap((casting) => {
      const own = {
        ...context,
        frame: lie.frame,
        owns: (layer: (typeof casting.owned)[number]) => casting.owned.includes(layer),
      };
      const cast = castPanel(own, casting, lie.leaf === 1 && !lie.isTurned);
      if (lie.leaf === 2 && cast.girders.length > 0)
        context.warn(
          "girders-in-leaf-2",
          "The girders stand in leaf 2, which is cast last.",
          "Check topInForm and precast.first.",
        );
      return splitPours(own, casting, cast).map((pour) => ({ lie, cast: pour }));
    }),
  );
  if (laid.length === 0) refuse("nothing-left", "Every layer of concrete is excluded.", "Check precast.exclude.");
  const panels = laid.map((own) => finishPanel(context, own, laid, world, setting.project));
  return { panels, diagnostics: [...warnings.values()], held: [...held] };
}
