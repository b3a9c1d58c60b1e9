import fc from "fast-check";
import { fitPart } from "../../src/machine/fit-part.js";

/** A part after some rules, with the codes of their warnings. */
export function applyRules(given, rules, fields?) {
  const { part, diagnostics } = fitPart(given, rules, fields);
  return { part, diagnostics, codes: diagnostics.map(({ code }) => code) };
}

/** Holes as `[x, y, diameter]`. */
export const listHoles = ({ holes }) => holes.map(({ x, y, diameter }) => [x, y, diameter]);

const optional = (keys) => fc.record(keys, { requiredKeys: [] });

export const arbitraryRules = optional({
  contours: optional({ curves: fc.constant(true), skipPoints: fc.boolean(), backFace: fc.boolean() }),
  holes: optional({
    slots: fc.constantFrom("keep", "ignore", "center", "corners", "contour"),
    maxDrill: fc.constantFrom(20, 30, 60),
    drillCutsUnder: fc.constantFrom(25, 200),
  }),
  notches: fc.record(
    {
      shape: fc.constantFrom("square", "radius", "tangential", "drilled", "drilled-tangential"),
      radius: fc.constantFrom(3, 7.5, 10),
      endsOnly: fc.boolean(),
      flangeClearance: fc.constantFrom(0, 5, 25),
    },
    { requiredKeys: ["shape", "radius"] },
  ),
  hardstamp: optional({
    text: fc.constantFrom("{mark}", "{project}-{mark}", "X"),
    height: fc.constantFrom(5, 12),
    along: fc.constantFrom("start", "middle", "end", 50, -50),
    across: fc.constantFrom("bottom", "middle", "top"),
    replace: fc.boolean(),
    face: fc.constantFrom("v", "h"),
  }),
  popMarkOptions: fc.record({
    back: fc.constantFrom("keep", "turn", "drill", "turn-and-drill"),
    drillDiameter: fc.constant(4),
    onHoles: fc.boolean(),
  }),
  infoTexts: fc.constant(["{grade}", "", "{quantity}"]),
});
