import fc from "fast-check";
import { expect, test } from "vitest";
import {
  cast,
  castOne,
  catchFaults,
  createLayered,
  createMesh,
  createWall,
  getBox,
  getLinesBox,
  listBarRecords,
  listBlocks,
  readColumns,
  writeLines,
} from "../../support/precast.js";

// The door is at x 500 to 1400 and y 0 to 2000. The socket is at (3200, 300), 50 deep from the back.
// The back mesh has wires of 8 at z 29 and 37, and the front one wires of 10 at z 165 and 155.
const CONTENT = {
  openings: [{ name: "DOOR", at: [500, 0], size: [900, 2000] }],
  embeds: [{ name: "SOCKET", at: [3200, 300, 0], diameter: 70, height: 50 }],
  meshes: [
    createMesh({ along: { diameter: 8, spacing: 200 }, across: { diameter: 8, spacing: 200 } }),
    createMesh({ face: "front", cover: 30 }),
  ],
};
const WALL = createWall(CONTENT);
const DOOR_AS_CUTOUT = { cutouts: { atEdge: "cutout" } };

/** From the written lines: the boxes of contour and door, the socket's place, and each kind of wire. */
function readBack(panel) {
  const { lines } = writeLines(panel);
  const [[contour], [cutout], [mount]] = ["CONTOUR_", "CUTOUT__", "MOUNPART"].map((keyword) =>
    listBlocks(lines, keyword),
  );
  const wires = listBarRecords(lines).map(
    ({ diameter, angle, at, type }) => `d${diameter} ${angle}° z${at[2]} type ${type}`,
  );
  return {
    contour: getLinesBox(contour),
    door: cutout.length > 1 ? getLinesBox(cutout) : undefined,
    socket: mount.length > 1 ? [12, 19, 26].map((first) => readColumns(mount[4], first, first + 5)) : undefined,
    wires: [...new Set(wires)].sort(),
  };
}

const LONG = [0, 0, 4000, 2500];
const TALL = [0, 0, 2500, 4000];
const FRONT_UP = ["d10 0° z165 type 5", "d10 90° z155 type 6", "d8 0° z29 type 1", "d8 90° z37 type 2"];
const BACK_UP = ["d10 0° z35 type 1", "d10 90° z45 type 2", "d8 0° z171 type 5", "d8 90° z163 type 6"];
const FRONT_TURNED = ["d10 0° z155 type 5", "d10 90° z165 type 6", "d8 0° z37 type 1", "d8 90° z29 type 2"];
const BACK_TURNED = ["d10 0° z45 type 1", "d10 90° z35 type 2", "d8 0° z163 type 5", "d8 90° z171 type 6"];

