import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { PROVIDERS } from "../../src/contract/providers.js";
import { CLI } from "../support/files.js";
import { must } from "../support/package.js";

/** The packages and contracts that a script loads through the CommonJS build, which mirrors the other file by file. */
async function loadedBy(script) {
  const list = `(async () => { ${script}; console.log(Object.keys(require.cache).join("\\n").replaceAll("\\\\", "/")); })()`;
  const files = await must(process.execPath, ["--no-experimental-require-module", "-e", list]);
  const named = (pattern) => [...new Set([...files.matchAll(pattern)].map(([, name]) => name))].sort();
  return {
    packages: named(/node_modules\/([^/]+)/g),
    contracts: named(/generated\/([^/]+)\/openapi\.json/g),
    compilers: named(/(ajv)\/dist\/core\.js/g),
  };
}

test.each(PROVIDERS)("%s loads openapi-fetch alone", async (provider) => {
  expect(await loadedBy(`require("commerce-contracts/${provider}")`)).toEqual({
    packages: ["openapi-fetch"],
    contracts: [],
    compilers: [],
  });
});

test("check loads no contract and no YAML parser until it has traffic", async () => {
  const { packages, contracts } = await loadedBy('require("commerce-contracts/check")');
  expect(contracts).toEqual([]);
  expect(packages.filter((name) => /yaml/.test(name))).toEqual([]);
});

test("an emulator that pays an order loads no provider's whole contract, and compiles no schema", async () => {
  const { packages, contracts, compilers } = await loadedBy(`
    const emulator = require("commerce-contracts/emulator").createRazorpayEmulator();
    const { orders } = require("commerce-contracts/razorpay").createRazorpay(emulator.clientOptions);
    await emulator.pay((await orders.create({ amount: 5000, currency: "INR", notes: { cart: "7" } })).id);
    await orders.list({ count: 5 })`);
  expect(contracts).toEqual(["emulator"]);
  expect(compilers).toEqual([]);
  expect(packages.filter((name) => /yaml|commander/.test(name))).toEqual([]);
});

test("an emulator loads Ajv's compiler to explain a refusal", async () => {
  const { compilers } = await loadedBy(`
    const { clientOptions } = require("commerce-contracts/emulator").createRazorpayEmulator();
    await require("commerce-contracts/razorpay").createRazorpay(clientOptions).orders.create({}).catch(() => {})`);
  expect(compilers).toEqual(["ajv"]);
});

test("the command loads none of its commands' work until one is chosen", () => {
  const [files, packages] = [new Set([CLI]), new Set()];
  for (const file of files) {
    if (!file.endsWith(".js")) continue;
    for (const [, name] of readFileSync(file, "utf8").matchAll(/^(?:import|}) (?:.*from )?"([^"]+)";$/gm)) {
      if (name.startsWith(".")) files.add(join(dirname(file), name));
      else if (!name.startsWith("node:")) packages.add(name);
    }
  }
  expect([...packages]).toEqual(["commander"]);
  // esbuild heads each module with its path.
  const code = [...files].map((file) => readFileSync(file, "utf8")).join("\n");
  expect(code).toMatch(/^\/\/ src\/cli\/main\.ts$/m);
  expect(code.match(/^\/\/ src\/(check\/read|mock|record|emulator)\/.*/gm)).toBeNull();
});
