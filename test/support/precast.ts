import { writeUnitechnik } from "../../formats/unitechnik/index.js";
import { derivePanels } from "../../src/precast/index.js";

export const PROJECT = { number: "77", date: "2026-03-02" };

/** 4000 by 2500 by 200. */
export const createWall = (more = {}) => ({
  id: "W",
  product: "solid-wall",
  size: [4000, 2500],
  thickness: 200,
  grade: "C30/37",
  ...more,
});

export const createLayered = (product, layers, more = {}) =>
  createWall({ product, productCode: "10", thickness: undefined, layers, ...more });

export const createMesh = (more = {}) => ({
  name: "M",
  grade: "B500A",
  face: "back",
  cover: 25,
  along: { diameter: 10, spacing: 200 },
  across: { diameter: 10, spacing: 200 },
  ...more,
});

export const createBar = (points, more = {}) => ({ grade: "B500B", diameter: 10, points, ...more });

export const cast = (unit, options = {}, model = {}) =>
  derivePanels({ parts: [], project: PROJECT, ...model }, unit, options);
export const castOne = (unit, options, model) => cast(unit, options, model).panels[0];

/** To hundredths, at any depth. */
export const tidy = (value) =>
  JSON.parse(JSON.stringify(value, (_, own) => (typeof own === "number" ? Math.round(own * 100) / 100 : own)));

export const listCorners = (figure) => tidy(figure.vertices.map(({ x, y }) => [x, y]));
export const listAttributes = (figure) => figure.vertices.map(({ attribute }) => attribute);

/** As left, bottom, right, top. */
export function getBox(figures) {
  const points = [figures]
    .flat()
    .flatMap((figure) =>
      figure.type === "circle"
        ? [-1, 1].map((side) => [figure.center.x + side * figure.radius, figure.center.y + side * figure.radius])
        : listCorners(figure),
    );
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return tidy([Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)]);
}

export function writeLines(panels, options = {}) {
  const warnings = [];
  const bytes = writeUnitechnik(panels, { ...options, onWarning: (warning) => warnings.push(warning) });
  return { lines: Buffer.from(bytes).toString("latin1").split(/\r?\n/), warnings };
}

/** The lines of each block with that keyword, after its version. */
export const listBlocks = (lines, keyword) =>
  lines.flatMap((line, index) => (line === keyword ? [lines.slice(index + 2, lines.indexOf("END", index))] : []));

/** The number in some columns, counted from 1. */
export const readColumns = (line, first, last) => Number(line.slice(first - 1, last));

/** The box round the points of some P, S and K lines. */
export function getLinesBox(lines) {
  const figures = lines
    .filter((line) => /^[PSK] /.test(line))
    .map((line) => {
      const numbers = line.match(/[+-]\d{5}/g).map(Number);
      if (line[0] === "K")
        return { type: "circle", center: { x: numbers[0], y: numbers[1] }, radius: readColumns(line, 17, 21) };
      return { vertices: numbers.flatMap((x, index) => (index % 2 ? [] : { x, y: numbers[index + 1] })) };
    });
  return getBox(figures);
}

/** Every bar record, by its columns, in the element's coordinates. */
export function listBarRecords(lines) {
  let origin = [0, 0, 0];
  return lines.flatMap((line, index) => {
    if (line === "SLABDATE") origin = [0, 0, 0];
    if (line === "STEELMAT") origin = [4, 11, 18].map((first) => readColumns(lines[index + 2], first, first + 5));
    if (line.length !== 75) return [];
    const at = [readColumns(line, 38, 43), readColumns(line, 45, 50), readColumns(lines[index + 1], 25, 29)];
    const [type, count, diameter, length, spacing, angle] = [
      [9, 9],
      [22, 26],
      [28, 30],
      [32, 36],
      [52, 57],
      [59, 62],
    ].map((columns) => readColumns(line, ...columns));
    return { type, count, diameter, length, spacing, angle, at: at.map((value, axis) => value + origin[axis]) };
  });
}

/** The diagnostics of what `work` throws. */
export function catchFaults(work) {
  try {
    work();
  } catch (thrown) {
    if (thrown.diagnostics) return thrown.diagnostics;
    throw thrown;
  }
  return [];
}