test.each([
  ["front", {}, LONG, [500, 0, 1400, 2000], [3200, 300, 0], FRONT_UP],
  ["back", {}, LONG, [2600, 0, 3500, 2000], [800, 300, 150], BACK_UP],
  ["front", { rotation: "none" }, LONG, [2600, 0, 3500, 2000], [800, 300, 150], BACK_UP],
  ["back", { rotation: "180" }, LONG, [500, 0, 1400, 2000], [3200, 300, 0], FRONT_UP],
  ["front", { extraRotation: "90" }, TALL, [0, 2600, 2000, 3500], [300, 800, 0], FRONT_TURNED],
  ["front", { extraRotation: "-90" }, TALL, [500, 500, 2500, 1400], [2200, 3200, 0], FRONT_TURNED],
  ["front", { extraRotation: "180" }, LONG, [2600, 500, 3500, 2500], [800, 2200, 0], FRONT_UP],
  ["back", { extraRotation: "90" }, TALL, [0, 500, 2000, 1400], [300, 3200, 150], BACK_TURNED],
  ["back", { extraRotation: "-90" }, TALL, [500, 2600, 2500, 3500], [2200, 800, 150], BACK_TURNED],
  ["back", { extraRotation: "180" }, LONG, [500, 500, 1400, 2500], [3200, 2200, 150], BACK_UP],
  ["front", { extraRotation: "long" }, LONG, [500, 0, 1400, 2000], [3200, 300, 0], FRONT_UP],
  ["front", { extraRotation: "short" }, TALL, [0, 2600, 2000, 3500], [300, 800, 0], FRONT_TURNED],
  [
    "front",
    { extraRotation: "90", autoRotation: "wider-than-long" },
    LONG,
    [2600, 500, 3500, 2500],
    [800, 2200, 0],
    FRONT_UP,
  ],
  [
    "front",
    { extraRotation: "90", autoRotation: "wider-than-pallet", autoAngle: "-90", pallet: { width: 3500 } },
    LONG,
    [500, 0, 1400, 2000],
    [3200, 300, 0],
    FRONT_UP,
  ],
  [
    "front",
    { extraRotation: "90", autoRotation: "wider-than-pallet", pallet: { width: 4000 } },
    TALL,
    [0, 2600, 2000, 3500],
    [300, 800, 0],
    FRONT_TURNED,
  ],
])(
  "with %s on top and %j, door, socket and wires land where they should",
  (topInForm, options, contour, door, socket, wires) => {
    expect(readBack(castOne({ ...WALL, topInForm }, { ...DOOR_AS_CUTOUT, ...options }))).toEqual({
      contour,
      door,
      socket,
      wires,
    });
  },
);

// On edge, the socket is 70 across and 50 long, and the door a pocket that is plotted with its heights.
test.each([
  [{ rotation: "-90x" }, {}, [0, 0, 4000, 200], [3165, 150, 3235, 200], 265, [500, 0, 1400, 200], [0, 2000]],
  [{ rotation: "+90x" }, {}, [0, 0, 4000, 200], [3165, 0, 3235, 50], 2165, [500, 0, 1400, 200], [500, 2000]],
  [{ rotation: "-90y" }, {}, [0, 0, 200, 2500], [0, 265, 50, 335], 765, [0, 0, 200, 2000], [2600, 900]],
  [{}, { topInForm: "end" }, [0, 0, 200, 2500], [150, 265, 200, 335], 3165, [0, 0, 200, 2000], [500, 900]],
])("on edge, with %j %j", (options, more, contour, socket, z, door, heights) => {
  const panel = castOne({ ...WALL, meshes: [], ...more }, options);
  const [box, pocket] = panel.mountParts;
  expect([getBox(panel.contours), getBox(box.figures).map(Math.round), Math.round(box.at[2])]).toEqual([
    contour,
    socket,
    z,
  ]);
  expect([getBox(pocket.figures), [pocket.at[2], pocket.height]]).toEqual([door, heights]);
});

test("a slab's top is up unless it is turned, and a wall's sides are not its own", () => {
  const slab = createWall({ ...CONTENT, product: "solid-slab", meshes: [] });
  expect(
    [{}, { rotation: "none" }, { rotation: "180" }].map((options) => readBack(castOne(slab, options)).socket),
  ).toEqual([
    [3200, 300, 0],
    [3200, 300, 0],
    [800, 300, 150],
  ]);
  expect(catchFaults(() => cast({ ...slab, topInForm: "front" }))).toMatchObject([{ code: "bad-value", id: "W" }]);
});

// The back leaf is 2300 high, and the front one has a socket at (1000, 2200).
const DOUBLE = createLayered(
  "double-wall",
  [{ thickness: 60, size: [4000, 2300] }, { material: "gap", thickness: 70 }, { thickness: 70 }],
  {
    ...CONTENT,
    productCode: ["01", "02"],
    openings: [{ at: [500, 0], size: [900, 2000] }],
    embeds: [...CONTENT.embeds, { at: [2000, 2200, 160], diameter: 70, height: 40 }],
  },
);
const BACK_LEAF = {
  contour: [0, 0, 4000, 2300],
  door: [500, 0, 1400, 2000],
  socket: [3200, 300, 0],
  wires: ["d8 0° z29 type 1", "d8 90° z37 type 2"],
};
const FRONT_DOWN = ["d10 0° z35 type 1", "d10 90° z45 type 2"];

