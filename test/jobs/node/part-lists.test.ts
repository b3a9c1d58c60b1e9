import { expect, test } from "vitest";
import { convert } from "../../../jobs/node/index.js";
import { createFolder } from "../../support/folders.js";
import { BEAM, createNc, OUTLINE } from "../../support/nc.js";

async function run(settings) {
  const folder = createFolder({ "in/p.nc1": createNc(OUTLINE), "in/b.nc1": createNc("BO|v 50 60 18", BEAM) });
  const { ok } = await convert(folder.path("in"), { to: "nc1", output: folder.path("out"), settings });
  expect(ok).toBe(true);
  const read = (name) => folder.read(`out/${name}`).trimEnd().split("\r\n\r\n");
  const listFiles = (name) =>
    read(name)[0]
      .split("\r\n")
      .slice(1)
      .map((row) => row.split(",").at(-1));
  return { read, listFiles, names: folder.list().filter((name) => /^out.*\.(xsr|nc1)$/.test(name)) };
}

const plates = { name: "table", takes: { kinds: "plate" } };

test("machines that share a list each keep their own mode and decimals", async () => {
  const { read, names } = await run({
    machines: [
      { name: "line", takes: { profiles: "I" }, partList: "beside" },
      { ...plates, partList: "embedded", dstv: { decimals: 1 } },
    ],
  });
  const [, ...embedded] = read("parts.xsr");
  expect(names).toEqual(["out/b.nc1", "out/parts.xsr"]);
  expect(embedded).toEqual([expect.stringMatching(/ 200\.0 +100\.0 /)]);
});

test("a part that two machines make is in their list once", async () => {
  const machines = [{ ...plates, to: "dxf", also: true }, { name: "line" }];
  expect((await run({ partList: true, machines })).listFiles("parts.xsr")).toEqual(["b.nc1", "p.nc1"]);
});

test.each([
  [".", "parts.xsr", ["nc/beams/b.nc1", "nc/plates/p.nc1"]],
  ["nc\\mis", "nc/mis/parts.xsr", ["../beams/b.nc1", "../plates/p.nc1"]],
])("a list in the folder %s names the files of all machines from there", async (folder, name, files) => {
  const machines = [
    { ...plates, folder: "nc/plates" },
    { name: "line", folder: "nc/beams" },
  ];
  expect((await run({ partList: { folder }, machines })).listFiles(name)).toEqual(files);
});

test("one machine can be without the list of the others", async () => {
  const { names, listFiles } = await run({
    partList: "alone",
    machines: [{ ...plates, partList: false }, { name: "line" }],
  });
  expect([names, listFiles("parts.xsr").length]).toEqual([["out/p.nc1", "out/parts.xsr"], 1]);
});
