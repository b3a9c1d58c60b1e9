/** How fast a model becomes NC or Unitechnik text, and how time and memory grow with it. See docs/speed.md. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { exportModel } from "shopfile";
import { readModel } from "shopfile/model";
import { createHall } from "../samples/hall/create-hall.mjs";

const SIZES = [5000, 10_000, 20_000];

function moveHall({ parts, bolts, welds }, copy) {
  const rename = (id) => `${id}/${copy}`;
  const move = (corner) =>
    !Array.isArray(corner) ? { ...corner, at: move(corner.at) } : [corner[0], corner[1] + 25_000 * copy, corner[2]];
  const moveCut = (cut) =>
    cut.part
      ? { ...cut, part: rename(cut.part) }
      : cut.points
        ? { ...cut, points: cut.points.map(move) }
        : { ...cut, point: move(cut.point) };
  const movePart = ({ id, outline, start, via, end, cuts, ...rest }) => ({
    ...rest,
    id: rename(id),
    ...(outline ? { outline: outline.map(move) } : { start: move(start), via: via?.map(move), end: move(end) }),
    cuts: cuts?.map(moveCut),
  });
  return {
    parts: parts.map(movePart),
    bolts: bolts.map((group) => ({ ...group, parts: group.parts.map(rename), at: group.at.map(move) })),
    welds: welds.map((weld) => ({ ...weld, parts: weld.parts.map(rename) })),
  };
}

const MODELS = {
  "hall repeated"(count) {
    const hall = createHall();
    const copies = Array.from({ length: Math.ceil(count / hall.parts.length) }, (_, copy) => moveHall(hall, copy));
    return Object.fromEntries(["parts", "bolts", "welds"].map((key) => [key, copies.flatMap((copy) => copy[key])]));
  },
  /** Each has its own length, chamfers, two openings, embeds, two meshes and loose bars. */
  walls(count) {
    const [wall] = readModel(readFileSync("samples/building.yaml")).model.castUnits;
    const castUnits = Array.from({ length: count }, (_, index) => ({
      ...wall,
      id: `${index}`,
      size: [6000 + index, 2700],
    }));
    return { parts: [], castUnits };
  },
  /** Each beam has its own length, a mitre, a cope and six holes. */
  "all different"(count) {
    const beams = Array.from({ length: count }, (_, index) => ({
      id: `${index}`,
      y: 500 * index,
      length: 2000 + index / 2,
    }));
    const createCuts = (y, length) => [
      { type: "fitting", point: [length, y, 0], normal: [1, 0, 0.2] },
      {
        type: "polygon",
        depth: 400,
        points: [
          [-10, y, 110],
          [120, y, 110],
          [120, y, 200],
          [-10, y, 200],
        ],
      },
    ];
    const grid = { along: [0, 0, 1], spacing: [70, 70] };
    return {
      parts: beams.map(({ id, y, length }) => ({
        id,
        profile: "IPE300",
        grade: "S355JR",
        start: [0, y, 0],
        end: [length, y, 0],
        cuts: createCuts(y, length),
      })),
      bolts: beams.map(({ id, y, length }) => ({
        parts: [id],
        hole: 22,
        axis: [0, 1, 0],
        at: [
          [50, y, -80],
          [length - 80, y, -80],
        ],
        grid,
      })),
    };
  },
};

async function measureSeconds(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
}

/** In a process of its own, so that its memory is its own. The baseline is the model to JSON and back. */
async function runOne(name, count) {
  const model = MODELS[name](count);
  let result;
  const seconds = await measureSeconds(async () => {
    result = await exportModel(model, { output: "out/bench", dryRun: true });
  });
  const megabytes = process.resourceUsage().maxRSS / 1024;
  if (!result.ok) throw new Error(result.diagnostics[0].message);
  const baseline = await measureSeconds(() => JSON.parse(JSON.stringify(model)));
  const members = model.parts.length || model.castUnits.length;
  const figures = {
    members,
    marks: result.manifest.parts.length,
    "members/s": members / seconds,
    "x baseline": seconds / baseline,
    "peak MB": megabytes,
  };
  console.log(
    JSON.stringify({
      model: name,
      ...Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, Math.round(value)])),
    }),
  );
}

const [name, count] = process.argv.slice(2);
if (name) await runOne(name, Number(count));
else {
  const run = (model, size) =>
    JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), model, size], { encoding: "utf8" }));
  console.table(
    Object.keys(MODELS).flatMap((model) => SIZES.map((size) => run(model, model === "walls" ? size / 20 : size))),
  );
}
