import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isProvider } from "../../src/contract/providers.js";
import { ROOT } from "./tools.js";

/** The names that follow `commerce-contracts/` in an import of code. `exports` in package.json is the one list of them. */
export function entryPoints(root = ROOT): string[] {
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  return Object.keys(exports).flatMap((path) => (path.endsWith(".json") ? [] : path.slice("./".length)));
}

/** An entry point's module in the source, without its ending. */
export function moduleOf(entryPoint: string): string {
  return isProvider(entryPoint) ? `src/providers/${entryPoint}/index` : `src/${entryPoint}/index`;
}
