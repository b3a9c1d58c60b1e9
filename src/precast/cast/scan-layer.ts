import { refuse } from "../../diagnostic.js";
import { getConvexHull } from "../../geometry/enclosing-rectangle.js";
import { createPolygon, createRectangle, flattenLoop, getArea, getBounds, type Loop } from "../../geometry/loop.js";
import type { Region } from "../../geometry/overlay.js";
import { getTurn, interpolate, type Point } from "../../geometry/point.js";
import { around, findLeast } from "../../lists.js";
import { formatNumber } from "../../numbers.js";
import type { PrecastOptions, ScanOptions } from "../options.js";
import { isKept, isPicked } from "./picks.js";
import { intersect, JUST_INSIDE, listProbes, type Sectioned, subtractRegions, unite } from "./section-layer.js";
import type { Void } from "./stack-layers.js";

/** Outlines in the pallet's frame. All run anticlockwise. */
export interface Scan {
  readonly contours: readonly Loop[];
  readonly cutouts: readonly Loop[];
}

function listDepths(sectioned: Sectioned, { at = "all", bottomOffset = 0, topOffset = 0 }: ScanOptions): number[] {
  if (at === "all") return listProbes(sectioned);
  const { thickness } = sectioned;
  const places = {
    bottom: bottomOffset + JUST_INSIDE,
    middle: thickness / 2,
    top: thickness - topOffset - JUST_INSIDE,
  };
  return at.split("-").map((name) => {
    const depth = places[name as keyof typeof places];
    const cause = `The scan at the ${name} misses a layer of ${formatNumber(thickness)} mm.`;
    return depth > 0 && depth < thickness
      ? depth
      : refuse("nothing-left", cause, "Correct the offset in precast.scan.");
  });
}

/** Without its holes. */
export function fill(region: Region): Loop[] {
  return unite(region.filter((loop) => getArea(loop) > 0).map((loop) => [loop]));
}

/** The convex hull, with the edge that costs least taken out until four are left. */
function simplify(loop: Loop): Loop {
  let corners = getConvexHull(flattenLoop(loop, 0.1));
  while (corners.length > 4) {
    const choices = corners.flatMap((b, index) => {
      const [a, c, d] = [-1, 1, 2].map((step) => around(corners, index + step)) as [Point, Point, Point];
      const share = getTurn(a, c, d) / (getTurn(a, c, d) - getTurn(b, c, d));
      const at = interpolate(a, b, share);
      return share >= 1 && Number.isFinite(share) ? { at, b, c, cost: Math.abs(getTurn(b, at, c)) } : [];
    });
    const best = findLeast(choices, ({ cost }) => cost);
    if (!best) break;
    corners = corners.flatMap((corner) => (corner === best.b ? best.at : corner === best.c ? [] : corner));
  }
  return createPolygon(corners);
}

export function shapeContours(contours: readonly Loop[], { contour }: PrecastOptions): readonly Loop[] {
  if (contour?.shape === "box") return [createRectangle(getBounds(contours))];
  return contour?.shape === "simple" ? contours.map(simplify) : contours;
}

/** Each void's own share of the cutouts, and then whatever they leave. */
function separate(cutouts: Region, shapes: readonly Region[], mayOverlap: boolean): Loop[] {
  const shares = shapes.map((shape, index) =>
    subtractRegions(intersect([cutouts, shape]), mayOverlap ? [] : shapes.slice(0, index)),
  );
  // A ring, round an earlier one, cannot be said.
  const rings = shares.filter((share) => share.some((loop) => getArea(loop) < 0)).map(fill);
  const plain = shares.filter((share) => share.every((loop) => getArea(loop) > 0));
  return [
    ...plain.flatMap((share) => subtractRegions(share, rings)),
    ...rings.flat(),
    ...subtractRegions(cutouts, shapes),
  ];
}

export function isScanned({ item }: Pick<Void, "item">, { cutouts }: PrecastOptions): boolean {
  return isKept(cutouts?.only, item) && !isPicked(cutouts?.exclude, item);
}

/** The one way from a layer's solid to its outlines. */
export function scanLayer(sectioned: Sectioned, options: PrecastOptions): Scan {
  // A contour that is reshaped would close a door.
  const isReshaped = (options.contour?.shape ?? "scanned") !== "scanned" || options.contour?.extend?.length;
  const { scan = {}, cutouts: { overlaps = "merged", atEdge = isReshaped ? "cutout" : "contour" } = {} } = options;
  const voids = sectioned.voids.filter((taken) => isScanned(taken, options));
  const shaping = atEdge === "cutout" ? voids.filter(({ kind }) => kind === "cut") : voids;
  const depths = listDepths(sectioned, scan);
  const sections = depths.map((depth) => sectioned.getSection(depth, voids));
  const filled = depths.map((depth, index) =>
    fill(shaping === voids ? (sections[index] ?? []) : sectioned.getSection(depth, shaping)),
  );
  const contours = fill(scan.contour === "intersection" ? intersect(filled) : unite(filled));
  if (contours.length === 0)
    refuse("nothing-left", "The scan finds no concrete in a layer.", "Check its cuts, and precast.scan.");
  const through = subtractRegions(contours, sections);
  const holes = (): Region[] => filled.map((outline, index) => subtractRegions(outline, [sections[index] ?? []]));
  const merged = scan.cutouts === "union" ? intersect([contours, unite([through, ...holes()])]) : through;
  if (overlaps === "merged") return { contours, cutouts: fill(merged) };
  const merge = scan.cutouts === "union" ? unite : intersect;
  const shapes = voids.map((taken) => merge(depths.map(taken.getSection)));
  return { contours, cutouts: separate(fill(merged), shapes, overlaps === "overlapping") };
}
