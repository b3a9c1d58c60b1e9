import { createWarning } from "../diagnostic.js";
import { getBounds } from "../geometry/loop.js";
import { type Flange, layAsTee, warnOfTeeLayout } from "../part/lay-as-tee.js";
import { listGivenOutlines } from "../part/outlines.js";
import { hasWork, type Part } from "../part/part.js";
import { findPlacedBlock, type RuleContext } from "./rule.js";

/** In mm: a web that reaches no further into a flange is not joined to it. */
const FLUSH = 0.1;

/** A flange is gone if it has no outline and the web nowhere reaches it. */
function findMissingFlanges(part: Part): Flange[] {
  const { height, flangeThickness } = part.header;
  const web = listGivenOutlines(part, "v").map(({ vertices }) => vertices);
  if (web.length === 0) return [];
  const { minY, maxY } = getBounds(web);
  const gaps = { o: height - maxY, u: minY };
  return (["o", "u"] as const).filter(
    (face) => part.faces[face].outlines.length === 0 && gaps[face] > Math.max(FLUSH, flangeThickness - FLUSH),
  );
}

function findObstacle(part: Part, missing: Flange): string | undefined {
  if (hasWork(part.faces[missing])) return "there is work on that flange";
  if (part.bends.length > 0) return "its bend lines cannot be turned";
  const block = findPlacedBlock(part);
  return block && `its block ${block.code} cannot be turned`;
}

/** An I that has lost one flange along its whole length, as a tee. Any other part is given back. */
export function makeTee(part: Part, { report }: RuleContext): Part {
  const [missing, other] = part.header.code === "I" ? findMissingFlanges(part) : [];
  if (!missing || other) return part;
  const obstacle = findObstacle(part, missing);
  if (obstacle) {
    const cause = `The web does not reach flange ${missing}, but the part stays an I, since ${obstacle}.`;
    report(createWarning("tee-not-made", cause, "Check the part, or model it as a tee."));
    return part;
  }
  report(warnOfTeeLayout());
  return layAsTee(part, missing === "o" ? "u" : "o").part;
}
