import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compareParts } from "../../../src/compare/compare-parts.js";
import { divideEdge } from "../../../src/geometry/edge.js";
import { listEdges } from "../../../src/geometry/loop.js";
import { reverseContour } from "../../../src/part/contour.js";
import { createFaces, FACES } from "../../../src/part/part.js";
import { arbitraryPart } from "../../support/arbitrary-part.js";
import { createContour, createHole, createPart, QUARTER, SECTION } from "../../support/parts.js";

const tell = (old, now, options) => compareParts(old, now, options).differences.map(({ message }) => message);
const plate = (work, header = {}) => createPart(header, { v: work });
const drilled = (...holes) => plate({ holes });
const outlined = (outline) => plate({ outlines: [outline] });
const RECTANGLE = createContour([0, 0], [200, 0], [200, 100], [0, 100]);
const BEVEL = { angle: 30, distance: 2 };
const bevelled = ({ vertices }, index, bevel = BEVEL) => ({
  vertices: vertices.map((vertex, at) => (at === index ? { ...vertex, bevel } : vertex)),
});
const line = (method, ...points) => ({ method, ...createContour(...points) });

describe("holes", () => {
  test("a move is told with its length", () => {
    const [old, now] = [43, 40].map((x) => drilled(createHole(100, 50, 22), createHole(x, x === 40 ? 40 : 44, 22)));
    expect(compareParts(old, now).differences).toEqual([
      {
        subject: "hole",
        change: "moved",
        face: "v",
        at: { x: 43, y: 44 },
        to: { x: 40, y: 40 },
        distance: 5,
        message: "face v: hole Ø22 at (43, 44) moved 5 mm, to (40, 40)",
      },
    ]);
  });

  test("resized, removed and added ones are told apart", () => {
    const old = drilled(createHole(40, 40, 22), createHole(80, 40, 18));
    expect(tell(old, drilled(createHole(150, 40, 14), createHole(40, 40, 24)))).toEqual([
      "face v: hole Ø22 at (40, 40): diameter 22 -> 24",
      "face v: hole Ø18 at (80, 40) removed",
      "face v: hole Ø14 at (150, 40) added",
    ]);
  });

  test("the tolerance is 0.05 mm unless told", () => {
    const at = (x) => drilled(createHole(x, 40, 22));
    const counts = [tell(at(40), at(40.05)), tell(at(40), at(40.06)), tell(at(40), at(40.9), { tolerance: 1 })];
    expect(counts.map(({ length }) => length)).toEqual([0, 1, 0]);
  });

  test("a slot is the same from its other end or as an opening, but not turned", () => {
    const slot = (x, y, angle) => drilled(createHole(x, y, 20, { slot: { length: 40, width: 0, angle } }));
    const opening = createContour([50, 40], [90, 40, 1], [90, 60], [50, 60, 1]);
    expect(tell(slot(50, 50, 0), slot(90, 50, 180))).toEqual([]);
    expect(tell(slot(50, 50, 0), plate({ openings: [opening] }))).toEqual([]);
    expect(tell(slot(50, 50, 0), slot(70, 30, 90))).toEqual([
      "face v: slot Ø20 at (70, 50): slot 40 at 0° -> 40 at 90°",
    ]);
  });

  test("a round opening is a hole, unless it is bevelled", () => {
    const circle = createContour([30, 50, -1], [70, 50, -1]);
    const hole = drilled(createHole(50, 50, 40));
    expect(tell(hole, plate({ openings: [circle] }))).toEqual([]);
    expect(tell(hole, plate({ openings: [bevelled(circle, 0)] }))).toHaveLength(2);
  });

  test("a wall's side counts for a blind hole, but not for a through hole", () => {
    const on = (face, depth) => createPart(SECTION, { [face]: { holes: [createHole(50, 50, 10, { depth })] } });
    expect(tell(on("v", 0), on("h", 0))).toEqual([]);
    expect(tell(on("v", 3), on("h", 3))).toHaveLength(2);
    expect(tell(on("o", 0), on("u", 0))).toHaveLength(2);
  });

  test("a tube's faces v and h are two walls", () => {
    const on = (face) => createPart({ ...SECTION, code: "M" }, { [face]: { holes: [createHole(50, 50, 10)] } });
    expect(tell(on("v"), on("h"))).toHaveLength(2);
  });

  test("a hole that both sides list moves once", () => {
    const both = createPart({}, { v: { holes: [createHole(50, 50, 10)] }, h: { holes: [createHole(50, 50, 10)] } });
    expect(tell(both, drilled(createHole(52, 50, 10)))).toEqual([
      "face v: hole Ø10 at (50, 50) moved 2 mm, to (52, 50)",
    ]);
  });

  test("the reference edge counts on a section, but not on a plate", () => {
    const from = (reference, header) => plate({ holes: [createHole(50, 50, 10, { reference })] }, header);
    expect(tell(from("o", SECTION), from("u", SECTION))).toEqual([
      "face v: hole Ø10 at (50, 50): reference edge o -> u",
    ]);
    expect(tell(from("o"), from("u"))).toEqual([]);
  });

  test("each of 3,000 holes finds its own", () => {
    const grid = (by) =>
      plate({
        holes: Array.from({ length: 3000 }, (_, n) => createHole(20 * (n % 60) + by, 20 * Math.floor(n / 60), 8)),
      });
    expect(compareParts(grid(0), grid(3)).differences.map(({ distance }) => distance)).toEqual(Array(3000).fill(3));
  });
});

