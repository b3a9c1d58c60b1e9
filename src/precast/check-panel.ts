import { createWarning, type Diagnostic, refuse } from "../diagnostic.js";
import { getArea } from "../geometry/loop.js";
import { formatPoint } from "../geometry/point.js";
import { findSelfCrossing } from "../geometry/self-crossing.js";
import { formatNumber } from "../numbers.js";
import { getBarLength } from "./bar.js";
import { toLoop } from "./figures.js";
import { listBars, listGirders } from "./measures.js";
import type { Panel, PanelSource } from "./panel.js";

/** Rows are drawn piece by piece. */
export const MOST_PIECES = 200_000;

const FORMAT_TITLES = { uni: "Unitechnik", pxml: "PXML" };

/** Refuses a panel that cannot be cast, and warns of bars that cannot be made. */
export function checkPanel(panel: Panel): Diagnostic[] {
  const place = { id: panel.name || undefined };
  if (panel.contours.length === 0 || panel.layers.length === 0)
    refuse("contour-without-area", "The element has no concrete contour.", "Export it again.", place);
  const outlines = [
    ...panel.contours.map((figure) => ({ figure, name: "The contour" })),
    ...panel.cutouts.map((figure, index) => ({ figure, name: `Cutout ${index + 1}` })),
  ];
  for (const { figure, name } of outlines) {
    const crossing = findSelfCrossing(toLoop(figure));
    // Rounding to whole millimetres can twist a sliver.
    if (crossing && crossing.lobeArea > 100)
      refuse(
        "contour-crosses-itself",
        `${name} crosses itself at ${formatPoint(crossing.at)}.`,
        "Correct it. An opening that only touches an edge there must move in or out.",
        place,
      );
    if (!(Math.abs(getArea(toLoop(figure))) > 0))
      refuse("contour-without-area", `${name} encloses no area.`, "Correct or remove it.", place);
  }
  const bars = listBars(panel);
  if (!panel.layers.every(({ thickness }) => thickness > 0))
    refuse("bad-value", "A layer of the element has no thickness.", "Give it one.", place);
  if (!bars.every(({ diameter }) => diameter > 0))
    refuse("bar-impossible", "A bar has no diameter.", "Give it one.", place);
  const pieces = [...bars, ...listGirders(panel)].reduce((total, { count }) => total + count, 0);
  if (pieces > MOST_PIECES)
    refuse("too-large", `The element has ${pieces} bars, and the limit is ${MOST_PIECES}.`, "Check the counts.", place);
  const short = bars.find(({ length }) => length < 0);
  if (!short) return [];
  const cause = `A bar of ${formatNumber(getBarLength(short))} mm is shorter than its hooks.`;
  return [createWarning("bar-impossible", cause, "Correct its length.", place)];
}

/** Refuses a panel that has a shape which only its own format can say, and warns of other such values. */
export function checkPortable({ name, extras }: Panel, to?: PanelSource["format"]): Diagnostic[] {
  const { format, unknownShapes = [], unknownValues = [] } = extras?.source ?? {};
  if (!format || format === to) return [];
  const [title, place] = [FORMAT_TITLES[format], { id: name || undefined }];
  if (unknownShapes.length > 0) {
    const cause = `The element has ${unknownShapes.join(", ")}, whose meaning no source gives.`;
    refuse("not-supported", cause, `It can only be written as ${title}.`, place);
  }
  if (unknownValues.length === 0 || !to) return [];
  const cause = `These values of ${title} cannot be carried over: ${unknownValues.join("; ")}.`;
  return [createWarning("value-dropped", cause, "Check whether the plant needs them.", place)];
}
