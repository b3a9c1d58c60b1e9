import type { Section } from "../catalog/section.js";
import { quote, refuse } from "../diagnostic.js";
import { listSmallestLies } from "../geometry/enclosing-rectangle.js";
import { getArea, getBounds } from "../geometry/loop.js";
import { rotate } from "../geometry/point.js";
import { type Frame, toWorld, toWorldDirection } from "../geometry/vector.js";
import type { Plate } from "../model/model.js";
import { formatNumber } from "../numbers.js";
import { listWalls, type Wall } from "../part/walls.js";
import { cutWalls } from "./cut-walls.js";
import { type Cutter, toFlatPolygon, toLocalCutter } from "./cutter.js";
import { pierceWalls } from "./pierce-walls.js";
import { type Shape, SQUARE_ENDS } from "./shape.js";

const SAME_WIDTH = 0.5;

/** The lesser size of `PL30*20` is taken as the thickness, which an outline that is 20 wide contradicts. */
function checkNamedWidth({ profile }: Plate, { height, webThickness }: Section, width: number): void {
  if (height < webThickness + SAME_WIDTH || Math.abs(width - webThickness) > SAME_WIDTH) return;
  const cause = `The outline is ${formatNumber(width)} wide, so either size of ${quote(profile)} may be the thickness.`;
  refuse("profile-unclear", cause, "Name the thickness alone, as in PL30.");
}

/** A plate in each of the ways that it fits its smallest enclosing rectangle. The cutters are in the world. */
export function listPlateShapes(plate: Plate, section: Section, cutters: readonly Cutter[]): Shape[] {
  if (section.code !== "B") {
    refuse(
      "profile-unclear",
      `A part with an outline is a plate, but ${quote(plate.profile)} is none.`,
      "Give a thickness such as PL10, or a start and an end.",
    );
  }
  const { frame: midPlane, loop } = toFlatPolygon(plate.outline, "The outline");
  const drawn: Frame = { ...midPlane, origin: toWorld(midPlane, [0, 0, -section.webThickness / 2]) };
  const getWall = (height: number): Wall => listWalls({ ...section, height })[0] as Wall;
  const { minY, maxY } = getBounds([loop]);
  const local = cutters.map((cutter) => toLocalCutter(drawn, cutter));
  const { walls, diagnostics } = cutWalls([{ ...getWall(maxY), clear: [[minY - 1, maxY + 1]] }], () => loop, local);
  const contours = walls.flatMap((wall) => wall.contours);
  return listSmallestLies(contours.find((contour) => getArea(contour) > 0) ?? loop).map(({ radians, bounds }) => {
    const toDrawn = (x: number, y: number): [number, number, number] => {
      const point = rotate({ x, y }, -radians);
      return [point.x, point.y, 0];
    };
    const frame: Frame = {
      origin: toWorld(drawn, toDrawn(bounds.minX, bounds.minY)),
      x: toWorldDirection(drawn, toDrawn(1, 0)),
      y: toWorldDirection(drawn, toDrawn(0, 1)),
      z: drawn.z,
    };
    const laid = contours.map((contour) =>
      contour
        .map((vertex) => rotate(vertex, radians))
        .map((vertex) => ({ ...vertex, x: vertex.x - bounds.minX, y: vertex.y - bounds.minY })),
    );
    const [length, height] = [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY];
    checkNamedWidth(plate, section, height);
    const cut = [{ wall: getWall(height), contours: laid }];
    return {
      frame,
      length,
      height,
      angles: SQUARE_ENDS,
      walls: cut,
      pierce: (bolt) => pierceWalls(frame, cut, bolt),
      diagnostics,
    };
  });
}
