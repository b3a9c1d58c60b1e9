import { findCircle, getArea, type Loop } from "../../geometry/loop.js";
import type { Point } from "../../geometry/point.js";
import type { Embed, Named } from "../../model/cast-unit.js";
import { createPath, NO_ATTRIBUTE, toLoop } from "../figures.js";
import type { Figure, MountPart } from "../panel.js";
import { fillForItem, type PanelContext } from "./context.js";
import type { Span } from "./edge-shapes.js";
import { createBox, getBoxPoint } from "./embed-box.js";

/** Tekla's defaults. */
export const MOUNT_TYPES = { insulation: "03", conduit: "07", cut: "21", other: "00" };

export interface MountPlace {
  /** Default: the middle. */
  readonly at?: Point;
  /** Default: the underside. */
  readonly z?: number;
  readonly direction?: number;
  readonly type?: string;
}

/** A clockwise loop is a hole. */
export function toFigure(loop: Loop): Figure {
  const [circle, hole] = [findCircle(loop, 0.01), getArea(loop) < 0 && { isHole: true }];
  if (!circle) return { ...createPath(loop), ...hole };
  return { type: "circle", center: circle.center, radius: circle.radius, attribute: NO_ATTRIBUTE, ...hole };
}

/** It stands until the panel's mount parts are counted. */
export const COUNTER = "\uFFFF";

export function getMountName(context: PanelContext, item: Named): string {
  return fillForItem(context, context.options.embeds?.name ?? "{item}", item, { counter: COUNTER });
}

/** A mount part with the texts that the settings give it, where its own do not win. */
export function createPlottedPart(
  context: PanelContext,
  item: Named & Pick<Embed, "article" | "installation" | "texts"> & { readonly type?: string | number },
  figures: readonly Figure[],
  [bottom, top]: Span,
  place: MountPlace = {},
): MountPart {
  const { embeds: options = {}, allow } = context.options;
  const fill = (template = ""): string => fillForItem(context, template, item, { counter: COUNTER });
  // Length and width count along the direction, so they too are as in real files unless that is allowed.
  const direction = allow?.includes("mountDirection") ? (place.direction ?? 0) : 0;
  if (place.direction && !direction && (options.insertion !== undefined || options.symbols?.length))
    context.hold("mountDirection");
  const box = createBox(figures.map(toLoop), direction);
  const { x, y } = place.at ?? getBoxPoint(box, 0.5, 0.5);
  return {
    name: getMountName(context, item),
    type: (typeof item.type === "string" && /^\d+$/.test(item.type)
      ? item.type
      : fill(options.type) || place.type || MOUNT_TYPES.other
    ).padStart(2, "0"),
    installation: item.installation ?? options.installation ?? 0,
    article: item.article ?? fill(options.article),
    texts: item.texts ?? options.texts?.map(fill) ?? [],
    at: [x, y, options.z === "pallet" && place.z === undefined ? 0 : (place.z ?? bottom)],
    direction,
    length: box.maxX - box.minX,
    width: box.maxY - box.minY,
    height: top - bottom,
    figures,
  };
}

/** Fills `{counter}` with each part's number among those whose texts are the same. */
export function countMountParts(parts: readonly MountPart[]): MountPart[] {
  const counts = new Map<string, number>();
  return parts.map((part) => {
    const { name, article, texts } = part;
    const key = JSON.stringify([name, article, texts]);
    const count = (counts.get(key) ?? 0) + 1;
    const fill = (text: string): string => text.replaceAll(COUNTER, String(count));
    counts.set(key, count);
    return { ...part, name: fill(name), article: fill(article), texts: texts.map(fill) };
  });
}
