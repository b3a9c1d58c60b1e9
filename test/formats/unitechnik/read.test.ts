import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { writePxml } from "../../../formats/pxml/index.js";
import { readUnitechnik, writeUnitechnik } from "../../../formats/unitechnik/index.js";
import { getPanelSize } from "../../../src/precast/index.js";
import { catchFaults, listAttributes, listCorners, tidy } from "../../support/precast.js";
import { editWall, WALL_LINES, WALL_TEXT } from "../../support/unitechnik-text.js";

const rewrite = (text, options) => new TextDecoder().decode(writeUnitechnik(readUnitechnik(text).panels, options));
const listCodes = (text) => readUnitechnik(text).diagnostics.map(({ code }) => code);
const lineOf = (start) => WALL_LINES.findIndex((line) => line.startsWith(start)) + 1;

test("every block is read into the panel", () => {
  const {
    panels: [panel],
    diagnostics,
  } = readUnitechnik(WALL_TEXT);
  expect(diagnostics).toEqual([]);
  expect(panel).toMatchObject({
    name: "W 1",
    productCode: "09",
    order: { name: "Order 7", date: "02.03.2026", author: "Office", texts: ["", "", "", "House"] },
    location: [
      [100, 200, 0],
      [100, 200, 1000],
      [1100, 200, 0],
    ],
    layers: [{ name: "Wall", grade: "C30/37", density: 2500, thickness: 160 }],
    mountParts: [
      { name: "BOX 1", texts: ["Socket"], at: [2500, 300, 0], height: 50, figures: [{ type: "circle", radius: 38 }] },
      { name: "LOOP", figures: [{ closed: false }, { closed: false }] },
    ],
    // Stepping to +x is to the right of a bar that runs along y.
    bars: [{ grade: "BSt 500", count: 3, diameter: 12, at: [2000, 300, 80], angle: 90, spacing: -200 }],
    girders: [{ name: "KT100", length: 1500, at: [1600, 1800, 30], height: 100, topChord: 8, code: 3 }],
  });
  expect(listCorners(panel.contours[0])).toEqual([
    [0, 0],
    [3000, 0],
    [3000, 2000],
    [0, 2000],
  ]);
  expect(listAttributes(panel.contours[0])).toEqual(["0109", "0009", "0009", "0009"]);
  // -165 + 100 + 85, and 3245 - 185 - 100.
  expect(panel.meshes[0].bars[0]).toMatchObject({
    at: [20, 100, 8],
    length: 2960,
    spacing: 150,
    before: [
      { length: 85, bend: 90 },
      { length: 100, bend: 90 },
    ],
    after: [{ length: 100, bend: 90 }],
  });
  // 3 × 1.4 × 0.888 + 2 × 3.245 × 0.395
  expect(getPanelSize(panel)).toEqual({
    length: 3000,
    width: 2000,
    area: 6,
    volume: 0.8,
    weight: 2000,
    steelWeight: 6.293,
  });
});

test.each([
  ["as it is", WALL_TEXT],
  ["with LF, and no last line end", WALL_LINES.join("\n")],
  [
    "with unknown fields set",
    editWall(
      " 0 00 00 00 000 ",
      " 7 01 02 03 456 ",
      "001 000 4",
      "001 123 4",
      "0 01 000",
      "5 01 987",
      "09   ",
      "09 E1",
    ),
  ],
  ["with inferred fields set", editWall("00000 000 000 00 00 ", "00012 003 002 01 04 ", " 0001 0000", " 0005 0000")],
  [
    "with sizes that its geometry does not give",
    editWall("06.000", "06.004", "03245 00150", "03300 00200", "01 01.000", "01 00.999"),
  ],
  ["with a hook of an unknown form", editWall("005 00100 00085", "004 00100 00085")],
  ["with a wrong count of bars", editWall("001\r\n001 000 4", "005\r\n001 000 4")],
  ["with a wrong count of cutouts", editWall("01\r\n01 01.000", "02\r\n01 01.000")],
  ["with rows that step otherwise", editWall("+00200 +090", "+00200 +045", "+00150 +000", "-00150 +000")],
  ["with two leaves", WALL_TEXT + editWall("09   ", "02   ")],
  ["with two equal headers", WALL_TEXT + WALL_TEXT],
  [
    "with two layers",
    editWall("01\r\n01 00 160", "02\r\n01 00 060 C35/45               2.400 00300.0                     \r\n02 00 100"),
  ],
])("a file %s is written back line for line", (_, text) => {
  expect(rewrite(text)).toBe(text);
});

