import { expect, test } from "vitest";
import { readDstv } from "../../../formats/dstv/index.js";
import { getArea, getPerimeter } from "../../../src/geometry/loop.js";
import { createNc, listRefusals, PLATE, withFields } from "../../support/nc.js";

const HEADER = withFields(PLATE, { 9: "1000.00", 10: "200.00" });
const read = (points: readonly string[]) => {
  const lines = [...points, points[0]].map((point) => `v ${point} 0`);
  return readDstv(createNc(["AK", ...lines].join("|"), HEADER));
};
const measure = (contours) => contours.map(({ vertices }) => [getArea(vertices), getPerimeter(vertices)]);
const rest = (way: string): string[] => `0 0,${way},1000 0,1000 200,0 200`.split(",");
const SQUARE = "450 50,450 150,550 150,550 50";

test.each([
  ["to the middle of a side", `500 0,500 50,${SQUARE},500 50,500 0`],
  ["in line with a side", "450 0,450 150,550 150,550 50,450 50,450 0"],
  ["round a corner", `300 0,300 50,${SQUARE},450 50,300 50,300 0`],
])("a keyhole with a bridge %s is an outline and an opening, from any start and either way round", (_, way) => {
  const points = rest(way);
  for (const path of [points, points.toReversed()]) {
    for (const start of path.keys()) {
      const { part, diagnostics } = read([...path.slice(start), ...path.slice(0, start)]);
      expect(measure(part.faces.v.outlines), `from ${path[start]}`).toEqual([[200_000, 2400]]);
      expect(measure(part.faces.v.openings)).toEqual([[-10_000, 400]]);
      expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual(["warning contour-turns-back"]);
    }
  }
});

test("a bridge may lead on from one opening to the next, and a slit beside it is still cut", () => {
  const second = "650 150,750 150,750 50,650 50,650 150";
  const way = `100 0,100 30,100 0,450 0,450 150,550 150,${second},550 150,550 50,450 50,450 0`;
  const { outlines, openings } = read(rest(way)).part.faces.v;
  expect(measure(outlines)).toEqual([[200_000, 2460]]);
  expect(measure(openings)).toEqual(Array(2).fill([-10_000, 400]));
});

test.each([
  ["runs the outline's way", "500 0,500 50,550 50,550 150,450 150,450 50,500 50,500 0"],
  ["lies outside", "500 0,500 -50,550 -50,550 -150,450 -150,450 -50,500 -50,500 0"],
])("a loop that %s is no opening", (_, way) => {
  expect(listRefusals(() => read(rest(way))).map(({ code }) => code)).toEqual(["contour-crosses-itself"]);
});
