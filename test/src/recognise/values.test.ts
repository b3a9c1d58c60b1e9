import { expect, test } from "vitest";
import { at, box, entity, PLATE, read, text } from "../../support/dxf-text.js";

const UNSET = { thickness: undefined, grade: undefined, quantity: undefined };
const readHeader = (texts, options) => read([PLATE, texts], { ...UNSET, ...options }).part.header;
const write = (lines) => lines.map((words, index) => text(words, [10, -10 - 6 * index]));

test.each([
  [
    ["Thickness: 12,5 mm", "Qty: 4", "Material: S355J2", "Mark: G1"],
    { webThickness: 12.5, quantity: 4, grade: "S355J2", mark: "G1" },
  ],
  [["Pos. 17  t=8  Werkstoff: S235JR  3 Stk"], { webThickness: 8, mark: "17" }],
  [['1/2" THK A36', "6 off"], { webThickness: 12.7, grade: "A36", quantity: 6 }],
  [["154+PL20+C255"], { webThickness: 20, quantity: 154, grade: "C255" }],
  [["Толщина: 6", "Кол-во: 2"], { webThickness: 6, quantity: 2 }],
  [["PL 200x100x15 S275"], { webThickness: 15, grade: "S275" }],
  [["Material: 10mm THK S355"], { webThickness: 10, grade: "S355" }],
  [["t=5", "4 off %%c22 holes"], { quantity: 1 }],
  [["t=5", "4x", "%%c22"], { quantity: 1 }],
  [["t=5", "4x"], { quantity: 4 }],
  [["10 mm plate", "6 REQD"], { webThickness: 10, quantity: 6 }],
  [["Material: 10mm S355", "Stück: 3"], { webThickness: 10, grade: "S355", quantity: 3 }],
  [["Thickness (mm): 10", "No. off: 6"], { webThickness: 10, quantity: 6 }],
  [["Thickness (in): 0.5", "Qty: 1,000"], { webThickness: 12.7, quantity: 1000 }],
  [["Thickness: 1 cm"], { webThickness: 10 }],
  [["PL 1/2 x 8"], { webThickness: 12.7, profile: "PL 1/2 x 8" }],
  [["PL10 x 4"], { webThickness: 10 }],
  [["Material thickness: 6", "Qty: 4, weld all round"], { webThickness: 6, quantity: 4 }],
  [["t=5", "Grade 8.8 bolts", "Part 1 of 2", "QTY: 2 LH + 2 RH", "4 off bolts"], { grade: "", mark: "a", quantity: 1 }],
  [['Thickness: 1½"', "QTY (4)"], { webThickness: 38.1, quantity: 4 }],
  [["⅜” THK", "(4) REQ'D"], { webThickness: 9.53, quantity: 4 }],
  [["Thickness: 0.5''", "Qty: 1'200"], { webThickness: 12.7, quantity: 1200 }],
  [["Thickness: .25 IN.", "Qty: 2 000"], { webThickness: 6.35, quantity: 2000 }],
  [["Толщина: 1 см"], { webThickness: 10 }],
  [["Лист 10 С245", "2 шт."], { webThickness: 10, grade: "С245", quantity: 2 }],
  [["Bl. 12 S235 JR"], { webThickness: 12, grade: "S235 JR" }],
  [["PL1 1/2X8", "A572 Gr.50"], { webThickness: 38.1, grade: "A572 Gr.50" }],
  [["THK-10", "QTY - 4", "MATERIAL - S275"], { webThickness: 10, quantity: 4, grade: "S275" }],
  [["MATERIAL: MILD STEEL 10mm"], { webThickness: 10, grade: "MILD STEEL" }],
  [["Espesor: 10", "Cantidad: 3"], { webThickness: 10, quantity: 3 }],
  [["t=5", "Hole Qty: 8", "Position 40,40"], { quantity: 1, mark: "a" }],
])("%j", (lines, header) => expect(readHeader(write(lines))).toMatchObject(header));

test.each([
  "BASE PLATE 2",
  "PL376",
  "PL101",
  "PLATE 200x100",
  "Blech 100x200",
  "Thickness: 10 GA",
  "Deburr",
  "Coating thickness: 0.2",
  "Zinc thickness: 0.1",
  "Weld throat thickness 5",
  "Weld to PL20 on site",
  "Thickness: 10-12",
  "10-12 THK",
])("%j gives no thickness", (words) => {
  expect(() => readHeader(write([words]))).toThrow("[no-thickness]");
});

