import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createProgressBar } from "../../../bin/progress.js";
import { convert, exportModel } from "../../../jobs/node/index.js";
import { createFolder } from "../../support/folders.js";
import { plate, rectangle } from "../../support/models.js";
import { createNc, OUTLINE, PLATE, withFields } from "../../support/nc.js";

const createPlate = (mark, { grade = "S355" } = {}) =>
  createNc(OUTLINE, withFields(PLATE, { 4: mark, 5: grade, 6: "2" }));
const createBatch = (names) => Object.fromEntries(names.map((name) => [`in/${name}.nc1`, createPlate(name)]));
const NAMES = Array.from({ length: 24 }, (_, index) => `P_${index}`);

describe("--name", () => {
  test("sorts outputs into folders, and keeps every mark within them", async () => {
    const { path, list } = createFolder({
      "in/a.nc1": createPlate("A/6"),
      "in/b.nc1": createPlate("..", { grade: ".." }),
      "in/c.nc1": createPlate("P3", { grade: "CON" }),
    });
    await convert(path("in"), { to: "dxf", output: path("out"), name: "{grade}/{mark}_{quantity}x" });
    expect(list("out")).toEqual(["CON_/P3_2x.dxf", "S355/A_6_2x.dxf", "__/_._2x.dxf"]);
  });

  test("wins over a machine's own, in an export too", async () => {
    const { path, list } = createFolder();
    const model = {
      parts: [{ ...plate("PL12", []), mark: "G1", outline: rectangle(200, 100).map(([x, y]) => [x, y, 0]) }],
    };
    const settings = { machines: [{ name: "laser", folder: "laser", fileName: "x{mark}" }] };
    await exportModel(model, { output: path(), settings, name: "{thickness}/{mark}" });
    expect(list("laser")).toEqual(["12/G1.nc1"]);
  });

  test.each([
    ["{mrk}", /--name is wrong.*"mrk"/],
    ["../{mark}", /--name .*leads out of the output folder/],
  ])("%s is refused", async (name, message) => {
    const { path } = createFolder(createBatch(["a"]));
    await expect(convert(path("in"), { to: "dxf", output: path("out"), name })).rejects.toThrow(message);
  });
});

test("inputs whose outputs differ in letter case alone are both refused", async () => {
  const { path, list } = createFolder({
    "x/P1.nc1": createPlate("a"),
    "y/p1.nc1": createPlate("b"),
    "y/P2.nc1": createPlate("c"),
  });
  const { diagnostics } = await convert([path("x"), path("y")], { to: "dxf", output: path("out") });
  expect([diagnostics.map(({ code }) => code), list("out")]).toEqual([["output-clash", "output-clash"], ["P2.dxf"]]);
});

describe("--shard", () => {
  const runShards = (inputs, options) =>
    Promise.all(["1/3", "2/3", "3/3"].map((shard) => convert(inputs, { to: "dxf", shard, ...options })));
  const listInputs = ({ converted }) => converted.map(({ input }) => input);

  test("gives each input to one shard, and each shard its own lists", async () => {
    const { path, list, read } = createFolder(createBatch(NAMES));
    const settings = { machines: [{ name: "laser" }] };
    const results = await runShards(path("in"), { output: path("out"), cutOnly: true, settings });
    expect(results.flatMap(listInputs).sort()).toEqual(NAMES.map((name) => path(`in/${name}.nc1`)).sort());
    for (const [index, { converted }] of results.entries()) {
      expect(converted.length).toBeGreaterThan(0);
      expect(
        read(`out/parts.${index + 1}-of-3.csv`)
          .trim()
          .split("\n"),
      ).toHaveLength(converted.length + 1);
      expect(JSON.parse(read(`out/manifest.${index + 1}-of-3.json`)).parts).toHaveLength(converted.length);
    }
    expect(list("out")).toHaveLength(24 + 3 * 3);
  });

  test("refuses, in whichever shard, each input whose name another would have", async () => {
    const clashing = Object.fromEntries(
      NAMES.map((name, index) => [`in/${name}.nc1`, createPlate(index % 2 ? "M1" : "m1")]),
    );
    const { path, list } = createFolder({ ...clashing, "in/own.nc1": createPlate("M2") });
    const results = await runShards(path("in"), { output: path("out"), name: "{mark}" });
    expect([results.flatMap(({ refused }) => refused).length, list("out")]).toEqual([24, ["M2.dxf"]]);
  });

  test("leaves an input in its shard when others go", async () => {
    const { path } = createFolder(createBatch(NAMES));
    const options = { output: path("out"), dryRun: true };
    const kept = NAMES.slice(7).map((name) => path(`in/${name}.nc1`));
    const [all, some] = [await runShards(path("in"), options), await runShards(kept, options)];
    expect(some.map((result) => listInputs(result).sort())).toEqual(
      all.map((result) =>
        listInputs(result)
          .filter((input) => kept.includes(input))
          .sort(),
      ),
    );
  });

  test("keeps together the inputs that a drawing's parts could be named like", async () => {
    const { path } = createFolder(createBatch(["P", ...NAMES]));
    const results = await runShards(path("in"), { output: path("out"), dryRun: true });
    expect(results.map(({ converted }) => converted.length).sort()).toEqual([0, 0, 25]);
  });

  test.each([
    [{ shard: "0/3" }, /no share/],
    [{ shard: "4/3" }, /no share/],
    [{ shard: "2" }, /no share/],
  ])("refuses %j", async (options, message) => {
    const { path } = createFolder(createBatch(["a"]));
    await expect(convert(path("in"), { to: "dxf", output: path("out"), ...options })).rejects.toThrow(message);
  });
});

