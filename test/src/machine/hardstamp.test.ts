import { expect, test } from "vitest";
import { FACES } from "../../../src/part/part.js";
import { applyRules } from "../../support/fitting.js";
import { writeLines } from "../../support/nc.js";
import { createContour, createHole, createPart, SECTION } from "../../support/parts.js";

/** Each stamp as `[face, x, y, angle]`. The mark P1, 10 high, takes 20 by 10. */
const listStamps = ({ faces }) =>
  FACES.flatMap((face) => faces[face].stamps.map(({ x, y, angle }) => [face, x, y, angle]));
const place = (part, hardstamp = {}) => listStamps(applyRules(part, { hardstamp }).part);
const textOf = (hardstamp, fields?) =>
  applyRules(createPart({ length: 900 }), { hardstamp }, fields).part.faces.v.stamps[0]?.text;

test("a stamp is an SI line with its height", () => {
  const lines = writeLines(applyRules(createPart(), { hardstamp: { height: 12 } }).part);
  expect(lines[lines.indexOf("SI") + 1].trim().split(/\s+/)).toEqual(["v", "5.00", "44.00", "0.00", "12", "P1"]);
});

test("it holds the header's and the model's fields, and free text, in any case", () => {
  const fields = { lot: "L4", assembly: "A9", finish: "hdg", attributes: { Colour: "red" } };
  const text = "{project} {lot} {phase} {assembly}/{mark} {grade} {finish} {attributes.colour} Up";
  expect(textOf({ text }, fields)).toBe("J7 L4 2 A9/P1 S355 hdg red Up");
  expect(["upper", "lower"].map((letters) => textOf({ text: "{mark} Up", case: letters }))).toEqual(["P1 UP", "p1 up"]);
  expect(textOf({ text: "<<PART_POS>> <<USERDEFINED.Colour>>" }, fields)).toBe("P1 red");
});

test("a line break in a field cannot start a new line of the file", () => {
  expect(textOf({ text: "{lot}" }, { lot: "1\r\nEN" })).toBe("1 EN");
});

test.each([
  [{ along: "start", across: "bottom" }, 5, 5],
  [{ along: "middle", across: "middle" }, 90, 45],
  [{ along: "end", across: "top" }, 175, 85],
  [{ along: 30, across: 12 }, 30, 12],
  [{ along: -30, across: -12 }, 150, 78],
  [{ along: "end", across: "bottom", margin: 20 }, 160, 20],
  [{ along: 500, across: 0 }, 175, 5],
])("on a plate of 200 by 100, %j is at (%d, %d)", (options, x, y) => {
  expect(place(createPart(), options)).toEqual([["v", x, y, 0]]);
});

test.each([
  ["I", "u", "u"],
  ["U", "h", "h"],
  ["C", "h", "h"],
  ["L", "u", "o"],
  ["M", "u", "o"],
  ["RU", "u", "o"],
  ["RO", "v", "v"],
  ["T", "h", "h"],
  ["B", "v", "v"],
])("%s is stamped on %s, and by its orientation mark on %s", (code, usual, turned) => {
  const part = createPart({ ...SECTION, code });
  expect([false, true].map((orientationMark) => place(part, { orientationMark })[0][0])).toEqual([usual, turned]);
});

test("an angle whose bottom leg has no room is stamped on its back", () => {
  expect(place(createPart({ ...SECTION, code: "L", flangeWidth: 18, flangeThickness: 4, webThickness: 4 }))).toEqual([
    ["h", 5, 95, 0],
  ]);
});

test("a face can be given for all, or by code", () => {
  const faceOf = (header, face) => place(createPart(header), { face })[0][0];
  expect([
    faceOf(SECTION, "o"),
    faceOf({}, "o"),
    faceOf({}, "h"),
    faceOf(SECTION, { I: "v" }),
    faceOf(SECTION, { U: "v" }),
  ]).toEqual(["o", "v", "h", "v", "u"]);
});

test("on a web it keeps clear of the flange and the fillet, and on a tube of the corner", () => {
  expect(place(createPart({ ...SECTION, radius: 12 }), { face: "v", across: "bottom" })).toEqual([["v", 5, 27, 0]]);
  expect(place(createPart({ ...SECTION, code: "M", radius: 15 }), { across: "top" })).toEqual([["u", 5, 70, 0]]);
});

test.each([
  // The hole reaches from y = 35 to 75 at x = 20, so 25 down is nearer than 40 along.
  ["a hole", { holes: [createHole(20, 55, 40)] }, [5, 20]],
  ["a slot", { holes: [createHole(15, 20, 10, { slot: { length: 0, width: 60, angle: 0 } })] }, [25, 45]],
  ["an opening", { openings: [createContour([10, 5], [10, 95], [70, 95], [70, 5])] }, [75, 45]],
  ["a cope", { outlines: [createContour([0, 0], [200, 0], [200, 100], [80, 100], [80, 40], [0, 40])] }, [5, 25]],
  ["a scribed line", { marks: [{ method: "punch", ...createContour([12, 0], [12, 100]) }] }, [17, 45]],
  [
    "a welded part",
    { marks: [{ method: "punch", ...createContour([0, 5], [80, 5], [80, 95], [0, 95], [0, 5]) }] },
    [85, 45],
  ],
  // 45° through 10 takes 10 from the edge.
  [
    "a bevel",
    {
      outlines: [
        {
          vertices: createContour([0, 0], [200, 0], [200, 100], [0, 100]).vertices.with(3, {
            x: 0,
            y: 100,
            bulge: 0,
            bevel: { angle: 45, distance: 0 },
          }),
        },
      ],
    },
    [15, 45],
  ],
])("it moves clear of %s", (_, v, [x, y]) => {
  const [[, atX, atY]] = place(createPart({}, { v }));
  expect(atX).toBeCloseTo(x, 0);
  expect(atY).toBeCloseTo(y, 0);
});

