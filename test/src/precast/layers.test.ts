import { expect, test } from "vitest";
import { writePxml } from "../../../formats/pxml/index.js";
import { getPanelSize } from "../../../src/precast/index.js";
import {
  cast,
  castOne,
  catchFaults,
  createBar,
  createLayered,
  createMesh,
  createWall,
  getBox,
  listBlocks,
  tidy,
  writeLines,
} from "../../support/precast.js";

const LAYERS = [
  { name: "OUT", thickness: 70 },
  { name: "EPS", material: "insulation", thickness: 100 },
  { name: "IN", thickness: 150, size: [4000, 2300] },
];
const SANDWICH = createLayered("sandwich-wall", LAYERS, {
  openings: [{ at: [1000, 1000], size: [1000, 1000] }],
  bars: [
    createBar([
      [100, 100, 35],
      [900, 100, 35],
    ]),
    createBar(
      [
        [100, 100, 250],
        [900, 100, 250],
      ],
      { diameter: 12 },
    ),
  ],
});
const describe = (panel) =>
  tidy([
    panel.layers.map(({ name, z, thickness }) => `${name} ${z}+${thickness}`).join(),
    getPanelSize(panel).volume,
    panel.bars.map(({ diameter }) => diameter),
    panel.mountParts.map(({ name }) => name),
  ]);

test.each([
  [
    {},
    [
      ["OUT 0+70", 0.63, [10], ["EPS"]],
      ["IN 170+150", 1.23, [12], []],
    ],
  ],
  [
    { first: "heaviest" },
    [
      ["IN 170+150", 1.23, [12], []],
      ["OUT 0+70", 0.63, [10], ["EPS"]],
    ],
  ],
  [
    { rotation: "none" },
    [
      ["IN 0+150", 1.23, [12], ["EPS"]],
      ["OUT 250+70", 0.63, [10], []],
    ],
  ],
  [
    { embeds: { insulation: "slab" } },
    [
      ["OUT 0+70", 0.63, [10], []],
      ["EPS 70+100", 0.9, [], []],
      ["IN 170+150", 1.23, [12], []],
    ],
  ],
  [{ embeds: { insulation: "none" }, exclude: ["IN"] }, [["OUT 0+70", 0.63, [10], []]]],
  [{ structure: "single" }, [["OUT 0+220", 1.86, [10, 12], ["EPS"]]]],
  [
    { structure: "merged" },
    [
      ["OUT 0+70", 0.63, [10], ["EPS"]],
      ["IN 170+150", 1.23, [12], []],
    ],
  ],
  [{ structure: "layers" }, [["OUT 0+70,IN 170+150", 1.86, [10, 12], ["EPS"]]]],
])("a sandwich wall with %j", (options, panels) => {
  expect(cast(SANDWICH, options).panels.map(describe)).toEqual(panels);
});

test("insulation is a mount part of type 03, with its opening", () => {
  const [{ type, at, height, figures }] = castOne(SANDWICH).mountParts;
  expect([type, at[2], height, figures.map(getBox)]).toEqual([
    "03",
    70,
    100,
    [
      [0, 0, 4000, 2500],
      [1000, 1000, 2000, 2000],
    ],
  ]);
});

test("its opening is a hole, in area, direction and PXML", () => {
  const panel = castOne(SANDWICH);
  const [, , , , place, , hole] = listBlocks(writeLines(panel).lines, "MOUNPART")[0];
  expect([place.slice(0, 6), hole.slice(0, 31)]).toEqual(["09.000", "P 5 +01000 +01000 +01000 +02000"]);
  expect(new TextDecoder().decode(writePxml(panel)).match(/<Cutout>/g)).toHaveLength(2);
});

test("the pallet's thickness is held against the whole unit, whatever the file says", () => {
  const double = createLayered("double-wall", [
    { thickness: 60 },
    { material: "gap", thickness: 120 },
    { thickness: 60 },
  ]);
  const girders = [{ start: [100, 300, 26], end: [3000, 300, 26], height: 200, topChord: 8 }];
  const slab = createWall({ product: "half-slab", thickness: 60, girders });
  for (const [unit, options, height] of [
    [double, { slab: { thickness: "layer" } }, 240],
    [slab, { girders: { line: "none" }, slab: { productionThickness: "layer" } }, 226],
  ])
    expect(catchFaults(() => cast(unit, { ...options, pallet: { thickness: 220 } }))).toMatchObject([
      { code: "off-pallet", message: expect.stringContaining(`${height} thick`) },
    ]);
  const { diagnostics } = cast(
    createWall({
      bars: [
        createBar([
          [0, 50, 50],
          [4300, 50, 50],
        ]),
      ],
    }),
    { pallet: { length: 4200 } },
  );
  expect(diagnostics).toMatchObject([{ severity: "warning", message: "Steel stands 100 mm beyond the pallet." }]);
});

test("equal layers merge, and those of two grades do not", () => {
  const equal = { ...SANDWICH, layers: LAYERS.with(2, { name: "IN", thickness: 150 }) };
  expect(cast(equal, { structure: "merged" }).panels.map(describe)).toEqual([["OUT 0+220", 1.98, [10, 12], ["EPS"]]]);
  const graded = { ...equal, layers: equal.layers.with(0, { ...LAYERS[0], grade: "C35/45" }) };
  expect(cast(graded, { structure: "merged" }).panels).toHaveLength(2);
  expect(catchFaults(() => cast(graded, { structure: "single" }))).toMatchObject([{ code: "bad-value" }]);
});

