import { expect, test } from "vitest";
import { readBvbs, writeBvbs } from "../../../formats/bvbs/index.js";
import { listSchedule } from "../../../src/precast/index.js";
import { castOne, catchFaults, createBar, createMesh, createWall } from "../../support/precast.js";

const seal = (body) => `${body}C${96 - ([...Buffer.from(`${body}C`, "latin1")].reduce((a, b) => a + b) % 32)}@`;
const write = (items) => Buffer.from(writeBvbs(items)).toString("latin1");
const schedule = (more, options) => listSchedule([castOne(createWall(more))], options);
const listRecords = (more, options) => write(schedule(more, options).items).trimEnd().split("\r\n");

// Test records of the BVBS guideline 3.1, with the checksums that it prints.
const HEAD = "HjTestPDF@r417@ia@p1@";
const PUBLISHED = [
  `BF2D@${HEAD}l1000@n10@e0.888@d12@gB500A@s48@v@Gl400@w90@l600@w0@C72@`,
  `BF2D@${HEAD}l1428@n10@e1.268@d12@gB500A@s48@v@Gl400@w45@r400@w90@w45@l400@w0@C93@`,
  `BF2D@${HEAD}l200@n1@e0.178@d12@gB500A@s48@v@Gl200@w0@MaLenton@bA12@c1@n@o@p@C78@`,
  `BF3D@${HEAD}l1500@n10@e1.332@d12@gB500A@s48@v@Gx294@y0@z0@x0@y288@z0@x0@y0@z288@x0@y-288@z0@x294@y0@z0@C82@`,
  `BFWE@${HEAD}l32856@n10@e29.176@d12@gB500A@s48@v@Gl340@w90@l340@w90@l340@w90@l340@w90@n6@g100@n12@g200@n6@g100@C69@`,
  `BFMA@${HEAD}l5000@n10@e36.695@gB500A@s48@mZMPDF@b3000@v@Gyl200@w-90@l2000@w90@l600@w90@l2000@w-90@l200@w0@Yd6d@x175;175@y600;600@l4400;4400@e25,1;250,1@Yd6d@x700;700@y0;0@l5000;5000@e250,9@Xd5@x500@y250@l2500@e250,1@Xd5@x0@y750@l3000@e250,16@C73@`,
  "BFAU@HjTestPDF@r417@i@p1@l1@n150@e1.514@mDBV-200-L1/F/T@h200@C88@",
];

test.each(PUBLISHED)("%s is read, and written with the same checksum", (record) => {
  expect(write(readBvbs(record).items)).toBe(`${record}\r\n`);
});

test("the values are read", () => {
  const { items } = readBvbs(PUBLISHED.join("\n"));
  expect(items[0]).toEqual({
    ...{
      kind: "bar",
      project: "TestPDF",
      drawing: "417",
      revision: "a",
      mark: "1",
      length: 1000,
      count: 10,
      weight: 0.888,
    },
    ...{
      diameter: 12,
      grade: "B500A",
      mandrel: 48,
      legs: [
        { length: 400, bend: 90 },
        { length: 600, bend: 0 },
      ],
    },
  });
  expect(items[1].legs[1]).toEqual({ radius: 400, sweep: 90, bend: 45 });
  expect(items[5].wires[3]).toEqual({
    along: "x",
    diameter: 5,
    x: 0,
    y: 750,
    length: 3000,
    repeats: [{ spacing: 250, count: 16 }],
  });
});

test("a decimal comma, a blank, another order and a Windows letter are read", () => {
  const { items } = readBvbs(Buffer.from(seal("BF2D@Hp3@jHaus Süd@n2@l 500@e0,520@d10@g@Gl500@w0@"), "latin1"));
  expect(items).toMatchObject([{ project: "Haus Süd", mark: "3", weight: 0.52, length: 500, grade: "" }]);
  expect(write(items)).toBe(`${seal("BF2D@HjHaus Süd@r@i@p3@l500@n2@e0.520@d10@g@s@v@Gl500@w0@")}\r\n`);
});

