import { expect, test } from "vitest";
import { cli, folderWith } from "../support/files.js";
import { customer, faultyCustomer, har, harEntry } from "../support/traffic.js";

const FILES = {
  "good.har": har(harEntry(customer)),
  "drift.har": har(harEntry({ ...customer, tier: "gold" })),
  "bad.har": har(harEntry(faultyCustomer)),
  "gap.har": har(harEntry(customer), harEntry(null, { content: {} })),
  "empty\n.har": "",
  "body.json": faultyCustomer,
  "waivers.json": { version: 1, waivers: [{ reason: "Known.", pointer: "/created_at" }] },
};

test.each([
  [["good.har"], 0, /the contracts hold/],
  [["drift.har"], 0, /0 errors, 1 warning/],
  [["drift.har", "--strict"], 1, /0 errors, 1 warning/],
  [["gap.har"], 0, /not-judged: no body was captured\n.*at gap.har, entry 1/],
  [["gap.har", "--strict"], 1, /1 skipped: 0 errors, 1 warning. 1 operation exercised/],
  [["good.har", "bad.har"], 1, /2 exchanges checked, 0 skipped: 1 error/],
  [["bad.har", "--waivers", "waivers.json"], 0, /the contracts hold/],
  [["good.har", "--waivers", "waivers.json", "--strict"], 1, /stale-waiver/],
  [
    ["body.json", "--operation", "customers.create", "--provider", "razorpay"],
    1,
    /customers.create response \/created_at/,
  ],
  [["bad.har", "--format", "json"], 1, /^\{\n {2}"checked": 1/],
  [["bad.har", "--format", "junit"], 1, /^<\?xml/],
  [["bad.har", "--format", "sarif"], 1, /"version": "2.1.0"/],
  [["bad.har", "--format", "github"], 1, /^::error file=bad.har/],
])("check %j exits %i", async (args, code, output) => {
  expect(await cli(["check", ...args], { cwd: folderWith(FILES) })).toEqual({
    code,
    stdout: expect.stringMatching(output),
    stderr: "",
  });
});

test.each([
  [["empty\n.har"], /^error: empty\\u\{a\}\.har: it is empty\n$/],
  [["good.har", "gone.har"], /^error: gone.har: there is no such file or folder\n$/],
  [["good.har", "--waivers", "gone.yaml"], /^error: gone.yaml: there is no such file or folder\n$/],
  [["good.har", "--format", "yaml"], /Allowed choices are pretty, json/],
  [["good.har", "--provider", "stripe"], /Allowed choices are razorpay/],
])("check %j exits 2 with one line", async (args, line) => {
  expect(await cli(["check", ...args], { cwd: folderWith(FILES) })).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(line),
  });
});

test.each([[["-"]], [[]]])("check %j reads standard input", async (args) => {
  const { code, stdout } = await cli(["check", ...args], { input: `${JSON.stringify(harEntry(faultyCustomer))}\n` });
  expect([code, stdout]).toEqual([1, expect.stringContaining("at standard input, entry 0")]);
});

test.each([
  ["good.har", false],
  ["bad.har", true],
])("the build's own validators leave Ajv's compiler to the faults: %s loads it: %s", async (file, loads) => {
  const report = `process.on("exit", () => console.error(Object.keys(require.cache).some((path) => path.endsWith("2020.js"))));`;
  const cwd = folderWith({ ...FILES, "report.cjs": report });
  const { stderr } = await cli(["check", file], { cwd, env: { NODE_OPTIONS: "--require ./report.cjs" } });
  expect(stderr).toBe(`${loads}\n`);
});
