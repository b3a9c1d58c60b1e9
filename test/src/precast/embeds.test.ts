import { expect, test } from "vitest";
import { parseSymbols } from "../../../formats/tekla/parse-symbols.js";
import { cast, castOne, catchFaults, createBar, createWall, getBox, listCorners, tidy } from "../../support/precast.js";

// A plate of 200 by 100 by 10 round (1000, 2000), and a block of its volume that reaches to x 1250 and y 2090.
// Their centre of gravity is at (1100, 2020), and their box is x 900 to 1250, y 1950 to 2090.
const PLATE = {
  name: "PLATE",
  class: "100",
  at: [1000, 2000, 20],
  size: [200, 100],
  height: 10,
  with: [{ at: [1200, 2040, 30], size: [100, 100], height: 20 }],
};
const plot = (embeds, embed = PLATE) =>
  castOne(createWall({ embeds: [embed] }), { embeds, allow: ["mountDirection"] }).mountParts;
const [OWN, BLOCK, ALL] = [
  [900, 1950, 1100, 2050],
  [1150, 1990, 1250, 2090],
  [900, 1950, 1250, 2090],
];

test.each([
  ["whole", [[OWN, BLOCK]], 30],
  ["parts", [[OWN], [BLOCK]], 10],
  ["box", [[ALL]], 30],
  ["main", [[OWN]], 10],
  ["main-box", [[OWN]], 10],
  ["main-extended", [[[900, 1950, 1250, 2050]]], 10],
])("the outline %s", (outline, boxes, height) => {
  const parts = plot({ outline });
  expect([parts.map(({ figures }) => figures.map(getBox)), parts[0].height]).toEqual([boxes, height]);
});

test.each([
  ["corners", ALL],
  ["main-corners", OWN],
])("the outline %s", (outline, box) => {
  const [{ figures }] = plot({ outline, cornerSize: [30, 20] });
  expect([figures.length, getBox(figures), listCorners(figures[1])]).toEqual([
    8,
    box,
    [
      [900, 1950],
      [900, 1970],
    ],
  ]);
});

test.each([
  [{}, [1100, 2020], 0],
  [{ insertion: 2, center: 2 }, [1075, 2020], 90],
  [{ insertion: 3, center: 3 }, [1000, 2000], 11.31],
  [{ center: 4 }, [1075, 2000], 0],
  [{ center: 5 }, [1000, 2000], 0],
  [{ insertion: 0 }, [1100, 2020], 0],
  [{ insertion: 11 }, [900, 2020], 0],
  [{ insertion: 12 }, [1075, 1950], 90],
  [{ insertion: 21 }, [1100, 2500], 0],
  [{ insertion: 22 }, [1100, 2500], 90],
  [{ insertion: 23 }, [1100, 2500], 11.31],
  [{ insertion: 31 }, [0, 2500], 0],
  [{ insertion: 32 }, [0, 2500], 90],
  [{ insertion: 41 }, [1100, 2020], 0],
  [{ insertion: 42 }, [1000, 2000], 0],
  [{ insertion: 43 }, [1100, 2020], 0],
])("insertion %j", (options, point, direction) => {
  const [part] = tidy(plot(options));
  expect([part.at.slice(0, 2), part.direction]).toEqual([point, direction]);
});

test("length and width count along the direction only where that is written", () => {
  const embed = { at: [1000, 1000, 0], size: [200, 100], height: 10, angle: 90 };
  expect(tidy(plot({}, embed))).toMatchObject([{ direction: 90, length: 200, width: 100 }]);
  expect(tidy(castOne(createWall({ embeds: [embed] })).mountParts)).toMatchObject([
    { direction: 0, length: 100, width: 200 },
  ]);
});

test("z is the underside, the start or the pallet", () => {
  const getZ = (z) =>
    castOne(createWall({ topInForm: "back", embeds: [PLATE] }), { embeds: { z } }).mountParts[0].at[2];
  expect(["bottom", "start", "pallet"].map(getZ)).toEqual([150, 180, 0]);
});

test("embeds are picked by name or class, trimmed to the contour, or made cutouts", () => {
  expect([["100"], ["pl*"], ["101"], []].map((only) => plot({ only }).length)).toEqual([1, 1, 0, 0]);
  const loop = { name: "LOOP", at: [500, 2500, 90], size: [100, 400], height: 20 };
  expect([[], ["LOOP"]].map((cutOutside) => getBox(plot({ cutOutside }, loop)[0].figures))).toEqual([
    [450, 2300, 550, 2700],
    [450, 2300, 550, 2500],
  ]);
  const sleeve = { name: "SLEEVE", at: [500, 500, 0], size: [100, 100], height: 200 };
  const panel = castOne(createWall({ embeds: [sleeve] }), { embeds: { asCutouts: ["SLEEVE"] } });
  expect([panel.mountParts, panel.cutouts.map(getBox)]).toEqual([[], [[450, 450, 550, 550]]]);
});

