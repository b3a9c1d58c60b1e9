import { describe, expect, test } from "vitest";
import { parseSettings } from "../../../jobs/settings/parse-settings.js";
import type { Settings } from "../../../jobs/settings/settings.js";
import type { UsageError } from "../../../src/diagnostic.js";
import { DEFAULT_STYLE } from "../../../src/drawing/draw-options.js";
import { mergeOptions } from "../../../src/merge.js";
import { readSample } from "../../support/folders.js";
import { listCodes } from "../../support/nc.js";

const parse = (text: string, file?: string): Settings => parseSettings(new TextEncoder().encode(text), file);

function listFaults(text: string, file?: string): string[] {
  try {
    parse(text, file);
    return [];
  } catch (thrown) {
    return listCodes((thrown as UsageError).diagnostics);
  }
}

test("the sample names every setting of a drawing, at its default", () => {
  const { dxf = {} } = parseSettings(readSample("dxf-settings.yaml"));
  expect(Object.keys(dxf)).toEqual(expect.arrayContaining(Object.keys(DEFAULT_STYLE)));
  expect(mergeOptions(DEFAULT_STYLE, { ...dxf, holeLayers: [], slotLayers: [] })).toMatchObject(DEFAULT_STYLE);
});

test("lengths are in the file's unit, whatever the drawing's is", () => {
  const { dxf } = parse("units: in\ndxf: { version: 2007, pointsBelow: 1/2, text: { position: [1, 20mm] } }");
  expect(dxf).toEqual({ version: "2007", pointsBelow: 12.7, text: { position: { x: 25.4, y: 20 } } });
});

test("a .def file is known by its content, in UTF-16 too", () => {
  const bytes = Buffer.from("\uFEFF[ENVIRONMENT]\r\nSIDE_TO_CONVERT=TOP\r\n", "utf16le");
  expect(parseSettings(bytes, "settings.txt").dxf).toMatchObject({ version: "R12", side: "top" });
});

test.each([
  ["dxf:\n  shopData: true", "not-supported:2"],
  ['<?xml version="1.0"?>', "not-supported:1"],
  ["dxf:\n  crosshair: holes", "unknown-key:2"],
  ["dxf:\n  holeLayers:\n    - { name: A, diameter: [20, 10] }", "bad-value:3"],
  ["dxf:\n  layers:\n    outline: { name: a/b }", "bad-value:3"],
  ["dxf:\n  scale: 0", "bad-value:2"],
])("%j is refused as %s", (text, code) => {
  expect(listFaults(text)).toEqual([code]);
});

test("an empty .def file is refused", () => {
  expect(listFaults("", "tekla_dstv2dxf_metric.def")).toEqual(["bad-syntax"]);
});

describe("machine rules", () => {
  const read = (text) => parseSettings(new TextEncoder().encode(text), "shop.yaml");

  test("let a machine be without the drill limit of the others, also after a no-break space", () => {
    const { machines } = read("holes:\u00a0{ maxDrill: 30 }\nmachines: [{ name: a, holes: { maxDrill: none } }]");
    expect(machines[0].holes.maxDrill).toBe(Infinity);
  });

  test("let a machine complete the keys at the top", () => {
    const top = "popMarkOptions: { drillDiameter: 4 }\npartList: embedded";
    const own = "{ name: a, popMarkOptions: { back: drill }, partList: { file: a } }, { name: b, partList: false }";
    expect(read(`${top}\nmachines: [${own}]`)).toMatchObject({
      partList: { mode: "embedded" },
      machines: [{ popMarkOptions: { back: "drill" }, partList: { file: "a" } }, { partList: { mode: "none" } }],
    });
  });

  test("take arrows in a stamp for text", () => {
    expect(read('hardstamp: "<< NORTH {mark}"').hardstamp).toEqual({ text: "<< NORTH {mark}" });
  });

  test("take inches, with a stamp's height in whole millimetres", () => {
    expect(
      read('units: in\nholes: { maxDrill: 1.5 }\nhardstamp: { height: 1/2", along: -2, across: Centre }'),
    ).toMatchObject({
      holes: { maxDrill: expect.closeTo(38.1) },
      hardstamp: { height: 13, along: -50.8, across: "middle" },
    });
  });

  test.each([
    ["notches: { shape: drilled }", /:2: error: notches asks for the shape drilled, but has no radius/],
    [
      "holes: { maxDrill: 18 }\nmachines:\n  - name: a\n    notches: { shape: drilled, radius: 10 }",
      /:5: .*drilled with 20, which is over maxDrill 18/,
    ],
    ["machines:\n  - name: a\n  - name: a", /:4: .*like an earlier machine's/],
    ["machines:\n  - { name: a, folder: 'C:\\NC' }", /:3: .*leads out of the output folder/],
    ["fileName: ../x", /:2: .*leads out/],
    ["fileName: a?b", /:2: .*Windows does not allow/],
    ["hardstamp:\n  text: {mark}", /:3: .*Put it in quotes/],
    ['hardstamp: { text: "{mrak}" }', /:2: .*Did you mean "mark"/],
    ["hardstamp:\n  text: {project}-{mark}", /:3: .*Put a pattern in quotes/],
    ["notches: { radius: 10 }", /:2: .*no shape/],
    [
      "machines:\n  - { name: a, notches: { shape: radius, radius: 5 } }\n  - { name: b, notches: { radius: 5 } }",
      /:4: .*no shape/,
    ],
    ['hardstamp: "{mark"', /:2: .*brackets that hold no field/],
    ['hardstamp: "{ mark }"', /:2: .*brackets that hold no field/],
    ['fileName: "{part-mark}"', /:2: .*brackets that hold no field/],
    ['infoTexts: ["<<PART POS>>"]', /:2: .*brackets that hold no field/],
    ["popMarkOptions: { back: drill }", /:2: .*no diameter.*drillDiameter/],
    ["machines:\n  - { name: a, popMarkOptions: { back: turn-and-drill } }", /:3: .*no diameter/],
    ["holes: { maxDrill: 3 }\npopMarkOptions: { back: drill, drillDiameter: 4 }", /:3: .*over maxDrill 3/],
    ["partList: { folder: ../mis }", /:2: .*leads out/],
    ["infoTexts: [a, b, c, d, e]", /:2: .*at most 4/],
    ["machines:\n  - { name: a, to: dwg }", /:3: .*one of nc1, dxf, svg/],
  ])("%j is refused with its line", (text, message) => {
    expect(() => read(`version: 1\n${text}`)).toThrow(message);
  });
});