test.each([
  ["a name a letter short", editWall("W 1   ", "W 1  "), "W 1 "],
  ["a name a letter long", editWall("W 1   ", "W 1    "), "W 1 "],
  ["a grade that pushes the numbers", editWall("BSt 500   ", "BSt 500     "), "001 000 4"],
  ["a grade that pulls them", editWall("BSt 500    ", "BSt 500 "), "001 000 4"],
  ["a diameter without its zero", editWall(" 012 01400", " 12 01400"), "001 000 4"],
  ["an order that is short", editWall("Order 7  ", "Order 7 "), "Order 7"],
  ["a mount part's name a column early", editWall("  BOX 1", " BOX 1"), "001 000 000"],
  ["a mount part's name four columns early", editWall("     BOX 1", " BOX 1"), "001 000 000"],
  ["a mount part's name a column late", editWall(" BOX 1", "  BOX 1"), "001 000 000"],
  ["an order three columns short", editWall("Order 7    ", "Order 7 "), "Order 7"],
  ["an order three columns long", editWall("Order 7 ", "Order 7    "), "Order 7"],
  ["a girder's name that is short", editWall("KT100   ", "KT100  "), "001 000 00001"],
  ["a concrete grade that is long", editWall("C30/37 ", "C30/37   "), "01 00 160"],
  ["a blank before a point", editWall("P 5 +00500", "P 5  +00500"), "P 5 +00500"],
  ["tabs", editWall("+02000 +00300", "+02000\t+00300"), "001 000 4"],
])("%s is read right, with a warning", (_, text, start) => {
  expect(readUnitechnik(text).diagnostics).toMatchObject([{ code: "line-shifted", line: lineOf(start) }]);
  expect(rewrite(text)).toBe(WALL_TEXT);
});

test("any one blank more or less between fields gives the same file, or an error", () => {
  const places = WALL_LINES.flatMap((line, row) =>
    /\d.* .*\d/.test(line) ? [...line.matchAll(/ /g)].map(({ index }) => [row, index]) : [],
  );
  fc.assert(
    fc.property(fc.constantFrom(...places), fc.constantFrom("", "  "), ([row, column], blanks) => {
      const line = WALL_LINES[row];
      // A blank within a text is that text's own.
      fc.pre(!/(W|BSt|Order|BOX)$/.test(line.slice(0, column)));
      const text = `${WALL_LINES.with(row, line.slice(0, column) + blanks + line.slice(column + 1)).join("\r\n")}\r\n`;
      if (catchFaults(() => readUnitechnik(text)).length === 0) expect(rewrite(text)).toBe(WALL_TEXT);
      else expect(blanks).toBe("");
    }),
    { numRuns: 600 },
  );
});

test.each([
  ["stripped blanks", WALL_LINES.map((line) => line.trimEnd()).join("\r\n"), []],
  ["blanks for a number's zeros", editWall(" 012 01400", "  12  1400"), []],
  ["an empty line", editWall("HEADER__\r\n", "HEADER__\r\n\r\n"), ["line-irregular"]],
  ["an empty line among the texts", editWall("02.03.2026", "\r\n02.03.2026"), ["line-irregular"]],
  ["a blank number", editWall("0001 0000 00", "0001 0000   "), ["line-irregular"]],
  ["no count", editWall("001\r\n001 000 4", "001 000 4"), ["count-differs"]],
  ["an end-of-file mark", `${WALL_TEXT}\r\n\x1a`, []],
])("a file with %s has the same values", (_, text, codes) => {
  expect(listCodes(text)).toEqual(codes);
  expect(rewrite(text).trimEnd()).toBe(WALL_TEXT.trimEnd());
});

test("strokes in a contour are joined, and written as strokes again", () => {
  const strokes = ["+00000 +00000 +03000 +00000", "+03000 +00000 +00000 +02000", "+00000 +02000 +00000 +00000"];
  const text = editWall(
    "01 00 01",
    "01 00 03",
    WALL_LINES[lineOf("P 5 +00000") - 1],
    strokes.map((ends) => `S ${ends} 0009`).join("\r\n"),
  );
  expect(listCorners(readUnitechnik(text).panels[0].contours[0])).toEqual([
    [0, 0],
    [3000, 0],
    [0, 2000],
  ]);
  expect(rewrite(text)).toBe(text);
});

test("a code page and the blank symbol are kept", () => {
  const bytes = iconv.encode(editWall("Wall ", "Стена"), "windows-1251");
  const { panels } = readUnitechnik(bytes);
  expect(panels[0].layers[0].name).toBe("Стена");
  expect(Buffer.from(writeUnitechnik(panels))).toEqual(bytes);
  const padded = rewrite(WALL_TEXT, { blank: "_" });
  expect(padded).toContain("\r\nW 1____________ 0 00");
  expect(tidy(readUnitechnik(padded).panels[0].mountParts)).toEqual(
    tidy(readUnitechnik(WALL_TEXT).panels[0].mountParts),
  );
  expect(rewrite(padded)).toBe(padded);
});

