import fc from "fast-check";
import { expect, test } from "vitest";
import { getPanelSize } from "../../../src/precast/index.js";
import {
  cast,
  castOne,
  catchFaults,
  createBar,
  createWall,
  getBox,
  listAttributes,
  listBlocks,
  listCorners,
  tidy,
  writeLines,
} from "../../support/precast.js";

const getVolume = (more, options) => getPanelSize(castOne(createWall(more), options)).volume;
const WINDOW = { name: "WINDOW", at: [1000, 1000], size: [1000, 1000] };
const DOOR = { name: "DOOR", class: "5", at: [2500, 0], size: [1000, 2000] };
// It takes 200 from the end at the front, and nothing at the back.
const MITRE = { type: "line", point: [4000, 0, 0], normal: [1, 0, 1] };
const NICHE = { face: "front", at: [300, 300], size: [400, 500], depth: 50 };

test("a door is part of the contour, a window a clockwise cutout, and a recess a mount part", () => {
  const panel = castOne(createWall({ openings: [WINDOW, DOOR], recesses: [NICHE] }));
  expect(listCorners(panel.contours[0])).toEqual([
    [0, 0],
    [2500, 0],
    [2500, 2000],
    [3500, 2000],
    [3500, 0],
    [4000, 0],
    [4000, 2500],
    [0, 2500],
  ]);
  expect(panel.cutouts.map(listCorners)).toEqual([
    [
      [1000, 1000],
      [1000, 2000],
      [2000, 2000],
      [2000, 1000],
    ],
  ]);
  expect(tidy(panel.mountParts)).toMatchObject([
    { name: "RECESS", type: "21", at: [500, 550, 150], length: 400, width: 500, height: 50 },
  ]);
  expect(getPanelSize(panel)).toMatchObject({ area: 8, volume: 1.39, weight: 3475 });
});

test.each([
  ["a mitre", { cuts: [MITRE] }, 2 - 0.05],
  ["a groove", { edges: [{ on: [2], shape: "groove", depth: 20, width: 60 }] }, 2 - 0.003],
  ["a tongue", { edges: [{ on: [2], shape: "tongue", depth: 20, width: 60 }] }, 2 - 0.007],
  ["a rebate", { edges: [{ on: [3], shape: "rebate", face: "front", depth: 100, width: 50 }] }, 2 - 0.02],
  // Two frustums of 30, from 3940 by 2440 up to the full size, by the prismoid formula.
  [
    "chamfers all round",
    { edges: [{ shape: "chamfer", depth: 30 }] },
    (140 * 1e7 + 10 * (1e7 + 4 * 3970 * 2470 + 3940 * 2440)) / 1e9,
  ],
  [
    "a chamfered window",
    { openings: [{ ...WINDOW, edges: [{ shape: "chamfer", face: "back", depth: 30 }] }] },
    2 - (170e6 + 5 * (1e6 + 4 * 1030 ** 2 + 1060 ** 2)) / 1e9,
  ],
  ["a round hole", { openings: [{ at: [500, 500], diameter: 200 }] }, 2 - Math.PI * 0.002],
  ["openings that overlap", { openings: [WINDOW, { ...WINDOW, at: [1500, 1000] }] }, 2 - 0.3],
])("the volume with %s is that of the solid, in any rotation", (_, more, volume) => {
  for (const rotation of ["180", "none", "-90y"]) expect(getVolume(more, { rotation })).toBeCloseTo(volume, 5);
});

test.each([
  [{}, 4000],
  [{ at: "bottom" }, 4000],
  [{ at: "bottom", bottomOffset: 30 }, 3970],
  [{ at: "middle" }, 3900],
  [{ at: "top" }, 3800],
  [{ at: "top", topOffset: 30 }, 3830],
  [{ at: "bottom-top" }, 4000],
  [{ at: "bottom-middle-top", contour: "intersection" }, 3800],
])("a mitre scanned with %j ends at %d", (scan, end) => {
  expect(getBox(castOne(createWall({ cuts: [MITRE] }), { scan }).contours)).toEqual([0, 0, end, 2500]);
});

test("a recess is a cutout where the sections' cutouts are united, or only it is scanned", () => {
  const countCutouts = (scan) => castOne(createWall({ recesses: [NICHE] }), { scan }).cutouts.length;
  expect([{}, { cutouts: "union" }, { at: "top" }, { at: "bottom-top" }].map(countCutouts)).toEqual([0, 1, 1, 0]);
  expect(getVolume({ recesses: [NICHE] }, { scan: { cutouts: "union" } })).toBe(1.99);
});

