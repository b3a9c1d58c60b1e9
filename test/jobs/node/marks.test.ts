import { expect, test } from "vitest";
import { readDstv } from "../../../formats/dstv/index.js";
import { convert, exportModel } from "../../../jobs/node/index.js";
import { createFolder } from "../../support/folders.js";
import { member } from "../../support/models.js";
import { createNc, OUTLINE } from "../../support/nc.js";

/** HEB200s of 1000, each with a lug of 10 by 120 across its top flange, or none. */
function createModel(...lugs) {
  const beams = lugs.map((_, row) =>
    member("HEB200", 1000, { id: `b${row}`, start: [0, 1000 * row, 0], end: [1000, 1000 * row, 0] }),
  );
  const plates = lugs.flatMap((lug, row) => {
    if (!lug) return [];
    const { x, height = 100 } = lug;
    const corners = [
      [-40, 200],
      [-160, 200],
      [-160, 200 + height],
      [-40, 200 + height],
    ];
    return {
      id: `l${row}`,
      profile: "PL10",
      grade: "S235JR",
      outline: corners.map(([y, z]) => [x, y + 1000 * row, z]),
    };
  });
  return { parts: [...beams, ...plates], welds: plates.map(({ id }) => ({ parts: [id.replace("l", "b"), id] })) };
}

async function run(model, settings, options = {}) {
  const folder = createFolder();
  const result = await exportModel(model, { output: folder.path(), settings, ...options });
  const beams = result.manifest.parts.filter(({ profile }) => profile === "HEB200");
  return {
    ...result,
    folder,
    beams,
    groups: beams.map(({ ids }) => ids.join()),
    readTop: (name) => readDstv(folder.read(name)).part.faces.o,
  };
}

test.each([{ popMarks: [{}] }, { contourMarks: [{}] }])(
  "%j counts in numbering, but not which end a beam starts at",
  async (settings) => {
    const model = createModel({ x: 300 }, { x: 400 }, undefined, { x: 700 });
    expect((await run(model, {})).groups).toEqual(["b0,b1,b2,b3"]);
    expect((await run(model, settings)).groups).toEqual(["b0,b3", "b1", "b2"]);
  },
);

test("only the machines that take a part mark it, each in its own way, and it verifies", async () => {
  const machines = [
    { name: "plates", takes: { profiles: "B" }, popMarks: [{ at: "left" }] },
    { name: "a", folder: "a", also: true, popMarks: [{}] },
    { name: "b", folder: "b", contourMarks: [{ method: "powder" }] },
  ];
  const { ok, readTop, beams } = await run(createModel({ x: 300 }), { machines }, { verify: true });
  expect([ok, beams[0].verified]).toEqual([true, true]);
  expect(readTop("a/M1.nc1")).toMatchObject({ holes: [{ x: 300, y: 100, diameter: 0 }], marks: [] });
  expect(readTop("b/M1.nc1")).toMatchObject({ holes: [], marks: [{ method: "powder" }] });
});

test("beams that differ only in the marks stamped beside their outlines are two parts", async () => {
  const model = createModel({ x: 300 }, { x: 300, height: 150 }, { x: 300 });
  expect((await run(model, { contourMarks: [{}] })).groups).toEqual(["b0,b1,b2"]);
  const { groups, readTop } = await run(model, { contourMarks: [{ stamp: true }] });
  expect(groups).toEqual(["b0,b2", "b1"]);
  // 10 after the lug's side, at 305.
  expect(["M1.nc1", "M2.nc1"].map((name) => readTop(name).stamps)).toMatchObject([
    [{ text: "P1", x: 315 }],
    [{ text: "P2", x: 315 }],
  ]);
});

test("a hardstamp that replaces a file's stamps leaves the marks beside the outlines", async () => {
  const settings = { hardstamp: { replace: true }, contourMarks: [{ stamp: true }] };
  const { readTop } = await run(createModel({ x: 300 }), settings);
  // 10 mm after the lug, which ends at 305.
  expect(readTop("M1.nc1").stamps).toMatchObject([{ text: "P1", x: 315 }]);
});

test("a marked part is unchanged in the next revision, until its lug moves", async () => {
  const settings = { contourMarks: [{ stamp: true }] };
  const previous = (await run(createModel({ x: 300 }), settings)).folder.path("manifest.json");
  expect((await run(createModel({ x: 300 }), settings, { previous })).changes).toEqual([]);
  expect((await run(createModel({ x: 320 }), settings, { previous })).changes).toMatchObject([
    { change: "changed", mark: "M1" },
  ]);
});

test("two beams under one given mark must have the same pop marks", async () => {
  const model = createModel({ x: 300 }, { x: 400 });
  const parts = model.parts.map((part) => (part.start ? { ...part, mark: "B1" } : part));
  const { manifest } = await run({ ...model, parts }, { popMarks: [{}] });
  expect(manifest.skipped).toMatchObject(
    Array(2).fill({ code: "mark-clash", reason: expect.stringContaining("pop or contour marks") }),
  );
});

test("convert turns a customer's plate whose pop marks are on the back", async () => {
  const { path, read } = createFolder({ "a.nc1": createNc(`${OUTLINE}|BO|h 50 30 0`) });
  await convert(path("a.nc1"), { to: "nc1", output: path("out"), settings: { popMarkOptions: { back: "turn" } } });
  expect(readDstv(read("out/a.nc1")).part.faces).toMatchObject({ v: { holes: [{ x: 50, y: 70 }] }, h: { holes: [] } });
});
