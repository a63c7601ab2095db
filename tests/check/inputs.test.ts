import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import zlib from "node:zlib";
import { describe, expect, test } from "vitest";
import { checkFiles, readWaivers } from "../../src/check/index.js";
import { fileWith } from "../support/files.js";
import { brief } from "../support/traffic.js";

const fixture = (name) => join(import.meta.dirname, "fixtures", name);
const check = (name, options) => checkFiles([fixture(`inputs/${name}`)], options);

test.each([
  ["govcr2.yaml"],
  ["phpvcr.yml"],
  ["postman.json"],
  ["wiremock.json", { provider: "razorpay" }],
  ["curl-i.txt", { provider: "razorpay", operation: "orders.create" }],
])("%s has one error", async (name, options) => {
  expect(brief(await check(name, options))).toEqual(["error wrong-type /amount"]);
});

test("in a folder, each call has its fault found or is named with its reason", async () => {
  const { findings } = await check("gaps");
  const zstandard = ["vcrpy-zstd.yaml", "the body is compressed with Zstandard, which needs Node 22.15 or later", 1];
  expect(findings.map(({ file, message, count }) => [basename(file), message, count])).toEqual([
    ["own-shape.jsonl", "expected integer, got string", zlib.zstdDecompressSync ? 3 : 2],
    ["ruby-cut-before-body.yml", "no body was captured", 1],
    ...(zlib.zstdDecompressSync ? [] : [zstandard]),
  ]);
});

test("Insomnia's query is read from queryString", async () => {
  expect(await check("insomnia-query.har")).toMatchObject({ checked: 1, findings: [] });
});

test("a request that vcrpy stored as a mapping is judged", async () => {
  const cassette = readFileSync(fixture("inputs/vcrpy-aiohttp-reqfault.yaml"), "utf8");
  expect(brief(await checkFiles([fileWith(cassette)]))).toEqual([]);
  expect((await checkFiles([fileWith(cassette.replace("'5000'", "lots"))])).findings).toMatchObject([
    { kind: "wrong-type", part: "request", pointer: "/amount" },
  ]);
});

test("keys that are card or phone numbers are not shown", async () => {
  expect(brief(await check("personal-keys.har"))).toEqual(["warning unknown-field /*"]);
});

test.each([
  ["nobody.har", /At entry 0 of .*nobody\.har, no body was captured$/],
  ["wiremock.json", /no host, so add --provider$/],
  ["applog.jsonl", /line 1: each line must be a HAR entry, a webhook, or \{ "request"/],
  ["alias-empty.yaml", /aliases expand/],
])("%s is refused for its real cause", async (name, cause) => {
  await expect(check(name)).rejects.toThrow(cause);
});

describe("what the first release stored opens whole", () => {
  test("a recording from record", async () => {
    const report = await checkFiles([fixture("released/record.har")], { provider: "razorpay" });
    expect(report).toMatchObject({ checked: 59, skipped: 0, operations: 59 });
  });

  test("a recording from wrapFetch, and its waivers", async () => {
    const files = [fixture("released/wrap-fetch.har")];
    expect(brief(await checkFiles(files))).toEqual([
      "error wrong-type /items/0/created_at",
      "warning unknown-field /tier",
    ]);
    const waivers = await readWaivers(fixture("released/waivers.yaml"));
    expect(waivers.map((waiver) => Object.keys(waiver).length)).toEqual([7, 2]);
    expect(await checkFiles(files, { waivers })).toMatchObject({ checked: 3, skipped: 0, operations: 2, findings: [] });
  });
});
