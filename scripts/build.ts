// Builds dist/: ES modules for each entry point and the command, and under dist/cjs/ the same entry points as CommonJS.
// Node takes the ES modules even for `require`, by the `module-sync` condition, so it has one copy of each class. The
// CommonJS build is for loaders that cannot, such as Jest's.
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { build, type Metafile, transform } from "esbuild";
import { isProvider } from "../src/contract/providers.js";
import { writeBuiltData } from "./lib/built-data.js";
import { entryPoints, moduleOf } from "./lib/entry-points.js";
import { ROOT, runTool } from "./lib/tools.js";

type Outputs = Metafile["outputs"];

const DIST = join(ROOT, "dist");
const ENTRY_POINTS = entryPoints();

function write(file: string, text: string): void {
  mkdirSync(dirname(join(DIST, file)), { recursive: true });
  writeFileSync(join(DIST, file), text);
}

/** Bundles entry points together, with what they share in chunks. */
async function bundle(names: string[]): Promise<Outputs> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: names.map((name) => ({ in: name === "cli" ? "src/cli/main.ts" : `${moduleOf(name)}.ts`, out: name })),
    outdir: DIST,
    chunkNames: "chunks/[hash]",
    // A CommonJS source stays a file of its own, since an ES module has no `require` for it.
    loader: { ".cjs": "copy" },
    assetNames: "chunks/[name]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "neutral",
    target: "es2022",
    packages: "external",
    metafile: true,
  });
  return metafile.outputs;
}

/** The built files that the entry points can load, which leaves out the command's own. */
function libraryFiles(outputs: Outputs): string[] {
  const files = new Set(ENTRY_POINTS.map((name) => `dist/${name}.js`));
  for (const file of files) {
    for (const { path, external } of outputs[file]?.imports ?? []) if (!external) files.add(path);
  }
  return [...files].map((file) => relative(DIST, join(ROOT, file)));
}

/** esbuild splits ES modules only, so each built file is converted by itself, and the chunks stay shared. */
async function writeCommonJs(file: string): Promise<void> {
  // A copy could not refer to the package by name, since dist/cjs/ has a package.json of its own.
  if (file.endsWith(".cjs"))
    return write(`cjs/${file}`, `module.exports = require("../../chunks/${basename(file)}");\n`);
  const { code } = await transform(readFileSync(join(DIST, file), "utf8"), {
    format: "cjs",
    platform: "node",
    // Jest refuses `import()` unless Node has a flag.
    supported: { "dynamic-import": false },
  });
  write(`cjs/${file}`, code);
}

async function buildCode(): Promise<void> {
  // Each file that an import has to open slows a cold start, so the clients are bundled apart from the tools. They share
  // their chunks, which makes `ApiError` the same class for all of them.
  const clients: string[] = ENTRY_POINTS.filter((name) => isProvider(name) || name === "node");
  const tools = [...ENTRY_POINTS.filter((name) => !clients.includes(name)), "cli"];
  const outputs: Outputs = Object.assign({}, ...(await Promise.all([bundle(clients), bundle(tools)])));
  await Promise.all(libraryFiles(outputs).map(writeCommonJs));
  await writeBuiltData(join(DIST, "chunks"));
  chmodSync(join(DIST, "cli.js"), 0o755);
}

/** The declarations are large, so there is one set. It counts as CommonJS, which both kinds of module may import. */
async function buildTypes(): Promise<void> {
  await runTool("typescript", "tsc", ["--project", "tsconfig.build.json"]);
  for (const name of ENTRY_POINTS) {
    write(`${name}.d.ts`, `export * from "./cjs/types/${moduleOf(name)}.js";\n`);
    write(`cjs/${name}.d.ts`, `export * from "./types/${moduleOf(name)}.js";\n`);
  }
}

rmSync(DIST, { recursive: true, force: true });
write("cjs/package.json", `${JSON.stringify({ type: "commonjs" })}\n`);
await Promise.all([buildCode(), buildTypes()]);
