import { describe, expect, test } from "vitest";
import { getEdgePoint } from "../../../../src/geometry/edge.js";
import { getArea, getBounds, listEdges } from "../../../../src/geometry/loop.js";
import { stampLabels } from "../../../../src/machine/marking/stamp-labels.js";
import { beam, fin, mark, pad, sheet, stiffener, stub, weld } from "../../../support/marking.js";
import { at, boxCut, member } from "../../../support/models.js";
import { withoutNoise } from "../../../support/parts.js";

const trace = (model, row = {}, id = "m") => mark(model, { contourMarks: [row] }, id);
const box = (face, [x0, x1], [y0, y1]) => [face, [x0, y0], [x1, y0], [x1, y1], [x0, y1], [x0, y0]];
const onTop = { type: "fitting", point: at(0, 200, 0), normal: at(0, -1, 0) };
const getLoop = ({ part }, face) => part.faces[face].marks[0].vertices.slice(0, -1);
const QUARTER = 0.4142;

describe("what lands", () => {
  test.each([0, 3, 5, -1])("a plate on edge, with a gap of %d", (gap) => {
    expect(trace(weld(beam(), fin([400, 40], [400, 160], gap))).lines).toEqual([box("o", [395, 405], [40, 160])]);
  });

  test("a stiffener, between its snipes", () => {
    expect(trace(weld(beam(), stiffener(400))).lines).toEqual([box("v", [395, 405], [35, 165])]);
  });

  test("a plate with a weld preparation, in its whole thickness", () => {
    const cuts = [{ type: "line", point: at(395, 200, 0), normal: at(1, -1, 0) }];
    expect(trace(weld(beam(), fin([400, 40], [400, 160], 0, { cuts }))).lines).toEqual([
      box("o", [395, 405], [40, 160]),
    ]);
  });

  test("a leaning plate, as wide as its bevel", () => {
    // At 3 in 4, 10 mm are 12.5 along the flange.
    const leaning = sheet(
      [
        [385, 180, 40],
        [385, 180, 160],
        [460, 280, 160],
        [460, 280, 40],
      ],
      { cuts: [onTop] },
    );
    expect(trace(weld(beam(), leaning)).lines).toEqual([box("o", [393.75, 406.25], [40, 160])]);
  });

  test("a lying plate, with its arcs", () => {
    expect(trace(weld(beam(), pad([300, 500], [40, 160], 20))).lines).toEqual([
      [
        "o",
        [300, 60, QUARTER],
        [320, 40],
        [480, 40, QUARTER],
        [500, 60],
        [500, 140, QUARTER],
        [480, 160],
        [320, 160, QUARTER],
        [300, 140],
        [300, 60],
      ],
    ]);
  });

  // The areas are those of the section tables. A tube counts as filled: 100 by 60, less four corners of radius 10.
  test.each([
    ["IPE120", 1321, [120, 64]],
    ["UPE100", 1250, [100, 55]],
    ["L80x80x8", 1227, [80, 80]],
    ["RHS100x60x5", 6000 - (4 - Math.PI) * 10 ** 2, [100, 60]],
  ])("the end of %s", (profile, area, [depth, width]) => {
    const loop = getLoop(trace(weld(beam(), stub(profile, [500, 200, 100], [500, 600, 100], [1, 0, 0]))), "o");
    expect(getArea(loop) / area).toBeCloseTo(1, 2);
    expect(withoutNoise(getBounds([loop]), 2)).toEqual({
      minX: 500 - depth / 2,
      maxX: 500 + depth / 2,
      minY: 100 - width / 2,
      maxY: 100 + width / 2,
    });
  });

  // The zed's flanges reach 31 to each side of a web of 2.
  test.each(["T80x60x6x8 custom", "Z80x31x10x2r3"])("the end of %s", (profile) => {
    const loop = getLoop(trace(weld(beam(), stub(profile, [500, 200, 100], [500, 600, 100], [1, 0, 0]))), "o");
    expect(withoutNoise(getBounds([loop]), 2)).toEqual({ minX: 460, maxX: 540, minY: 70, maxY: 130 });
    // The tee's flange is up, which is towards the beam's end.
    if (profile.startsWith("T")) expect(loop.filter(({ y }) => y === 70).map(({ x }) => x)).toEqual([532, 540]);
  });

  test("a rod that lies on the flange, by its shadow", () => {
    expect(trace(weld(beam(), stub("D20", [300, 210, 100], [500, 210, 100], [0, 1, 0]))).lines).toEqual([
      box("o", [300, 500], [90, 110]),
    ]);
  });

  test("a round tube: a circle, or at a slope an ellipse", () => {
    expect(trace(weld(beam(), stub("CHS60.3x4", [500, 600, 100], [500, 200, 100], [1, 0, 0]))).lines).toEqual([
      ["o", [469.85, 100, 1], [530.15, 100, 1], [469.85, 100]],
    ]);
    const loop = getLoop(
      trace(weld(beam(), stub("CHS60.3x4", [500, 200, 100], [900, 500, 100], [0, 0, 1], [onTop]))),
      "o",
    );
    const points = listEdges(loop).flatMap((edge) => [0, 0.25, 0.5].map((share) => getEdgePoint(edge, share)));
    // The sine of the slope is 0.6.
    for (const { x, y } of points) expect(Math.hypot((x - 500) * 0.6, y - 100)).toBeCloseTo(30.15, 1);
    expect(getArea(loop) / ((Math.PI * 30.15 ** 2) / 0.6)).toBeCloseTo(1, 2);
  });

  test("a sloped beam, stretched along its slope", () => {
    const loop = getLoop(
      trace(weld(beam(), stub("IPE120", [500, 200, 100], [900, 500, 100], [0, 1, 0], [onTop]))),
      "o",
    );
    expect(withoutNoise(getBounds([loop]), 1)).toEqual({ minX: 400, maxX: 600, minY: 68, maxY: 132 });
    expect((getArea(loop) * 0.6) / 1321).toBeCloseTo(1, 2);
  });

  test("a coped beam, by what is left of its web", () => {
    const cuts = [
      [0, 60],
      [140, 200],
    ].map((ys) => boxCut([400, 600], ys, [100, 210]));
    const coped = stub("IPE120", [500, 100, 104.5], [500, 100, 600], [0, 1, 0], cuts);
    expect(trace(weld(beam(), coped)).lines).toEqual([box("v", [497.8, 502.2], [60, 140])]);
  });

  test("a channel on its toes, and an angle on its leg", () => {
    // UPE100 is 55 wide, with flanges of 7.5.
    expect(trace(weld(beam(), stub("UPE100", [300, 227.5, 100], [500, 227.5, 100], [0, 0, 1]))).lines).toEqual([
      box("o", [300, 500], [50, 57.5]),
      box("o", [300, 500], [142.5, 150]),
    ]);
    expect(trace(weld(beam(), stub("L80x80x8", [300, 240, 100], [500, 240, 100], [0, 1, 0]))).lines).toEqual([
      box("o", [300, 500], [60, 140]),
    ]);
  });

  test.each([
    ["UPE200", "h", [0, -80]],
    ["UPE200", "v", [6, 80]],
    ["L200x100x10", "h", [0, -80]],
    ["RHS200x100x6", "v", [100, 180]],
    ["RHS200x100x6", "h", [0, -80]],
    ["PL20*200", "v", [20, 80]],
    ["PL20*200", "h", [0, -80]],
  ])("on %s, face %s", (profile, face, [near, far]) => {
    const lug = sheet([
      [400, 40, near],
      [400, 90, near],
      [400, 90, far],
      [400, 40, far],
    ]);
    expect(trace(weld(member(profile, 1000), lug)).lines).toEqual([box(face, [395, 405], [40, 90])]);
  });
});

