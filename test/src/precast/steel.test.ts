import fc from "fast-check";
import { expect, test } from "vitest";
import { hasPlainHooks, listBarPoints, toCenterLine } from "../../../src/precast/bar.js";
import { fitPanel, getPanelSize } from "../../../src/precast/index.js";
import { fitBends } from "../../../src/precast/rules/fit-bends.js";
import {
  cast,
  castOne,
  catchFaults,
  createBar,
  createMesh,
  createWall,
  listBarRecords,
  listBlocks,
  listCorners,
  tidy,
  writeLines,
} from "../../support/precast.js";

const listRecords = (more, options = {}) =>
  listBarRecords(writeLines(fitBends(castOne(createWall(more), options), hasPlainHooks, options.bars).panel).lines);
// On the centre line: an L of 100, a main leg of 1000, and a U of 80 and 150.
const HOOKED = createBar([
  [200, 500, 140],
  [200, 500, 40],
  [1200, 500, 40],
  [1200, 500, 120],
  [1050, 500, 120],
]);
const STIRRUP = createBar([
  [200, 500, 40],
  [500, 500, 40],
  [500, 700, 40],
]);
const STRAIGHT = createBar([
  [200, 900, 40],
  [1200, 900, 40],
]);

test("hooks are written by their outside, from the start of the unfolded bar", () => {
  const { lines } = writeLines(castOne(createWall({ bars: [HOOKED] })));
  // 105 + 1010 + 90 + 155, from 195 - 105.
  expect(listBlocks(lines, "RODSTOCK")[0].slice(1)).toEqual([
    "001 000 4 B500B      00001 010 01360 +00090 +00500 +00000 +000            0",
    "000 040 001 00000 00000 00040 001",
    "001 00105 00000 00000 00000 000 005 00155 00090 00000 00000 000 +000",
  ]);
});

test.each([
  [{ length: "center" }, 1330, 100],
  [{ length: "outside-total" }, 1360, 100],
  // Three bends with a radius of 25 on the axis, which each save 25 × (2 - π/2).
  [{ length: "developed" }, 1298, 100],
  [{ unfold: "all" }, 1360, 90],
])("with %j the bar is %d long from x %d", (bars, length, x) => {
  expect(listRecords({ bars: [HOOKED] }, { bars })).toMatchObject([{ length, at: [x, 500, 40] }]);
});

test("a bend that the format lacks is unfolded with a warning, unasked; or refused", () => {
  const panel = castOne(createWall({ bars: [STIRRUP, HOOKED] }));
  const fitted = [undefined, "free", "all"].map((unfold) => fitBends(panel, hasPlainHooks, { unfold }));
  expect(
    fitted.map((own) => [own.panel.bars.map(({ after }) => after.length), own.diagnostics.map(({ code }) => code)]),
  ).toEqual([
    [[0, 2], ["bars-unfolded"]],
    [[0, 2], []],
    [[0, 0], []],
  ]);
  expect(tidy(fitted[0].panel.bars[0])).toMatchObject({ at: [200, 500, 40], length: 510 });
  expect(catchFaults(() => listRecords({ bars: [STIRRUP] }, { bars: { unfold: "none" } }))).toMatchObject([
    { code: "not-supported" },
  ]);
  expect(listRecords({ bars: [HOOKED] }, { bars: { unfold: "all", origin: "start" } })[0].at).toEqual([200, 500, 140]);
  // Turned over, its hooks point down, and it starts from its other end.
  expect(listRecords({ topInForm: "back", bars: [createBar(HOOKED.points.slice(0, 3))] })).toMatchObject([
    { length: 1110, at: [2800, 500, 160] },
  ]);
});

test("any bar in space is traced through its own points, from either end", () => {
  const step = fc
    .tuple(...[0, 1, 2].map(() => fc.constantFrom(-300, -120, 0, 0, 150, 400)))
    .filter((own) => own.some(Boolean));
  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 5 }), (steps) => {
      const isTurn = (a, b) => [0, 1, 2].some((axis) => a[axis] * b[(axis + 1) % 3] !== b[axis] * a[(axis + 1) % 3]);
      fc.pre(steps.every((own, index) => index === 0 || isTurn(own, steps[index - 1])));
      const points = steps.reduce(
        (all, own) => all.concat([all.at(-1).map((value, axis) => value + own[axis])]),
        [[2000, 1200, 100]],
      );
      const traced = listBarPoints(toCenterLine(castOne(createWall({ bars: [createBar(points)] })).bars[0]));
      expect([points, points.toReversed()]).toContainEqual(tidy(traced));
    }),
  );
});

