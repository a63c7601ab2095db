import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { CREDENTIALS, KEYS } from "../../scripts/lib/mock-clients.js";
import { checkFiles } from "../../src/check/index.js";
import { cli, folderWith } from "../support/files.js";
import { drop, fail, json, serve } from "../support/server.js";

const env = {
  RAZORPAY_KEY_ID: "rzp_test_mock",
  RAZORPAY_KEY_SECRET: CREDENTIALS.secret,
  ADOBE_VIPM_CLIENT_ID: CREDENTIALS.id,
  ADOBE_VIPM_CLIENT_SECRET: CREDENTIALS.secret,
  REVENUE_MONSTER_CLIENT_ID: CREDENTIALS.id,
  REVENUE_MONSTER_CLIENT_SECRET: CREDENTIALS.secret,
  REVENUE_MONSTER_PRIVATE_KEY: KEYS.privateKey.replaceAll("\n", "\\n"),
};
const record = (provider, baseUrl, cwd, { args = [], ...changes } = {}) =>
  cli(["record", provider, "--out", "out.har", "--base-url", baseUrl, ...args], { cwd, env: { ...env, ...changes } });

test.each([
  ["razorpay", /\/v1\/customers\/cust_\w+\/tokens\/token_\w+$/],
  ["adobe-vipm", /\/v3\/customers\/\w+\/orders\/\w+$/],
  ["revenue-monster", /\/v3\/store\/\d+$/],
])("%s: it follows ids from lists, and writes the same HAR twice, which holds", async (provider, followed) => {
  const folders = [folderWith(), folderWith()];
  for (const folder of folders)
    expect(await record(provider, inject("mocks")[provider], folder)).toMatchObject({ code: 0, stderr: "" });
  const [text, again] = folders.map((folder) => readFileSync(join(folder, "out.har"), "utf8"));
  expect(again).toBe(text);

  const { entries } = JSON.parse(text).log;
  expect(entries.map(({ request }) => request.url)).toContainEqual(expect.stringMatching(followed));
  expect(entries.filter(({ request, response }) => request.method !== "GET" || response.status !== 200)).toEqual([]);
  expect(text).not.toMatch(/mock-secret|mock-client-id|mock-access-token|\.example\b/);
  expect(await checkFiles(folders.slice(0, 1), { provider })).toMatchObject({
    checked: entries.length,
    skipped: 0,
    findings: [],
  });
});

test("it sends nothing but reads and a token request, and takes ids from --param", async () => {
  const server = await serve(json({}));
  const { stdout } = await record("adobe-vipm", server.baseUrl, folderWith(), { args: ["--param", "customerId=77"] });
  expect(new Set(server.requests.map(({ method }) => method))).toEqual(new Set(["GET"]));
  expect(server.tokenRequests).toHaveLength(1);
  expect(server.requests.map(({ url }) => url)).toContain("/v3/customers/77/subscriptions");
  expect(stdout).toMatch(/Not called.*orders\.get/);
});

test("a few reads that fail are written, and check does not pass one that got no reply", async () => {
  const byPath = (response, { url }) =>
    (url.startsWith("/v1/plans") ? drop : url.startsWith("/v1/items") ? fail(503) : json({}))(response);
  const folder = folderWith();
  const { code, stdout } = await record("razorpay", (await serve(byPath)).baseUrl, folder);
  expect([code, stdout]).toEqual([0, expect.stringContaining("2 reads met a 5xx, a 429 or no reply")]);
  const { findings } = await checkFiles([folder], { provider: "razorpay" });
  expect(findings.filter(({ kind }) => kind === "not-judged")).toMatchObject([
    { operationId: "plans.list", message: "no response was captured" },
  ]);
});

test.each([
  ["the connection drops midway", "razorpay", [json({}), drop], {}, /no complete response/],
  ["most reads are refused", "razorpay", [json({}), fail(401)], {}, /Check the credentials/],
  ["most reads meet an outage", "razorpay", [json({}), fail(503)], {}, /\d+ of the reads met a 5xx.* and 1 succeeded/],
  ["most reads are throttled", "razorpay", [json({}), fail(429)], {}, /and 1 succeeded\. The first: .*429/],
  ["the key is a live one", "razorpay", json({}), { RAZORPAY_KEY_ID: "rzp_live_mock" }, /must be a test key/],
  ["a credential is not set", "adobe-vipm", json({}), { ADOBE_VIPM_CLIENT_SECRET: "" }, /set ADOBE_VIPM_CLIENT_SECRET/],
  [
    "the private key is a path",
    "revenue-monster",
    json({}),
    { REVENUE_MONSTER_PRIVATE_KEY: "key.pem" },
    /not the path/,
  ],
  ["a parameter is misspelt", "razorpay", json({}), { args: ["--param", "customer=1"] }, /parameter named "customer"/],
])("if %s, the old file stays as it was", async (_, provider, steps, changes, cause) => {
  const folder = folderWith({ "out.har": "earlier" });
  const { code, stderr } = await record(provider, (await serve(steps)).baseUrl, folder, changes);
  expect([code, stderr]).toEqual([2, expect.stringMatching(cause)]);
  expect(stderr.trimEnd()).not.toMatch(/\n|mock-secret/);
  expect([readdirSync(folder), readFileSync(join(folder, "out.har"), "utf8")]).toEqual([["out.har"], "earlier"]);
});
