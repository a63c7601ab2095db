import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { checkFiles, InputError } from "../../src/check/index.js";
import { fileWith, folderWith } from "../support/files.js";
import { errorOf } from "../support/server.js";
import { customer, har, harEntry } from "../support/traffic.js";

const whole = JSON.stringify(har(harEntry(customer)));
const line = JSON.stringify(harEntry(customer));
const spread = JSON.stringify(har(harEntry(customer), harEntry(customer)), null, 2);
const aliases = Array.from(
  { length: 12 },
  (_, level) => `l${level + 1}: &l${level + 1} [${Array(9).fill(`*l${level}`)}]`,
);
/** Gzip members can be chained, which makes a huge file out of a small one. */
const inflated = (start, megabytes) =>
  Buffer.concat([gzipSync(start), ...Array(megabytes).fill(gzipSync("x".repeat(2 ** 20)))]);

test.each(
  [
    ["an empty file", "", /it is empty/],
    ["white space", " \n", /it is empty/],
    ["a cut-off HAR", whole.slice(0, -30), /cut off/],
    ["a HAR with a slip", whole.replace('"entries":', '"entries" "card 4111"'), /not valid JSON/],
    ["cut-off JSON Lines", `${line}\n${line.slice(0, 50)}`, /line 2: the JSON is cut off/],
    ["cut-off gzip", gzipSync(whole).subarray(0, 40), /gzip data is cut off/],
    [
      "a cut-off cassette",
      "interactions:\n- request:\n    method: GET\n    uri: https://api.razorpay.com/v1/orders\n",
      /entry 0: .* cut off/,
    ],
    ["broken YAML", "interactions:\n- request: 'card 4111", /not valid at line 2/],
    ["an entry with no request", har({}), /entry 0: it has no request/],
    ["a response with no status", har({ ...harEntry(customer), response: {} }), /entry 0: its response has no status/],
    ["a HAR with no entries", har(), /no traffic/],
    ["other JSON", { name: "app" }, /not a HAR.*--operation/],
    ["a web page", "<!doctype html><title>Sign in</title>", /neither JSON nor YAML/],
    ["a zip archive", Buffer.from("PK\u0003\u0004\u0014\u0000\u0000"), /binary/],
    [
      "only other hosts",
      har(harEntry({}, { url: "http://localhost:4010/v1/orders" })),
      /matched a provider.*--provider/,
    ],
    ["a YAML alias bomb", `l0: &l0 [x]\n${aliases.join("\n")}`, /aliases expand/],
    ["a YAML alias to itself", "interactions: &loop [*loop]", /nests deeper|aliases expand/],
    ["deep lists", "[".repeat(2_000_000), /nests deeper/],
    ["deep objects", `${'{"a":'.repeat(50_000)}1${"}".repeat(50_000)}`, /nests deeper/],
    ["deep YAML", `a: ${"[".repeat(20_000)}${"]".repeat(20_000)}`, /nests deeper/],
    ["too much JSON in one piece", inflated('{"log": "', 401), /\d00 MB limit/],
    ["too much YAML", inflated("interactions: ", 33), /32 MB limit/],
    ["a line of text among JSON Lines", `${line}\ncard 4111\n`, /not valid JSON at line 2/],
    ["a cut-off line among JSON Lines", `${line}\n${line.slice(0, 50)}\n${line}`, /line 2: the JSON is cut off/],
    ["a stranger among JSON Lines", `${line}\n{"msg":"card 4111"}`, /line 2: each line must be/],
    ["a slip in a later entry", spread.replace(/"GET"(?!.*"GET")/s, '"GET" 1'), /entry 1: .* at line 2\d$/],
    ["a slip after the entries", spread.replace(/\}$/, "1 }"), new RegExp(`at line ${spread.split("\n").length}$`)],
    ["a comma after the last entry", whole.replace(/\]\}\}$/, ",]}}"), /entry 1: it is not valid JSON/],
    ["a comment before JSON", `// card 4111\n${whole}`, /starts with a comment/],
    ["a Markdown fence", `\`\`\`json\n${whole}\n\`\`\``, /Markdown fence/],
    ["Shift JIS", Buffer.from('{"name":"\x95\x5c\x95"}', "latin1"), /Save it as UTF-8/],
    ["prose with a colon in it", "Dear shop,\nnote: card 4111", /neither JSON nor YAML/],
    ["the output of curl -i", "HTTP/2 200\n\n{}", /add --operation/],
    ["curl -i with a packed body", Buffer.concat([Buffer.from("HTTP/2 200\n\n"), gzipSync("{}")]), /--compressed/],
    ["a Postman collection with no responses", { info: {}, item: [{ request: "https://a.example" }] }, /no saved/],
    ["a Postman collection of version 1", { order: [], requests: [] }, /Export it as version 2\.1/],
    ["a Postman environment", { values: [], _postman_variable_scope: "environment" }, /Postman environment/],
    ["Insomnia's own export", { _type: "export", resources: [] }, /Export a HAR/],
    ["an OpenAPI file", "openapi: 3.1.0\npaths: {}", /API description/],
  ].map(([name, content, cause]) => ({ name, content, cause })),
)("$name gets one line with the file and the cause", async ({ content, cause }) => {
  const file = fileWith(content);
  const error = await errorOf(checkFiles([file]));
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(cause);
  expect(error.message.startsWith(`${file}: `)).toBe(true);
  expect(error.message).not.toMatch(/\n|card 4111/);
});

test("a file that is not there is named", async () => {
  const file = join(folderWith(), "gone.har");
  await expect(checkFiles([file])).rejects.toThrow(`${file}: there is no such file or folder`);
});

test("a broken HAR in a folder is not passed over", async () => {
  await expect(checkFiles([folderWith({ "good.har": whole, "broken.har": whole.slice(0, 50) })])).rejects.toThrow(
    /broken\.har: the JSON is cut off/,
  );
});

test("nor is one that holds something else", async () => {
  await expect(checkFiles([folderWith({ "good.har": whole, "odd.har": { log: {} } })])).rejects.toThrow(
    /odd\.har: it is not a HAR/,
  );
});

test("a body that nests without end is one finding", async () => {
  const text = JSON.stringify(customer).replace('"customer"', "[".repeat(100_000) + "]".repeat(100_000));
  const { findings } = await checkFiles([fileWith(har(harEntry(null, { content: { text } })))]);
  expect(findings).toMatchObject([{ kind: "wrong-type", pointer: "/entity" }]);
});