test("a contour can be its box, or four sides that keep its slope", () => {
  const wall = createWall({
    size: undefined,
    outline: [
      [0, 0],
      [4000, 0],
      [4000, 3000],
      [0, 2000],
    ],
    openings: [DOOR, { at: [0, 0], size: [300, 300] }],
  });
  const getCorners = (shape) => listCorners(castOne(wall, { contour: { shape } }).contours[0]);
  expect(getCorners("box")).toEqual([
    [0, 0],
    [4000, 0],
    [4000, 3000],
    [0, 3000],
  ]);
  expect(getCorners("simple")).toEqual([
    [0, 0],
    [4000, 0],
    [4000, 3000],
    [0, 2000],
  ]);
});

test.each([
  [{ only: [] }, [], 4],
  [{ only: ["WIN*"] }, [[1000, 1000, 2000, 2000]], 4],
  [{ exclude: ["window"] }, [], 8],
  [{ exclude: ["5"] }, [[1000, 1000, 2000, 2000]], 4],
  [
    { atEdge: "cutout" },
    [
      [1000, 1000, 2000, 2000],
      [2500, 0, 3500, 2000],
    ],
    4,
  ],
])("cutouts %j", (cutouts, boxes, corners) => {
  const panel = castOne(createWall({ openings: [WINDOW, DOOR] }), { cutouts });
  expect([panel.cutouts.map(getBox), panel.contours[0].vertices.length, getPanelSize(panel).volume]).toEqual([
    boxes,
    corners,
    1.4,
  ]);
});

test.each([
  ["merged", [[1000, 1000, 2500, 2000]]],
  [
    "overlapping",
    [
      [1000, 1000, 2000, 2000],
      [1500, 1000, 2500, 2000],
    ],
  ],
  [
    "trimmed",
    [
      [1000, 1000, 2000, 2000],
      [2000, 1000, 2500, 2000],
    ],
  ],
])("cutouts that overlap are %s", (overlaps, boxes) => {
  expect(
    castOne(createWall({ openings: [WINDOW, { ...WINDOW, at: [1500, 1000] }] }), { cutouts: { overlaps } }).cutouts.map(
      getBox,
    ),
  ).toEqual(boxes);
});

test("a round hole is chords on its circle, or a circle; and outlines can be single lines", () => {
  const getLines = (options, keyword = "CUTOUT__") =>
    listBlocks(
      writeLines(castOne(createWall({ openings: [{ at: [500, 600], diameter: 200 }] }), options)).lines,
      keyword,
    )[0].slice(2);
  const points = getLines({}).flatMap((line) => [...line.matchAll(/([+-]\d{5}) ([+-]\d{5})/g)]);
  expect(points.length).toBeGreaterThan(30);
  for (const [, x, y] of points) expect(Math.abs(Math.hypot(x - 500, y - 600) - 100)).toBeLessThan(0.71);
  expect(getLines({ cutouts: { circles: true } })).toEqual(["K +00500 +00600 00100 0009"]);
  expect(getLines({ geometry: "lines" }, "CONTOUR_")).toEqual([
    "S +00000 +00000 +04000 +00000 0009",
    "S +04000 +00000 +04000 +02500 0009",
    "S +04000 +02500 +00000 +02500 0009",
    "S +00000 +02500 +00000 +00000 0009",
  ]);
});

test("openings can be plotted too, whole or by their corners", () => {
  const { mountParts } = castOne(createWall({ openings: [WINDOW, DOOR] }), {
    cutouts: { mountParts: ["DOOR"], cornerSymbols: ["WINDOW"] },
    embeds: { cornerSize: [80, 60] },
  });
  expect(mountParts.map(({ name, type, figures, height }) => [name, type, figures.length, height])).toEqual([
    ["WINDOW", "21", 8, 200],
    ["DOOR", "21", 1, 200],
  ]);
  expect(mountParts[0].figures.slice(0, 2).map(listCorners)).toEqual([
    [
      [1000, 1000],
      [1080, 1000],
    ],
    [
      [1000, 1000],
      [1000, 1060],
    ],
  ]);
});

