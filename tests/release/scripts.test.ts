import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { ROOT } from "../../scripts/lib/tools.js";
import { newFolder, removeFolder, run } from "../support/files.js";
import { copyRepository, must } from "../support/package.js";

const cwd = newFolder();
const npmRun = (...args) => run("npm", ["run", "--silent", ...args], { cwd });

function edit(schema, from, to) {
  const file = join(cwd, `specs/razorpay/customers/schemas/${schema}.yaml`);
  writeFileSync(file, readFileSync(file, "utf8").replace(from, to));
}

beforeAll(async () => {
  await copyRepository(cwd);
  symlinkSync(join(ROOT, "node_modules"), join(cwd, "node_modules"), "junction");
});
beforeEach(() => must("git", ["checkout", "-q", "."], { cwd }));
afterAll(() => removeFolder(cwd));

test("diff passes a new optional field, and generate --check sees that it is not generated", async () => {
  edit("Customer", "properties:\n", "properties:\n  tier:\n    type: string\n    description: The customer's tier.\n");
  expect(await npmRun("diff", "--", "HEAD")).toMatchObject({ code: 0, stdout: expect.stringContaining("tier") });
  expect(await npmRun("generate", "--", "--check")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("generated/razorpay/types.ts"),
  });
});

test("diff fails on a newly required request field", async () => {
  edit("CustomerCreateParams", "properties:\n", "required: [gstin]\nproperties:\n");
  expect(await npmRun("diff", "--", "HEAD")).toMatchObject({ code: 1, stdout: expect.stringContaining("gstin") });
});

test.each(["no-such-branch", "--output=stray"])("diff names the bad ref %s", async (ref) => {
  expect(await npmRun("diff", "--", ref)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("is not a commit"),
  });
});
