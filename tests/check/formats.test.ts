import { join } from "node:path";
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { checkFiles } from "../../src/check/index.js";
import { fileWith, folderWith } from "../support/files.js";
import { brief, CUSTOMER_URL, customer, faultyCustomer, har, harEntry } from "../support/traffic.js";

const body = JSON.stringify(faultyCustomer);
const packed = gzipSync(body);
const encoded = (encoding) => [{ name: "Content-Encoding", value: encoding }];
const inBase64 = (bytes, encoding = "identity") =>
  har(harEntry(null, { headers: encoded(encoding), content: { encoding: "base64", text: bytes.toString("base64") } }));
const chunks = (encoding) => [packed.subarray(0, 9), packed.subarray(9)].map((chunk) => chunk.toString(encoding));
const nock = (definition) => [
  {
    scope: "https://api.razorpay.com:443",
    method: "GET",
    path: "/v1/customers/cust_1",
    body: "",
    status: 200,
    ...definition,
  },
];
const cassette = (key, response) =>
  `---\n${key}:\n- request:\n    method: get\n    uri: ${CUSTOMER_URL}\n    body: null\n  response:\n${response}\n`;
const answer = (stored) => `    status:\n      code: 200\n    body:\n      ${stored}`;

/** The same faulty reply, as each tool writes it. */
const FORMS = {
  "a HAR from Chrome or Firefox": har(harEntry(faultyCustomer, { headers: encoded("gzip") })),
  "a HAR on one line": `${JSON.stringify(har(harEntry(faultyCustomer)))}\n`,
  "a HAR from Charles, in base64": inBase64(Buffer.from(body), "br"),
  "a gzipped body": inBase64(packed, "gzip"),
  "a Brotli body": inBase64(brotliCompressSync(body), "br"),
  "a deflated body": inBase64(deflateSync(body), "deflate"),
  "a raw deflated body": inBase64(deflateRawSync(body), "deflate"),
  "a body in UTF-16": inBase64(Buffer.from(`\uFEFF${body}`, "utf16le")),
  "a body with a byte-order mark": har(harEntry(null, { content: { text: `\uFEFF${body}` } })),
  "a HAR from Polly.js 6": har(
    harEntry(null, { content: { encoding: "base64", text: JSON.stringify(chunks("base64")) } }),
  ),
  "a HAR from Polly.js 5": har(harEntry(null, { content: { _isBinary: true, text: JSON.stringify(chunks("hex")) } })),
  "JSON Lines": `\n${JSON.stringify(harEntry(faultyCustomer))}\n\n`,
  "JSON Lines with no last line break": JSON.stringify(harEntry(faultyCustomer)),
  "a VCR cassette": cassette("http_interactions", answer(`encoding: UTF-8\n      string: '${body}'`)),
  "a VCR cassette with !binary": cassette(
    "http_interactions",
    answer(`string: !binary |-\n        ${packed.toString("base64")}`),
  ),
  "a VCR cassette with base64_string": cassette(
    "http_interactions",
    answer(`base64_string: ${packed.toString("base64")}`),
  ),
  "a VCR cassette in JSON": {
    http_interactions: [
      { request: { method: "get", uri: CUSTOMER_URL }, response: { status: { code: 200 }, body: { string: body } } },
    ],
  },
  "a vcrpy cassette": cassette("interactions", answer(`string: !!python/unicode '${body}'`)),
  "a vcrpy cassette with !!binary": cassette(
    "interactions",
    answer(`string: !!binary |\n        ${packed.toString("base64")}`),
  ),
  "a vcrpy cassette of httpx": cassette("interactions", `    status_code: 200\n    content: '${body}'`),
  "a nock recording": nock({ response: faultyCustomer, rawHeaders: { "content-type": "application/json" } }),
  "a compressed nock recording": nock({ response: chunks("hex"), rawHeaders: ["Content-Encoding", "gzip"] }),
};

const SAVED_AS = {
  "UTF-8": (text) => text,
  "UTF-8 with a byte-order mark": (text) => `\uFEFF${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "UTF-16 LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
  gzip: (text) => gzipSync(text),
};

test.each(Object.entries(FORMS))("%s gives the same result however it is saved", async (_, form) => {
  for (const [way, save] of Object.entries(SAVED_AS)) {
    const report = await checkFiles([fileWith(save(typeof form === "string" ? form : JSON.stringify(form, null, 2)))]);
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

test("a HAR on one line can be longer than a line of JSON Lines", async () => {
  const { log } = har(harEntry(customer));
  const file = fileWith(`${JSON.stringify({ log: { ...log, comment: "x".repeat(65 * 2 ** 20) } })}\n`);
  expect(await checkFiles([file])).toEqual({ checked: 1, skipped: 0, findings: [] });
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

test("other hosts and missing bodies are skipped and counted", async () => {
  const entries = [
    harEntry(customer),
    harEntry({}, { url: "https://cdn.example/app.js" }),
    harEntry(null, { content: {} }),
    harEntry({}, { status: 0 }),
  ];
  expect(await checkFiles([fileWith(har(...entries))])).toEqual({ checked: 1, skipped: 3, findings: [] });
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
  expect(report).toEqual({ checked: 2, skipped: 0, findings: [] });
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