test("a contour that is extended covers the bars, and formwork fills what it gains", () => {
  const wall = createWall({
    bars: [
      createBar([
        [-150, 500, 50],
        [4100, 500, 50],
      ]),
    ],
    embeds: [{ at: [2000, 2500, 50], size: [100, 400], height: 20 }],
  });
  expect(castOne(wall).projection).toEqual({ left: 150, right: 100, bottom: 0, top: 0 });
  const panel = castOne(wall, { contour: { extend: ["bars"], formworkName: "STRIP" } });
  expect([listCorners(panel.contours[0]), panel.bars[0].at, getPanelSize(panel).volume]).toEqual([
    [
      [0, 0],
      [4250, 0],
      [4250, 2500],
      [0, 2500],
    ],
    [0, 500, 50],
    2,
  ]);
  expect(
    panel.mountParts
      .filter(({ name }) => name === "STRIP")
      .map(({ figures }) => getBox(figures))
      .sort(),
  ).toEqual([
    [0, 0, 150, 2500],
    [4150, 0, 4250, 2500],
  ]);
  expect(getBox(castOne(wall, { contour: { extend: ["embeds"] } }).contours)).toEqual([0, 0, 4000, 2700]);
});

const ALLOWED = { allow: ["lineAttributes"] };
const SHAPED = createWall({
  edges: [
    { on: [1], shape: "chamfer", face: "back", depth: 10 },
    { on: [2], shape: "groove", depth: 20, width: 60 },
    { on: [2, 3], shape: "chamfer", depth: 10 },
    { on: [4], shape: "tongue", depth: 40, width: 60 },
  ],
});

test.each([
  [{}, ["0009", "0009", "0009", "0009"]],
  [ALLOWED, ["0008", "0040", "0000", "000B"]],
  // Turned over, the back is on top, and the end on the left.
  [{ ...ALLOWED, rotation: "none" }, ["0001", "000B", "0000", "0040"]],
  [{ ...ALLOWED, lineAttributes: { groove: [30, 50] } }, ["0008", "0002", "0000", "0029"]],
  [{ ...ALLOWED, lineAttributes: { contour: "none" } }, ["0009", "0009", "0009", "0009"]],
  [
    {
      lineAttributes: {
        replace: [
          { from: "0040", to: "0033" },
          { sides: ["top", "right"], to: "0109" },
        ],
      },
    },
    ["0009", "0033", "0109", "0009"],
  ],
])("line attributes with %j", (options, attributes) => {
  expect(listAttributes(castOne(SHAPED, options).contours[0])).toEqual(attributes);
});

test("a held attribute is reported, a mitre is special formwork, and the model's own code needs no leave", () => {
  expect([cast(SHAPED).held, cast(SHAPED, ALLOWED).held]).toEqual([["lineAttributes"], []]);
  expect(listAttributes(castOne(createWall({ cuts: [MITRE] }), ALLOWED).contours[0])).toEqual([
    "0009",
    "000B",
    "0009",
    "0009",
  ]);
  expect(
    listAttributes(castOne(createWall({ edges: [{ on: [1], shape: "plain", attribute: "0109" }] })).contours[0]),
  ).toEqual(["0109", "0009", "0009", "0009"]);
});

test("attributes can be kept to the outer edges, and off the cutouts", () => {
  const edges = [{ shape: "chamfer", depth: 10 }];
  const wall = createWall({
    edges,
    openings: [
      { ...DOOR, edges },
      { ...WINDOW, edges },
    ],
  });
  const list = (lineAttributes) => {
    const { contours, cutouts } = castOne(wall, { ...ALLOWED, lineAttributes });
    return [...contours, ...cutouts].map((figure) => listAttributes(figure).map(Number).join(""));
  };
  expect([list({}), list({ contour: "outer", cutouts: false })]).toEqual([
    ["00000000", "0000"],
    ["09990000", "9999"],
  ]);
});

test.each([
  [{ openings: [{ at: [1000, -10], size: [100, 3000] }] }, "cut-splits-part"],
  [{ cuts: [{ type: "line", point: [-5, 0, 0], normal: [1, 0, 0] }] }, "nothing-left"],
  [
    {
      outline: [
        [0, 0],
        [9, 0],
        [0, 9],
      ],
    },
    "bad-value",
  ],
  [
    {
      size: undefined,
      outline: [
        [0, 0],
        [900, 900],
        [900, 0],
        [0, 900],
      ],
    },
    "contour-crosses-itself",
  ],
  [{ edges: [{ on: [5], shape: "chamfer", depth: 10 }] }, "bad-value"],
  [{ edges: [{ shape: "groove", depth: 10 }] }, "missing-key"],
  [{ recesses: [{ ...NICHE, face: "top" }] }, "bad-value"],
  [{ grade: undefined }, "no-grade"],
  [{ product: "double-wall" }, "bad-value"],
])("%j is refused", (more, code) => {
  expect(catchFaults(() => cast(createWall(more)))).toMatchObject([{ code, id: "W" }]);
});

