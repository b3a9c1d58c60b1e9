import { expect, test } from "vitest";
import { readPxml, writePxml } from "../../../formats/pxml/index.js";
import { readUnitechnik, writeUnitechnik } from "../../../formats/unitechnik/index.js";
import { drawPanels, getPanelSize } from "../../../src/precast/index.js";
import { catchFaults, getBox, tidy, writeLines } from "../../support/precast.js";
import { WALL_TEXT } from "../../support/unitechnik-text.js";

const write = (panels) => new TextDecoder().decode(writePxml(panels)).replace(/>\s+</g, "><");
const SQUARE =
  "<Shape><SVertex/><SVertex><X>1000</X></SVertex><SVertex><X>1000</X><Y>2000</Y></SVertex><SVertex><Y>2000</Y></SVertex></Shape>";
const LOT = `<Outline Type="lot"><Height>100</Height><UnitWeight>2.5</UnitWeight>${SQUARE}</Outline>`;
const wrap = (slab, product = "") => `<?xml version="1.0"?>
<PXML_Document xmlns="http://progress-m.com/ProgressXML/Version1">
<Order><DrawingDate>02.03.2026</DrawingDate><Product><ElementNo>P1</ElementNo><ProductType>06</ProductType>${product}
<Slab>${slab}</Slab></Product></Order></PXML_Document>`;
const wrapBar = (content) => wrap(`${LOT}<Steel Type="none"><Bar><Diameter>10</Diameter>${content}</Bar></Steel>`);
const segment = (bend, length) => `<Segment Type="normal"><BendY>${bend}</BendY><L>${length}</L></Segment>`;

test("a Unitechnik file maps as real twins do", () => {
  const xml = write(readUnitechnik(WALL_TEXT).panels);
  for (const piece of [
    "<OrderNo>Order 7</OrderNo>",
    "<UnitWeight>2.5</UnitWeight><Volume>0.8</Volume><Shape><SVertex><LineAttribute>0109</LineAttribute></SVertex>",
    "<Shape><Cutout>true</Cutout><SVertex><X>500</X><Y>500</Y>",
    "<Shape><SVertex><Bulge>76</Bulge><LineAttribute>0000</LineAttribute></SVertex></Shape>",
    "<IntervalCount>2</IntervalCount><Pitch>200</Pitch>",
    "<IntervalCount>1</IntervalCount><Pitch>-150</Pitch>",
    // -165 + 2 × 100 + 85 - 2 × 20 × (2 - π/2), and 8 + 85.
    "<X>102.831853</X><Y>100</Y><Z>93</Z>",
    [
      [180, 100],
      [90, 85],
      [90, 2960],
      [90, 100],
    ]
      .map((leg) => segment(...leg))
      .join(""),
    "<ProjectCoordinates>000100 000200 000000 000100 000200 001000 001100 000200 000000</ProjectCoordinates>",
  ])
    expect(xml).toContain(piece);
});

test("and comes back with the same lines", () => {
  const { panels } = readPxml(writePxml(readUnitechnik(WALL_TEXT).panels));
  expect(new TextDecoder().decode(writeUnitechnik(panels))).toBe(WALL_TEXT);
});

test("what is left out is zero, or follows from the geometry", () => {
  const [panel] = readPxml(wrap(LOT)).panels;
  expect([panel.quantity, panel.thickness]).toEqual([1, 100]);
  expect(getPanelSize(panel)).toMatchObject({ area: 2, volume: 0.2, weight: 500 });
});

test("offsets of outlines and loose steel are added in", () => {
  const steel = `<Steel Type="none"><X>10</X><Z>5</Z><Bar><Diameter>8</Diameter><X>20</X><Z>30</Z>${segment(0, 500)}</Bar></Steel>`;
  const [panel] = readPxml(wrap(LOT.replace("<Height>", "<X>300</X><Height>") + steel)).panels;
  expect([getBox(panel.contours), panel.bars[0].at]).toEqual([
    [300, 0, 1300, 2000],
    [30, 0, 35],
  ]);
});

test("a cranked bar keeps its segments, and starts its main leg where they lead", () => {
  const legs = segment(0, 200).replace("<BendY>0</BendY>", "") + segment(-30, 100) + segment(30, 900);
  const { panels } = readPxml(wrapBar(`<Z>80</Z>${legs}`));
  // 200 + 100 cos 30°, and 80 - 100 sin 30°.
  expect(tidy(panels[0].bars[0])).toMatchObject({ at: [286.6, 0, 30], length: 900 });
  expect(write(panels)).toContain(`<Z>80</Z>${legs}`);
});

