import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { binOf, ROOT } from "../../scripts/lib/tools.js";
import { run, writeFiles } from "./files.js";
import { json, serve } from "./server.js";
import { customer, faultyCustomer, har, harEntry } from "./traffic.js";

export const MANIFEST = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** Runs a program that has to succeed, and gives what it printed. */
export async function must(program, args, options) {
  const { code, stdout, stderr } = await run(program, args, options);
  if (code !== 0) throw new Error(`${program} ${args.join(" ")} exited ${code}:\n${stdout}${stderr}`);
  return stdout;
}

/** Packs the package as it is built, and gives the tarball's path. */
export async function pack(folder) {
  await must("npm", ["pack", "--ignore-scripts", "--pack-destination", folder]);
  return join(folder, `${MANIFEST.name}-${MANIFEST.version}.tgz`);
}

/** Lays the packed package into a project with no registry, linking its dependencies and some others from this one. */
export async function unpackInto(project, others = []) {
  const home = join(project, "node_modules", MANIFEST.name);
  mkdirSync(home, { recursive: true });
  await must("tar", ["-xzf", await pack(project), "-C", home, "--strip-components=1"]);
  for (const name of [...Object.keys(MANIFEST.dependencies), ...others]) {
    mkdirSync(dirname(join(project, "node_modules", name)), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), join(project, "node_modules", name), "junction");
  }
  return join(home, MANIFEST.bin[MANIFEST.name]);
}

/** A git repository with the files of this work tree, committed or not. */
export async function copyRepository(folder) {
  const files = await must("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of files.split("\0").filter(Boolean)) cpSync(join(ROOT, file), join(folder, file));
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  for (const args of [
    ["init", "-q"],
    ["add", "-A"],
    [...identity, "commit", "-qm", "Copy"],
  ])
    await must("git", args, { cwd: folder });
}

/** The compiler's complaints about a project, under strict settings. */
export async function typeErrors(project, compilerOptions = {}) {
  const strict = { strict: true, noEmit: true, module: "NodeNext", target: "ES2022", types: [] };
  writeFiles(project, { "tsconfig.json": { compilerOptions: { ...strict, ...compilerOptions } } });
  return (await run(process.execPath, [binOf("typescript", "tsc")], { cwd: project })).stdout;
}

/** What has to work wherever the package is installed. `command` is the program and the arguments that start it. */
export async function expectUsable(project, [program, ...command]) {
  const server = await serve(json(customer));
  const use = `createRazorpay({ keyId: "id", keySecret: "secret", baseUrl: "${server.baseUrl}" }).customers.get("cust_1")`;
  writeFiles(project, {
    "esm.mjs": `import { createRazorpay } from "commerce-contracts/razorpay"; console.log((await ${use}).id);`,
    "cjs.cjs": `const { createRazorpay, ApiError } = require("commerce-contracts/razorpay");
      const same = ["adobe-vipm", "revenue-monster"].every((slug) => require("commerce-contracts/" + slug).ApiError === ApiError);
      const { info } = require("commerce-contracts/specs/adobe-vipm.json");
      ${use}.then(({ id }) => console.log(id, same, info.title, typeof require("commerce-contracts/check").checkExchange));`,
    "typed.mts": `import { createRazorpay, type Customer } from "commerce-contracts/razorpay";
      import "commerce-contracts/adobe-vipm"; import "commerce-contracts/revenue-monster"; import "commerce-contracts/check";
      const customer: Customer = await ${use};
      // @ts-expect-error
      customer.created_at.toUpperCase();`,
    "traffic.har": har(harEntry(faultyCustomer)),
  });
  const cwd = project;
  expect(await must(process.execPath, ["esm.mjs"], { cwd })).toBe(`${customer.id}\n`);
  expect(await must(process.execPath, ["cjs.cjs"], { cwd })).toBe(
    `${customer.id} true Adobe VIP Marketplace function\n`,
  );
  expect(await typeErrors(project)).toBe("");
  expect(await run(program, [...command, "check", "traffic.har"], { cwd })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("/created_at"),
  });
  const withoutPrism = await run(program, [...command, "mock"], { cwd, env: { NODE_PATH: "" } });
  expect(withoutPrism).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("npm install -DE @stoplight/prism-cli@"),
  });
}
