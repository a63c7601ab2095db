// Builds dist/: one small bundle for each entry point, and the type declarations.
import { chmodSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { PROVIDERS } from "../src/contract/providers.js";
import { ROOT, runTool } from "./lib/tools.js";

rmSync(join(ROOT, "dist"), { recursive: true, force: true });

// Each file that an import has to open slows a cold start, so the clients are split apart from the tools. They share
// one chunk, which makes `ApiError` the same class for all of them.
const clients = Object.fromEntries(PROVIDERS.map((provider) => [provider, `src/providers/${provider}/index.ts`]));
const tools = { check: "src/check/index.ts", cli: "src/cli/main.ts" };

await Promise.all([
  ...[clients, tools].map((entryPoints) =>
    build({
      absWorkingDir: ROOT,
      entryPoints,
      outdir: "dist",
      chunkNames: "chunks/[hash]",
      bundle: true,
      splitting: true,
      format: "esm",
      platform: entryPoints === tools ? "node" : "neutral",
      target: "es2022",
      packages: "external",
    }),
  ),
  runTool("typescript", "tsc", ["--project", "tsconfig.build.json"]),
]);
chmodSync(join(ROOT, "dist/cli.js"), 0o755);