test.each([
  ["each", { contour: LONG, door: [500, 500, 1400, 2500], socket: [2000, 300, 0], wires: FRONT_DOWN }],
  [
    "turn-first",
    { contour: [0, 1000, 4000, 3500], door: [500, 1500, 1400, 3500], socket: [2000, 1300, 0], wires: FRONT_DOWN },
  ],
  [
    "together",
    {
      contour: LONG,
      door: [500, 0, 1400, 2000],
      socket: [2000, 2200, 160],
      wires: ["d10 0° z165 type 1", "d10 90° z155 type 2"],
    },
  ],
])("a double wall's leaves, as %s", (doubleWall, first) => {
  const { panels } = cast(DOUBLE, { ...DOOR_AS_CUTOUT, doubleWall, pallet: { width: 3500 } });
  expect(panels.map(readBack)).toEqual([first, BACK_LEAF]);
  expect(listBlocks(writeLines(panels).lines, "HEADER__").map(([line]) => line.slice(41, 43))).toEqual(["01", "02"]);
});

test("with the back on top, the back leaf is leaf 1, and both are turned end for end", () => {
  const { panels } = cast({ ...DOUBLE, topInForm: "back" }, DOOR_AS_CUTOUT);
  expect(panels.map(readBack)).toEqual([
    { ...BACK_LEAF, door: [2600, 300, 3500, 2300], socket: [800, 2000, 0] },
    { contour: LONG, door: [2600, 0, 3500, 2000], socket: [2000, 2200, 0], wires: FRONT_DOWN },
  ]);
  const thickBack = { ...DOUBLE, layers: DOUBLE.layers.with(0, { ...DOUBLE.layers[0], main: true }) };
  expect(cast(thickBack, { ...DOOR_AS_CUTOUT, first: "main" }).panels.map(readBack)).toEqual(panels.map(readBack));
});

test("in any rotation and place, the location leads from the pallet back to the socket, in a right-handed frame", () => {
  const options = fc.record({
    rotation: fc.constantFrom("top-in-form", "none", "180"),
    extraRotation: fc.constantFrom("none", "90", "-90", "180"),
    doubleWall: fc.constantFrom("each", "together", "turn-first"),
    pallet: fc.record({
      width: fc.constant(5000),
      offsetX: fc.nat(500),
      align: fc.constantFrom("bottom", "top", "center"),
    }),
  });
  fc.assert(
    fc.property(options, fc.constantFrom(WALL, DOUBLE), fc.integer({ min: 0, max: 359 }), (own, unit, degrees) => {
      const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
      const placed = { ...unit, meshes: [], at: [1000, 2000, 3000], along: [cos, sin, 0] };
      const panel = cast(placed, own).panels.find(({ mountParts }) => mountParts[0]?.name === "SOCKET");
      const [origin, ...ends] = panel.location;
      const [y, x] = ends.map((end) => end.map((value, axis) => (value - origin[axis]) / 1000));
      const z = [0, 1, 2].map((axis) => x[(axis + 1) % 3] * y[(axis + 2) % 3] - x[(axis + 2) % 3] * y[(axis + 1) % 3]);
      const [u, v, w] = panel.mountParts[0].at;
      // The socket's middle is 25 from the back. A wall along x has its front towards -y.
      const expected = [1000 + 3200 * cos + 25 * sin, 2000 + 3200 * sin - 25 * cos, 3300];
      for (const axis of [0, 1, 2])
        expect(origin[axis] + u * x[axis] + v * y[axis] + (w + 25) * z[axis]).toBeCloseTo(expected[axis], 1);
    }),
    { numRuns: 60 },
  );
});
