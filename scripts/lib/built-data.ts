import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transform } from "esbuild";
import { loadContract, PROVIDERS } from "../../src/contract/providers.js";
import { requestSideOf } from "../../src/contract/request-side.js";
import { partOf } from "../../src/contract/validate/prebuilt.js";
import { validatorsOf } from "./validators.js";

/** Writes the validators and the request sides beside the built `built.cjs`, and replaces that with one that reads them. */
export async function writeBuiltData(folder: string): Promise<void> {
  const requestSides = PROVIDERS.map((name) => [`requests/${name}`, requestSideOf(loadContract(name))] as const);
  let readers = "";
  for (const [name, data] of [...requestSides, ...(await validatorParts())]) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, `${name}.json`), asciiJson(data));
    readers += `  "${name}": () => require("./${name}.json"),\n`;
  }
  writeFileSync(join(folder, "built.cjs"), `exports.built = {\n${readers}};\n`);
}

async function validatorParts(): Promise<Map<string, Record<string, string>>> {
  const parts = new Map<string, Record<string, string>>();
  for (const name of [...PROVIDERS, "emulator"] as const) {
    for (const direction of ["request", "response"] as const) {
      const minified = Object.entries(validatorsOf(loadContract(name), direction)).map(async ([key, source]) => {
        const { code } = await transform(source, { minify: true, format: "cjs" });
        return { key, code };
      });
      for (const { key, code } of await Promise.all(minified)) {
        const part = partOf(name, direction, key);
        parts.set(part, { ...parts.get(part), [key]: code });
      }
    }
  }
  return parts;
}

/** One character outside ASCII makes Node decode the whole file the slow way. */
function asciiJson(value: unknown): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\u0080-\uffff]/g, escaped);
}