test.each([
  ["lines", "in/a.nc1\nin/Träger 1.nc1\n"],
  ["Windows' quotes and line ends", '\uFEFF"in/a.nc1"\r\n\r\n"in/Träger 1.nc1" \r\n'],
  ["zeros", "in/a.nc1\0in/Träger 1.nc1\0"],
  ["UTF-16", Buffer.from("\uFEFFin/a.nc1\r\nin/Träger 1.nc1\r\n", "utf16le")],
  ["Windows-1252", Buffer.from("in/a.nc1\r\nin/Träger 1.nc1", "latin1")],
])("a list on standard input, with %s", (_, input) => {
  const { path, list } = createFolder(createBatch(["a", "b", "Träger 1"]));
  const args = [resolve("dist/bin/shopfile.js"), "convert", "--files-from", "-", "--to", "dxf", "-o", "out"];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: path(), input, encoding: "utf8" });
  expect([status, stderr, list("out")]).toEqual([0, "", ["Träger 1.dxf", "a.dxf"]]);
});

test("an empty list converts nothing, and is no error", () => {
  const { status, stdout } = createFolder({ list: "" }).run(
    "convert",
    "--files-from",
    "list",
    "--to",
    "dxf",
    "-o",
    "out",
  );
  expect([status, stdout]).toEqual([0, "Converted 0 files to out.\n"]);
});

test("a list that is missing is a usage error", () => {
  const { status, stderr } = createFolder().run("convert", "--files-from", "none.txt", "--to", "dxf", "-o", "out");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^none\.txt: error: It cannot be read/)]);
});

test("the summary groups failures by cause, the commonest first", () => {
  const open = createNc("AK|v 0 0 0|200 0 0|200 100 0|0 100 0|0 50 0");
  const files = {
    "a.nc1": createPlate("a"),
    "b/a.nc1": createPlate("a"),
    "c.nc1": open,
    "d.nc1": open,
    "e.nc1": open,
    "f.nc1": open,
  };
  const { stdout } = createFolder(files).run(
    "convert",
    "a.nc1",
    "b/a.nc1",
    "c.nc1",
    "d.nc1",
    "e.nc1",
    "f.nc1",
    "--to",
    "dxf",
    "-o",
    "out",
  );
  expect(stdout.split("\n")).toEqual([
    "Converted 0 files to out; 6 refused.",
    "  4 contour-open: c.nc1, d.nc1, e.nc1 and 1 more",
    "  2 output-clash: a.nc1, b/a.nc1",
    "",
  ]);
});

describe("progress", () => {
  test("is told before each input and after the last", async () => {
    const { path } = createFolder(createBatch(["a", "b"]));
    const told = [];
    await convert(path("in"), {
      to: "dxf",
      output: path("out"),
      onProgress: ({ done, total }) => told.push(`${done}/${total}`),
    });
    expect(told).toEqual(["0/2", "1/2", "2/2"]);
  });

  test("shows the time left at the pace so far, and nothing at first or in a pipe", () => {
    vi.stubEnv("TERM", "xterm");
    onTestFinished(() => vi.unstubAllEnvs());
    const [written, times] = [[], [0, 100, 2000, 2050, 60_000]];
    const bar = createProgressBar({ isTTY: true, write: (text) => written.push(text.slice(4)) }, () => times.shift());
    for (const done of [0, 1, 100, 101, 200]) bar.show({ done, total: 1000 });
    bar.clear();
    expect(written).toEqual([
      "[##------------------] 100/1000, 18 s left",
      "[####----------------] 200/1000, 4 min left",
      "",
    ]);
    expect(createProgressBar({ write: () => {} })).toBeUndefined();
  });
});