test.each([
  [PUBLISHED[0].replace("l400", "l410"), "bad-checksum"],
  [PUBLISHED[0].slice(0, -4), "bad-checksum"],
  [seal("BF2D@Hlten@n1@"), "bad-syntax"],
  [seal("BF2D@Hl500@n1@d10@d12@"), "bad-syntax"],
  [seal("BFMA@Hl500@n1@Yd6@x0@y0@l500@e200,2@e100,3@"), "bad-syntax"],
  [seal("BF2D@Hl500@n1@Gl-500@w0@"), "bad-syntax"],
  ["Bending list", "bad-syntax"],
])("%s is refused", (record, code) => {
  expect(catchFaults(() => readBvbs(`${PUBLISHED[1]}\r\n${record}`, { file: "b.abs" }))).toMatchObject([
    { code, line: 2, file: "b.abs" },
  ]);
});

test("bars have outside legs, and equal ones one mark however they lie", () => {
  const bars = [
    createBar(
      [
        [100, 100, 50],
        [845, 100, 50],
        [845, 445, 50],
      ],
      { repeat: { count: 3, step: [0, 0, 40] } },
    ),
    createBar([
      [2000, 500, 395],
      [2000, 500, 50],
      [2000, 1245, 50],
    ]),
    createBar([
      [100, 900, 50],
      [495, 900, 50],
      [495, 1190, 50],
      [495, 1190, 145],
    ]),
  ];
  // 1.1 m and 0.8 m at 0.617 kg/m.
  expect(listRecords({ bars, quantity: 2 })).toEqual([
    seal("BF2D@Hj77@rW@i@p1@l1100@n8@e0.679@d10@gB500B@s40@v@Gl350@w90@l750@w0@"),
    seal("BF3D@Hj77@rW@i@p2@l800@n2@e0.494@d10@gB500B@s40@v@Gx400@y0@z0@x0@y300@z0@x0@y0@z100@"),
  ]);
});

const SMALL = { size: [1050, 650], meshes: [createMesh({ cover: 20, across: { diameter: 8, spacing: 250 } })] };

test("a mesh is turned, and not mirrored", () => {
  // Wires along at y 25 to 625, from x 20 to 1030. Those across at x 24 to 1024, from y 20 to 630.
  // The opening takes the wires along at y 425 and 625 from x 780 on, and that across at x 1024 from y 380 on.
  const openings = [{ at: [800, 400], size: [250, 250] }];
  const [{ wires, length, width }] = schedule({ ...SMALL, openings }).items;
  expect([length, width]).toEqual([1010, 610]);
  expect(wires).toEqual([
    { along: "y", diameter: 10, x: 405, y: 0, length: 1010, repeats: [{ spacing: 200, count: 1 }] },
    { along: "y", diameter: 10, x: 5, y: 0, length: 760, repeats: [{ spacing: 200, count: 1 }] },
    { along: "x", diameter: 8, x: 0, y: 4, length: 610, repeats: [{ spacing: 250, count: 3 }] },
    { along: "x", diameter: 8, x: 250, y: 1004, length: 360, repeats: [] },
  ]);
});

test.each([
  [undefined, /^BF2D.*l1110@n4@.*Gl100@w90@l1010@w0@/, ["mesh-as-bars"]],
  ["flat", /^BFMA.*l1110@.*v@Yd10@x5@y0@l1110@e200,3@Xd8@x0@y104@/, []],
  ["positive", /^BFMA.*v@Gyl100@w90@l1010@w0@Y/, []],
  ["negative", /^BFMA.*v@Gyl100@w-90@l1010@w0@Y/, []],
])("a mesh with hooks, as %s", (bentMeshes, record, codes) => {
  const meshes = [{ ...SMALL.meshes[0], along: { diameter: 10, spacing: 200, startHook: [100] } }];
  expect(listRecords({ ...SMALL, meshes }, { bentMeshes })[0]).toMatch(record);
  expect(schedule({ ...SMALL, meshes }, { bentMeshes }).diagnostics.map(({ code }) => code)).toEqual(codes);
});

test("girders are listed, and strands are not", () => {
  const girders = [{ name: "KT", start: [100, 100, 30], end: [2100, 100, 30], height: 120, topChord: 8, weight: 1.5 }];
  expect(
    listRecords({
      girders,
      strands: [
        createBar([
          [0, 50, 50],
          [4000, 50, 50],
        ]),
      ],
    }),
  ).toEqual([seal("BFGT@Hj77@rW@i@p1@l2000@n1@e3.000@g@mKT@h120@v@")]);
});