test.each([
  [{ straight: "no-hooks" }, [510, 1000]],
  [{ straight: "none" }, [510]],
  [{ bent: "none" }, [1360, 1000]],
  [{ straight: "collected", bent: "collected" }, []],
])("bars %j", (bars, lengths) => {
  expect(listRecords({ bars: [HOOKED, STIRRUP, STRAIGHT] }, { bars }).map(({ length }) => length)).toEqual(lengths);
});

test.each([
  [undefined, [90, 0, 45]],
  ["any", [270, 180, 45]],
  ["ascending", [0, 45, 90]],
  ["descending", [90, 45, 0]],
])("directions %s", (angles, expected) => {
  const bars = [
    [0, -400],
    [-400, 0],
    [400, 400],
  ].map(([x, y]) =>
    createBar([
      [1000, 1000, 40],
      [1000 + x, 1000 + y, 40],
    ]),
  );
  expect(listRecords({ bars }, { bars: { angles } }).map(({ angle }) => angle)).toEqual(expected);
});

// Wires along at y 30, 230, ... 830, from x 25 to 1035; across at x 30, 230, ... 1030, from y 25 to 835.
const SMALL = { size: [1060, 860], meshes: [createMesh()] };
const listRows = (more, options) =>
  listRecords({ ...SMALL, ...more }, { ...options, bars: { group: true, ...options?.bars } }).map(
    ({ type, count, length, at }) => `${type}: ${count} of ${length} at ${at}`,
  );

test("a mesh fills its layer, and its equal wires can be one record", () => {
  expect(listRecords(SMALL)).toHaveLength(11);
  expect(listRows()).toEqual(["1: 5 of 1010 at 25,30,30", "2: 6 of 810 at 30,25,40"]);
  // 9.91 m at 0.617 kg/m.
  expect(getPanelSize(castOne(createWall(SMALL))).steelWeight).toBe(6.114);
  const mesh = createMesh({ outer: "across", edgeCover: 50, along: { diameter: 10, spacing: 300, first: 100 } });
  expect(listRows({ meshes: [mesh] })).toEqual(["1: 3 of 960 at 50,100,40", "2: 5 of 760 at 55,50,30"]);
});

test("wires keep their cover from an opening, unless they steady the mesh", () => {
  const openings = [{ at: [200, 200], size: [500, 500] }];
  expect(listRows({ openings })).toEqual([
    ...["1: 2 of 1010 at 25,30,30", "1: 3 of 150 at 25,230,30", "1: 3 of 310 at 725,230,30"],
    ...[
      "2: 2 of 810 at 30,25,40",
      "2: 3 of 150 at 230,25,40",
      "2: 3 of 110 at 230,725,40",
      "2: 1 of 810 at 1030,25,40",
    ],
  ]);
  const whole = listRecords({ ...SMALL, openings }, { meshes: { stabilize: 400 } }).filter(
    ({ length }) => length > 800,
  );
  expect(whole.map(({ at, angle }) => at[angle ? 0 : 1])).toEqual([30, 430, 830, 30, 430, 830, 1030]);
});

test("a mesh's hooks point into the concrete", () => {
  const along = { diameter: 10, spacing: 200, startHook: [120, 80], endHook: [100] };
  const panel = castOne(createWall({ ...SMALL, meshes: [createMesh({ along, face: "front" })] }), {
    rotation: "none",
    meshes: { origin: "corner" },
  });
  // Turned end for end, the L is at the start.
  expect(tidy(panel.meshes[0])).toMatchObject({
    at: [-75, 25, 30],
    bars: { 0: { at: [100, 5, 0], before: [{ length: 100, bend: 90 }], after: [{ length: 120 }, { length: 80 }] } },
  });
});

test("a mesh can be loose, plotted, left out, or turned square", () => {
  const count = (meshes) => {
    const panel = castOne(createWall(SMALL), { meshes });
    return [panel.meshes.length, panel.bars.length, panel.mountParts[0]?.figures.length ?? 0];
  };
  expect([{}, { as: "loose" }, { as: "mount-part" }, { straight: false }, { bent: false }].map(count)).toEqual([
    [1, 0, 0],
    [0, 11, 0],
    [0, 0, 11],
    [0, 0, 0],
    [1, 0, 0],
  ]);
  const listAngles = (as) => [
    ...new Set(listRecords({ meshes: [createMesh({ angle: 20 })] }, { meshes: { as } }).map(({ angle }) => angle)),
  ];
  expect([listAngles("mesh"), listAngles("turned")]).toEqual([
    [20, 110],
    [0, 90],
  ]);
});

