import { describe, expect, test } from "vitest";
import { readDstv } from "../../../formats/dstv/index.js";
import { convert, exportModel } from "../../../jobs/node/index.js";
import { createFolder } from "../../support/folders.js";
import { member, plate, rectangle } from "../../support/models.js";
import { BEAM, createNc, OUTLINE, PLATE, withFields } from "../../support/nc.js";

const at = (id, thickness, y, more = {}) => ({
  ...plate(`PL${thickness}`, []),
  id,
  outline: rectangle(500, 350).map(([px, py]) => [px, py + y, 0]),
  ...more,
});
const drill = (id, y, hole) => ({ parts: [id], hole, axis: [0, 0, 1], at: [[100, y + 100, 0]] });

async function run(model, settings, options = {}) {
  const folder = createFolder();
  const result = await exportModel(model, { output: folder.path(), settings, ...options });
  const files = folder.list().filter((name) => !/^(manifest\.json|dstv_nc\.log)$/.test(name));
  return { ...result, folder, files, readPart: (name) => readDstv(folder.read(name)).part };
}

describe("the German page's three plates and two machines", () => {
  const model = {
    parts: [
      at("a", 10, 0, { mark: "PL350x10" }),
      at("b", 15, 500, { mark: "PL350x15" }),
      at("c", 20, 1000, { mark: "PL350x20" }),
    ],
    bolts: [drill("a", 0, 22), drill("b", 500, 26), drill("c", 1000, 22)],
  };
  const machine = (name, maxThickness) => ({
    name,
    folder: name,
    takes: { holes: [{ maxDiameter: 22, maxThickness }] },
  });

  test("route as it says, and the third is listed with its limits", async () => {
    const { ok, files, manifest, folder } = await run(model, {
      machines: [machine("Test1", 10), machine("Test2", 20)],
    });
    expect([ok, files]).toEqual([false, ["Test1/PL350x10.nc1", "Test2/PL350x20.nc1"]]);
    expect(manifest.parts.map(({ machine }) => machine)).toEqual(["Test1", "Test2"]);
    const reason = /For Test1, its hole of 26 in 15 .*maxDiameter 22 in maxThickness 10.* For Test2, .*maxThickness 20/;
    expect(manifest.skipped).toEqual([
      { id: "b", mark: "PL350x15", code: "no-machine", reason: expect.stringMatching(reason) },
    ]);
    expect(folder.read("dstv_nc.log")).toMatch(reason);
  });

  test("route otherwise in the other order", async () => {
    const { files } = await run(model, { machines: [machine("Test2", 20), machine("Test1", 10)] });
    expect(files).toEqual(["Test2/PL350x10.nc1", "Test2/PL350x20.nc1"]);
  });

  test("all go to the first with maxDrill, if it is thick enough", async () => {
    const { ok, readPart } = await run(model, { machines: [{ ...machine("Test2", 20), holes: { maxDrill: 22 } }] });
    expect([ok, readPart("Test2/PL350x15.nc1").faces.v.openings.length]).toEqual([true, 1]);
  });
});

const MIXED = { parts: [at("a", 10, 0), member("IPE200", 3000), at("b", 30, 500)], bolts: [drill("a", 0, 40)] };

test("each machine has its own formats, folder, extension, name and rules, over those at the top", async () => {
  const { files, manifest, readPart } = await run(MIXED, {
    hardstamp: { height: 8 },
    extension: "nc",
    machines: [
      {
        name: "plasma",
        folder: ".\\cut\\",
        to: "dxf",
        fileName: "{grade}/{thickness}_{mark}",
        takes: { kinds: "plate", maxThickness: 20 },
        also: true,
      },
      {
        name: "punch",
        folder: "punch",
        hardstamp: false,
        holes: { maxDrill: 30 },
        takes: { profiles: "B", maxThickness: 12 },
      },
      { name: "rest", extension: ".NC1", hardstamp: { text: "{machine}" } },
    ],
  });
  expect(files).toEqual(["M1.NC1", "P2.NC1", "cut/S235JR/10_P1.dxf", "punch/P1.nc"]);
  expect(manifest.parts[0]).toMatchObject({
    machine: "plasma",
    outputs: [
      { machine: "plasma", quantity: 1, files: ["cut/S235JR/10_P1.dxf"] },
      { machine: "punch", quantity: 1, files: ["punch/P1.nc"] },
    ],
  });
  expect(readPart("punch/P1.nc").faces.v).toMatchObject({ stamps: [], holes: [] });
  expect(readPart("P2.NC1").faces.v.stamps).toMatchObject([{ text: "rest", height: 8 }]);
});