test("texts come from templates, but an embed's own win", () => {
  const embeds = [PLATE, PLATE, { ...PLATE, name: "X", type: "12", article: "own", installation: 1, texts: ["t"] }];
  const options = {
    name: "{item}-{counter}",
    type: "{attributes.T}",
    article: "{itemClass}",
    texts: ["{id}"],
    installation: 5,
  };
  const { mountParts } = castOne(createWall({ embeds, attributes: { T: "4" } }), { embeds: options });
  expect(
    mountParts.map(({ name, type, article, installation, texts }) =>
      [name, type, article, installation, ...texts].join(),
    ),
  ).toEqual(["PLATE-1,04,100,5,W", "PLATE-2,04,100,5,W", "X-1,12,own,1,t"]);
});

test("a steel part of the model is plotted where it lies in the world", () => {
  // The wall runs along y from (5000, 0), so its front is at x 5200.
  const parts = [
    {
      id: "P",
      profile: "PL10",
      outline: [
        [5195, 300, 1000],
        [5195, 500, 1000],
        [5195, 500, 1100],
        [5195, 300, 1100],
      ],
    },
  ];
  const [part] = castOne(
    createWall({ at: [5000, 0, 0], along: [0, 1, 0], embeds: [{ part: "P" }] }),
    {},
    { parts },
  ).mountParts;
  expect(tidy([getBox(part.figures), part.at[2], part.height])).toEqual([[300, 1000, 500, 1100], 190, 10]);
});

test("conduits and picked bars are lines, and what lies outside is reported", () => {
  const conduits = [
    {
      diameter: 20,
      points: [
        [500, 300, 60],
        [500, 2000, 60],
        [900, 2000, 60],
      ],
    },
  ];
  const bars = [
    createBar(
      [
        [100, 100, 50],
        [700, 100, 50],
      ],
      { name: "PIN" },
    ),
  ];
  const panel = castOne(createWall({ conduits, bars }), { embeds: { bars: ["PIN"] } });
  expect(
    panel.mountParts.map(({ type, at, height, figures }) => [type, at[2], height, figures.map(listCorners)]),
  ).toEqual([
    [
      "07",
      50,
      20,
      [
        [
          [500, 300],
          [500, 2000],
        ],
        [
          [500, 2000],
          [900, 2000],
        ],
      ],
    ],
    [
      "00",
      45,
      10,
      [
        [
          [100, 100],
          [700, 100],
        ],
      ],
    ],
  ]);
  expect(panel.bars).toEqual([]);
  const stray = createWall({
    embeds: [{ ...PLATE, at: [9000, 0, 0], with: [] }],
    bars: [
      createBar([
        [100, 50, 900],
        [700, 50, 900],
      ]),
    ],
  });
  expect(cast(stray).diagnostics.map(({ code }) => code)).toEqual(["outside-concrete", "outside-concrete"]);
});

const SYMBOLS = '"LIFT LOOP" 2 2 3 PALLET\r\nS 0 0 100 0\r\nS 0 0 0 12,5\r\n\r\n[Maker:"Acme Ltd"] 1\r\nS 0 0 10 0\r\n';

test("spec_assemblies_def.txt gives symbols, which turn with the direction unless told", () => {
  const symbols = parseSymbols(SYMBOLS);
  const loop = { ...PLATE, name: "Lift loop" };
  const [turned, fixed] = [true, false].map((turnSymbols) => plot({ symbols, turnSymbols }, loop)[0]);
  expect(tidy([turned.at, turned.figures.map(listCorners)])).toEqual([
    [1000, 2000, 0],
    [
      [
        [1000, 2000],
        [1000, 2100],
      ],
      [
        [1000, 2000],
        [987.5, 2000],
      ],
    ],
  ]);
  expect(listCorners(fixed.figures[0])).toEqual([
    [1000, 2000],
    [1100, 2000],
  ]);
  expect(
    [{ MAKER: "Acme Ltd" }, {}].map((attributes) => plot({ symbols }, { ...PLATE, attributes })[0].figures.length),
  ).toEqual([1, 2]);
});

test.each([
  ["A 2\nS 0 0 1 1\nB 1\nS 0 0 1 1", 1],
  ["A 1\nS 0 0 1 1\nLift loop two 1\nS 0 0 1 1", 3],
  ["A 1 7\nS 0 0 1 1", 1],
  ["A 1 1 1 ROOF\nS 0 0 1 1", 1],
])("a wrong symbol is refused at its line", (text, line) => {
  expect(catchFaults(() => parseSymbols(text))).toMatchObject([{ line }]);
});
