import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/lib/tools.js";
import { NO_TRAFFIC, TRAFFIC } from "../../scripts/lib/traffic.js";
import { pathParameters } from "../../src/contract/endpoints.js";
import { queryValues, requestValue, sentValue } from "../../src/contract/request.js";
import { isRecord } from "../../src/runtime/json.js";
import { folderWith } from "../support/files.js";
import { typeErrors } from "../support/package.js";
import { findingsOn, route } from "../support/requests.js";

const CLIENTS = {
  razorpay: "RazorpayClient",
  "adobe-vipm": "AdobeVipmClient",
  "revenue-monster": "RevenueMonsterClient",
};

function readRequests() {
  const lines = readFileSync(join(TRAFFIC, "requests.jsonl"), "utf8").trim().split("\n");
  expect(lines.length).toBeGreaterThan(0);
  return lines.map((line) => {
    const { contentType, ...request } = JSON.parse(line);
    return { ...request, headers: contentType ? { "content-type": contentType } : {} };
  });
}

/** A value in its plain spelling. A field that was sent unset stays, so that its name has to compile too. */
function literal(sent, plain) {
  if (plain === undefined) return "unset";
  if (Array.isArray(plain)) return `[${plain.map((item, index) => literal(sent[index], item))}]`;
  if (!isRecord(plain)) return JSON.stringify(plain);
  return `{${Object.keys(sent).map((key) => `${JSON.stringify(key)}: ${literal(sent[key], plain[key])}`)}}`;
}

function program(request) {
  const routed = route(request);
  const { endpoint } = routed;
  const ids = pathParameters(endpoint).map(({ example }) => JSON.stringify(example));
  const query = JSON.stringify(Object.fromEntries(queryValues(routed)));
  const body = requestValue(routed, request);
  const params = body === undefined ? "undefined" : literal(sentValue(routed, request), body);
  const rest = endpoint.request ? [params, `{ query: ${query} }`] : [query];
  const entry = JSON.stringify(join(ROOT, "src/providers", request.provider, "index.js"));
  return `declare const client: import(${entry}).${CLIENTS[request.provider]};
    declare const unset: never;
    export const reply = client.${endpoint.id}(${[...ids, ...rest].join(", ")});`;
}

if (!TRAFFIC) process.stderr.write(`\n${NO_TRAFFIC}\n`);

describe.skipIf(!TRAFFIC)("the requests of working integrations", () => {
  test("each is a known operation, and has no finding", () => {
    const faults = readRequests().flatMap((request, index) => {
      const found = route(request)?.kind === "operation" ? findingsOn(request) : ["no such operation"];
      return found.map((finding) => `line ${index + 1}, from ${request.from}: ${finding}`);
    });
    expect(faults).toEqual([]);
  });

  test("each can be written with the typed client, where a misspelt field cannot", async () => {
    const programs = readRequests().map((request, index) => [`line-${index + 1}.mts`, program(request)]);
    const misspelt = program({
      provider: "razorpay",
      method: "POST",
      url: "https://api.razorpay.com/v1/orders",
      body: { amount: 500, currency: "INR", reciept: "A-1" },
    });
    const errors = await typeErrors(folderWith({ ...Object.fromEntries(programs), "misspelt.mts": misspelt }));
    expect(errors.trim().split("\n")).toEqual([expect.stringMatching(/^misspelt\.mts.*reciept/)]);
  });
});
