/** Builds dist/: the bundled command, the library, its types and the JSON Schemas. */
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

const common = {
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  splitting: true,
  logLevel: "warning",
};

/** The licences of the packages that the command has inside it. */
function collectLicenses({ inputs }) {
  const folders = new Set(
    Object.keys(inputs).flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  return [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : ""}\n`;
  });
}

const command = await build({
  ...common,
  entryPoints: ["bin/shopfile.ts"],
  outdir: "dist/bin",
  metafile: true,
  // The CommonJS packages in the bundle call require.
  banner: {
    js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
  },
});
// manifold-3d looks for its WASM beside the file that it is bundled into.
copyFileSync(createRequire(import.meta.url).resolve("manifold-3d/manifold.wasm"), "dist/bin/manifold.wasm");
chmodSync("dist/bin/shopfile.js", 0o755);
writeFileSync("dist/bin/LICENSES.txt", collectLicenses(command.metafile).join("\n----\n\n"));

await build({
  ...common,
  entryPoints: {
    index: "jobs/node/index.ts",
    core: "src/index.ts",
    dstv: "formats/dstv/index.ts",
    dxf: "formats/dxf/index.ts",
    svg: "formats/svg/index.ts",
    model: "formats/model/index.ts",
    ascii: "formats/ascii/index.ts",
    precast: "src/precast/index.ts",
    unitechnik: "formats/unitechnik/index.ts",
    pxml: "formats/pxml/index.ts",
    bvbs: "formats/bvbs/index.ts",
  },
  outdir: "dist/lib",
  packages: "external",
});

await build({
  ...common,
  splitting: false,
  entryPoints: ["jobs/schemas.ts"],
  outfile: "dist/schemas.js",
  packages: "external",
});
const { listJsonSchemas } = await import(pathToFileURL("dist/schemas.js").href);
rmSync("dist/schemas.js");
mkdirSync("dist/schemas");
for (const [name, schema] of Object.entries(listJsonSchemas()))
  writeFileSync(join("dist/schemas", name), `${JSON.stringify(schema, null, 2)}\n`);

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const typeFlags = [
  "--noEmit",
  "false",
  "--noCheck",
  "--declaration",
  "--emitDeclarationOnly",
  "--outDir",
  "dist/types",
];
execFileSync(process.execPath, [tsc, "-p", "tsconfig.json", ...typeFlags], { stdio: "inherit" });