describe("options", () => {
  const model = weld(beam(), fin([400, 40], [400, 160]));

  test.each([
    [undefined, ["punch"]],
    ["powder", ["powder"]],
    ["both", ["punch", "powder"]],
  ])("method %s", (method, methods) => {
    expect(trace(model, { method }).part.faces.o.marks.map((line) => line.method)).toEqual(methods);
  });

  test("the edge distance opens an outline", () => {
    expect(trace(weld(beam(), fin([400, 40], [400, 200])), { edgeDistance: 15 }).lines).toEqual([
      ["o", [395, 185], [395, 40], [405, 40], [405, 185]],
    ]);
  });

  test("a line that crosses the edge distance at a fine angle stops there", () => {
    // The plate's side runs from (100, 14.97) to (500, 15.97), so it reaches 15 at x = 112.
    const { lines } = trace(weld(beam(), fin([100, 19.97], [500, 20.97])), { edgeDistance: 15 });
    const [x, y] = lines[0].slice(1).reduce((a, b) => (b[1] <= a[1] && b[0] > 101 ? b : a), [0, 200]);
    expect([Math.round(x), y, Math.min(...lines[0].slice(1).map(([, own]) => own))]).toEqual([112, 15, 15]);
  });

  test("the edge distance goes round a cope's corner", () => {
    // The cope's corner is at (389, 100), 6 from the plate's side, so 10 is reached 8 beyond it.
    const coped = beam({ cuts: [boxCut([-10, 389], [185, 210], [100, 210])] });
    expect(trace(weld(coped, fin([400, 40], [400, 160])), { edgeDistance: 10 }).lines).toEqual([
      ["o", [395, 92], [395, 40], [405, 40], [405, 160], [399, 160]],
    ]);
  });

  test("a trimmed circle is one arc", () => {
    // A radius of 25 about y = 25 meets y = 10 at 20 to each side. The arc's height is 40, over half a chord of 20.
    const post = weld(beam(), stub("D50", [500, 200, 25], [500, 600, 25], [1, 0, 0]));
    expect(trace(post, { edgeDistance: 10 }).lines).toEqual([["o", [520, 10, 2], [480, 10]]]);
  });

  test("a line stops at a hole, and at the fillets of a web", () => {
    const tall = sheet([
      [400, 20, 104.5],
      [400, 180, 104.5],
      [400, 180, 200],
      [400, 20, 200],
    ]);
    const bolts = [{ parts: ["m"], hole: 10, axis: at(0, 0, 1), at: [at(392, 100, 100)] }];
    expect(trace({ ...weld(beam(), tall), bolts }).lines).toEqual([
      ["v", [395, 96], [395, 33]],
      ["v", [395, 167], [395, 104]],
      ["v", [405, 33], [405, 167]],
    ]);
  });

  test("the edge distance holds round an opening", () => {
    const opened = beam({ cuts: [boxCut([380, 420], [80, 120], [50, 150])] });
    expect(trace(weld(opened, stiffener(400)), { edgeDistance: 10 }).lines).toEqual([
      ["v", [395, 70], [395, 35], [405, 35], [405, 70]],
      ["v", [405, 130], [405, 165], [395, 165], [395, 130]],
    ]);
  });

  test("the edge distance counts from the top of a bevel", () => {
    // At 45° through the flange, the top skin starts at x = 15.
    const mitred = beam({ cuts: [{ type: "fitting", point: at(0, 185, 0), normal: at(-1, 1, 0) }] });
    const { lines, part } = trace(weld(mitred, fin([0, 100], [100, 100])), { edgeDistance: 10 });
    // The stock starts 185 before the model's origin, at the bottom.
    expect(part.header.length).toBe(1185);
    expect(lines).toEqual([["o", [210, 95], [285, 95], [285, 105], [210, 105]]]);
  });

  test("the secondary gets the outline of the main part", () => {
    const capped = weld(
      beam(),
      sheet([
        [-5, -50, -20],
        [-5, 250, -20],
        [-5, 250, 220],
        [-5, -50, 220],
      ]),
    );
    expect(trace(capped, {}, "s").lines).toEqual([]);
    expect(getBounds([getLoop(trace(capped, { onSecondary: true }, "s"), "v")])).toEqual({
      minX: 50,
      maxX: 250,
      minY: 20,
      maxY: 220,
    });
  });

  test("site welds count if asked", () => {
    const site = { ...model, welds: [{ parts: ["m", "s"], site: true }] };
    expect([trace(site).lines.length, trace(site, { siteWelds: true }).lines.length]).toEqual([0, 1]);
  });
});

