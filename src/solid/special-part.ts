import { refuse } from "../diagnostic.js";
import { getBulge, type Vertex } from "../geometry/edge.js";
import type { Loop } from "../geometry/loop.js";
import { getDistance } from "../geometry/point.js";
import { type Frame, toWorld } from "../geometry/vector.js";
import { getHoleOutline, isPopMark } from "../part/hole.js";
import type { Hole, Part } from "../part/part.js";
import { readNumbers, readPlane, readPlaneHole } from "../part/special-planes.js";
import { listPlugs } from "./drill.js";
import { listHoleSolids } from "./part-holes.js";
import { SECTION_FRAME } from "./round-part.js";
import type { Solid, Workshop } from "./workshop.js";

function refuseBlock(code: string): never {
  return refuse(
    "not-supported",
    `The block ${code} of a special section cannot be rebuilt.`,
    "Check the part by hand.",
  );
}

/** The closed contours of PR, with Y as x and Z as y. */
export function readSectionLoops({ extras }: Part): Loop[] {
  const lines = (extras?.blocks ?? []).flatMap((block) => (block.code === "PR" ? block.lines : []));
  const rows = lines.map((line) => readNumbers(line.replace(/^\s*[+-]/, ""))).filter((row) => row.length > 1);
  const loops: Loop[] = [];
  let open: Vertex[] = [];
  for (const [index, [x = 0, y = 0, radius = 0]] of rows.entries()) {
    const [nextX = x, nextY = y] = rows[index + 1] ?? [];
    if (open[0] && open.length > 1 && getDistance(open[0], { x, y }) < 0.005) {
      loops.push(open);
      open = [];
    } else open.push({ x, y, bulge: getBulge(getDistance({ x, y }, { x: nextX, y: nextY }), radius) });
  }
  return loops.length > 0 && open.length === 0 ? loops : refuseBlock("PR");
}

function drill(shop: Workshop, stock: Solid, plane: Frame, line: string): Solid[] {
  const { x, y, ...sizes } = readPlaneHole(line);
  const hole: Hole = { ...sizes, x: 0, y: 0 };
  if (isPopMark(hole)) return [];
  const frame = { ...plane, origin: toWorld(plane, [x, y, 0]) };
  const wall = listPlugs(shop, stock, frame, getHoleOutline(hole)).find(({ to }) => to > 0.1);
  return wall ? listHoleSolids(shop, hole, frame, wall.to) : [];
}

/**
 * A special section from its PR block, with the holes on its planes. Each goes through the first wall behind its plane.
 */
export function buildSpecialPart(shop: Workshop, part: Part): Solid {
  const stock = shop.prism(shop.area(readSectionLoops(part)), 0, part.header.length, SECTION_FRAME);
  const planes = new Map<string, Frame>();
  const holes = (part.extras?.blocks ?? []).flatMap(({ code, lines }) => {
    const [, kind, number = ""] = /^([EBAI])(\d)$/.exec(code) ?? [];
    if (kind === "E") planes.set(number, readPlane(lines));
    if (!kind || kind === "E") return [];
    const plane = (kind === "B" && planes.get(number)) || refuseBlock(code);
    return lines.flatMap((line) => drill(shop, stock, plane, line));
  });
  return shop.subtract(stock, holes);
}
