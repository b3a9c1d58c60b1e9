import { describe, expect, test } from "vitest";
import { createVerifier } from "../../../jobs/verify-parts.js";
import { deriveModel } from "../../../src/derive/derive-model.js";
import { numberParts } from "../../../src/numbering/number-parts.js";
import { member, plate, rectangle } from "../../support/models.js";
import { kernel } from "../solid/proof.js";

/** Each piece is a part and its bolt groups. */
function number(pieces) {
  const model = {
    parts: pieces.map(([part], index) => ({ ...part, id: `${index}` })),
    bolts: pieces.flatMap(([, ...groups], index) => groups.map((group) => ({ ...group, parts: [`${index}`] }))),
  };
  const { parts } = numberParts(deriveModel(model).parts);
  return {
    groups: parts.map(({ pieces: own }) => own.map(({ source }) => source.id).join("")),
    listFaults: () => parts.flatMap(createVerifier(kernel, model, {})),
  };
}

const bar = (profile, more) => member(profile, 400, { align: undefined, ...more });
const getWay = (degrees) => [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];

describe("round stock is the same at any angle about its axis", () => {
  const hole = (x, degrees) => ({ hole: 10, axis: [0, ...getWay(degrees)], at: [[x, 0, 0]] });
  const mitre = (x, degrees) => ({ type: "fitting", point: [x, 0, 0], normal: [x > 0 ? 2 : -2, ...getWay(degrees)] });

  test("with two holes, but not with the opposite twist", () => {
    const drilled = (first, second) => [bar("CHS33.7x2.6"), hole(50, first), hole(120, second)];
    const reversed = [bar("CHS33.7x2.6"), hole(350, 7), hole(280, -23)];
    const { groups, listFaults } = number([drilled(0, 30), drilled(10, 40), reversed, drilled(10, -20)]);
    expect([groups, listFaults()]).toEqual([["012", "3"], []]);
  });

  test("with two mitres, but not with the opposite twist", () => {
    const sawn = (start, end) => [bar("D30", { cuts: [mitre(0, start), mitre(400, end)] })];
    const { groups, listFaults } = number([sawn(0, 50), sawn(13, 63), sawn(200, 250), sawn(13, -37)]);
    expect([groups, listFaults()]).toEqual([["012", "3"], []]);
  });

  test("with parallel mitres", () => {
    const sawn = (degrees) => [bar("D30", { cuts: [mitre(0, degrees), mitre(400, degrees + 180)] })];
    expect(number([sawn(0), sawn(13), sawn(101)]).groups).toEqual(["012"]);
  });
});

test("a round plate is the same at any angle", () => {
  const disc = plate(
    "PL20",
    rectangle(300, 300).map(([x, y]) => [x, y, 150]),
  );
  const flange = (degrees, count) => [
    disc,
    {
      hole: 18,
      axis: [0, 0, 1],
      at: [[150, 150, 0]],
      circle: { diameter: 220, count, along: [...getWay(degrees), 0] },
    },
  ];
  const { groups, listFaults } = number([flange(0, 6), flange(17, 6), flange(17, 5)]);
  expect([groups, listFaults()]).toEqual([["01", "2"], []]);
});

test("a zed is the same upside down, but not end for end", () => {
  const purlin = (x, up, lean = up) => [
    bar("Z200x70x20x2", { cuts: [{ type: "fitting", point: [0, 0, 0], normal: [-9, 0, lean] }] }),
    { hole: 14, axis: [0, 1, 0], at: [[x, 0, 40 * up]], slot: { elongation: 10, along: [0, 0, 1] } },
    { hole: 14, axis: [0, 0, 1], at: [[200, 30 * up, 100 * up]] },
  ];
  const { groups, listFaults } = number([
    purlin(50, 1),
    purlin(50, -1),
    purlin(50, -1, 1),
    purlin(50, 1, 0),
    purlin(350, 1, 0),
  ]);
  expect([groups, listFaults()]).toEqual([["01", "2", "3", "4"], []]);
});

test("two parts with one mark are told that their camber differs", () => {
  const parts = [10, 20].map((camber) => bar("IPE200", { id: `${camber}`, mark: "B1", camber }));
  expect(numberParts(deriveModel({ parts }).parts).diagnostics[0].message).toContain("differs in its camber");
});
