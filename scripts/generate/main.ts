// Writes generated/ from specs/. With --check it writes nothing, and fails if a file is stale.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Contract } from "../../src/contract/openapi.js";
import { PROVIDERS, type Provider } from "../../src/contract/providers.js";
import { ROOT } from "../lib/tools.js";
import { browserSource } from "./browser.js";
import { bundle } from "./bundle.js";
import { emulatedTable } from "./emulated-table.js";
import { methodsSource } from "./methods.js";
import { operationsSource } from "./operations.js";
import { schemasSource } from "./schemas.js";
import { sdkTable } from "./sdk-table.js";
import { typesSource } from "./types.js";

async function filesFor([provider, contract]: [Provider, Contract]): Promise<Record<string, string | undefined>> {
  return {
    [`generated/${provider}/openapi.json`]: `${JSON.stringify(contract, null, 2)}\n`,
    [`generated/${provider}/types.ts`]: await typesSource(contract),
    [`generated/${provider}/schemas.ts`]: schemasSource(contract),
    [`generated/${provider}/methods.ts`]: methodsSource(contract),
    [`generated/${provider}/operations.ts`]: operationsSource(contract),
    [`docs/${provider}-sdk-methods.md`]: sdkTable(contract),
  };
}

/** The emulator's control routes have a contract too, but no client. */
async function emulatorFiles(): Promise<Record<string, string>> {
  const contract = await bundle("emulator");
  return {
    "generated/emulator/openapi.json": `${JSON.stringify(contract, null, 2)}\n`,
    "generated/emulator/browser.ts": await browserSource(),
    "generated/emulator/types.ts": await typesSource(contract),
  };
}

const checking = process.argv.includes("--check");
const contracts = await Promise.all(
  PROVIDERS.map(async (provider): Promise<[Provider, Contract]> => [provider, await bundle(provider)]),
);
const files: Record<string, string | undefined> = Object.assign(
  { "docs/emulated-operations.md": emulatedTable(contracts) },
  ...(await Promise.all([...contracts.map(filesFor), emulatorFiles()])),
);
const stale: string[] = [];
for (const [name, content] of Object.entries(files)) {
  const file = join(ROOT, name);
  if (content === undefined || (existsSync(file) && readFileSync(file, "utf8") === content)) continue;
  stale.push(name);
  if (checking) continue;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}
const strays = readdirSync(join(ROOT, "generated"))
  .flatMap((folder) => readdirSync(join(ROOT, "generated", folder)).map((name) => `generated/${folder}/${name}`))
  .filter((name) => !(name in files));

if (strays.length > 0 || (checking && stale.length > 0)) {
  if (stale.length > 0) console.error(`Stale, so run \`npm run generate\`:\n  ${stale.join("\n  ")}`);
  if (strays.length > 0) console.error(`Not generated, so remove:\n  ${strays.join("\n  ")}`);
  process.exitCode = 1;
} else console.log(stale.length > 0 ? `Wrote ${stale.length} files.` : "generated/ is up to date.");