test("the plant's columns are read where they are given", () => {
  const text = editWall("09   ", "09 E1", "001 000 000", "001 000 207");
  const columns = { storey: [45, 46], installation: [9, 9], mountType: [10, 11] };
  expect(readUnitechnik(text, { columns }).panels[0]).toMatchObject({
    order: { storey: "E1" },
    mountParts: [{ type: "07", installation: 2 }, { type: "00" }],
  });
});

test.each([
  ["another version", editWall("HEADER__\r\n600", "HEADER__\r\n610"), "not-supported", /610.*6\.1/, 2],
  [
    "a cage",
    editWall("END REFORCEM", "CAGE____\r\n600\r\nEND\r\nEND REFORCEM"),
    "not-supported",
    /CAGE/,
    lineOf("END REFORCEM"),
  ],
  ["a layer block", editWall("CONTOUR_", "LAYER___\r\n600\r\nCONTOUR_"), "not-supported", /LAYER/, lineOf("CONTOUR_")],
  ["free bends", editWall("00080 000", "00080 002"), "not-supported", /free bends/, lineOf("001 000 4") + 1],
  [
    "an open contour",
    editWall("+00000 +00000 0009\r\n", "+00000 +00010 0009\r\n"),
    "contour-open",
    /\(0, 10\)/,
    lineOf("01 00 01"),
  ],
  [
    "a crossed contour",
    editWall("+03000 +02000 0009 +00000 +02000", "+00000 +02000 0009 +03000 +02000"),
    "contour-crosses-itself",
    /1500, 1000/,
    22,
  ],
  ["a blank diameter", editWall(" 012 01400", "     01400"), "bad-syntax", /a bar's first line/, lineOf("001 000 4")],
  ["a lost text line", editWall(`${"Office".padEnd(40)}\r\n`, ""), "bad-syntax", /13 lines/, 4],
  ["no end", WALL_LINES.slice(0, -3).join("\n"), "cut-short", /END REFORCEM/, WALL_LINES.length - 3],
  ["nothing", " \r\n", "empty-file", /empty/, 1],
])("a file with %s is refused", (_, text, code, message, line) => {
  expect(catchFaults(() => readUnitechnik(text, { file: "w.uni" }))).toMatchObject([
    { code, file: "w.uni", line, message: expect.stringMatching(message) },
  ]);
});

test.each([
  [editWall("005 00100 00085", "004 00100 00085"), /form 4/],
  [editWall("+00200 +090", "+00200 +045"), /45°/],
])("what no source explains goes to no other format", (text, message) => {
  expect(catchFaults(() => writePxml(readUnitechnik(text).panels))).toMatchObject([
    { code: "not-supported", message: expect.stringMatching(message) },
  ]);
});

test("of two readings, that nearer to the columns is taken, and a full name may touch the next field", () => {
  expect(readUnitechnik(editWall("Order 7   ", "Haus 12 A")).panels[0]).toMatchObject({
    order: { name: "Haus 12 A" },
    productCode: "09",
  });
  expect(readUnitechnik(editWall("W 1".padEnd(16), "ABCDEFGHIJKLMNOP")).panels[0].name).toBe("ABCDEFGHIJKLMNOP");
  expect(readUnitechnik(editWall(`${" ".repeat(11)}BOX 1`, "ART-123  A Box")).panels[0].mountParts[0]).toMatchObject({
    article: "ART-123",
    name: "A Box",
  });
  expect(readUnitechnik(editWall(`+090${" ".repeat(12)}0`, `+090${" ".repeat(10)}1`)).panels[0].bars[0].isManual).toBe(
    true,
  );
});

test("unknown fields that PXML cannot take are reported", () => {
  const warnings = [];
  writePxml(readUnitechnik(editWall("001 000 000", "001 000 103")).panels, {
    onWarning: (warning) => warnings.push(warning),
  });
  expect(warnings).toMatchObject([
    { code: "value-dropped", message: expect.stringContaining("columns 9-11 of a mount part") },
  ]);
});

test.each([
  ["Płyta", "windows-1250"],
  ["Łódź ", "windows-1250"],
  ["Stütz", "cp850"],
])("%s in %s is read, with a warning", (name, encoding) => {
  const { panels, diagnostics } = readUnitechnik(iconv.encode(editWall("Wall ", name), encoding));
  expect([panels[0].layers[0].name, diagnostics]).toMatchObject([name.trim(), [{ code: "encoding-assumed" }]]);
});
