import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readPxml, writePxml } from "../../../formats/pxml/index.js";
import { readUnitechnik, writeUnitechnik } from "../../../formats/unitechnik/index.js";
import {
  castOne,
  catchFaults,
  createBar,
  createWall,
  listBarRecords,
  listBlocks,
  tidy,
  writeLines,
} from "../../support/precast.js";
import { WALL_LINES, WALL_TEXT } from "../../support/unitechnik-text.js";

const [WALL] = readUnitechnik(WALL_TEXT).panels;
const listChanged = (panel) => writeLines(panel).lines.filter((line, index) => line && line !== WALL_LINES[index]);

test("a longer contour changes its lines, and the area, size, volume and weight", () => {
  const vertices = WALL.contours[0].vertices.map((vertex) => ({ ...vertex, x: vertex.x && 3500 }));
  // 7 m², less 1, by 160 mm, at 2500 kg/m³.
  expect(listChanged({ ...WALL, contours: [{ ...WALL.contours[0], vertices }] }).map((line) => line.trimEnd())).toEqual(
    [
      "07.000 000 00 00000000 0.000 02400.0 0160 000 000 000 000 000 0160",
      "01 00 160 C30/37               2.500 00960.0 Wall",
      "03500 02000 +0000 +0000 +0000 +0000 0 00000 0 00000 000000 000000 +00 +00",
      "P 5 +00000 +00000 +03500 +00000 0109 +03500 +02000 0009 +00000 +02000 0009 +00000 +00000 0009",
    ],
  );
});

test("a changed name, quantity and bar change just their lines", () => {
  const changed = listChanged({
    ...WALL,
    name: "W2",
    quantity: 4,
    bars: [{ ...WALL.bars[0], diameter: 16, at: [2100, 300, 80] }],
  });
  expect(changed.map((line) => line.trim().slice(0, 43))).toEqual([
    "W2              0 00 00 00 000 00000 000 00",
    "0004 0000 00",
    "001 000 4 BSt 500    00003 016 01400 +02100",
  ]);
});

test.each([
  [
    { mountParts: [{ ...WALL.mountParts[0], height: 1000 }] },
    "The height of mount part 1 is 1000, and its field holds 0 to 999.",
  ],
  [
    { bars: [{ ...WALL.bars[0], at: [-100000, 0, 0] }] },
    "The x of bar 1 is -100000, and its field holds -99999 to 99999.",
  ],
  [{ bars: [{ ...WALL.bars[0], at: [0, 0, -3] }] }, "The z of bar 1 is -3, and its field holds 0 to 99999."],
  [{ bars: [{ ...WALL.bars[0], length: Number.NaN }] }, expect.stringMatching(/length of bar 1 is NaN/)],
  [{ productCode: "DW" }, 'The productCode of the header is "DW", and its field holds 0 to 99.'],
  [{ bars: Array(1000).fill(WALL.bars[0]) }, "There are 1000 bar records, and their count holds at most 999."],
  [{ meshes: Array(100).fill(WALL.meshes[0]) }, expect.stringMatching(/number of mesh 100/)],
])("a number that does not fit is an error that names the element and the field", (change, message) => {
  expect(catchFaults(() => writeUnitechnik({ ...WALL, ...change }))).toMatchObject([
    { code: "field-overflow", id: "W 1", message },
  ]);
});

test("99 elements are written, and a hundredth is refused by name", () => {
  const panels = Array.from({ length: 100 }, (_, index) => ({ ...WALL, name: `E${index + 1}` }));
  expect(writeLines(panels.slice(0, 99)).lines[17]).toBe("0 99 000");
  expect(catchFaults(() => writeUnitechnik(panels))).toMatchObject([{ code: "field-overflow", id: "E100" }]);
});

test("a text is shortened with a warning, and stays on its line", () => {
  const { lines, warnings } = writeLines({ ...WALL, name: "A very long\nname indeed" });
  expect(lines[21]).toMatch(/^A very long nam 0 00 /);
  expect(warnings).toMatchObject([{ code: "text-shortened" }]);
});

test("a column is a byte, in any code page", () => {
  const panel = { ...WALL, name: "Ściana żółta" };
  const { lines, warnings } = writeLines(panel);
  expect(iconv.decode(Buffer.from(lines[21], "latin1"), "windows-1250")).toMatch(/^Ściana żółta {4}0 00/);
  expect(warnings).toMatchObject([{ code: "encoding-assumed", message: "Texts are written in windows-1250." }]);
  expect(writeLines({ ...WALL, name: "外墙 1" }, { outputEncoding: "gbk" }).lines[21]).toHaveLength(91);
  expect(catchFaults(() => writeUnitechnik(panel, { outputEncoding: "windows-1251" }))).toMatchObject([
    { code: "bad-encoding" },
  ]);
});

test.each(["5.0c", "5.2b", "6.1"])("version %s is refused by name", (version) => {
  expect(() => writeUnitechnik(WALL, { version })).toThrow(`Unitechnik ${version}`);
});

const DESCRIBED = createWall({
  storey: "E1",
  quantity: 3,
  exposure: "XC3",
  addition: "balcony",
  transport: { unit: 12, sequence: 3, level: 2, unloading: 1, means: 4 },
  embeds: [
    { name: "BOX", at: [500, 500, 0], size: [100, 50], height: 50, type: "07", installation: 2, article: "A-1" },
  ],
});

