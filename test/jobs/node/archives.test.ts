import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { convert, diff, inspect, lint } from "../../../jobs/node/index.js";
import { createFolder } from "../../support/folders.js";
import { createNc, OUTLINE } from "../../support/nc.js";

const NC = createNc(OUTLINE);
const pack = (files, options) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])), options));
const listFaults = ({ diagnostics }, root) =>
  diagnostics.map(({ file, code }) => `${file.slice(root.length + 1)} ${code}`);

describe("an archive that is read", () => {
  test("counts as a folder", async () => {
    const files = {
      "a.nc1": NC,
      "Träger/b.NC": NC,
      "c.001": NC,
      "a.dxf": "x",
      "read.txt": "x",
      "__MACOSX/._a.nc1": "x",
    };
    const { path, list, read } = createFolder({ "job.ZIP": pack(files), "a.nc1": NC });
    const { ok } = await convert(path("job.ZIP"), { to: "svg", output: path("out") });
    await convert(path("a.nc1"), { to: "svg", output: path("plain") });
    expect([ok, list("out")]).toEqual([true, ["Träger/b.svg", "a.svg", "c.001.svg"]]);
    expect(read("out/a.svg")).toBe(read("plain/a.svg"));
    expect((await inspect(path("*.zip"))).parts.map(({ mark }) => mark)).toEqual(["P1", "P1", "P1"]);
  });

  test("is compared and linted as one", async () => {
    const open = createNc("AK|v 0 0 0|200 0 0|200 100 0|0 100 0|0 50 0");
    const { path } = createFolder({
      "a.zip": pack({ "p.nc1": NC, "q.nc1": NC.replace("P1", "P2") }),
      "b.zip": pack({ "p.nc1": NC }),
      "c.zip": pack({ "p.nc1": open }),
    });
    expect((await diff(path("a.zip"), path("b.zip"))).counts).toMatchObject({ same: 1, removed: 1, changed: 0 });
    expect((await lint(path("c.zip"))).counts).toEqual({ "contour-open": 1 });
  });

  test("cannot lead out of the output folder, or to a name that Windows refuses", async () => {
    const names = ["../../a.nc1", "/etc/b.nc1", "C:\\x\\c.nc1", "CON.nc1", "x/../../d?.nc1"];
    const { path, list } = createFolder({ "job.zip": pack(Object.fromEntries(names.map((name) => [name, NC]))) });
    await convert(path("job.zip"), { to: "dxf", output: path("p/q/out") });
    expect(list("p")).toEqual(["CON_", "C_/x/c", "__/__/a", "etc/b", "x/__/__/d_"].map((name) => `q/out/${name}.dxf`));
  });

  test("gives no file for one with a changed digit, and all the others", async () => {
    const bytes = pack({ "a.nc1": NC, "b.nc1": NC }, { level: 0 });
    bytes.write("9", bytes.indexOf("S355") + 1);
    const { path, list } = createFolder({ "job.zip": bytes });
    const result = await convert(path("job.zip"), { to: "dxf", output: path("out") });
    expect([listFaults(result, path()), list("out")]).toEqual([
      [expect.stringMatching(/^job.zip.a.nc1 bad-archive/)],
      ["b.dxf"],
    ]);
  });

  test("costs only itself if it is cut short, empty or locked", async () => {
    const locked = pack({ "a.nc1": NC });
    locked[locked.indexOf("PK\x01\x02", 0, "latin1") + 8] |= 1;
    const files = {
      "cut.zip": pack({ "a.nc1": NC }).subarray(0, 80),
      "none.zip": pack({ "x.txt": "x" }),
      "pw.zip": locked,
      "b.nc1": NC,
    };
    const { path, list } = createFolder(files);
    const { diagnostics } = await convert(
      Object.keys(files).map((name) => path(name)),
      { to: "dxf", output: path("out") },
    );
    expect(diagnostics.map(({ message }) => message)).toEqual(
      [/cut short/, /archive holds no/, /password/].map((pattern) => expect.stringMatching(pattern)),
    );
    expect(list("out")).toEqual(["b.dxf"]);
  });
});

describe("an archive that is written", () => {
  test("holds what a folder would, lists too", async () => {
    const { path, list } = createFolder({ "in/a.nc1": NC, "in/ü/b.nc1": NC });
    const options = { to: "dxf", cutOnly: true, settings: { machines: [{ name: "laser", folder: "laser" }] } };
    await convert(path("in"), { ...options, output: path("out") });
    await convert(path("in"), { ...options, output: path("zips/out.zip") });
    const packed = unzipSync(readFileSync(path("zips/out.zip")));
    expect([list("zips"), Object.keys(packed).sort()]).toEqual([["out.zip"], list("out")]);
    for (const [name, bytes] of Object.entries(packed))
      expect(Buffer.from(bytes)).toEqual(readFileSync(path(`out/${name}`)));
  });

  test("never replaces its input, nor an earlier one with nothing", async () => {
    const { path, read } = createFolder({ "job.zip": pack({ "a.nc1": NC }), "bad.nc1": "ST\n", "old.zip": "old" });
    await expect(convert(path("job.zip"), { to: "dxf", output: path("job.zip") })).rejects.toThrow(/replace an input/);
    const { diagnostics } = await convert(path("bad.nc1"), { to: "dxf", output: path("old.zip") });
    expect([diagnostics.at(-1).code, read("old.zip")]).toEqual(["stale-output", "old"]);
  });
});

describe("a pipe", () => {
  const pipe = (cwd, ...args) =>
    spawnSync(process.execPath, [resolve("dist/bin/shopfile.js"), ...args], { cwd, input: NC, encoding: "utf8" });

  test("carries the file and nothing else", () => {
    const { path, read, run, list } = createFolder({ "a.nc1": NC });
    const { status, stdout, stderr } = pipe(path(), "convert", "-", "--to", "dxf", "--cut-only", "-o", "-");
    expect([status, stderr, list()]).toEqual([0, "", ["a.nc1"]]);
    run("convert", "a.nc1", "--to", "dxf", "--cut-only", "-o", "out");
    expect(stdout).toBe(read("out/a.dxf"));
  });

  test("gets nothing where there are several files", () => {
    const { status, stdout, stderr } = pipe(createFolder().path(), "convert", "-", "--to", "dxf,svg", "-o", "-");
    expect([status, stdout, stderr]).toEqual([3, "", expect.stringContaining("there are 2: stdin.dxf, stdin.svg")]);
  });
});