test("with any openings and recesses on a grid, the volume is that of the cells that are left", () => {
  const cell = fc.record({
    at: fc.tuple(fc.nat(7), fc.nat(4)),
    size: fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 2 })),
    depth: fc.constantFrom(50, 100, 200),
  });
  fc.assert(
    fc.property(
      fc.array(cell, { maxLength: 4 }),
      fc.constantFrom("contour", "cutout"),
      fc.constantFrom("merged", "overlapping", "trimmed"),
      (cells, atEdge, overlaps) => {
        const shapes = cells.map(({ at, size, depth }) => ({
          at: at.map((n) => n * 500),
          size: size.map((n) => n * 500),
          depth,
        }));
        const wall = createWall({
          openings: shapes.filter(({ depth }) => depth === 200),
          recesses: shapes.filter(({ depth }) => depth < 200).map((shape) => ({ ...shape, face: "front" })),
        });
        fc.pre(catchFaults(() => cast(wall))[0]?.code !== "cut-splits-part");
        const depths = Array.from({ length: 40 }, (_, index) =>
          Math.max(
            0,
            ...cells
              .filter(({ at, size }) =>
                [index % 8, index >> 3].every((n, axis) => n >= at[axis] && n < at[axis] + size[axis]),
              )
              .map(({ depth }) => depth),
          ),
        );
        const volume = depths.reduce((total, depth) => total + (0.25 * (200 - depth)) / 1000, 0);
        expect(getPanelSize(castOne(wall, { cutouts: { atEdge, overlaps } })).volume).toBeCloseTo(volume, 5);
      },
    ),
    { numRuns: 100 },
  );
});

test("a reshaped contour keeps its door, and one that is extended covers a bar in its slope", () => {
  const bars = [
    createBar([
      [500, 2000, 50],
      [500, 2500, 50],
    ]),
  ];
  const wall = createWall({
    size: undefined,
    outline: [
      [0, 0],
      [4000, 0],
      [4000, 3000],
      [0, 2000],
    ],
    openings: [DOOR],
    bars,
  });
  for (const contour of [{ shape: "box" }, { extend: ["bars"] }]) {
    const panel = castOne(wall, { contour });
    expect([listCorners(panel.contours[0])[3], panel.cutouts.map(getBox)]).toEqual([
      [0, 3000],
      [[2500, 0, 3500, 2000]],
    ]);
  }
});

test("a mitre is special formwork wherever it is scanned, and a square cut is not", () => {
  const getEnd = (cut, at) =>
    listAttributes(castOne(createWall({ cuts: [cut] }), { ...ALLOWED, scan: { at } }).contours[0])[1];
  expect([
    getEnd(MITRE, "top"),
    getEnd(MITRE, "middle"),
    getEnd({ ...MITRE, point: [3900, 0, 0], normal: [1, 0, 0] }),
  ]).toEqual(["000B", "000B", "0009"]);
});

test("what takes concrete unseen is plotted, what misses is reported, and what is excluded takes none", () => {
  const frame = { name: "FRAME", at: [1000, 1000, 10], size: [500, 500], height: 180 };
  expect(castOne(createWall({ embeds: [frame] }), { embeds: { asCutouts: ["FRAME"] } }).mountParts).toMatchObject([
    { name: "FRAME", type: "21", height: 180 },
  ]);
  expect(
    castOne(createWall({ openings: [{ ...WINDOW, edges: [{ shape: "chamfer", depth: 20 }] }] })).mountParts,
  ).toEqual([]);
  expect(cast(createWall({ openings: [{ ...WINDOW, at: [5000, 0] }] })).diagnostics).toMatchObject([
    { code: "cut-misses", message: expect.stringContaining("WINDOW") },
  ]);
  expect(getVolume({ openings: [WINDOW] }, { exclude: ["WINDOW"] })).toBe(2);
});
