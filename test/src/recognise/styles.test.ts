import { expect, test } from "vitest";
import { readDxf } from "../../../formats/dxf/index.js";
import {
  arc,
  at,
  block,
  box,
  circle,
  createDxf,
  entity,
  insert,
  line,
  listCorners,
  PLATE,
  path,
  polyline,
  read,
  text,
} from "../../support/dxf-text.js";

const HOLE = circle([30, 30], 9);
const window = (...more) => box(80, 40, 120, 70, more);
const count = ({ part, codes }) => {
  const { holes, openings, marks } = part.faces.v;
  return [holes.length, openings.length, marks.length, ...codes];
};
const hatch = (...boundary) => entity("HATCH", at([0, 0]), 91, 1, boundary, 75, 0, 98, 1, at([150, 80]));
const hatchBox = (...sides) =>
  hatch(
    92,
    2,
    72,
    0,
    73,
    1,
    93,
    4,
    listCorners(...sides).map((corner) => at(corner)),
  );
const hatchArc = (start, end, isAnticlockwise) =>
  hatch(92, 1, 93, 1, 72, 2, at([100, 0]), 40, 20, 50, start, 51, end, 73, isAnticlockwise);

test.each([
  ["NO_CUT", [0, 0, 0, "layer-left-out"]],
  ["PartText", [0, 0, 0, "layer-left-out"]],
  ["LaserMarking", [0, 0, 1]],
  ["GRAVEREN", [0, 0, 1]],
  ["CENTER_HOLE", [0, 1, 0]],
  ["HOLE_CENTERS", [0, 0, 0, "layer-left-out"]],
  ["INTERIOR_PROFILES", [0, 1, 0]],
  ["POCKET_5", [0, 1, 0, "shape-unsure"]],
  ["Layer2", [0, 1, 0, "shape-unsure"]],
])("holes, openings, marks and warnings of a window on the layer %s", (name, expected) => {
  expect(count(read([PLATE, window(8, name)]))).toEqual(expected);
});

test.each([
  ["a window in another colour", window(62, 2), [0, 1, 0, "shape-unsure"]],
  ["a hole on a layer of its own", circle([30, 30], 9, 8, "22"), [1, 0, 0]],
  ["a hole on a layer for threads", circle([30, 30], 9, 8, "TAPPED_M20"), [1, 0, 0, "shape-unsure"]],
  ["a hatch without an edge", hatchBox(80, 40, 120, 70), [0, 0, 0, "line-left-out"]],
  ["a hatch in a window", [window(), hatchBox(80, 40, 120, 70)], [0, 1, 0]],
  ["a hatch over all the steel", hatchBox(0, 0, 200, 100), [0, 0, 0]],
  ["a hatch's arc on the steel", hatchArc(0, 180, 1), [0, 0, 0, "line-left-out"]],
  ["the same angles clockwise, off the steel", hatchArc(0, 180, 0), [0, 0, 0]],
  ["an arc of no sweep", arc([30, 30], 9, 0, 0), [0, 0, 0, "line-left-out"]],
  ["a dot", circle([30, 30], 0.01), [0, 0, 0, "line-left-out"]],
  [
    "a doughnut",
    polyline(
      [
        [25, 30, 1],
        [35, 30, 1],
      ],
      43,
      10,
    ),
    [1, 0, 0, "shape-unsure"],
  ],
  ["a line from hole to hole", [HOLE, circle([90, 30], 9), line([39, 30], [81, 30])], [2, 0, 0, "line-left-out"]],
  [
    "centre lines that meet in a hole",
    [HOLE, circle([90, 30], 9), circle([30, 70], 9), path([90, 30], [30, 30], [30, 70])],
    [3, 0, 0],
  ],
  ["a window that leaves a narrow rim", box(4, 4, 196, 96), [0, 1, 0, "shape-unsure"]],
  ["a line right across", line([100, 0], [100, 100]), [0, 0, 0, "line-left-out"]],
])("a plate with %s", (_, more, expected) => expect(count(read([PLATE, more]))).toEqual(expected));

