import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readUnitechnik } from "../../formats/unitechnik/index.js";
import { convert, exportModel } from "../../jobs/node/index.js";
import { createFolder } from "../support/folders.js";
import { listBarRecords } from "../support/precast.js";
import { runPython, SHARED } from "./corpus.js";

const FOLDER = join(SHARED, "corpus", "precast");
const listStems = (table) => readFileSync(join(FOLDER, table), "utf8").match(/(?<=^unitechnik\/).*?(?=\.uni\t)/gm);
const [TWINS, IRREGULAR] = [listStems("pairs.tsv"), listStems("irregular.tsv")];
const STEMS = readdirSync(join(FOLDER, "unitechnik")).map((name) => name.replace(".uni", ""));
const readGiven = (stem) => readFileSync(join(FOLDER, "unitechnik", `${stem}.uni`));
const toLines = (bytes) => bytes.toString("latin1").split(/\r?\n/);

async function convertAll(from, to) {
  const folder = createFolder();
  return { folder, ...(await convert(join(FOLDER, from), { to, output: folder.path(), encoding: "windows-1251" })) };
}

test("regular files come back byte for byte, and irregular ones mended, with the same values", async () => {
  const { folder, ok, diagnostics } = await convertAll("unitechnik", "uni");
  const readMade = (stem) => readFileSync(folder.path(`${stem}.uni`));
  expect([ok, STEMS.length, STEMS.filter((stem) => !readMade(stem).equals(readGiven(stem))).sort()]).toEqual([
    true,
    109,
    IRREGULAR.toSorted(),
  ]);
  const listWords = (bytes) =>
    toLines(bytes).flatMap((line) => (/^\d*$/.test(line) ? [] : line.trim().replace(/ +/g, " ")));
  for (const stem of IRREGULAR) {
    expect(diagnostics.some(({ file, code }) => file?.endsWith(`${stem}.uni`) && code.startsWith("line-"))).toBe(true);
    // PL-5 has a blank for a field of zeros.
    expect(listWords(readMade(stem))).toEqual(
      listWords(readGiven(stem)).map((line) => line.replace(/^0001 0000$/, "$& 00")),
    );
    expect(readUnitechnik(readMade(stem)).diagnostics.filter(({ code }) => /^(line|count)-/.test(code))).toEqual([]);
  }
});

test("each Unitechnik file's PXML is its twin's Slab", async () => {
  const { folder, ok } = await convertAll("unitechnik", "pxml");
  const pairs = TWINS.flatMap((stem) => [join(FOLDER, "pxml", `${stem}.pxml`), folder.path(`${stem}.pxml`)]);
  expect([ok, runPython("test/corpus/pxml_twins.py", "twins", ...pairs)]).toEqual([true, Array(94).fill("same")]);
});

test("PXML keeps every element, and gives its twin's geometry and steel lines", async () => {
  const { folder, ok } = await convertAll("pxml", "pxml,uni");
  const pairs = readdirSync(join(FOLDER, "pxml")).flatMap((name) => [join(FOLDER, "pxml", name), folder.path(name)]);
  expect([ok, runPython("test/corpus/pxml_twins.py", "copies", ...pairs)]).toEqual([true, Array(161).fill("same")]);
  // Geometry, a bar's first line, its hooks, and a girder's lines.
  const pick = (bytes) =>
    toLines(bytes).filter(
      (line) =>
        /^[PSK] /.test(line) ||
        ([75, 68, 58, 35].includes(line.length) && /^\d{3} /.test(line) && !/^[0 +]*$/.test(line)),
    );
  for (const stem of TWINS) {
    const made = readFileSync(folder.path(`${stem}.uni`));
    expect(pick(made), stem).toEqual(pick(readGiven(stem)));
    expect(listBarRecords(toLines(made)), stem).toEqual(listBarRecords(toLines(readGiven(stem))));
  }
});

test("each bending schedule has sound checksums, and the length of each diameter that its file has", async () => {
  const { folder, refused } = await convertAll("unitechnik", "abs");
  const impossible = ["P-10", "V-10", "V-11", "V-12"];
  expect(refused).toEqual(impossible.map((stem) => join(FOLDER, "unitechnik", `${stem}.uni`)));
  const total = (rows) =>
    rows.reduce(
      (lengths, { diameter, count, length }) =>
        Object.assign(lengths, { [diameter]: (lengths[diameter] ?? 0) + count * length }),
      {},
    );
  for (const stem of STEMS.filter((own) => !impossible.includes(own))) {
    const records = toLines(readFileSync(folder.path(`${stem}.abs`))).filter(Boolean);
    const rows = records.flatMap((record) => {
      const [, body, checksum] = /^(.*@C)(\d\d)@$/.exec(record);
      expect([96 - (Buffer.from(body, "latin1").reduce((a, b) => a + b) % 32), record.length <= 1000]).toEqual([
        Number(checksum),
        true,
      ]);
      const [, length, count, diameter] = /@l(\d+)@n(\d+)@e[\d.]*@(?:d(\d+))?/.exec(record);
      if (diameter) return { diameter, count: Number(count), length };
      return [...record.matchAll(/[XY]d(\d+)@x\d+@y\d+@l(\d+)@e(?:\d+,(\d+))?@/g)].map(([, own, wire, more = 0]) => ({
        diameter: own,
        length: wire,
        count: count * (Number(more) + 1),
      }));
    });
    expect(total(rows), stem).toEqual(total(listBarRecords(toLines(readGiven(stem)))));
  }
});

test("the drawings of real files and of the sample pass ezdxf's audit", async () => {
  const { folder, ok } = await convertAll("unitechnik", "dxf,svg");
  await exportModel("samples/building.yaml", { to: "dxf", output: folder.path("sample") });
  expect([ok, runPython("test/corpus/audit.py", folder.path())]).toEqual([true, ["115 audited"]]);
});