describe("contours", () => {
  test("the header's rectangle is the same as an outline that draws it", () => {
    expect(tell(createPart(), outlined(RECTANGLE))).toEqual([]);
  });

  test("a rounded corner is not a chamfer", () => {
    const corner = (bulge) => outlined(createContour([0, 0], [200, 0], [200, 60, bulge], [160, 100], [0, 100]));
    // The arc's height over its chord is 40 (1 - cos 45°), and its middle is 40 cos 45° from (160, 60) on both axes.
    expect(tell(corner(0), corner(QUARTER))).toEqual([
      "face v: outline: the shape differs by 11.72 mm at (188.28, 88.28)",
    ]);
  });

  test("a narrow notch in a long edge is found from either side", () => {
    const notched = createContour([0, 0], [31, 0], [31, 3], [32, 3], [32, 0], [200, 0], [200, 100], [0, 100]);
    expect(tell(createPart(), outlined(notched))).toEqual([expect.stringContaining("differs by 3 mm")]);
    expect(tell(outlined(notched), createPart())).toEqual([expect.stringContaining("differs by 3 mm")]);
  });

  test("a mirrored plate is another plate", () => {
    const [left, right] = [0, 200].map((x) => outlined(createContour([0, 0], [200, 0], [x, 100])));
    expect(tell(left, right)).toHaveLength(1);
  });

  test("an opening is told as moved or resized", () => {
    const cut = (x, length) =>
      plate({ openings: [createContour([x, 20], [x, 60], [x + length, 60], [x + length, 20])] });
    expect(tell(cut(20, 40), cut(120, 40))).toEqual(["face v: opening 40 x 40 at (40, 40) moved 100 mm, to (140, 40)"]);
    expect(tell(cut(20, 40), cut(20, 50))).toEqual([
      expect.stringContaining("size 40 x 40 -> 50 x 40; the shape differs by 10 mm"),
    ]);
  });

  test("a bevel belongs to its edge, and to its side of the plate", () => {
    const front = outlined(bevelled(RECTANGLE, 0));
    const behind = (bevel) => createPart({}, { h: { outlines: [bevelled(RECTANGLE, 0, bevel)] } });
    expect(tell(front, outlined(bevelled(RECTANGLE, 2)))).toEqual([
      "face v: outline: bevel 30° to 2 -> none at (100, 0); bevel none -> 30° to 2 at (100, 100)",
    ]);
    expect(tell(front, behind(BEVEL))).toHaveLength(1);
    expect(tell(front, behind({ angle: -30, distance: 8 }))).toEqual([]);
  });

  test("a bevel that runs 10 mm farther is found", () => {
    const to = (x) => outlined(bevelled(createContour([0, 0], [x, 0], [200, 0], [200, 100], [0, 100]), 0));
    expect(tell(to(100), to(110))).toEqual(["face v: outline: bevel none -> 30° to 2 at (105, 0)"]);
    expect(tell(to(100), to(100.02))).toEqual([]);
  });

  test("a bevel is found on steps that are shorter than the tolerance", () => {
    const steps = Array.from({ length: 200 }, (_, x) => ({ x, y: 0, bulge: 0 }));
    const stepped = (bevel) =>
      outlined({ vertices: [...steps.map((at) => ({ ...at, bevel })), ...RECTANGLE.vertices.slice(1)] });
    expect(tell(stepped(undefined), stepped(BEVEL), { tolerance: 2 })).toHaveLength(1);
  });
});