test("from a model, inferred fields and those without columns are as in real files", () => {
  const { lines, warnings } = writeLines(castOne(DESCRIBED));
  expect([lines[2], lines[21].slice(15), lines[26].trim()]).toEqual([
    `${"77".padEnd(41)}09   `,
    WALL_LINES[21].slice(15),
    "0001 0000 00",
  ]);
  expect(listBlocks(lines, "MOUNPART")[0][1].trimEnd()).toBe("001 000 000            BOX");
  expect(warnings[0]).toMatchObject({ id: "W", message: expect.stringContaining("1 piece, not 3") });
  expect(warnings.slice(1).map(({ message }) => message.split(": ")[1])).toEqual([
    "exposure, mountArticle, pileLevel, transportMeans, transportSequence, transportUnit, unloading.",
    "addition, installation, mountType, storey.",
  ]);
});

test("they are filled in where they are allowed, or given columns", () => {
  const allow = [
    "exposure",
    "mountArticle",
    "pileLevel",
    "quantity",
    "transportMeans",
    "transportSequence",
    "transportUnit",
    "unloading",
  ];
  const columns = { storey: [45, 46], addition: [22, 23], installation: [9, 9], mountType: [10, 11] };
  const { lines, warnings } = writeLines(castOne(DESCRIBED), { allow, columns });
  expect([lines[2].slice(41), lines[21].slice(16).trimEnd(), lines[26].trim()]).toEqual([
    "09 E1",
    "0 00 01 00 000 00012 003 002 01 04 XC3",
    "0003 0000 00",
  ]);
  expect(listBlocks(lines, "MOUNPART")[0][1].trimEnd()).toBe("001 000 207 A-1        BOX");
  expect(warnings).toEqual([]);
});

test.each([
  [
    "upwards along x",
    [
      [100, 200, 50],
      [900, 200, 50],
    ],
    [0, 150, 0],
    [{ at: [100, 200, 50], count: 3, spacing: 150 }],
  ],
  [
    "downwards along x",
    [
      [100, 500, 50],
      [900, 500, 50],
    ],
    [0, -150, 0],
    [{ at: [100, 200, 50], count: 3, spacing: 150 }],
  ],
  [
    "leftwards along y",
    [
      [500, 900, 50],
      [500, 100, 50],
    ],
    [-150, 0, 0],
    [{ at: [200, 100, 50], angle: 90, count: 3, spacing: 150 }],
  ],
  [
    "at 45°",
    [
      [500, 100, 50],
      [900, 500, 50],
    ],
    [-100, 100, 0],
    [500, 400, 300].map((x) => ({ at: [x, 600 - x, 50], angle: 45, count: 1 })),
  ],
  [
    "at no whole spacing",
    [
      [100, 0, 50],
      [900, 0, 50],
    ],
    [0, 133.3, 0],
    [0, 133, 267].map((y) => ({ at: [100, y, 50], count: 1 })),
  ],
])("a row %s steps as real files do, or goes bar by bar", (_, points, step, records) => {
  const { lines } = writeLines(castOne(createWall({ bars: [createBar(points, { repeat: { count: 3, step } })] })));
  expect(listBarRecords(lines)).toMatchObject(records);
});

test("whole degrees that move a bar's end are reported", () => {
  // 10.48°, and 0.48° of 3762 mm is 32.
  const { warnings } = writeLines(
    castOne(
      createWall({
        bars: [
          createBar([
            [100, 100, 50],
            [3799, 784.5, 50],
          ]),
        ],
      }),
    ),
  );
  expect(warnings).toMatchObject([{ code: "value-rounded", message: expect.stringContaining("32 mm") }]);
});

test("any bars and mount parts come back from Unitechnik and from PXML", () => {
  const [size, place] = [fc.integer({ min: 1, max: 900 }), fc.integer({ min: -900, max: 9000 })];
  const legs = fc.array(
    size.map((length) => ({ length, bend: 90 })),
    { maxLength: 2 },
  );
  const bar = fc
    .record({
      at: fc.tuple(place, place, size),
      angle: fc.constantFrom(0, 90),
      length: size,
      count: fc.integer({ min: 2, max: 30 }),
      spacing: size,
      before: legs,
      after: legs,
      mandrel: size,
    })
    .map((own) => ({ ...WALL.bars[0], ...own, spacing: own.angle ? -own.spacing : own.spacing }));
  const name = fc.stringMatching(/^[!-~]([ -~]{0,13}[!-~])?$/);
  const mountPart = fc
    .record({ name, texts: fc.tuple(name), at: fc.tuple(place, place, place) })
    .map((own) => ({ ...WALL.mountParts[0], ...own }));
  fc.assert(
    fc.property(
      fc.record({ name, bars: fc.array(bar, { maxLength: 4 }), mountParts: fc.array(mountPart, { maxLength: 3 }) }),
      (own) => {
        const panel = { ...WALL, ...own };
        for (const { panels } of [readUnitechnik(writeUnitechnik(panel)), readPxml(writePxml(panel))])
          expect(tidy(panels[0])).toMatchObject(tidy(own));
      },
    ),
    { numRuns: 100 },
  );
});

test("rows that are changed step as real files do, whatever file they came from", () => {
  const listSteps = (row) =>
    listBarRecords(writeLines({ ...WALL, meshes: [], bars: [{ ...WALL.bars[0], ...row }] }).lines).map(
      ({ at, spacing }) => [at[0], at[1], spacing],
    );
  expect(listSteps({ spacing: 200 })).toEqual([[1600, 300, 200]]);
  expect(listSteps({ angle: 180, spacing: 100 })).toEqual([300, 200, 100].map((y) => [2000, y, 0]));
});

test("a contour with a negative coordinate is off the pallet", () => {
  const vertices = WALL.contours[0].vertices.map((vertex) => ({ ...vertex, x: vertex.x - 50 }));
  expect(catchFaults(() => writeUnitechnik({ ...WALL, contours: [{ ...WALL.contours[0], vertices }] }))).toMatchObject([
    { code: "off-pallet", id: "W 1" },
  ]);
});