test("elements and attributes that are not modelled are kept", () => {
  const [info, spacer] = [
    '<ElementInfo Type="A"><Code>a&#38;b</Code></ElementInfo>',
    "<Spacer><Position>5</Position></Spacer>",
  ];
  const text = wrapBar(segment(0, 500) + spacer).replace("<Slab>", `${info}<Slab GlobalID="s1"><SlabNo>other</SlabNo>`);
  const xml = write(readPxml(text).panels);
  for (const piece of [info, spacer, '<Slab GlobalID="s1">', "<SlabNo>other</SlabNo>"]) expect(xml).toContain(piece);
  expect(xml.match(/<SlabNo>/g)).toHaveLength(1);
});

test("the slabs of one product stay together, and their place is reported for Unitechnik", () => {
  const { panels } = readPxml(wrap(`${LOT}</Slab><Slab><X>1500</X>${LOT}`));
  expect(write(panels).match(/<(Product|Slab)>/g)).toEqual(["<Product>", "<Slab>", "<Slab>"]);
  expect(writeLines(panels).warnings[0]).toMatchObject({
    code: "value-dropped",
    message: expect.stringContaining("X in Slab"),
  });
});

test.each([
  ["Bulge in SVertex", wrap(LOT.replace("<SVertex/>", "<SVertex><Bulge>50</Bulge></SVertex>"))],
  ["RotZ in Outline", wrap(LOT.replace("<Height>", "<RotZ>90</RotZ><Height>"))],
  ["RotX in Segment", wrapBar(`${segment(0, 500)}<Segment><RotX>90</RotX><BendY>90</BendY><L>100</L></Segment>`)],
  [
    "Alloc in Steel",
    wrapBar(segment(0, 500)).replace("</Steel>", '<Alloc Type="Bar"><GuidingBar>1</GuidingBar></Alloc></Steel>'),
  ],
])("%s goes only to PXML", (what, text) => {
  const { panels } = readPxml(text);
  for (const convert of [writeUnitechnik, drawPanels])
    expect(catchFaults(() => convert(panels))).toMatchObject([
      { code: "not-supported", message: expect.stringContaining(what) },
    ]);
  expect(write(panels)).toContain(`<${what.split(" ")[0]}`);
});

test.each([
  [
    "a prefix",
    wrap(LOT)
      .replace(/<(\/?)(\w)/g, "<$1p:$2")
      .replace("xmlns", "xmlns:p"),
  ],
  ["a decimal comma", wrap(LOT.replace("2.5", "2,5"))],
  ["its first vertex repeated", wrap(LOT.replace("</Shape>", "<SVertex/></Shape>"))],
  ["a date with a time", wrap(LOT).replace("02.03.2026", "2026-03-02T10:15:00")],
  ["UTF-16", Buffer.from(`\uFEFF${wrap(LOT)}`, "utf16le")],
  ["empty lines first", `\r\n\r\n${wrap(LOT)}`],
])("a file with %s gives the same panel", (_, input) => {
  expect(readPxml(input).panels).toEqual(readPxml(wrap(LOT)).panels);
});

test.each([
  ["a word for a number", wrap(LOT.replace("100<", "ten<")), "bad-value", 4],
  ["a comma that may divide thousands", wrap(LOT.replace("2000", "2,000")), "bad-value", 4],
  ["a value twice", wrap(LOT.replace("<Height>", "<Height>5</Height><Height>")), "bad-syntax", 4],
  ["no thickness", wrap(LOT.replace("<Height>100</Height>", "")), "bad-value", 4],
  ["a bar of no diameter", wrapBar(segment(0, 500)).replace("<Diameter>10</Diameter>", ""), "bar-impossible", 4],
  ["no concrete", wrap(""), "contour-without-area", 4],
  ["no end", wrap(LOT).slice(0, -30), "bad-syntax", expect.any(Number)],
  ["another root", "<html></html>", "wrong-format", 1],
])("a file with %s is refused", (_, text, code, line) => {
  expect(catchFaults(() => readPxml(text, { file: "p.pxml" }))).toMatchObject([{ code, file: "p.pxml", line }]);
});

test("what bears on production and is not modelled is reported, and another namespace is kept apart", () => {
  const text = wrapBar(`<v:X xmlns:v="urn:v">7</v:X><X>20</X>${segment(0, 500)}`).replace(
    "</Steel>",
    "<ToTurn>true</ToTurn></Steel>",
  );
  const { panels } = readPxml(text.replace("<Height>", "<Z>60</Z><Height>"));
  expect(writeLines(panels).warnings[0].message).toMatch(/ToTurn in Steel; Z in the lowest lot/);
  expect([panels[0].bars[0].at[0], write(panels).includes('<v:X xmlns:v="urn:v">7</v:X>')]).toEqual([20, true]);
});