test("a layer that is named with --layers is cut without a warning, also if it sounds like marks", () => {
  expect(count(read([PLATE, window(8, "Layer2")], { layers: ["0", "Layer2"] }))).toEqual([0, 1, 0]);
  const drawing = [box(0, 0, 200, 100, 8, "MARK-12"), circle([30, 30], 9, 8, "MARK-12")];
  expect(() => read(drawing)).toThrow(/--layers, from "MARK-12"/);
  expect(count(read(drawing, { layers: ["MARK-12"] }))).toEqual([1, 0, 0]);
});

test("a linetype is dashed by its pattern, whatever its name", () => {
  const tables = entity("LTYPE", 2, "AM_ISO02", 73, 2, 49, 12, 49, -3);
  expect(count(read([PLATE, window(6, "am_iso02")], { tables }))).toEqual([0, 0, 0, "line-left-out"]);
});

test("a block's name hides neither a part nor a hole", () => {
  const blocks = [block("Untitled-1", PLATE), block("HOLE_CENTERMARK", circle([0, 0], 9), line([-12, 0], [12, 0]))];
  const drawing = [insert("Untitled-1", [0, 0]), insert("HOLE_CENTERMARK", [30, 30])];
  expect(count(read(drawing, { blocks }))).toEqual([1, 0, 0]);
});

test.each([
  ["a chamfer that is not trimmed", [PLATE, line([180, 0], [200, 20])], "not trimmed"],
  [
    "a slot of two whole circles",
    [PLATE, HOLE, circle([70, 30], 9), line([30, 21], [70, 21]), line([30, 39], [70, 39])],
    "not trimmed",
  ],
  ["an outline and its kerf", [PLATE, box(-0.5, -0.5, 200.5, 100.5)], "0.5 mm inside"],
  ["a bevel's edge round holes", [circle([0, 0], 200), circle([0, 0], 192), HOLE, circle([-50, 0], 9)], "8 mm inside"],
  ["a bevelled window", [PLATE, HOLE, window(), box(82, 42, 118, 68)], "2 mm inside"],
  ["a countersink off its hole's centre", [PLATE, HOLE, circle([30.5, 30], 15), circle([90, 30], 9)], "Two circles"],
  ["holes in a hatch", [hatchBox(0, 0, 200, 100), HOLE], "only a hatch"],
  [
    "holes in a fill",
    [entity("SOLID", at([0, 0]), at([200, 0], 11), at([0, 100], 12), at([200, 100], 13)), HOLE],
    "only a hatch",
  ],
])("%s is refused", (_, drawing, words) => expect(() => read(drawing)).toThrow(words));

test("lines in a tilted plane are refused, and one raised corner is read from above", () => {
  const corners = listCorners(0, 0, 200, 100);
  const raise = (heights) =>
    path(...corners, corners[0]).map((side, index) => [side, 30, heights[index], 31, heights[(index + 1) % 4]]);
  expect(() => read(raise([0, 0, 75, 75]))).toThrow(/tilted.*entity-unread/);
  expect(read(raise([0, 0, 75, 0]))).toMatchObject({ part: { header: { height: 100 } }, codes: ["shape-unsure"] });
  expect(read(raise([5, 5, 5.1, 5.1])).codes).toEqual([]);
});

test("the stock round a nest is no part", () => {
  const { parts, codes } = read([box(-10, -10, 2990, 1490, 8, "Sheet"), PLATE, box(210, 0, 310, 100)]);
  expect([parts.map(({ header }) => header.length), codes]).toEqual([[200, 100], ["frame-left-out"]]);
});

test("a strip in line with the part that is not as wide as the thickness is reported", () => {
  expect(read([PLATE, box(230, 0, 242, 100)]).codes).toEqual(["shape-unsure"]);
});

test("text that the declared code page cannot hold does not cost the part", () => {
  const dxf = createDxf([PLATE, text("\x8d\xde\x97\xbf", [0, -20])]).replace(
    "HEADER\n",
    "HEADER\n9\n$DWGCODEPAGE\n3\nANSI_1252\n",
  );
  const { parts, diagnostics } = readDxf(Buffer.from(dxf, "latin1"), {
    file: "a.dxf",
    thickness: 5,
    grade: "A36",
    quantity: 1,
  });
  expect(parts[0].header.length).toBe(200);
  expect(diagnostics.map(({ code }) => code)).toEqual(["encoding-assumed"]);
});