describe("stamps", () => {
  function stamp(model, row, text = "P7") {
    const [{ part, labels }, codes] = [trace(model, { stamp: true, ...row }), []];
    const apply = (given) => stampLabels(given, labels, () => text, { report: ({ code }) => codes.push(code) });
    return { labels, codes, apply, part: apply(part) };
  }

  test("the mark stands 10 mm after the outline, once", () => {
    const { labels, part, apply } = stamp(weld(beam(), fin([400, 40], [400, 160])), { stampHeight: 12 });
    expect(labels).toMatchObject([{ id: "s", face: "o", x: 400, y: 100, height: 12 }]);
    expect(part.faces.o).toMatchObject({ openings: [], stamps: [{ text: "P7", x: 415, y: 94, height: 12, angle: 0 }] });
    expect(apply(part)).toBe(part);
  });

  test("at the part's end it stands before the outline, and never under the plate", () => {
    expect(stamp(weld(beam(), pad([800, 990], [10, 190]))).part.faces.o.stamps).toMatchObject([{ x: 770, y: 95 }]);
  });

  test("one that fits nowhere is reported", () => {
    const { part, codes } = stamp(weld(beam(), pad([5, 995], [5, 195])));
    expect([part.faces.o.stamps, codes]).toEqual([[], ["label-no-room"]]);
  });
});

test.each([
  ["a gap", beam(), fin([400, 40], [400, 160], 6), "lands on no face"],
  ["a clash", beam(), fin([400, 40], [400, 160], -5), "lands on no face"],
  ["a part beside the flange", beam(), fin([400, 200], [400, 300]), "lands on no face"],
  ["a round main part", member("CHS219.1x8", 1000), fin([300, 100], [500, 100]), "round or special"],
  [
    "a polybeam",
    beam({ via: [[800, 0, 0]], end: [1500, 0, 300], align: "center" }),
    fin([400, 40], [400, 160]),
    "bent",
  ],
  ["a skipped part", beam(), fin([400, 40], [400, 160], 0, { grade: undefined }), "skipped"],
])("%s gives a warning that names both parts", (_, main, secondary, cause) => {
  const { messages, lines } = trace(weld(main, secondary));
  expect(messages).toEqual([expect.stringMatching(new RegExp(`"s" is not marked on "m": .*${cause}`))]);
  if (!main.via) expect(lines).toEqual([]);
});
