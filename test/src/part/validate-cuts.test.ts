import { expect, test } from "vitest";
import type { Contour, FaceWork, Hole, Part } from "../../../src/part/part.js";
import { createShape, getSharedArea } from "../../../src/part/shapes.js";
import { validatePart } from "../../../src/part/validate-part.js";
import { getWeight } from "../../../src/part/weight.js";
import { createContour, createHole, createPart, SECTION } from "../../support/parts.js";

const plate = (v: Partial<FaceWork>): Part => createPart({}, { v });
const drilled = (...holes: Hole[]): Part => plate({ holes });
const list = (part: Part): string[] => validatePart(part).map(({ severity, code }) => `${severity} ${code}`);
const outline = (x: number, y: number, toX: number, toY: number): Contour =>
  createContour([x, y], [toX, y], [toX, toY], [x, toY]);
const opening = (x: number, y: number, toX: number, toY: number): Contour =>
  createContour([x, y], [x, toY], [toX, toY], [toX, y]);
const slot = (x: number, y: number, length: number, angle = 0): Hole =>
  createHole(x, y, 18, { slot: { length, width: 0, angle } });

test("a circle on a corner shares a quarter of its area", () => {
  const shared = getSharedArea(createShape(outline(0, 0, 200, 100)), createShape(createHole(200, 100, 20)));
  expect(shared).toBeCloseTo(25 * Math.PI, 6);
});

test.each([
  ["identical holes", drilled(createHole(50, 50, 18), createHole(50, 50, 18))],
  ["one slot, given from either end", drilled(slot(50, 50, 40), slot(90, 50, 40, 180))],
  ["holes that touch", drilled(createHole(50, 50, 18), createHole(68, 50, 18))],
  ["slanted slots side by side", drilled(slot(30, 30, 50, 45), slot(60, 30, 50, 45))],
  ["a countersink", drilled(createHole(50, 50, 18), createHole(50, 50, 30, { kind: "countersink", depth: 4 }))],
  ["a counterbore", drilled(createHole(50, 50, 18), createHole(50, 50, 30, { depth: 4 }))],
  ["outlines that touch", plate({ outlines: [outline(0, 0, 100, 100), outline(100, 0, 200, 100)] })],
  ["an opening along the edge", plate({ openings: [opening(0, 20, 50, 60)] })],
  ["a washer", plate({ outlines: [createContour([0, 100, 1], [200, 100, 1])], holes: [createHole(100, 100, 198)] })],
])("%s: sound", (_, part) => {
  expect(list(part)).toEqual([]);
});

test.each([
  ["error no-steel-left", drilled(createHole(40, 40, 2200))],
  ["error no-steel-left", createPart(SECTION, { o: { holes: [createHole(500, 50, 2200)] } })],
  ["error no-steel-left", plate({ openings: [opening(0, 0, 200, 100)] })],
  ["error no-steel-left", plate({ openings: [opening(-10, -10, 210, 110)] })],
  ["error no-steel-left", plate({ openings: [opening(0, 0, 100, 100), opening(100, 0, 200, 100)] })],
  ["error opening-off-part", plate({ openings: [opening(300, 20, 350, 60)] })],
  ["error opening-off-part", plate({ openings: [opening(200, 20, 250, 60)] })],
  ["error outlines-overlap", plate({ outlines: [outline(0, 0, 120, 100), outline(100, 0, 200, 100)] })],
  ["error outlines-overlap", plate({ outlines: [outline(0, 0, 200, 100), outline(20, 20, 60, 60)] })],
  ["error outlines-overlap", plate({ outlines: [outline(0, 0, 200, 100), outline(0, 0, 200, 100)] })],
  ["error hole-off-part", drilled(slot(250, 50, 40))],
  ["warning hole-breaks-edge", drilled(slot(100, -30, 160, 90))],
  ["warning opening-breaks-edge", plate({ openings: [opening(180, 20, 250, 60)] })],
  ["warning holes-overlap", drilled(createHole(50, 50, 18), createHole(60, 50, 18))],
  ["warning holes-overlap", drilled(createHole(50, 50, 18), createHole(50, 50, 22))],
  ["warning holes-overlap", drilled(slot(50, 50, 60), createHole(80, 50, 18))],
  ["warning holes-overlap", drilled(slot(50, 50, 60), slot(80, 20, 60, 90))],
  ["warning holes-overlap", plate({ openings: [opening(20, 20, 60, 60), opening(50, 50, 90, 90)] })],
])("%s (%#)", (expected, part) => {
  expect(list(part)).toEqual([expected]);
});

test("a hole of 170, larger than the plate's 20,000 mm², leaves it no weight", () => {
  expect(list(drilled(createHole(100, 50, 170)))).toEqual(["warning hole-breaks-edge", "error no-steel-left"]);
});

test("one overlap is found among 20,000 holes and 2,000 openings", () => {
  const holes = Array.from({ length: 20_000 }, (_, n) =>
    createHole(20 + 20 * (n % 200), 20 + 20 * Math.floor(n / 200), 10),
  );
  const openings = Array.from({ length: 2000 }, (_, n) => opening(4100, 10 + 2 * n, 4200, 11 + 2 * n));
  const part = createPart(
    { length: 4300, height: 4100 },
    { v: { holes: [...holes, createHole(25, 20, 10)], openings } },
  );
  expect(list(part)).toEqual(["warning holes-overlap"]);
});

test("work in a face's scrap gets a warning, and takes no weight", () => {
  const outlines = [createContour([0, 0], [200, 0], [0, 100])];
  const gusset = plate({ outlines, holes: [createHole(180, 50, 18)], openings: [opening(120, 70, 160, 90)] });
  expect(list(gusset)).toEqual(["warning opening-off-part", "warning hole-off-part"]);
  expect(getWeight(gusset)).toBeCloseTo(10_000 * gusset.header.webThickness * 7850e-9, 9);
});

test("a flange's second outline may be a hair, but its only one may not", () => {
  const hair = outline(0, 0, 100, 0.1);
  const flange = (...outlines: Contour[]): Part => createPart(SECTION, { o: { outlines } });
  expect(list(flange(hair, outline(110, 0, 200, 50)))).toEqual(["warning contour-without-area"]);
  expect(list(flange(hair))).toEqual(["error contour-without-area"]);
});