test("a tube is a profile, or an unrolled tube for a machine that wants it as a plate", async () => {
  const sections = [{ name: "Rundrohr89", shape: "CHS", diameter: 88.9, thickness: 4 }];
  const machines = [
    { name: "flat", folder: "flat", takes: { kinds: "unrolled-tube" }, also: true },
    { name: "wrap", folder: "wrap", tubes: "plate", takes: { kinds: "unrolled-tube" }, also: true },
    { name: "saw", folder: "saw", takes: { profiles: "R" } },
  ];
  const { files, readPart } = await run({ parts: [member("Rundrohr89", 900)] }, { machines, sections });
  expect(files.map((name) => [name, readPart(name).header.code])).toEqual([
    ["saw/M1.nc1", "RO"],
    ["wrap/M1.nc1", "B"],
  ]);
});

test.each([
  [{ fileName: "{grade}" }, "would have the same file name"],
  [{ machines: [{ name: "a", also: true }, { name: "b" }] }, "would both write"],
])("%j writes no file over another", async (settings, message) => {
  const { files, manifest } = await run(MIXED, settings);
  expect([files, manifest.skipped.length, manifest.skipped[0].reason]).toEqual([
    [],
    3,
    expect.stringContaining(message),
  ]);
});

test("a field cannot lead out of the folder", async () => {
  const { files } = await run(
    { parts: [at("a", 10, 0, { mark: "../x", lot: ".." })] },
    { fileName: "{lot}/{phase}/{mark}" },
  );
  expect(files).toEqual(["__/_/_._x.nc1"]);
});

test.each([
  ["kinds=plate", ["P1.nc1", "P2.nc1"]],
  [["kind=plate", "thickness>=12"], ["P2.nc1"]],
  ["thickness = 10; grades: S2*,S3*", ["P1.nc1"]],
  ["profiles=I,U,length<=10'", ["M1.nc1"]],
  ["holes=22x20,30x40", ["M1.nc1", "P2.nc1"]],
  ["{ profiles: [B], maxThickness: 12 }", ["P1.nc1"]],
  [{ maxHeight: 30 }, ["P1.nc1", "P2.nc1"]],
])("the filter %j writes %j under the marks of the whole model", async (filter, names) => {
  const { ok, files, manifest, diagnostics } = await run(MIXED, {}, { filter });
  expect([ok, files, diagnostics]).toEqual([true, names, []]);
  expect(manifest.skipped.map(({ code }) => code)).toEqual(Array(3 - names.length).fill("filtered"));
});

test.each(["plate", "thickness<20", "length>=5", "kinds=plates", "colour=red", "kinds=plate kinds=profile", ""])(
  "the filter %j is refused",
  async (filter) => {
    await expect(run(MIXED, {}, { filter })).rejects.toMatchObject({
      name: "UsageError",
      message: expect.stringContaining("--filter"),
    });
  },
);

test("a part that was filtered out keeps its mark in the next revision", async () => {
  const first = await run(MIXED, {}, { filter: "thickness>=20" });
  const model = { ...MIXED, parts: [at("new", 12, 2000), ...MIXED.parts] };
  const { manifest } = await run(model, {}, { previous: first.folder.path("manifest.json") });
  expect(manifest.parts.map(({ ids, mark }) => `${ids} ${mark}`)).toEqual(["new P3", "a P1", "m M1", "b P2"]);
});

