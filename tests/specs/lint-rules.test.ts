import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { parse } from "yaml";
import { binOf, ROOT } from "../../scripts/lib/tools.js";
import { newFolder, removeFolder, run, writeFiles } from "../support/files.js";

const body = (schema) => ({ content: { "application/json": { schema, examples: { default: { value: {} } } } } });
const name = () => ({ name: { type: "string", description: "A name." } });
const validSpec = () => ({
  openapi: "3.1.0",
  info: { title: "Shop", version: "1", description: "A shop.", contact: { name: "Maintainers" } },
  servers: [{ url: "https://api.shop.example", "x-environments": ["sandbox", "production"] }],
  tags: [{ name: "Carts" }],
  "x-failures": [
    { code: "BUSY", says: "Stocktaking in progress", nextStep: "retry", meaning: "The shop is counting its stock." },
    { code: "BUSY", status: 400, nextStep: "look-up", kind: "in-doubt", meaning: "The request is still running." },
  ],
  paths: {
    "/v1/carts": {
      post: {
        operationId: "carts.create",
        summary: "Create a cart",
        description: "Creates a cart.",
        tags: ["Carts"],
        externalDocs: { url: "https://shop.example/carts" },
        "x-retry": "never",
        "x-evidence": "inferred",
        parameters: [{ name: "mode", in: "query", description: "A mode.", schema: { type: "string" } }],
        requestBody: body({ type: "object", additionalProperties: false, properties: name() }),
        responses: {
          200: { description: "The cart.", ...body({ type: "object", properties: name() }) },
          default: { description: "A failure." },
        },
      },
    },
  },
});

/** Each way to break a rule. A change is given the operation, its request and response schemas, and the whole spec. */
const BREAKS = [
  ["oas3-parameter-description", ({ operation }) => delete operation.parameters[0].description],
  ["operation-id-form", ({ operation }) => Object.assign(operation, { operationId: "createCart" })],
  ["operation-introduced", ({ operation }) => delete operation.externalDocs],
  ["operation-introduced", ({ operation }) => delete operation.summary],
  ["operation-responses", ({ operation }) => delete operation.responses.default],
  ["operation-responses", ({ operation }) => delete operation.responses[200]],
  ["operation-retry", ({ operation }) => delete operation["x-retry"]],
  ["operation-retry", ({ operation }) => Object.assign(operation, { "x-retry": "keyed" })],
  ["operation-evidence", ({ operation }) => delete operation["x-evidence"]],
  ["operation-evidence", ({ operation }) => Object.assign(operation, { "x-evidence": "hearsay" })],
  ["pagination-declared", ({ operation }) => Object.assign(operation.parameters[0], { name: "cursor" })],
  [
    "pagination-shape",
    ({ operation }) => Object.assign(operation, { "x-pagination": { style: "cursor", items: "items" } }),
  ],
  ["body-example", ({ operation }) => delete operation.responses[200].content["application/json"].examples],
  ["body-example", ({ operation }) => delete operation.requestBody.content["application/json"].examples],
  ["parameter-example", ({ operation }) => Object.assign(operation.parameters[0], { required: true })],
  ["server-origin", ({ spec }) => Object.assign(spec.servers[0], { url: "https://api.shop.example/v1" })],
  ["server-environments", ({ spec }) => spec.servers[0]["x-environments"].pop()],
  ["path-version", ({ spec }) => Object.assign(spec, { paths: { "/carts": spec.paths["/v1/carts"] } })],
  ["failure-shape", ({ spec }) => delete spec["x-failures"][0].meaning],
  ["failure-shape", ({ spec }) => delete spec["x-failures"][0].nextStep],
  ["failure-shape", ({ spec }) => Object.assign(spec["x-failures"][1], { nextStep: "correct" })],
  ["failure-order", ({ spec }) => spec["x-failures"].pop()],
  ["failure-order", ({ spec }) => spec["x-failures"].reverse()],
  ["failure-order", ({ spec }) => Object.assign(spec["x-failures"][0], { operations: ["carts.burn"] })],
  [
    "quirk-sentence",
    ({ response }) => Object.assign(response, { "x-quirk": "The page says one thing. The API does another." }),
  ],
  ["schema-typed", ({ response }) => delete response.properties.name.type],
  ["schema-typed", ({ response }) => Object.assign(response.properties.name, { nullable: true })],
  ["schema-described", ({ response }) => delete response.properties.name.description],
  ["schema-no-catch-all", ({ response }) => Object.assign(response.properties.name, { type: "object" })],
  ["request-strict", ({ request }) => delete request.additionalProperties],
  ["request-strict", ({ request }) => Object.assign(request.properties.name, { "x-known-values": ["a"] })],
  ["response-open", ({ response }) => Object.assign(response, { additionalProperties: false })],
  ["response-open", ({ response }) => Object.assign(response.properties.name, { maxLength: 9 })],
];

const folder = newFolder();
let results = [];
const rulesBrokenBy = (file) => [
  ...new Set(results.filter(({ source }) => source.endsWith(`/${file}.json`)).map(({ code }) => code)),
];

beforeAll(async () => {
  writeFiles(folder, { "valid.json": validSpec() });
  for (const [index, [, change]] of BREAKS.entries()) {
    const spec = validSpec();
    const operation = spec.paths["/v1/carts"].post;
    const [request, response] = [operation.requestBody, operation.responses[200]].map(
      ({ content }) => content["application/json"].schema,
    );
    change({ spec, operation, request, response });
    writeFiles(folder, { [`${index}.json`]: spec });
  }
  const spectral = [
    binOf("@stoplight/spectral-cli", "spectral"),
    "lint",
    "--quiet",
    "--format",
    "json",
    join(folder, "*.json"),
  ];
  results = JSON.parse((await run(process.execPath, spectral)).stdout);
});
afterAll(() => removeFolder(folder));

test("a spec that keeps the rules is clean", () => {
  expect(rulesBrokenBy("valid")).toEqual([]);
});

test.each(BREAKS.map(([rule], index) => [rule, index]))("%s catches case %i, and no other rule does", (rule, index) => {
  expect(rulesBrokenBy(index)).toEqual([rule]);
});

test("each house rule has a case", () => {
  const { rules } = parse(readFileSync(join(ROOT, ".spectral.yaml"), "utf8"));
  expect([...new Set(BREAKS.map(([rule]) => rule))]).toEqual(
    Object.keys(rules).filter((rule) => rules[rule] !== "off"),
  );
});
