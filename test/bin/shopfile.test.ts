import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { createFolder, readSample } from "../support/folders.js";

const FILES = {
  "nc/P1.nc1": readSample("nc/P1.nc1"),
  "bad/X.nc1": readSample("nc/P1.nc1")
    .toString()
    .replace(/^BO\r?\n/m, "$&  v 10,5 20 14\n"),
  "platform.yaml": readSample("platform.yaml"),
  "typo.yaml": "version: 1\nholeClearence: 2\n",
};
const run = (line) => createFolder(FILES).run(...line.split(" ").filter(Boolean));

test("convert says what it did", () => {
  expect(run("convert nc --to dxf -o out")).toMatchObject({
    status: 0,
    stdout: "Converted 1 file to out.\n",
    stderr: "",
  });
  expect(run("convert nc --to dxf -o out --quiet")).toMatchObject({ status: 0, stdout: "" });
});

test("a bad input gives file, line, cause and remedy, and status 3", () => {
  const { status, stdout, stderr } = run("convert bad nc --to dxf -o out");
  expect([status, stdout]).toEqual([3, "Converted 1 file to out; 1 refused.\n"]);
  expect(stderr).toMatch(/^bad.X\.nc1:\d+: error: There is a comma.* Write decimals with a point.*\[bad-line\]\n$/);
});

test("export says where the files are", () => {
  const { status, stdout } = run("export platform.yaml --to nc1,dxf -o shop");
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/G1\.nc1 G1\.dxf[\s\S]*Exported 7 parts \(12 pieces, .* to .*shop\n$/),
  ]);
});

test("inspect shows one part in full, and several as a list", () => {
  expect(run("inspect nc/P1.nc1").stdout).toMatch(/Mark +P1\n[\s\S]*Diameter/);
  const { run: runIn } = createFolder(FILES);
  runIn("export", "platform.yaml", "-o", "shop");
  expect(runIn("inspect", "shop").stdout).toMatch(/^Mark .*\nG1 +1 +IPE240 +S355JR +3824 /);
});

test.each([
  ["convert nc bad --to dxf -o out", 3, "converted"],
  ["export platform.yaml -o out", 0, "manifest"],
  ["export typo.yaml -o out", 3, "diagnostics"],
  ["inspect nc", 0, "parts"],
  ["convert nc --to dwg -o out", 2, "diagnostics"],
  ["convert nc", 2, "diagnostics"],
])("%s --json prints one document", (line, status, key) => {
  const result = run(`${line} --json`);
  expect([result.status, JSON.parse(result.stdout)]).toMatchObject([
    status,
    { ok: status === 0, [key]: expect.anything() },
  ]);
});

test.each([
  ["", "Usage:"],
  ["convrt nc", "Did you mean convert?"],
  ["convert nc -o out", "--to"],
  ["convert nc --to dxf -o out --dryrun", "--dry-run"],
  ["convert gone --to dxf -o out", "no such file"],
  ["convert nc --to dxf -o platform.yaml", "needs a folder"],
  ["export gone.yaml -o out", "no such file"],
  [
    "export platform.yaml -o out --settings typo.yaml",
    'typo.yaml:2: error: The file has the unknown key "holeClearence". Did you mean "holeClearance"?',
  ],
])("%j is wrong usage, and writes nothing", (line, hint) => {
  const folder = createFolder(FILES);
  const { status, stderr } = folder.run(...line.split(" ").filter(Boolean));
  expect([status, stderr, existsSync(folder.path("out"))]).toEqual([2, expect.stringContaining(hint), false]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each(["", "convert", "export", "inspect", "lint", "diff", "edit", "run", "init"])(
  "%j --help has examples",
  (command) => {
    expect(run(`${command} --help`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Examples:\n  shopfile ${command}`),
    });
  },
);