test("a line is the same backwards or in pieces, but not with a gap or by another method", () => {
  const marked = (...marks) => plate({ marks });
  const whole = marked(line("punch", [10, 10], [90, 10]));
  expect(tell(whole, marked(line("punch", [90, 10], [10, 10])))).toEqual([]);
  expect(tell(whole, marked(line("punch", [10, 10], [33, 10]), line("punch", [33, 10], [90, 10])))).toEqual([]);
  expect(tell(whole, marked(line("punch", [10, 10], [33, 10]), line("punch", [35, 10], [90, 10])))).not.toEqual([]);
  expect(tell(whole, marked(line("powder", [10, 10], [90, 10])))).toEqual([
    expect.stringContaining("kind punch line -> powder line"),
  ]);
});

test("a bend is the same from its other end, and a saw cut through another of its points", () => {
  const [from, to] = [0, 100].map((y) => ({ x: 80, y }));
  const bent = (bend) => ({ ...createPart(), bends: [bend] });
  expect(tell(bent({ from, to, angle: 90 }), bent({ from: to, to: from, angle: 90 }))).toEqual([]);
  const sawn = (point, normal) => ({ ...createPart(SECTION), sawCuts: [{ point, normal }] });
  expect(tell(sawn([0, 0, 0], [-1, 0.5, 0]), sawn([50, 100, 7], [-2, 1, 0]))).toEqual([]);
});

test("blocks that are not read count by their text, and comments do not count", () => {
  const having = (extras) => ({ ...createPart(), extras });
  const camber = (text) => having({ blocks: [{ code: "UE", lines: [text] }] });
  expect(tell(camber("  v 100.00 5.00"), camber(" v   100.00   5.00 "))).toEqual([]);
  expect(tell(camber("v 100.00 5.00"), camber("v 100.00 6.00"))).toEqual(["block UE changed"]);
  expect(tell(having({ comments: [{ text: "Monday", block: "ST", row: 0 }] }), camber("v 1 1"))).toEqual([
    "block UE added",
  ]);
});

describe("every value of a part counts", () => {
  const [cope, ...others] = createContour([0, 20, -QUARTER], [20, 0], [1000, 0], [1000, 200], [0, 200]).vertices;
  const bevels = { bevel: BEVEL, secondBevel: { angle: -20, distance: 1 } };
  const notch = { kind: "tangential", x: 20, y: 20, radius: -20, ...bevels };
  const work = {
    outlines: [{ vertices: [{ ...cope, ...bevels, notch, reference: "s" }, ...others], reference: "o" }],
    openings: [{ ...bevelled(createContour([300, 50], [300, 90, -0.2], [380, 50]), 0), reference: "o" }],
    holes: [
      createHole(100, 50, 20, { kind: "countersink", depth: 3, coneAngle: 90, reference: "o" }),
      createHole(200, 50, 20, { slot: { length: 30, width: 10, angle: 15 } }),
    ],
    marks: [
      {
        method: "punch",
        vertices: [
          { x: 500, y: 20, bulge: 0.3 },
          { x: 560, y: 20, bulge: 0 },
        ],
        reference: "o",
      },
    ],
    stamps: [{ x: 600, y: 50, text: "B1", height: 10, angle: 0, mode: "exact", reference: "o" }],
  };
  const full = {
    header: createPart({ ...SECTION, code: "M", sawLength: 1010 }).header,
    faces: createFaces(() => work),
    bends: [{ from: { x: 700, y: 0 }, to: { x: 700, y: 200 }, angle: 45, radius: 12 }],
    sawCuts: [{ point: [5, 5, 5], normal: [-1, 0.3, 0.3] }],
    extras: { blocks: [{ code: "UE", lines: ["v 500 10"] }] },
  };
  const OTHER = {
    M: "I",
    o: "u",
    s: "u",
    tangential: "drilled",
    plain: "thread",
    countersink: "thread",
    punch: "powder",
    exact: "turning",
  };
  /** The value with each of its numbers and texts changed in turn. */
  const listVariants = (value, path) => {
    if (typeof value === "number") return [[path, value + 0.5]];
    if (typeof value === "string") return [[path, OTHER[value] ?? `${value}x`]];
    return Object.entries(value).flatMap(([key, own]) =>
      listVariants(own, `${path}.${key}`).map(([where, variant]) => [
        where,
        Array.isArray(value) ? value.with(Number(key), variant) : { ...value, [key]: variant },
      ]),
    );
  };

  test("whichever is changed, in the old part or the new", () => {
    const variants = listVariants(full, "part");
    expect(variants.length).toBeGreaterThan(300);
    expect(tell(full, structuredClone(full))).toEqual([]);
    const missed = variants.filter(([, part]) => tell(full, part).length === 0 || tell(part, full).length === 0);
    // No edge starts at the end of a line.
    expect(missed.map(([path]) => path)).toEqual(FACES.map((face) => `part.faces.${face}.marks.0.vertices.1.bulge`));
  });
});