describe("five equal plates on two kinds of beam", () => {
  const beam = (id, y, length) => member("IPE200", length, { id, start: [0, y, 0], end: [length, y, 0] });
  const owners = [
    ["x", 0, "1"],
    ["y", 1000, "1"],
    ["z", 2000, "2"],
  ];
  const model = {
    parts: [
      beam("x", 0, 3000),
      beam("y", 1000, 3000),
      beam("z", 2000, 4000),
      ...owners.map(([id, y, phase]) => at(`on-${id}`, 10, y, { phase })),
      at("loose", 10, 9000, { phase: "2", quantity: 2 }),
    ],
    welds: owners.map(([id]) => ({ parts: [id, `on-${id}`] })),
  };
  const listPlates = async (settings) => {
    const { files, readPart, manifest } = await run(model, settings);
    const plates = files.filter((name) => name.includes("P1"));
    const { quantity, outputs } = manifest.parts.find(({ mark }) => mark === "P1");
    expect([quantity, outputs.reduce((total, output) => total + output.quantity, 0)]).toEqual([5, 5]);
    return plates.map((name) => [
      name,
      readPart(name).header.quantity,
      readPart(name).header.phase,
      readPart(name).faces.v.stamps[0]?.text,
    ]);
  };

  test("are split by a stamp with the assembly", async () => {
    expect(await listPlates({ hardstamp: "{assembly}/{mark}" })).toEqual([
      ["A1-P1.nc1", 2, "1", "A1/P1"],
      ["A2-P1.nc1", 1, "2", "A2/P1"],
      ["A3-P1.nc1", 2, "2", "A3/P1"],
    ]);
  });

  test("are split by a file name, or an info text, with the phase", async () => {
    expect(await listPlates({ fileName: "{phase}/{mark}_{quantity}x" })).toEqual([
      ["1/P1_2x.nc1", 2, "1", undefined],
      ["2/P1_3x.nc1", 3, "2", undefined],
    ]);
    expect((await listPlates({ infoTexts: ["{phase}"] })).map(([name]) => name)).toEqual(["1-P1.nc1", "2-P1.nc1"]);
  });

  test("are stamped only where they are the main part, if that is asked", async () => {
    expect(await listPlates({ hardstamp: { text: "{assembly}", parts: "main" } })).toEqual([
      ["A3-P1.nc1", 2, "2", "A3"],
      ["P1.nc1", 3, "1,2", undefined],
    ]);
  });

  test("have a lot or name before their mark only where it tells their files apart", async () => {
    const listNames = async (...lots) => {
      const parts = lots.map((lot, index) => at(`p${index}`, 10, 500 * index, { lot, name: "PAD" }));
      return (await run({ parts }, { hardstamp: "{lot} {mark}", infoTexts: ["{name}"] })).files;
    };
    expect([await listNames("7", "7"), await listNames("7", "8")]).toEqual([["P1.nc1"], ["7-P1.nc1", "8-P1.nc1"]]);
  });

  test("stay one file under a stamp that is the same on all", async () => {
    expect(await listPlates({ hardstamp: true })).toEqual([["P1.nc1", 5, "1,2", "P1"]]);
  });
});

test.each([
  ["alone", ["beams/parts.xsr"], 0],
  ["beside", ["beams/M1.nc1", "beams/parts.xsr"], 0],
  ["embedded", ["beams/parts.xsr"], 1],
])("a machine's part list %s gives %j", async (mode, names, embedded) => {
  const machines = [{ name: "line", folder: "beams", partList: { mode }, hardstamp: true }];
  const { files, manifest, folder } = await run({ parts: [member("IPE200", 3000)] }, { machines });
  const list = folder.read("beams/parts.xsr");
  expect([files, manifest.parts[0].files, list.split("\r\nSI\r\n").length - 1]).toEqual([names, [names[0]], embedded]);
  expect(list).toContain("\r\nM1,1,IPE200,I,S235JR,3000,");
});

test("an I that loses a flange is routed as a T, by a machine's own setting", async () => {
  const beam = member("IPE200", 900, { cuts: [{ type: "line", point: [0, 0, 120], normal: [0, 0, 1] }] });
  const machines = [{ name: "tees", takes: { profiles: "T" }, contours: { teeFromI: true }, dstv: { lineEnds: "lf" } }];
  const { readPart, folder } = await run({ parts: [beam] }, { machines });
  expect(readPart("M1.nc1").header).toMatchObject({ code: "T", height: 100, flangeWidth: 120 });
  expect(folder.read("M1.nc1")).not.toContain("\r");
});

