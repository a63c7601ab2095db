// Real projects that install the tarball. Each entry point has a program in consumer/, whose `use` throws if it fails.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { entryPoints } from "../../scripts/lib/entry-points.js";
import { KEYS } from "../../scripts/lib/mock-clients.js";
import { folderWith, newFolder, removeFolder, run, writeFiles } from "../support/files.js";
import { MANIFEST, must, pack } from "../support/package.js";
import { json, serve } from "../support/server.js";
import { faultyCustomer } from "../support/traffic.js";

const NAMES = entryPoints();
const project = newFolder();
const bin = (command) => join(project, "node_modules/.bin", command);
const source = (name) => readFileSync(new URL(`./consumer/${name}.ts`, import.meta.url), "utf8");

const MAIN = `${NAMES.map((name, index) => `import { use as use${index} } from "./${name}.js";`).join("\n")}
  async function main() {
    ${NAMES.map((name, index) => `await use${index}(); console.log("${name}");`).join("\n")}
  }
  main();`;
const ALL_RAN = NAMES.map((name) => `${name}\n`).join("");

/** Throws unless each name stands for one class, in whichever entry point it is found. */
const ONE_OF_EACH_CLASS = `(modules) => {
  const classes = modules.flatMap(Object.entries).filter(([name]) => name.endsWith("Error"));
  if (classes.filter(([name]) => name === "ApiError").length < 3) throw new Error("ApiError was not found");
  for (const [name, value] of classes) {
    if (value !== classes.find(([other]) => other === name)[1]) throw new Error(name + " has two copies");
  }
}`;
const loadAll = (loader) => NAMES.map((name) => `${loader}("commerce-contracts/${name}")`).join(", ");

/** Starts the server that the programs call, and gives the environment that tells them of it. */
async function environment(canRequire = true) {
  const { baseUrl } = await serve((response, { url }) => {
    if (url.endsWith("/missing")) return json({ error: { code: "NOT_FOUND" } }, 404)(response);
    json(url.endsWith("/faulty") ? faultyCustomer : { id: "done", orderId: "done", code: "SUCCESS" })(response);
  });
  return { GIVEN: JSON.stringify({ baseUrl, faultyCustomer, canRequire, ...KEYS }), NODE_PATH: "" };
}

async function compile(module) {
  const compilerOptions = {
    module,
    outDir: module,
    target: "ES2022",
    strict: true,
    declaration: true,
    types: ["node"],
  };
  writeFiles(project, {
    "tsconfig.json": { compilerOptions, include: ["src"] },
  });
  await must(bin("tsc"), [], { cwd: project });
}

beforeAll(async () => {
  writeFiles(project, {
    "package.json": { name: "shop" },
    "src/main.ts": MAIN,
    ...Object.fromEntries(["given", ...NAMES].map((name) => [`src/${name}.ts`, source(name)])),
  });
  const tools = ["typescript", "@types/node"].map((name) => `${name}@${MANIFEST.devDependencies[name]}`);
  await must("npm", ["install", await pack(project), "jest@29.7.0", ...tools], { cwd: project });
});
afterAll(() => removeFolder(project));

test.each(["commonjs", "node16"])("TypeScript compiles with module %s, and its output runs", async (module) => {
  await compile(module);
  const options = { cwd: project, env: await environment() };
  expect(await must(process.execPath, [`${module}/main.js`], options)).toBe(ALL_RAN);
});

test("Node gives require and import one copy of each class", async () => {
  const script = `Promise.all([${loadAll("require")}, ${loadAll("import")}]).then(${ONE_OF_EACH_CLASS})`;
  expect(await run(process.execPath, ["-e", script], { cwd: project })).toMatchObject({ code: 0 });
});

test("Jest 29 needs no configuration, and has one copy of each class", async () => {
  const entryPoints = ["given", ...NAMES].map((name) => `src/${name}.ts`);
  await build({ absWorkingDir: project, entryPoints, outdir: "jest", format: "cjs" });
  writeFiles(project, {
    "jest/shop.test.js": `
      test.each(${JSON.stringify(NAMES)})("%s", (name) => require("./" + name + ".js").use(), 60_000);
      test("classes", () => (${ONE_OF_EACH_CLASS})([${loadAll("require")}]));`,
  });
  const report = JSON.parse(await must(bin("jest"), ["--json"], { cwd: project, env: await environment() }));
  expect(report).toMatchObject({ success: true, numPassedTests: NAMES.length + 1 });
});

const WITH_REQUIRE =
  'import { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);';

test.each([
  ["CommonJS", "main.cjs", { format: "cjs" }, true],
  ["an ES module", "main.mjs", { format: "esm" }, false],
  [
    "a minified ES module with require",
    "main.mjs",
    { format: "esm", minify: true, banner: { js: WITH_REQUIRE } },
    true,
  ],
])("an esbuild bundle runs away from node_modules, as %s", async (_, file, options, canRequire) => {
  const cwd = folderWith();
  const { warnings } = await build({
    absWorkingDir: project,
    entryPoints: ["src/main.ts"],
    outfile: join(cwd, file),
    bundle: true,
    platform: "node",
    ...options,
  });
  expect(warnings).toEqual([]);
  expect(await must(process.execPath, [file], { cwd, env: await environment(canRequire) })).toBe(ALL_RAN);
});