const lay = (name, z, more) =>
  createBar(
    [
      [100, 100, z],
      [900, 100, z],
    ],
    { name, repeat: { count: 2, step: [0, 200, 0] }, ...more },
  );
const listSteel = (panel) => [
  panel.bars.map(({ type }) => type),
  ...panel.meshes.map(({ name, bars }) => [name, ...bars.map(({ type }) => type)]),
];

test.each([
  [{}, [[4, 4, 4, 9]]],
  [{ bars: { types: "layer" } }, [[1, 5, 1, 9]]],
  [
    { meshes: { collect: "{item}" } },
    [
      [4, 9],
      ["A", 1, 5],
    ],
  ],
  [
    { meshes: { collect: "{grade}", name: "{grade}.{counter}", collectWithin: 50 } },
    [[9], ["B500B.1", 1, 1], ["B500B.2", 5]],
  ],
  [{ meshes: { collect: "{item}" }, bars: { welded: ["B"] } }, [[9], ["A", 1, 5, 8]]],
])("types and collecting with %j", (options, steel) => {
  const wall = createWall({
    bars: [lay("A", 40), lay("A", 160), lay("B", 50, { repeat: undefined })],
    strands: [lay("A", 100)],
  });
  expect(listSteel(castOne(wall, options))).toEqual(steel);
});

test("meshes are sorted, and bars get articles, spacers and the manual flag", () => {
  const wall = createWall({
    ...SMALL,
    meshes: [createMesh({ name: "UP", face: "front" }), createMesh()],
    bars: [
      {
        ...STRAIGHT,
        name: "X",
        points: [
          [100, 100, 40],
          [900, 100, 40],
        ],
      },
    ],
  });
  const spacers = { types: [{ cover: 25, type: 5 }], start: 500, pitch: 1000 };
  const panel = castOne(wall, {
    meshes: { sort: true, article: "{mesh}{diameter}" },
    bars: { manual: ["X"], article: "{item}", spacers },
  });
  expect(panel.meshes.map(({ name }) => name)).toEqual(["M", "UP"]);
  const [loose, lower] = listBlocks(
    writeLines(panel, { allow: ["spacers", "barArticle", "barManual"] }).lines,
    "RODSTOCK",
  );
  expect([loose[1].slice(63), loose[2], lower[1].slice(63), lower[2]]).toEqual([
    "X          1",
    "000 000 000 00000 00000 00040 000",
    "M10        0",
    "005 000 000 00500 01000 00000 000",
  ]);
  expect(
    castOne(wall, { bars: { spacers: { ...spacers, on: "type-1-thin" } } }).meshes[1].bars[0].spacers,
  ).toBeUndefined();
  expect(catchFaults(() => cast(wall, { bars: { spacers: { ...spacers, on: "all" } } }))).toMatchObject([
    { message: expect.stringMatching(/No spacer/) },
  ]);
});

const GIRDER = {
  name: "KT",
  start: [2000, 300, 30],
  end: [100, 300, 30],
  height: 250,
  width: 80,
  topChord: 8,
  weight: 1.5,
  repeat: { count: 2, step: [0, 600, 0] },
};
const castGirders = (girders, more) =>
  castOne(createWall({ girders: [GIRDER], meshes: [createMesh()], ...more }), { girders });

test("a girder is its top chord, or its others, or end symbols", () => {
  const describe = (girders) =>
    castGirders(girders).girders.map(({ at, angle, count, spacing }) => tidy([...at, angle, count, spacing]).join())[0];
  expect(
    [{}, { line: "bottom" }, { line: "all", noCover: true }, { line: "none" }, { inMesh: true }].map(describe),
  ).toEqual(["100,300,30,0,1,0", "100,260,30,0,2,80", "100,260,0,0,3,40", undefined, undefined]);
  expect([castGirders({}).productionThickness, castGirders({ inMesh: true }).meshes[0].girders.length]).toEqual([
    280, 2,
  ]);
  const symbols = ["top", "bottom"].map((endSymbols) =>
    castGirders({ endSymbols }).mountParts.map(({ figures }) => listCorners(figures[0])),
  );
  expect([symbols[0].slice(0, 2), symbols[1].length]).toEqual([
    [
      [
        [100, 300],
        [120, 300],
      ],
      [
        [1980, 300],
        [2000, 300],
      ],
    ],
    8,
  ]);
  expect(listBlocks(writeLines(castGirders({}), { allow: ["girderWeight"] }).lines, "BRGIRDER")[0].slice(0, 3)).toEqual(
    ["002", "001 000 00001 KT         01900 +00100 +00300 +00000 +000 1", "000 000 250 01.500 08 000 00030 000"],
  );
  expect(catchFaults(() => castGirders({}, { topInForm: "back" }))).toMatchObject([{ code: "not-supported" }]);
});