test("a part is the same wherever its contours start, whichever way they run and however they are divided", () => {
  const redraw = (contour, start, isReversed, pieces) => {
    const divided = listEdges(contour.vertices).flatMap(({ from, to }) =>
      divideEdge(from, to, from.notch ? 1 : pieces),
    );
    const first = start % divided.length;
    const vertices = [...divided.slice(first), ...divided.slice(0, first)];
    return { ...contour, vertices: isReversed ? reverseContour(vertices) : vertices };
  };
  const how = fc.tuple(fc.nat(40), fc.boolean(), fc.integer({ min: 1, max: 3 }));
  fc.assert(
    fc.property(arbitraryPart, how, (part, way) => {
      const faces = createFaces((face) => {
        const { outlines, openings, holes, marks, stamps } = part.faces[face];
        return {
          outlines: outlines.map((contour) => redraw(contour, ...way)),
          openings: openings.map((contour) => redraw(contour, ...way)).reverse(),
          holes: holes.toReversed(),
          marks: marks.toReversed(),
          stamps: stamps.toReversed(),
        };
      });
      expect(compareParts(part, { ...part, faces })).toEqual({ differences: [], notCompared: [] });
    }),
  );
});

describe("what a file does not say", () => {
  const stamp = (text) => ({ x: 20, y: 20, text, height: 10, angle: 0 });
  const source = plate({ outlines: [bevelled(RECTANGLE, 0)], stamps: [stamp("P1")] });
  const unstated = ["order", "bevels", "stamps", "bends"];

  test("is listed if the other has it, and is not told as removed or added", () => {
    const drawn = createPart({ order: "" });
    const expected = { differences: [], notCompared: ["order", "bevels", "stamps"] };
    expect(compareParts(source, drawn, { newUnstated: unstated })).toEqual(expected);
    expect(compareParts(drawn, source, { oldUnstated: unstated })).toEqual(expected);
  });

  test("is compared where the drawing does show it, and between two drawings", () => {
    const drawn = plate({ stamps: [stamp("P2")] });
    expect(tell(source, drawn, { newUnstated: unstated })).toEqual([
      'face v: stamp "P1" at (20, 20): text "P1" -> "P2"',
    ]);
    expect(tell(drawn, createPart(), { oldUnstated: unstated, newUnstated: unstated })).toEqual([
      'face v: stamp "P2" at (20, 20) removed',
    ]);
  });

  test("a drawing without an origin is laid on the other part's corner", () => {
    const at = (x) =>
      plate({ outlines: [createContour([x, 0], [x + 200, 0], [x, 100])], holes: [createHole(x + 30, 30, 10)] });
    expect(tell(at(12), at(0), { newUnstated: ["origin"] })).toEqual([]);
    expect(tell(at(12), at(0))).toHaveLength(2);
  });
});
