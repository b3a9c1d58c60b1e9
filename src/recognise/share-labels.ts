import { parsePlateSection } from "../catalog/plate-section.js";
import { contains } from "../geometry/loop.js";
import { getDistance, getPointBounds, isWithin } from "../geometry/point.js";
import { indexPoints } from "../geometry/point-index.js";
import { findLeast } from "../lists.js";
import type { LengthUnit } from "../units.js";
import { formatValue } from "./choose-values.js";
import type { DrawnPart } from "./group-faces.js";
import { getNamedThickness, type Label, type Values } from "./read-labels.js";

type Source = Label["source"];

/** How far apart, in text heights, the lines of one stack may start. */
const STACK_PITCH = 3;

function isOn({ faces }: DrawnPart, { source }: Label): boolean {
  const outlines = faces.get("v")?.outlines ?? [];
  return outlines.some(({ bounds, vertices }) => isWithin(bounds, source.at) && contains([vertices], source.at));
}

/** For each text that is stacked with a mark, that mark. Of several it is the nearest above. */
function findStackMarks(beside: readonly Label[]): Map<Source, Source> {
  const marks = new Set(beside.flatMap(({ values, source }) => (values.mark === undefined ? [] : source)));
  const findNear = indexPoints([...new Set(beside.map(({ source }) => source))], ({ at }) => at);
  const markOf = new Map<Source, Source>();
  for (const first of marks) {
    if (markOf.has(first)) continue;
    const stack = new Set([first]);
    for (const { at, height } of stack)
      for (const other of findNear(getPointBounds([at]), STACK_PITCH * height)) stack.add(other);
    const own = [...stack].filter((text) => marks.has(text));
    for (const text of stack) {
      const above = own.filter(({ at }) => at.y > text.at.y - text.height / 2);
      markOf.set(text, findLeast(above.length > 0 ? above : own, ({ at }) => getDistance(at, text.at)) ?? first);
    }
  }
  return markOf;
}

/**
 * Each part's labels. A text on a part, or stacked with its mark, is its own. Any other is the nearest part's, or
 * everyone's if no other says otherwise.
 */
export function shareLabels(parts: readonly DrawnPart[], labels: readonly Label[]): Label[][] {
  if (parts.length === 1) return [[...labels]];
  const beside = labels.filter((label) => !parts.some((part) => isOn(part, label)));
  const markOf = findStackMarks(beside);
  return parts.map((drawn) => {
    const own = labels.filter(({ source }) => drawn.faces.get("v")?.texts.includes(markOf.get(source) ?? source));
    const shared = (["thickness", "grade", "profile", "quantity", "order"] as const).flatMap((key) => {
      const saying = beside.filter(({ values }) => values[key] !== undefined);
      const isShared =
        new Set(saying.map(({ values }) => formatValue(values[key]))).size === 1 &&
        !own.some(({ values }) => values[key] !== undefined);
      const general = isShared ? saying.find(({ source }) => !markOf.has(source)) : undefined;
      return general ? [{ values: { [key]: general.values[key] }, source: general.source }] : [];
    });
    const isOwnFirst = (label: Label): boolean =>
      isOn(drawn, label) ||
      !own.some(
        (other) =>
          isOn(drawn, other) &&
          Object.keys(label.values).some(
            (key) => label.values[key as keyof Values] !== undefined && other.values[key as keyof Values] !== undefined,
          ),
      );
    return [...own.filter(isOwnFirst), ...shared];
  });
}

/** Takes out a name such as `PLATE 300x150` that gives the part's length and width, and so no thickness. */
export function dropOutlineNames(labels: readonly Label[], { faces }: DrawnPart, unit: LengthUnit): Label[] {
  const bounds = faces.get("v")?.outlines[0]?.bounds;
  const sides = bounds ? [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY].sort((a, b) => a - b) : [];
  return labels.map((label) => {
    const { profile = "", ...others } = label.values;
    const least = getNamedThickness(profile, unit);
    const sizes = least &&
      !label.source.text.startsWith("Profile: ") && [least, parsePlateSection(profile, unit)?.height];
    const isOutline = sizes && sides.every((side, index) => Math.abs(side - (sizes[index] ?? 0)) < 1);
    return isOutline ? { ...label, values: others } : label;
  });
}
