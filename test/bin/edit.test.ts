import { expect, test } from "vitest";
import { createFolder, readSample } from "../support/folders.js";

test("edit lists its changes in a dry run, and says what it did", () => {
  const { run, list } = createFolder({ "nc/B1.nc1": readSample("nc/B1.nc1"), "bad.nc1": "" });
  const flags = ["--set", "grade=S235", "--multiply", "3", "--rename", "{mark}_{quantity}x", "-o", "out"];
  const dry = run("edit", "nc", ...flags, "--dry-run");
  expect(dry.stdout.replaceAll("\\", "/")).toBe(
    'nc/B1.nc1 -> out/B1_6x.nc1: grade "S355J2" to "S235", quantity 2 to 6\nWould edit 1 file into out.\n',
  );
  expect([dry.status, list()]).toEqual([0, ["bad.nc1", "nc/B1.nc1"]]);
  const { status, stdout } = run("edit", "nc", "bad.nc1", ...flags, "--json");
  expect([status, JSON.parse(stdout), list("out")]).toMatchObject([3, { refused: ["bad.nc1"] }, ["B1_6x.nc1"]]);
  expect(run("edit", "nc", "--mirror", "--in-place", "-q")).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(run("edit", "nc", "--mirror").status).toBe(2);
});
