import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { checkExchange, checkFiles, wrapFetch } from "../../src/check/index.js";
import { fileWith, folderWith } from "../support/files.js";
import { brief, CUSTOMER_URL, customer, exchange, har, harEntry } from "../support/traffic.js";
import { stub } from "./forms.js";

const good = harEntry(customer);
const bodiless = harEntry(null, { content: {} });
const swollen = Buffer.concat(Array(65).fill(gzipSync(" ".repeat(2 ** 20))));
const hosted = { host: "api.razorpay.com", urlPath: "/v1/customers/cust_1" };

test.each([
  [bodiless, /no body was captured/],
  [harEntry({}, { status: 0 }), /no response was captured/],
  [{ request: { method: "GET", url: CUSTOMER_URL } }, /no response was captured/],
  [{ ...exchange(), response: { status: 200, data: customer } }, /no body was captured/],
  [harEntry(null, { status: 304 }), /a 304/],
  [harEntry(null, { content: { _file: "gone.json" } }), /in another file/],
  [harEntry(null, { content: { encoding: "base64", text: swollen.toString("base64") } }), /past the 64 MB limit/],
  [exchange("vcr:enc:v1:AAAA"), /php-vcr encrypted/],
  [stub(hosted, { fault: "EMPTY_RESPONSE" }), /no response was captured/],
  [stub(hosted, { body: '{"id":"{{request.path.[2]}}"}', transformers: ["response-template"] }), /template/],
  [stub({ urlPath: "/v1/customers/cust_1" }), /no host, so add --provider/],
])("call %# is skipped, with a warning that has its file, entry and reason", async (entry, reason) => {
  const file = fileWith([good, entry]);
  expect(await checkFiles([file])).toMatchObject({
    checked: 1,
    skipped: 1,
    findings: [
      {
        severity: "warning",
        kind: "not-judged",
        operationId: "customers.get",
        file,
        entry: 1,
        message: expect.stringMatching(reason),
      },
    ],
  });
});

test("a request's body that cannot be read is a warning, and one that was not captured is none", () => {
  const create = (sent) => exchange(customer, { method: "POST", url: "https://api.razorpay.com/v1/customers", sent });
  expect(checkExchange(create(swollen))).toMatchObject({
    checked: 1,
    findings: [{ kind: "not-judged", part: "request" }],
  });
  expect(brief(checkExchange(create(undefined)))).toEqual([]);
});

test.each([
  [
    "a URL",
    exchange(customer, { url: `${CUSTOMER_URL}?${"a&".repeat(2 ** 20)}` }),
    /URL is longer than the 1 MB limit/,
  ],
  [
    "a form",
    exchange(customer, {
      method: "POST",
      url: "https://api.razorpay.com/v1/customers",
      sent: "a[][b]=1&".repeat(1_400_000),
    }),
    /million keys for a form/,
  ],
])("%s that is over its limit is a warning", (_, traffic, reason) => {
  expect(checkExchange(traffic).findings).toMatchObject([
    { kind: "not-judged", message: expect.stringMatching(reason) },
  ]);
});

test("other hosts, and what a browser sends by itself, stay a plain count", async () => {
  const preflight = { ...bodiless, request: { method: "OPTIONS", url: CUSTOMER_URL } };
  const others = [harEntry(null, { url: "https://cdn.example/app.js", content: {} }), harEntry({}, { url: "/health" })];
  const report = await checkFiles([fileWith(har(good, preflight, ...others))]);
  expect(report).toMatchObject({ checked: 1, skipped: 3, operations: 1, findings: [] });
});

test("each file is named, and can be waived by itself", async () => {
  const folder = folderWith({ "a.har": har(good, bodiless, bodiless), "b.har": har(bodiless) });
  const gaps = async (waivers) =>
    (await checkFiles([folder], { waivers })).findings.map(({ file, count }) => [basename(file), count]);
  expect(await gaps([])).toEqual([
    ["a.har", 2],
    ["b.har", 1],
  ]);
  expect(await gaps([{ reason: "Recorded with no bodies.", kind: "not-judged", file: "a.har" }])).toEqual([
    ["b.har", 1],
  ]);
});

test("only a success exercises an operation", async () => {
  const failing = (status, path) => harEntry(null, { status, url: `https://api.razorpay.com/v1/${path}` });
  const report = await checkFiles([fileWith(har(good, good, failing(503, "orders"), failing(429, "plans")))]);
  expect(report).toMatchObject({ checked: 4, operations: 1 });
});

test("wrapFetch warns of a body that breaks off", async () => {
  const broken = new ReadableStream({ pull: (controller) => controller.error(new Error("reset")) });
  const checked = wrapFetch(async () => new Response(broken));
  await checked(CUSTOMER_URL);
  expect(checked.report()).toMatchObject({ skipped: 1, findings: [{ kind: "not-judged", entry: 0 }] });
});

describe("in a folder", () => {
  const beside = async (files, options) => {
    const passed = [];
    const folder = folderWith({ "good.har": har(good), ...files });
    const report = await checkFiles([folder], { ...options, onPassOver: (reason) => passed.push(basename(reason)) });
    return { passed, findings: report.findings };
  };

  test("strangers are passed over with a note, broken or not", async () => {
    const strangers = {
      "client.php": `$http->request("GET", "${CUSTOMER_URL}");`,
      "config.json": { method: "GET", base: "https://api.razorpay.com/v1" },
      "empty.yml": "",
      "helm.yaml": "name: {{ .Values.name }\nport: 1",
      "settings.json": '{ // A comment\n"a":1}\n',
    };
    expect(await beside(strangers)).toEqual({
      passed: Object.keys(strangers).map((name) => expect.stringMatching(`^${name}: `)),
      findings: [],
    });
  });

  test.each([
    ["app.jsonl", `${JSON.stringify({ method: "GET", url: CUSTOMER_URL })}\n`.repeat(2)],
    ["app.log", `[12:00] GET ${CUSTOMER_URL} 200`],
    ["cassette", `[{"request":{"method":"GET","url":"${CUSTOMER_URL.replaceAll("/", "\\/")}"},"resp`],
  ])("%s, which names a provider's calls and cannot be read, is a warning", async (name, content) => {
    expect((await beside({ [name]: content })).findings).toMatchObject([
      { kind: "not-judged", provider: "razorpay", file: expect.stringContaining(name), entry: null },
    ]);
  });

  test.each([
    ["cut.yml", "interactions:\n- request:\n    body: '{", {}],
    ["cut.json", '{"entity":"event","event":"payment.captured","pay', {}],
    ["later.txt", `${JSON.stringify(good)}\n{}\n`, {}],
    ["body.json", '{"id":', { provider: "razorpay", operation: "customers.get" }],
  ])("%s, which is broken traffic, stops the run", async (name, content, options) => {
    await expect(beside({ [name]: content }, options)).rejects.toThrow(name);
  });
});
