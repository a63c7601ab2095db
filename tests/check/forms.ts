import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { CUSTOMER_URL, faultyCustomer, har, harEntry } from "../support/traffic.js";

export const body = JSON.stringify(faultyCustomer);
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

const sent = { method: "GET", url: CUSTOMER_URL };
const goVcr1 = (stored) =>
  `---\nversion: 1\ninteractions:\n- request:\n    body: ""\n    form: {}\n    headers: {}\n    url: ${CUSTOMER_URL}\n    method: GET\n  response:\n    body: ${stored}\n    headers: {}\n    status: 200 OK\n    code: 200\n    duration: ""\n`;
const goVcr2 = (stored) => `---
version: 2
interactions:
    - id: 0
      request:
        proto: HTTP/1.1
        content_length: 0
        host: api.razorpay.com
        url: ${CUSTOMER_URL}
        method: GET
      response:
        proto: HTTP/2.0
        transfer_encoding: []
        uncompressed: false
        body: ${stored}
        headers:
            Content-Type:
                - application/json
        status: 200 OK
        code: 200
        duration: 81.5ms
`;
const phpVcr = (status, stored, header = "Content-Type: application/json") => `
-
    request:
        method: GET
        url: '${CUSTOMER_URL}'
    response:
        status: ${status}
        headers:
            ${header}
        body: ${stored}
        curl_info:
            size_upload: !!float 0
            certinfo: {  }
    index: 0
`;
export const postman = (request, response = {}, rest = {}) => ({
  info: { name: "Shop", schema: "https://schema.getpostman.com/json/collection/v2.1.0/collection.json" },
  item: [
    { name: "Never sent", request: sent, response: [] },
    { name: "Customers", item: [{ request, response: [{ code: 200, body, ...response }] }] },
  ],
  ...rest,
});
export const stub = (request, response = { body }) => ({ request: { method: "GET", ...request }, response });

/** The same faulty reply, as each tool writes it. */
export const FORMS = {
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
  "a go-vcr cassette of version 1": goVcr1(`'${body}'`),
  "a go-vcr cassette of version 1 with !!binary": goVcr1(`!!binary |\n      ${packed.toString("base64")}`),
  "a go-vcr cassette of version 2": goVcr2(`|\n            ${body}`),
  "a go-vcr cassette of version 2 with !!binary": goVcr2(`!!binary |\n            ${packed.toString("base64")}`),
  "a php-vcr cassette with a bare status": phpVcr(200, `'${body}'`),
  "a php-vcr cassette with a status as text": phpVcr("{ http_version: '1.1', code: '200', message: OK }", `'${body}'`),
  "a php-vcr cassette with !!binary": phpVcr("{ code: 200, message: OK }", `!!binary ${packed.toString("base64")}`),
  "a php-vcr cassette with gzip in base64": phpVcr(200, packed.toString("base64"), "Content-Type: application/x-gzip"),
  "a php-vcr cassette with a binary transfer": phpVcr(
    200,
    Buffer.from(body).toString("base64"),
    "Content-Transfer-Encoding: binary",
  ),
  "a php-vcr cassette in JSON": JSON.stringify([
    { request: sent, response: { status: { code: 200 }, body } },
  ]).replaceAll("/", "\\/"),
  "an Exchange on a line": `${JSON.stringify({ request: sent, response: { status: 200, body } })}\n`,
  "an Exchange with a parsed body": { request: sent, response: { status: 200, body: faultyCustomer } },
  "an Exchange with a Buffer": { request: sent, response: { status: 200, body: packed } },
  "a bare list of HAR entries": [harEntry(faultyCustomer)],
  "a Postman collection of version 2.0": postman(CUSTOMER_URL),
  "a Postman collection with variables": postman(
    { method: "POST", url: "https://other.example" },
    {
      originalRequest: {
        method: "GET",
        url: { raw: "{{base}}/customers/:id", variable: [{ key: "id", value: "c1" }] },
      },
    },
    {
      variable: [
        { key: "base", value: "https://{{host}}/v1" },
        { key: "host", value: "api.razorpay.com" },
      ],
    },
  ),
  "a Postman collection from its API, with a URL in parts": {
    collection: postman({ url: { host: ["api", "razorpay", "com"], path: ["v1", "customers", "cust_1"] } }),
  },
  "a Postman collection whose host is in an environment": postman({ url: { raw: "{{base}}/v1/customers/{{id}}" } }),
  "a recorded WireMock mapping": stub({ url: "/v1/customers/cust_1" }, { status: 200, body }),
  "a WireMock mapping with its defaults": stub({ url: "/v1/customers/cust_1" }),
  "a WireMock mapping with jsonBody": stub({ urlPathTemplate: "/v1/customers/{id}" }, { jsonBody: faultyCustomer }),
  "a WireMock mapping with a path pattern": stub({ urlPathPattern: "^/v1/customers/[^/]+$" }),
  "a WireMock mapping with a URL pattern": stub({ urlPattern: "/v1/customers/cust_\\w+(\\?.*)?" }),
  "a list of WireMock mappings, in base64": {
    mappings: [stub({ urlPath: "/v1/customers/cust_1" }, { base64Body: packed.toString("base64") })],
    meta: { total: 1 },
  },
  "the output of curl -i": `HTTP/2 200 \ncontent-type: application/json\n\n${body}`,
  "the output of curl -iL through a proxy": [
    "HTTP/1.1 200 Connection established\r\n",
    "HTTP/1.1 100 Continue\r\n",
    "HTTP/1.1 307 Temporary Redirect\r\nLocation: /v1/customers/cust_1\r\n",
    "HTTP/1.1 200 OK\r\nContent-Encoding: gzip\r\nContent-Type: application/json\r\n",
    `${body}\n`,
  ].join("\r\n"),
};

export const toText = (form) => (typeof form === "string" ? form : JSON.stringify(form, null, 2));

/** What a form needs to be told, where it names no host or no request. */
export function optionsFor(name) {
  if (name.includes("curl")) return { provider: "razorpay", operation: "customers.get" };
  return /WireMock|environment/.test(name) ? { provider: "razorpay" } : {};
}