test("layers of two outlines are lots in PXML, and refused by name in Unitechnik", () => {
  const { panels } = cast(SANDWICH, { structure: "layers" });
  expect(new TextDecoder().decode(writePxml(panels)).match(/<Volume>[^<]*/g)).toEqual(["<Volume>0.63", "<Volume>1.23"]);
  expect(() => writeLines(panels, { allow: ["layerCount"] })).toThrow("LAYER");
});

test("a split layer gives its pours, as panels or as layer lines", () => {
  const split = [
    { name: "FACING", thickness: 30, grade: "C35/45", density: 2300 },
    { name: "CORE", thickness: 170 },
  ];
  const wall = createLayered("solid-wall", [{ thickness: 200, split }], {
    recesses: [{ face: "back", at: [100, 100], size: [1000, 1000], depth: 50 }],
  });
  expect(cast(wall).panels.map(describe)).toEqual([
    ["FACING 0+30", 0.27, [], ["RECESS"]],
    ["CORE 30+170", 1.68, [], []],
  ]);
  expect(cast(wall, { splitLayers: false }).panels.map(describe)).toEqual([[" 0+200", 1.95, [], ["RECESS"]]]);
  const { panels } = cast(wall, { structure: "layers", rotation: "none" });
  expect(() => writeLines(panels)).toThrow("layerCount");
  expect(
    writeLines(panels, { allow: ["layerCount"] })
      .lines.slice(23, 26)
      .map((line) => line.trimEnd()),
  ).toEqual([
    "02",
    "01 00 170 C30/37               2.500 01680.0 CORE",
    "02 00 030 C35/45               2.300 00270.0 FACING",
  ]);
});

test("a surface lies in the form, under the concrete", () => {
  const wall = createLayered("solid-wall", [{ name: "TILES", material: "surface", thickness: 12 }, { thickness: 150 }]);
  expect(describe(castOne(wall))).toEqual([" 12+150", 1.5, [], ["TILES"]]);
  expect(cast(wall, { embeds: { surfaces: "slab" } }).panels).toHaveLength(2);
});

test("meshes and mount parts can lie in a row", () => {
  const wall = { ...SANDWICH, openings: [], bars: [], meshes: [createMesh(), createMesh({ face: "front" })] };
  const [panel, other] = cast(wall, { structure: "meshes-in-row" }).panels;
  // Each mesh is 3950 long.
  expect([
    other,
    panel.layers[0].name,
    panel.meshes.map(({ bars }) => tidy(bars[0].at[0])),
    getBox(panel.mountParts[0].figures)[0],
  ]).toEqual([undefined, "IN", [0, 3951], 7902]);
});

test.each([
  [{}, [320, 170, 1575]],
  [{ thickness: "layer", productionThickness: "unit", weight: "unit" }, [70, 320, 4650]],
  // 0.8 m of 10 mm at 0.617 kg/m.
  [{ thickness: "main", productionThickness: "layer", weight: "with-steel" }, [150, 70, 1575.49]],
])("thicknesses and weight with %j", (slab, values) => {
  const panel = castOne(SANDWICH, { slab });
  expect(tidy([panel.thickness, panel.productionThickness, getPanelSize(panel).weight])).toEqual(values);
});

test("header and slab texts come from templates, and the date from the model or the settings", () => {
  const unit = createWall({ mark: "W-12", storey: "2", attributes: { Zone: "B" }, transport: { unit: 7 } });
  const header = {
    order: "{project}/{attributes.zone}",
    author: "Ana",
    texts: ["{mark:3}", "", "", "{weight}"],
    site: { town: "Linz {storey}" },
  };
  const slab = {
    name: "{storey}-{id}",
    layerName: "{thickness} mm",
    texts: ["{area}"],
    unit: "9",
    sequence: "4",
    location: "none",
  };
  const panel = castOne(unit, { header, slab, decimals: 1 });
  expect(panel).toMatchObject({
    order: {
      name: "77/B",
      date: "02.03.2026",
      author: "Ana",
      storey: "2",
      texts: ["W-1", "", "", "5000.0"],
      site: { town: "Linz 2" },
    },
    ...{
      name: "2-W",
      texts: ["10.0"],
      transport: { unit: "7", sequence: "4" },
      layers: [{ name: "200.0 mm" }],
      location: Array(3).fill([0, 0, 0]),
    },
  });
  const getDate = (options, model) => {
    const { lines, warnings } = writeLines(castOne(createWall(), options, model));
    return [listBlocks(lines, "HEADER__")[0][13], ...warnings.map(({ code }) => code)];
  };
  expect([getDate(), getDate({ date: "2027-01-31" }), getDate({}, { project: {} })]).toEqual([
    ["02.03.2026"],
    ["31.01.2027"],
    [" ".repeat(10), "field-empty"],
  ]);
  expect(castOne(createWall({ at: [1, 2, 3] }), { slab: { location: "swapped" } }).location).toEqual([
    [2, 1, 3],
    [2, 1, 1003],
    [2, 1001, 3],
  ]);
});
