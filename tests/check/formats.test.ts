import { join } from "node:path";
import zlib, { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { checkFiles } from "../../src/check/index.js";
import { fileWith, folderWith } from "../support/files.js";
import { brief, customer, faultyCustomer, har, harEntry } from "../support/traffic.js";
import { body, FORMS, optionsFor, postman, stub, toText } from "./forms.js";

const SAVED_AS = {
  "UTF-8": (text) => text,
  "UTF-8 with a byte-order mark": (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "UTF-16 LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
  "UTF-16 with CRLF, as PowerShell writes": (text) => Buffer.from(`\uFEFF${text.replace(/\r?\n/g, "\r\n")}`, "utf16le"),
  "blank lines around it": (text) => `\n\n${text}\n\n`,
  "Windows-1252": (text) => Buffer.from(text.replace("₹", "é").replace("\uFEFF", ""), "latin1"),
  ...(zlib.zstdCompressSync && { Zstandard: (text) => zlib.zstdCompressSync(text) }),
  gzip: (text) => gzipSync(text),
};

test.each(Object.entries(FORMS))("%s gives the same result however it is saved", async (name, form) => {
  for (const [way, save] of Object.entries(SAVED_AS)) {
    const report = await checkFiles([fileWith(save(toText(form)))], optionsFor(name));
    expect([report.checked, ...brief(report)], way).toEqual([1, "error wrong-type /created_at"]);
  }
});

test("a Playwright HAR has its bodies read from beside it", async () => {
  const folder = folderWith({ "run.har": har(harEntry(null, { content: { _file: "9f2c.json" } })), "9f2c.json": body });
  expect(brief(await checkFiles([folder]))).toEqual(["error wrong-type /created_at"]);
});

test("a HAR's form fields are a request's body", async () => {
  const entry = harEntry(customer, { url: "https://api.razorpay.com/v1/customers" });
  Object.assign(entry.request, { method: "POST", postData: { params: [{ name: "name", value: "x" }] } });
  expect(brief(await checkFiles([fileWith(har(entry))]))).toEqual(["error invalid-value /name"]);
});

describe("a request", () => {
  const url = "https://api.razorpay.com/v1/customers";
  const reply = { status: 200, body: JSON.stringify(customer) };
  const saved = (requestBody) => postman({ method: "POST", url, body: requestBody }, { body: reply.body });
  const stubbed = (pattern) => stub({ method: "POST", urlPath: "/v1/customers", ...pattern }, reply);
  const form = { "Content-Type": ["application/x-www-form-urlencoded"] };
  const fields = { name: "x", notes: { plan: "gold" } };

  test.each(
    Object.entries({
      "php-vcr's post_fields": [{ request: { method: "POST", url, post_fields: fields }, response: reply }],
      "a mapping in vcrpy": {
        interactions: [{ request: { method: "POST", uri: url, body: fields }, response: reply }],
      },
      "a form as a mapping in vcrpy": {
        interactions: [{ request: { method: "POST", uri: url, headers: form, body: fields }, response: reply }],
      },
      "Postman's JSON, with comments and variables": saved({
        mode: "raw",
        raw: '{ "name": "x", // Not "sent".\n "email": "{{$randomEmail}}", "notes": { "url": "https://a.example", "n": {{n}} } }',
      }),
      "Postman's form": saved({
        mode: "urlencoded",
        urlencoded: [
          { key: "name", value: "x" },
          { key: "nmae", value: "x", disabled: true },
          { key: "fail_existing", value: "{{flag}}" },
        ],
      }),
      "WireMock's equalToJson": stubbed({
        bodyPatterns: [{ equalToJson: { name: "x", notes: `\${json-unit.ignore}` } }],
      }),
      "WireMock's formParameters": stubbed({ formParameters: { name: { equalTo: "x" }, email: { matches: ".+" } } }),
    }),
  )("is judged in %s", async (_, content) => {
    expect(brief(await checkFiles([fileWith(content)], { provider: "razorpay" }))).toEqual([
      "error invalid-value /name",
    ]);
  });

  test("that is a pattern may lack what is required", async () => {
    const empty = { jsonBody: { entity: "collection", count: 0, items: [] } };
    const report = await checkFiles([fileWith(stub({ urlPath: "/v1/transactions" }, empty))], { provider: "razorpay" });
    expect(report).toMatchObject({ checked: 1, findings: [] });
  });

  test.each([
    ["Insomnia, beside the URL's own", "?skip=0", [{ name: "count", value: "500" }], ["error invalid-value"]],
    ["Chrome, still encoded", "?expand%5B%5D=payments", [{ name: "expand%5B%5D", value: "payments" }], []],
    ["Polly.js, parsed", "?expand[]=payments", [{ name: "expand", value: ["payments"] }], []],
  ])("has its query from %s", async (_, query, queryString, expected) => {
    const entry = harEntry(
      { entity: "collection", count: 0, items: [] },
      { url: `https://api.razorpay.com/v1/orders${query}` },
    );
    entry.request.queryString = queryString;
    expect(brief(await checkFiles([fileWith(har(entry))]))).toEqual(expected);
  });
});

test("WireMock's bodies are read from __files, and from nowhere else", async () => {
  const mapping = (bodyFileName) => stub({ url: "/v1/customers/cust_1" }, { bodyFileName });
  const folder = folderWith({
    "mappings/customers/get.json": { mappings: [mapping("customers/one.json"), mapping("../outside.json")] },
    "__files/customers/one.json": body,
    "outside.json": body,
  });
  expect((await checkFiles([join(folder, "mappings")], { provider: "razorpay" })).findings).toMatchObject([
    { kind: "wrong-type", count: 1 },
    { kind: "not-judged", message: "the body's file lies outside __files" },
  ]);
});

test("curl's status decides which reply is due", async () => {
  const output = 'HTTP/1.1 400 Bad Request\r\n\r\n{"error":{"code":5,"description":"No"}}';
  expect(brief(await checkFiles([fileWith(output)], optionsFor("curl")))).toEqual(["error wrong-type /error/code"]);
});

test("JSON Lines can be joined from files that each have a byte-order mark, and can hold webhooks", async () => {
  const lines = [harEntry(customer), { entity: "event", event: "payment.teleported", payload: {} }];
  const report = await checkFiles([fileWith(lines.map((line) => `\uFEFF${JSON.stringify(line)}\r\n`).join(""))]);
  expect(report).toMatchObject({ checked: 2, findings: [{ kind: "unknown-event", entry: 1 }] });
});

test("JSON Lines is read across many chunks", async () => {
  const lines = Array.from({ length: 4000 }, (_, index) =>
    JSON.stringify(harEntry(index === 3777 ? faultyCustomer : customer)),
  );
  expect(await checkFiles([fileWith(lines.join("\n"))])).toMatchObject({
    checked: 4000,
    findings: [{ entry: 3777, count: 1 }],
  });
});

test("a folder is read at any depth, each file once, and what is not traffic is passed over", async () => {
  const folder = folderWith({
    "a.har": har(harEntry(customer)),
    "deep/b.txt": har(harEntry(customer)),
    "notes.md": "# Notes",
    "package.json": {},
    ".hidden.har": "",
  });
  const passed = [];
  const report = await checkFiles([folder, join(folder, "a.har")], { onPassOver: (reason) => passed.push(reason) });
  expect(report).toMatchObject({ checked: 2, skipped: 0, operations: 1, findings: [] });
  expect(passed).toEqual([expect.stringContaining("notes.md"), expect.stringContaining("package.json")]);
});

describe("a bare body", () => {
  const options = { operation: "customers.get", provider: "razorpay" };

  test("is judged as the operation's success, or as its failure", async () => {
    expect(brief(await checkFiles([fileWith(faultyCustomer)], options))).toEqual(["error wrong-type /created_at"]);
    expect(
      brief(await checkFiles([fileWith({ error: { code: "SERVER_ERROR", description: "Down" } })], options)),
    ).toEqual([]);
  });

  test("needs no option if it is a webhook", async () => {
    const report = await checkFiles([fileWith({ entity: "event", event: "payment.captured", payload: {} })]);
    expect(report.findings).toMatchObject([
      { operationId: "payment.captured", pointer: "/payload/payment", part: "webhook" },
    ]);
  });

  test("needs a provider where several have the operation", async () => {
    await expect(checkFiles([fileWith(customer)], { operation: "customers.get" })).rejects.toThrow(
      /add --provider with razorpay or/,
    );
    await expect(checkFiles([fileWith(customer)], { operation: "customers.fetch" })).rejects.toThrow(
      /no provider has an operation/,
    );
  });
});
