import { describe, expect, test } from "vitest";
import { readDstv } from "../../../formats/dstv/index.js";
import { BEAM, createNc, listCodes, listRefusals, OUTLINE, PLATE, readNc, withFields } from "../../support/nc.js";

const CLEAN = createNc(`${OUTLINE}|BO|v 50.50u 40.25 18.00|SI|v 10 20 0 10 P1`, PLATE, "** P1.nc1");
const withField = (field: number, text: string): string => createNc("", withFields(PLATE, { [field]: text }));

describe("a file that cannot be trusted is refused with its line and cause", () => {
  test.each([
    ["empty-file:1", "no part", " \n"],
    ["not-dstv:1", "Part list", `Part list\n${CLEAN}`],
    ["several-parts:28", "second part", `${createNc()}\n${createNc()}`],
    ["several-parts:26", "second part", createNc().replace("EN\n", createNc())],
    ["block-after-end:27", "BO", `${createNc()}BO\n  v 50 40 18\n`],
    ["cut-short:27", "cut short", createNc("BO|v 50 40 18").slice(0, -5)],
    ["cut-short:5", "cut short", "ST\n  J7\n  D3\n  2\n  P1"],
    ["header-unclear:16", "ends after 15", createNc("", PLATE.slice(0, 15))],
    ["header-unclear:22", "doubled", createNc("", PLATE.toSpliced(9, 0, "100.00"))],
    ["bad-header:7", "quantity", withField(6, "four")],
    ["bad-header:9", "profile code", withField(8, "X")],
    ["bad-header:10", "200,50", withField(9, "200,50")],
    ["bad-header:10", "200,500", withField(9, "200,500")],
    ["bad-header:10", "1,200.00", withField(9, "1,200.00")],
    ["bad-header:10", "1.200,00", withField(9, "1.200,00")],
    ["bad-header:14", "10 mm", withField(13, "10 mm")],
    ["bad-quantity:7", "is 0", withField(6, "0")],
    ["bad-quantity:7", "is 2.5", withField(6, "2.5")],
    ["bad-size:14", "thickness is 0", withField(13, "0")],
    ["bad-size:18", "90°", withField(17, "90")],
    ["bad-size:27", "negative", createNc("BO|v 50 40 -18")],
    ["number-out-of-range:27", "Face v", createNc("BO|v 50000000 40 18")],
    ["bad-line:27", "comma", createNc("BO|v 50,5 40 18")],
    ["bad-line:27", "no number", createNc("BO|v 5.0.5 40 18")],
    ["bad-line:27", "no number", createNc("BO|v −5 40 18")],
    ["bad-line:27", '"e"', createNc("BO|v 5e1 40 18")],
    ["bad-line:27", '"x"', createNc("BO|x 50 40 18")],
    ["bad-line:27", "missing", createNc("BO|v 50 40")],
    ["bad-line:27", "missing", createNc("BO|v 50 40 18 0l 30")],
    ["bad-line:27", "without its letter", createNc("BO|v 50 40 18 0 30 0 0")],
    ["bad-line:27", "No face", createNc("BO|50 40 18", BEAM)],
    ["bad-line:27", "too many", createNc("KA|60 0 60 100 90 8 1")],
    ["bad-line:27", "normal", createNc("SC|0 0 0 0 0 0")],
    ["bad-line:27", "bevel", createNc("AK|v 0 0 0 120 0")],
    ["contour-open:30", "100 away", createNc("AK|v 0 0 0|200 0 0|200 100 0|0 100 0")],
    ["contour-open:30", "0.2 away", createNc("AK|v 0 0 0|200 0 0|200 100 0|0.2 0 0")],
    ["arc-too-small:28", "radius of 40", createNc("AK|v 0 0 0|200 0 40|200 100 0|0 0 0")],
    ["contour-without-area:27", "single point", createNc("AK|v 0 0 0")],
    ["contour-without-area:27", "no area", createNc("AK|v 0 0 0|100 50 0|200 100 0|0 0 0")],
    ["contour-crosses-itself:27", "(100, 50)", createNc("AK|v 0 0 0|200 100 0|200 0 0|0 100 0|0 0 0")],
  ])("%s %s", (code, cause, text) => {
    const refusals = listRefusals(() => readDstv(text, { file: "a.nc1" }));
    expect(listCodes(refusals)).toEqual([code]);
    expect(refusals[0]).toMatchObject({ file: "a.nc1", message: expect.stringContaining(cause) });
  });
});

describe("a file as people save or type it", () => {
  const clean = readDstv(CLEAN);

  test.each<[string, string | Uint8Array]>([
    ["CR LF", CLEAN.replaceAll("\n", "\r\n")],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    ["CR CR LF", CLEAN.replaceAll("\n", "\r\r\n")],
    ["no last line end", CLEAN.trimEnd()],
    ["Ctrl-Z", `${CLEAN}\x1a`],
    ["byte order mark", Buffer.from(`\uFEFF${CLEAN}`)],
    ["UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
    ["blank lines around", `\n\n${CLEAN}\n\n`],
    ["blank lines between blocks", CLEAN.replace(/^(AK|BO|SI|EN)$/gm, "\n$1")],
    ["blanks at line ends", CLEAN.replaceAll("\n", "  \n")],
    ["tabs", CLEAN.replace(/ +/g, "\t")],
    ["no-break spaces", CLEAN.replaceAll(" ", "\u00a0")],
    ["all indented", CLEAN.replace(/^/gm, "    ")],
    ["nothing indented", CLEAN.replace(/^ +/gm, "")],
    ["small codes", CLEAN.replace(/^[A-Z]{2}$/gm, (code) => code.toLowerCase())],
    ["capital letters", CLEAN.toUpperCase()],
  ])("%s", (_, input) => {
    const { part, diagnostics } = readDstv(input);
    expect({ ...part, extras: undefined }).toEqual(clean.part);
    expect(diagnostics).toEqual([]);
  });

  test.each([
    ["no-end:36", CLEAN.replace("EN\n", "")],
    ["text-after-end:38", `${CLEAN}checked\n`],
  ])("is read with the warning %s", (code, text) => {
    const { part, diagnostics } = readDstv(text);
    expect(part.faces).toEqual(clean.part.faces);
    expect(listCodes(diagnostics)).toEqual([code]);
  });

  test("never passes unremarked when it is cut off", () => {
    for (let length = 0; length < CLEAN.lastIndexOf("EN") + 2; length++) {
      const found: unknown[] = [];
      found.push(...listRefusals(() => found.push(...readDstv(CLEAN.slice(0, length)).diagnostics)));
      expect(found, `at ${length}`).not.toEqual([]);
    }
  });
});

test("a numbered file's name does not make its drawing and phase the mark", () => {
  const header = withFields(PLATE, { 2: "1", 3: "1", 4: "P1" });
  expect(listRefusals(() => readNc("", header, { file: "1.nc1" }))).toMatchObject([{ code: "header-unclear" }]);
  expect(readNc("", header, { file: "2.nc1" }).header.mark).toBe("P1");
});
