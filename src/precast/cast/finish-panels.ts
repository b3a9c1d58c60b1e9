import type { Diagnostic } from "../../diagnostic.js";
import type { CastFields } from "../../fields/cast-fields.js";
import type { Point } from "../../geometry/point.js";
import { type Frame, toWorld, toWorldFrame, type Vector } from "../../geometry/vector.js";
import type { Project } from "../../model/model.js";
import { sum } from "../../numbers.js";
import { getFigureBounds } from "../figures.js";
import type { InferredField } from "../inferred-fields.js";
import { getLayersWeight, getPanelSize } from "../measures.js";
import { movePanel } from "../move-panel.js";
import type { PrecastOptions } from "../options.js";
import type { Figure, Panel } from "../panel.js";
import type { CastPanel } from "./cast-panel.js";
import { createOrder, findProductCode, labelSlab } from "./label-panel.js";
import { layInRow } from "./lay-in-row.js";
import type { Laid, ScannedUnit } from "./scan-unit.js";
import { getThickness } from "./stack-layers.js";
import { getUnitFrame } from "./unit-frame.js";

export interface UnitPanels {
  readonly panels: readonly Panel[];
  readonly diagnostics: readonly Diagnostic[];
  /** The fields that would have had a value, were they allowed. */
  readonly held: readonly InferredField[];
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
  { unit, stack, laid: all }: ScannedUnit,
  laid: Laid,
  options: PrecastOptions,
  fields: CastFields,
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
    location: getLocation(toWorldFrame(getUnitFrame(unit), lie.frame), options),
    ...cast,
    height: Math.max(whole, cast.productionThickness),
    productionThickness: { steel: cast.productionThickness, unit: whole, layer: own }[
      slab.productionThickness ?? "steel"
    ],
  };
  const moved = movePanel(options.geometry === "lines" ? toStrokes(panel) : panel, getShift(laid, all, options));
  return options.structure === "meshes-in-row" ? layInRow(moved) : moved;
}

/** A scanned unit's panels with their texts, each in its pallet's corner. */
export function finishPanels(
  scanned: ScannedUnit,
  options: PrecastOptions,
  fields: CastFields,
  project?: Project,
): UnitPanels {
  const { laid, diagnostics, held } = scanned;
  return { panels: laid.map((own) => finishPanel(scanned, own, options, fields, project)), diagnostics, held };
}