describe("convert", () => {
  const FILES = {
    "in/job/a.nc1": createNc(`${OUTLINE}|BO|v 50 50 40`),
    "in/b.nc1": createNc("", BEAM),
    "in/c.nc1": createNc("", withFields(PLATE, { 4: "P2", 13: "60" })),
    "shop.yaml": `machines:
  - { name: plasma, folder: plates, to: dxf, takes: { kinds: plate, maxThickness: 40 }, dxf: { cutOnly: true, version: R12 } }
  - { name: line, folder: beams, to: nc1, takes: { profiles: I }, hardstamp: "{project}-{mark}" }
`,
  };

  test("routes a customer's files without --to, and exits with 3 for one that no machine takes", () => {
    const { run: command, list, read } = createFolder(FILES);
    const { status, stderr } = command("convert", "in", "-o", "out", "--settings", "shop.yaml");
    expect([status, list("out")]).toEqual([
      3,
      ["beams/b.nc1", "dstv_nc.log", "manifest.json", "plates/job/a.dxf", "plates/parts.csv"],
    ]);
    expect(JSON.parse(read("out/manifest.json"))).toMatchObject({
      parts: [
        { ids: ["b.nc1"], machine: "line" },
        { ids: ["job/a.nc1"], files: ["plates/job/a.dxf"] },
      ],
      skipped: [{ id: "c.nc1", code: "no-machine" }],
    });
    expect(read("out/dstv_nc.log")).toContain("over maxThickness 40");
    expect(stderr).toMatch(/c\.nc1: error: No machine .*thickness of 60 is over maxThickness 40/);
    expect(readDstv(read("out/beams/b.nc1")).part.faces.u.stamps).toMatchObject([{ text: "J7-B1", x: 5, y: 70 }]);
    expect(read("out/plates/parts.csv")).toContain("\r\njob/a.dxf,P1,");
  });

  test("lets a flag win over a machine, and counts what the filter leaves out", () => {
    const { run: command, read } = createFolder(FILES);
    const { status, stdout } = command(
      "convert",
      "in",
      "-o",
      "out",
      "--settings",
      "shop.yaml",
      "--dxf-version",
      "2007",
      "--filter",
      "kinds=plate thickness<=20",
    );
    expect([status, stdout]).toEqual([0, "Converted 1 file to out; 2 left out by the filter.\n"]);
    expect(read("out/plates/job/a.dxf")).toContain("AC1021");
  });

  test("applies the rules at the top on the way to a drawing too, and says what only a model has", async () => {
    const { path, read } = createFolder(FILES);
    const settings = { hardstamp: "ZZ", fileName: "{thickness}/{input}{assembly}.dxf" };
    const { diagnostics } = await convert(path("in"), { to: "dxf", output: path("out"), settings });
    expect(diagnostics.map(({ code }) => code)).toEqual(["field-empty"]);
    expect(read("out/10/job/a.dxf")).toMatch(/^ZZ\r?$/m);
  });

  test.each(["name", "lot", "finish", "attributes.zone"])("says that {%s} stays empty", async (field) => {
    const { path } = createFolder(FILES);
    const settings = { fileName: `{input}{${field}}` };
    const { diagnostics } = await convert(path("in"), { to: "dxf", output: path("out"), settings });
    expect(diagnostics).toMatchObject([{ code: "field-empty", message: expect.stringContaining(`{${field}}`) }]);
  });

  test("refuses both of two inputs that one name would stand for, also in a dry run", async () => {
    const { path } = createFolder(FILES);
    const { refused } = await convert(path("in"), {
      to: "nc1",
      output: path("out"),
      dryRun: true,
      settings: { fileName: "{code}" },
    });
    expect(refused).toHaveLength(2);
  });

  test("replaces its own manifest, and never an export's", async () => {
    const { path, read } = createFolder({ ...FILES, "theirs/manifest.json": '{ "version": 1 }' });
    const listCodes = async (folder) =>
      (await convert(path("in/job"), { output: path(folder), settings: path("shop.yaml") })).diagnostics.map(
        ({ code }) => code,
      );
    expect([await listCodes("ours"), await listCodes("ours"), await listCodes("theirs")]).toEqual([
      [],
      [],
      ["stale-output"],
    ]);
    expect(read("theirs/manifest.json")).toBe('{ "version": 1 }');
  });

  test("warns of the old file of a part that now goes to another machine", async () => {
    const { path } = createFolder({ ...FILES, "out/beams/a.nc1": "" });
    const { diagnostics } = await convert(path("in/job"), { output: path("out"), settings: path("shop.yaml") });
    expect(diagnostics).toMatchObject([{ code: "stale-output", message: expect.stringContaining("a.nc1") }]);
  });
});
