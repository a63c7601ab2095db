import { describe, expect, inject, test } from "vitest";
import { mockClients } from "../../scripts/lib/mock-clients.js";
import { wrapFetch } from "../../src/check/index.js";
import { operationsOf, pathParameters } from "../../src/contract/endpoints.js";
import { examplesOf, fileFields, parameterExamples } from "../../src/contract/examples.js";
import { loadContract, PROVIDERS } from "../../src/contract/providers.js";
import { callMethod } from "../../src/record/clients.js";
import { valueAt } from "../../src/runtime/json.js";
import { collect, errorOf } from "../support/server.js";
import { signatureHolds } from "../support/signature.js";
import { brief } from "../support/traffic.js";

/** A client on a provider's mock, with what passed between them. */
function connect(provider, alter = (response) => response) {
  const seen = [];
  const watching = async (request) => {
    const { method, url } = request;
    const bytes = new Uint8Array(await request.clone().arrayBuffer());
    const response = await fetch(request);
    seen.push({
      method,
      url,
      bytes,
      headers: Object.fromEntries(request.headers),
      violations: response.headers.get("sl-violations"),
    });
    return alter(response);
  };
  const checked = wrapFetch(watching, { provider });
  const client = mockClients[provider]({ baseUrl: inject("mocks")[provider], fetch: checked, maxRetries: 0 });
  return { client, seen, report: checked.report };
}

/** A method's arguments, from the contract's examples. */
function argumentsFor(contract, operation, example) {
  const ids = pathParameters(operation).map((parameter) => parameter.example);
  const query = parameterExamples(operation, "query");
  if (!operation.request) return [...ids, query];
  const body = structuredClone(example);
  for (const name of fileFields(contract, operation))
    body[name] &&= new File(["%PDF-1.7"], body[name], { type: "application/pdf" });
  return [...ids, body, { query }];
}

describe.each(PROVIDERS)("%s", (provider) => {
  const contract = loadContract(provider);
  const cases = operationsOf(contract).flatMap((operation) => {
    const examples = operation.request ? examplesOf(contract, operation.request) : { default: undefined };
    return Object.entries(examples).map(([name, example]) => [operation.id, name, operation, example]);
  });

  test.each(cases)("%s (%s)", async (id, _, operation, example) => {
    const { client, seen, report } = connect(provider);
    const call = callMethod(client, id, ...argumentsFor(contract, operation, example));
    const reply = await call.catch((error) => error);

    expect(seen.map(({ violations }) => violations).filter(Boolean)).toEqual([]);
    expect(report()).toEqual({ checked: seen.length, skipped: 0, findings: [] });
    const replies = examplesOf(contract, operation.success.content);
    if (reply instanceof Error) throw reply;
    if (reply instanceof Blob) expect(reply.size).toBeGreaterThan(0);
    else expect(operation.success.content ? Object.values(replies) : [undefined]).toContainEqual(reply);

    const paging = operation.spec["x-pagination"];
    if (paging) expect(await collect(call)).toEqual(valueAt(reply, paging.items));
    if (provider === "revenue-monster" && !operation.spec.servers) expect(signatureHolds(seen.at(-1))).toBe(true);
  });
});

describe("the harness can fail", () => {
  test("Prism refuses a wrong request", async () => {
    const { client, seen } = connect("razorpay");
    const error = await errorOf(
      client.customers.create({ name: "Lotus Tea", fail_existing: "yes", nickname: "Lotus" }),
    );
    expect(error.status).toBe(400);
    expect(seen[0].violations).toMatch(/fail_existing/);
    expect(seen[0].violations).toMatch(/nickname/);
  });

  test.each([
    ["razorpay", "/v1/customers"],
    ["adobe-vipm", "/v3/customers/1/orders"],
    ["revenue-monster", "/v3/merchant"],
  ])("Prism refuses a %s request with no credentials", async (provider, path) => {
    expect((await fetch(inject("mocks")[provider] + path)).status).toBe(401);
  });

  test("Prism outlives a wrong request with a name outside Latin-1", async () => {
    const { client, seen } = connect("razorpay");
    await errorOf(client.orders.create({ amount: 100, currency: "INR", notes: { नाम: { first: "A" } } }));
    expect(JSON.parse(seen[0].violations)[0].location).toContain("नाम");
    expect((await client.orders.get("order_1")).entity).toBe("order");
  });

  test("the checker refuses a wrong response", async () => {
    const { client, report } = connect("razorpay", async (response) =>
      Response.json({ ...(await response.json()), created_at: "today" }),
    );
    await client.customers.get("cust_1");
    expect(brief(report())).toEqual(["error wrong-type /created_at"]);
  });
});
