import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { blocksOf } from "../support/docs.js";
import { folderWith, writeFiles } from "../support/files.js";
import { copyRepository, expectUsable, must, pack } from "../support/package.js";

const bin = (project) => join(project, "node_modules/.bin/commerce-contracts");

async function install(source) {
  const project = folderWith({ "package.json": { name: "shop", type: "module" } });
  await must("npm", ["install", source], { cwd: project });
  await expectUsable(project, [bin(project)]);
  return project;
}

test("a git URL installs into an empty project", async () => {
  const repository = folderWith();
  await copyRepository(repository);
  await install(`git+file://${repository}`);
});

test("a tarball installs with at most 16 packages, and the README's first steps work on it", async () => {
  const cwd = await install(await pack(folderWith()));
  const { packages } = JSON.parse(readFileSync(join(cwd, "package-lock.json"), "utf8"));
  expect(Object.keys(packages).filter(Boolean).length).toBeLessThanOrEqual(16);

  const commands = blocksOf("README.md", "sh").join("").replaceAll("\\\n", "").split("\n");
  await must("sh", ["-c", commands.find((line) => line.includes("@stoplight/prism-cli"))], { cwd });
  const mock = spawn(bin(cwd), ["mock", "razorpay", "--port", "0"], { cwd });
  onTestFinished(() => mock.kill());
  const [line] = await once(createInterface(mock.stdout), "line");

  writeFiles(cwd, {
    "first.js": blocksOf("README.md", "ts")[0].replace("http://127.0.0.1:4010", line.split(/\s+/)[1]),
  });
  expect(await must(process.execPath, ["first.js"], { cwd })).toMatch(/^order_\w+ created\npayment\.captured\n$/);
  const check = commands.find((each) => each.startsWith("npx commerce-contracts check"));
  expect(await must("sh", ["-c", check], { cwd })).toBe(
    "1 exchange checked, 0 skipped: the contracts hold. 1 operation exercised.\n",
  );
});