test("an MTEXT is read line by line, without its formatting", () => {
  const mtext = entity("MTEXT", at([0, -10]), 40, 4, 1, "{\\fArial|b1;Thickness:} \\C1;8\\PQty: 3");
  expect(readHeader(mtext)).toMatchObject({ webThickness: 8, quantity: 3 });
});

test("a caption takes the value beside or below it, but not the first of a column", () => {
  const beside = [text("Thickness (mm)", [0, -20]), text("12", [50, -20])];
  const below = [text("QTY", [300, 20]), text("7", [301, 12])];
  expect(readHeader([beside, below])).toMatchObject({ webThickness: 12, quantity: 7 });
  expect(readHeader([beside, below, text("9", [301, 4])]).quantity).toBe(1);
});

test("a flag wins over the texts, and those over the file's name", () => {
  const named = { file: "in/G7_12mm_x3.dxf", fromName: "{mark}_{thickness}mm_x{quantity}" };
  expect(readHeader([], named)).toMatchObject({ mark: "G7", webThickness: 12, quantity: 3 });
  expect(read([PLATE, write(["t=8"])], { ...named, ...UNSET, grade: "S" })).toMatchObject({
    part: { header: { webThickness: 8 } },
    codes: ["value-differs"],
  });
  expect(readHeader(write(["t=8", "Mark: A"]), { ...named, thickness: 6, mark: "B" })).toMatchObject({
    webThickness: 6,
    mark: "B",
  });
  expect(read([PLATE], { fromName: named.fromName }).codes).toEqual(["name-differs"]);
});

test("texts that differ are refused, unless a flag settles it", () => {
  expect(() => readHeader(write(["t=8", "t=10"]))).toThrow(/8 and as 10.*--thickness.*texts-differ/);
  expect(readHeader(write(["t=8", "t=10"]), { thickness: 10 }).webThickness).toBe(10);
});

test("a plate's name that contradicts the thickness is reported", () => {
  const listCodes = (name) => read([PLATE, write([name, "t=10"])], { thickness: undefined }).codes;
  expect([listCodes("PL12*100"), listCodes("PL10*100")]).toEqual([["value-differs"], []]);
});

test("each part has its own texts, and shares those beside it that no other contradicts", () => {
  const texts = [text("t=8", [10, 10]), text("t=12", [310, 10]), text("Grade: S275", [0, 150])];
  expect(read([box(300, 0, 400, 100), PLATE, texts], UNSET).parts.map(({ header }) => header)).toMatchObject([
    { mark: "a_1", length: 200, webThickness: 8, grade: "S275" },
    { mark: "a_2", length: 100, webThickness: 12, grade: "S275" },
  ]);
});

test("a text that is stacked with a part's mark is that part's alone", () => {
  const first = [PLATE, write(["Mark: A", "t=10", "Qty: 4"]), box(250, 0, 450, 100), text("Mark: B", [250, -10])];
  expect(() => read(first, UNSET)).toThrow("[no-thickness]");
  expect(read([first, text("t=20", [250, -16])], UNSET).parts.map(({ header }) => header)).toMatchObject([
    { mark: "A", webThickness: 10, quantity: 4 },
    { mark: "B", webThickness: 20, quantity: 1 },
  ]);
});

test("a stack stays with its mark where its last line is nearer to the next part", () => {
  const drawing = [
    PLATE,
    write(["Mark: A", "t=10", "Qty: 4"]),
    box(0, -130, 200, -30),
    text("Mark: B t=20 Qty: 2", [10, -140]),
  ];
  expect(read(drawing, UNSET).parts.map(({ header }) => header)).toMatchObject([
    { mark: "B", quantity: 2 },
    { mark: "A", quantity: 4 },
  ]);
});

test("in an inch drawing, a plate's name is metric if its width is the plate's in millimetres", () => {
  const readNamed = (name) => read([box(0, 0, 12, 200 / 25.4), text(name, [0, -9])], { ...UNSET, insunits: 1 });
  expect(readNamed("PL12*200").part.header.webThickness).toBe(12);
  expect(() => readNamed("PL12*150")).toThrow("[no-thickness]");
});