test("it moves off a bend, and clear of a hole that is drilled from the other side", () => {
  const bent = { ...createPart(), bends: [{ from: { x: 15, y: 0 }, to: { x: 15, y: 100 }, angle: 90 }] };
  const channel = createPart(
    { ...SECTION, code: "U" },
    { v: { holes: [createHole(15, 30, 20, { slot: { length: 0, width: 140, angle: 0 } })] } },
  );
  expect([place(bent), place(channel)]).toEqual([[["v", 20, 45, 0]], [["h", 30, 95, 0]]]);
});

test("it follows a mitre that only the header gives", () => {
  // The bottom flange starts at x = 200 - 10, on its inner skin, and at 200 on its outer one.
  const [[, x]] = place(createPart({ ...SECTION, webStartAngle: 45 }));
  expect(x).toBe(205);
});

test("it stands upright on a plate that is too short, with its foot to the right", () => {
  expect(place(createPart({ length: 25 }))).toEqual([["v", 15, 40, 90]]);
});

test.each([
  ["fits nowhere", createPart({ length: 25, height: 25 }), {}],
  ["fits nowhere", createPart({ ...SECTION, code: "SO" }), {}],
  ["is over DSTV's 40", createPart({ length: 900 }), { text: "x".repeat(41) }],
  ["is empty", createPart(), { text: "{lot}" }],
])("one that %s is reported", (why, part, hardstamp) => {
  expect(applyRules(part, { hardstamp })).toMatchObject({
    part,
    diagnostics: [{ code: "stamp-left-out", message: expect.stringContaining(why) }],
  });
});

test("a file's own stamp is kept and avoided, or replaced", () => {
  const stamped = createPart({}, { v: { stamps: [{ text: "OLD", x: 5, y: 40, height: 30, angle: 0 }] } });
  expect(place(stamped)).toEqual([
    ["v", 5, 40, 0],
    ["v", 5, 25, 0],
  ]);
  expect(place(stamped, { replace: true })).toEqual([["v", 5, 45, 0]]);
});

test("info texts fill the header's last lines, and an empty one leaves its line", () => {
  const part = createPart({ texts: ["a", "b", "c", "d"] });
  // 200 by 100 by 10 at 7850 kg/m³.
  expect(
    applyRules(part, { infoTexts: ["<<WEIGHT>> kg", "", "{assembly}"] }, { assembly: "A1" }).part.header.texts,
  ).toEqual(["1.57 kg", "b", "A1", "d"]);
});

test("a file's own stamp with the same text stands for ours only on the same face and at the same height", () => {
  const stampedOn = (face, height) =>
    createPart(SECTION, { [face]: { stamps: [{ text: "P1", x: 500, y: 40, height, angle: 0 }] } });
  expect([stampedOn("u", 10), stampedOn("u", 5), stampedOn("h", 10)].map((part) => place(part).length)).toEqual([
    1, 2, 2,
  ]);
});

test("a weight is that of the part as the machine makes it, and is stamped once", () => {
  const slotted = createPart(
    {},
    { v: { holes: [createHole(120, 20, 20, { slot: { length: 40, width: 0, angle: 0 } })] } },
  );
  const rules = { holes: { slots: "ignore" }, hardstamp: { text: "{weight}" } };
  const { part } = applyRules(slotted, rules);
  const rounded = { ...part, header: { ...part.header, height: 100.5 } };
  expect(applyRules(rounded, rules).part.faces.v.stamps).toMatchObject([{ text: "1.57" }]);
});

test("a field that the part lacks is reported", () => {
  expect(applyRules(createPart({ order: "" }), { hardstamp: { text: "{project}-{mark}" } }).codes).toEqual([
    "field-empty",
  ]);
});

test("another part's mark is not taken for this one's, though a weight stands beside it", () => {
  const stamps = [{ text: "P100 1.57", x: 5, y: 5, height: 10, angle: 0 }];
  const { part } = applyRules(createPart({ mark: "P101" }, { v: { stamps } }), {
    hardstamp: { text: "{mark} {weight}" },
  });
  expect(part.faces.v.stamps.map(({ text }) => text)).toEqual(["P100 1.57", "P101 1.57"]);
});

test("a stamp that is to be replaced goes even if the new one fits nowhere", () => {
  const small = createPart(
    { length: 25, height: 25 },
    { v: { stamps: [{ text: "X", x: 5, y: 5, height: 5, angle: 0 }] } },
  );
  const { part, codes } = applyRules(small, { hardstamp: { replace: true } });
  expect([part.faces.v.stamps, codes]).toEqual([[], ["stamp-left-out"]]);
});

test("a stamp that is to be replaced does not keep a part from being turned", () => {
  const faces = {
    v: { stamps: [{ text: "X", x: 5, y: 5, height: 5, angle: 0 }] },
    h: { holes: [createHole(150, 30, 0)] },
  };
  const { part, codes } = applyRules(createPart({}, faces), {
    popMarkOptions: { back: "turn" },
    hardstamp: { replace: true },
  });
  expect([part.faces.v.holes, part.faces.h.holes, codes]).toEqual([[createHole(150, 100 - 30, 0)], [], []]);
});

test("the machine's own stamp on the back does not turn a part the second time", () => {
  const rules = { popMarkOptions: { back: "turn" }, hardstamp: { face: "h" } };
  const { part } = applyRules(createPart({}, { v: { holes: [createHole(150, 30, 18)] } }), rules);
  expect(applyRules(part, rules)).toMatchObject({ part, codes: [] });
});
