import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, onTestFinished, test } from "vitest";
import { mockClients } from "../../scripts/lib/mock-clients.js";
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

test("a tarball installs with at most 16 packages, and the README's first program and a mock work on it", async () => {
  const cwd = await install(await pack(folderWith()));
  const { packages } = JSON.parse(readFileSync(join(cwd, "package-lock.json"), "utf8"));
  expect(Object.keys(packages).filter(Boolean).length).toBeLessThanOrEqual(16);

  writeFiles(cwd, { "first.mjs": blocksOf("README.md", "ts")[0] });
  const events = ["payment.authorized", "payment.captured", "order.paid", "refund.created", "refund.processed"];
  expect((await must(process.execPath, ["first.mjs"], { cwd })).trimEnd().split("\n")).toEqual([
    ...events.map((event) => `webhook: ${event}`),
    "payment: refunded",
  ]);

  const [installPrism] = blocksOf("docs/mocks.md", "sh")[0].split("\n");
  await must("sh", ["-c", installPrism], { cwd });
  const mock = spawn(bin(cwd), ["mock", "razorpay", "--port", "0"], { cwd });
  onTestFinished(() => mock.kill());
  const [line] = await once(createInterface(mock.stdout), "line");
  const razorpay = mockClients.razorpay({ baseUrl: line.split(/\s+/)[1] });
  expect((await razorpay.orders.create({ amount: 5000, currency: "INR" })).status).toBe("created");
});
