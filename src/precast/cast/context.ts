import type { Prism } from "../../derive/cutter.js";
import { type CastFields, fillCastFields } from "../../fields/cast-fields.js";
import type { Frame } from "../../geometry/vector.js";
import type { CastUnit, Named } from "../../model/cast-unit.js";
import type { InferredField } from "../inferred-fields.js";
import type { PrecastOptions } from "../options.js";
import type { Layer, Stack } from "./stack-layers.js";

/** What holds throughout one cast unit. */
export interface UnitContext {
  readonly unit: CastUnit;
  readonly stack: Stack;
  readonly options: PrecastOptions;
  readonly fields: CastFields;
  /** A steel part of the model, in the unit's frame. */
  getSteelPart(id: string): Prism;
  warn(code: string, message: string, remedy: string): void;
  /** For a field that would have had a value, were it allowed. */
  hold(field: InferredField): void;
}

/** The same for one of its panels. */
export interface PanelContext extends UnitContext {
  /** The pallet's, in the unit's. */
  readonly frame: Frame;
  /** Whether what is cast with a layer belongs to this panel. */
  owns(layer: Layer): boolean;
}

/** A template, filled for something that the unit holds. */
export function fillForItem({ fields }: UnitContext, template: string, item: Named, more: CastFields = {}): string {
  if (!template) return "";
  const attributes = [item.attributes, ...(fields.attributes ?? [])];
  return fillCastFields(template, { ...fields, item: item.name, itemClass: item.class, ...more, attributes }).trim();
}