test.each([
  [{ diameter: [12, 16] }, /diameter of 10/],
  [{ length: [1100, 6000] }, /length of 1000/],
  [{ leg: [100, 2000] }, /leg of 90/],
  [{ meshAlong: [0, 1000] }, /length of 1010, outside limits.meshAlong/],
  [{ meshAcross: [900, 3000] }, /length of 810, outside limits.meshAcross/],
  [{ overhang: [10, 100] }, /overhang of 5,/],
  [{ spacings: [150, 300] }, /spacing of 200/],
])("the limit %j is held", (limits, message) => {
  const wall = createWall({
    ...SMALL,
    size: [1060, 860],
    bars: [
      HOOKED,
      {
        ...STRAIGHT,
        points: [
          [20, 100, 40],
          [1020, 100, 40],
        ],
      },
    ],
  });
  expect(catchFaults(() => cast(wall, { limits }))).toMatchObject([
    { code: "bar-limit", id: "W", message: expect.stringMatching(message) },
  ]);
  expect(
    cast(wall, {
      limits: { diameter: [10, 10], length: [1000, 1360], meshAlong: [0, 1010], overhang: [5, 5], spacings: [200] },
    }).diagnostics,
  ).toEqual([]);
});

test.each([
  ["drop-bar", [[], ["M", 1]]],
  ["drop-mesh", [[]]],
  ["loose", [[4], ["M", 1]]],
  ["welded", [[], ["M", 1, 8]]],
  ["ignore", [[], ["M", 1, 2]]],
  ["manual", [[], ["M", 1, 2]]],
])("wires that break a limit, as %s", (invalid, steel) => {
  const { panels, diagnostics } = cast(createWall(SMALL), {
    limits: { meshAcross: [900, 3000], invalid },
    bars: { group: true },
  });
  expect(listSteel(panels[0])).toEqual(steel);
  expect(diagnostics).toMatchObject([
    { code: "bar-limit", severity: "warning", message: expect.stringContaining("6 in all") },
  ]);
  expect(Boolean(panels[0].meshes[0]?.bars[1]?.isManual)).toBe(invalid === "manual");
  if (invalid === "loose") expect(tidy(panels[0].bars[0])).toMatchObject({ at: [30, 25, 40], count: 6 });
});

test("the rules that need no model change nothing the second time", () => {
  const options = {
    bars: { group: true, angles: "descending" },
    meshes: { origin: "corner", sort: true },
    limits: { meshAcross: [900, 3000], invalid: "loose" },
  };
  const { panel } = fitPanel(
    castOne(createWall({ openings: [{ at: [900, 700], size: [800, 1200] }], meshes: [createMesh()], bars: [HOOKED] })),
    options,
  );
  expect(tidy(fitPanel(panel, options).panel)).toEqual(tidy(panel));
});

test("hooks at openings can be left out, and run back no further than their piece", () => {
  const listHooks = (hookOpenings) => {
    const meshes = [createMesh({ along: { diameter: 10, spacing: 200, startHook: [120, 400], hookOpenings } })];
    const { bars } = castOne(createWall({ ...SMALL, meshes, openings: [{ at: [200, 200], size: [500, 100] }] }))
      .meshes[0];
    return tidy(bars.slice(0, 3).map(({ before }) => before[1]?.length ?? 0));
  };
  expect([listHooks(undefined), listHooks(false)]).toEqual([
    [400, 150, 310],
    [400, 150, 0],
  ]);
});

test("a leg that has no room for its curve is reported", () => {
  // On a mandrel of 40, a bar of 10 needs 25 of its centre line.
  const listCodes = (z) =>
    cast(
      createWall({
        bars: [
          createBar([
            [100, 100, z],
            [100, 100, 40],
            [900, 100, 40],
          ]),
        ],
      }),
    ).diagnostics.map(({ code }) => code);
  expect([listCodes(65), listCodes(60)]).toEqual([[], ["bar-impossible"]]);
});
