import type { Section } from "../catalog/section.js";
import { listSectionLoops } from "../catalog/section-outline.js";
import { createRectangle, getBounds, type Loop } from "../geometry/loop.js";
import type { Alignment } from "../model/model.js";
import type { Area, Workshop } from "./workshop.js";

/** A member's section as seen from its start: x to the right and y up, from its axis. */
export interface Profile {
  readonly steel: Area;
  /** With a tube filled. */
  readonly filled: Area;
  /** What DSTV does not place: where the steel is not just flat walls, and where two walls meet. */
  readonly unplaced: Area;
  /** The flat walls, without fillets or taper. Empty where the section has none. */
  readonly walls: Area;
  readonly width: number;
  readonly height: number;
}

/**
 * The flat walls and lips, as the catalog's loops lie. They come from the catalog, so that a wrong header cannot mask
 * itself.
 */
function listStrips({ code, height: h, flangeWidth: b, webThickness: tw, flangeThickness: tf, lip }: Section): {
  webs: Loop[];
  flanges: Loop[];
} {
  const web = (minX: number): Loop => createRectangle({ minX, maxX: minX + tw, minY: 0, maxY: h });
  const flange = (minY: number): Loop => createRectangle({ minX: 0, maxX: b, minY, maxY: minY + tf });
  if (code === "T") {
    const stem = createRectangle({ minX: 0, maxX: h, minY: (b - tw) / 2, maxY: (b + tw) / 2 });
    return { webs: [stem], flanges: [createRectangle({ minX: 0, maxX: tf, minY: 0, maxY: b })] };
  }
  const webs = code === "I" ? [web((b - tw) / 2)] : code === "M" ? [web(0), web(b - tw)] : [web(0)];
  const lips = lip
    ? [0, h - lip].map((minY) => createRectangle({ minX: b - tw, maxX: b, minY, maxY: minY + lip }))
    : [];
  return { webs: [...webs, ...lips], flanges: code === "L" ? [flange(0)] : [flange(0), flange(h - tf)] };
}

export function createProfile(shop: Workshop, section: Section, align: Alignment = "center"): Profile {
  const loops = listSectionLoops(section);
  const { maxX, maxY } = getBounds(loops);
  const isTee = section.code === "T";
  const [width, height] = isTee ? [maxY, maxX] : [maxX, maxY];
  const left = align.endsWith("left") ? 0 : align.endsWith("right") ? -width : -width / 2;
  const bottom = align.startsWith("bottom") ? 0 : align.startsWith("top") ? -height : -height / 2;
  // The catalog's tee lies with its flange on the left, and a model's has it on top.
  const stand = (given: readonly Loop[]): Area =>
    shop.area(
      given.map((loop) =>
        loop.map(({ x, y, bulge }) => ({ x: left + (isTee ? y : x), y: bottom + (isTee ? height - x : y), bulge })),
      ),
    );
  const [steel, filled] = [stand(loops), stand(loops.slice(0, 1))];
  if (["B", "RO", "RU", "SO"].includes(section.code))
    return { steel, filled, unplaced: shop.area([]), walls: shop.area([]), width, height };
  const strips = listStrips(section);
  const [webs, flanges] = [stand(strips.webs), stand(strips.flanges)];
  const walls = shop.own(webs.add(flanges));
  const pieces = [steel.subtract(walls), walls.subtract(steel), webs.intersect(flanges)].map((piece) =>
    shop.own(piece),
  );
  return { steel, filled, unplaced: shop.own(shop.kernel.CrossSection.union(pieces)), walls, width, height };
}
