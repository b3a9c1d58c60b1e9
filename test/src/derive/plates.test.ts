import { describe, expect, test } from "vitest";
import { derive, getOutline, member, plate, rectangle } from "../../support/models.js";

test("a name whose lesser size is the outline's width leaves the thickness open", () => {
  expect(derive(plate("PL30*20", rectangle(200, 20))).codes).toEqual(["profile-unclear"]);
  expect(derive(plate("PL30*20", rectangle(200, 30))).part.header.webThickness).toBe(20);
});

describe("a plate's frame", () => {
  test("the long side lies along x", () => {
    const { part } = derive(plate("PL10", rectangle(100, 220)));
    expect(part.header).toMatchObject({ code: "B", length: 220, height: 100, webThickness: 10, unitWeight: 78.5 });
    expect(getOutline(part, "v")).toEqual(rectangle(220, 100));
  });

  test("a tilted rectangle lies square", () => {
    expect(
      getOutline(
        derive(
          plate("PL10", [
            [0, 0],
            [400, 300],
            [340, 380],
            [-60, 80],
          ]),
        ).part,
        "v",
      ),
    ).toEqual(rectangle(500, 100));
  });

  test("a right triangle lies on its legs, whichever corner is first", () => {
    const corners = [
      [0, 0],
      [400, 0],
      [0, 300],
    ];
    for (const start of [0, 1, 2]) {
      expect(
        getOutline(derive(plate("PL10", [...corners.slice(start), ...corners.slice(0, start)])).part, "v"),
      ).toEqual(corners);
    }
  });

  test("the rectangle is that of the plate after its cuts", () => {
    const { part, codes } = derive(
      plate("PL10", rectangle(300, 200), { cuts: [{ type: "line", point: [120, 0, 0], normal: [1, 0, 0] }] }),
    );
    expect([part.header.length, part.header.height, codes]).toEqual([200, 120, []]);
  });

  test("a repeated closing corner changes nothing", () => {
    expect(derive(plate("PL10", [...rectangle(200, 100), [0, 0]])).part).toEqual(
      derive(plate("PL10", rectangle(200, 100))).part,
    );
  });

  test("a flat bar is a plate with its width along up", () => {
    expect(derive(member("PL200*10", 1500)).part.header).toMatchObject({
      profile: "PL10*200",
      code: "B",
      length: 1500,
      height: 200,
      webThickness: 10,
    });
  });
});

describe("radii", () => {
  test("a corner's radius is a tangent arc", () => {
    const { vertices } = derive(
      plate("PL10", [
        [0, 0],
        [200, 0],
        [200, 100, 20],
        [0, 100],
      ]),
    ).part.faces.v.outlines[0];
    expect(vertices.slice(2, 4)).toEqual([
      { x: 200, y: 80, bulge: 0.414214 },
      { x: 180, y: 100, bulge: 0 },
    ]);
  });

  test("a square with all its corners fully rounded is a disc", () => {
    const { part } = derive(
      plate(
        "PL10",
        rectangle(200, 200).map(([x, y]) => [x, y, 100]),
      ),
    );
    expect(part.faces.v.outlines[0].vertices).toEqual([
      { x: 0, y: 100, bulge: 1 },
      { x: 200, y: 100, bulge: 1 },
    ]);
  });

  test("a radius that does not fit is refused", () => {
    expect(
      derive(
        plate("PL10", [
          [0, 0],
          [200, 0],
          [200, 100, 101],
          [0, 100],
        ]),
      ).codes,
    ).toEqual(["radius-too-large"]);
  });
});

describe("bevels", () => {
  const bevelled = (...cuts) => derive(plate("PL16", rectangle(300, 200), { cuts }));
  const chamfer = (z, side) => ({ type: "line", point: [0, 0, z], normal: [0, -1, side] });

  test("a double V with a land has two, as Tekla writes it", () => {
    expect(getOutline(bevelled(chamfer(1, 1), chamfer(-1, -1)).part, "v")[0]).toEqual([0, 0, -45, 7, 45, 9]);
  });

  test("two slopes that cross move the edge to their ridge", () => {
    const { part } = bevelled(chamfer(-3, 1), chamfer(3, -1));
    expect(part.header.height).toBe(197);
    expect(getOutline(part, "v")[0]).toEqual([0, 0, -45, 8, 45, 8]);
  });

  test("a bevel on part of an edge splits it", () => {
    const wedge = {
      type: "polygon",
      depth: 100,
      points: [
        [150, -10, -12],
        [150, 20, 18],
        [150, -10, 18],
      ],
    };
    expect(getOutline(bevelled(wedge).part, "v").slice(0, 4)).toEqual([
      [0, 0],
      [100, 0, 45, 6],
      [200, 0],
      [300, 0],
    ]);
  });

  test("a groove across the face is no bevel, and is refused", () => {
    expect(
      bevelled({
        type: "polygon",
        depth: 400,
        points: [
          [150, 90, 8],
          [150, 100, 0],
          [150, 110, 8],
        ],
      }).codes,
    ).toEqual(["cut-not-expressible"]);
  });

  test("a nick off one corner is refused", () => {
    expect(bevelled({ type: "line", point: [0, 0, 0], normal: [-1, -1, 1] }).codes).toEqual(["cut-not-expressible"]);
  });
});
