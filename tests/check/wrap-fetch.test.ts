import { describe, expect, test } from "vitest";
import { CREDENTIALS } from "../../scripts/lib/mock-clients.js";
import { Scrubber } from "../../src/check/capture/scrub.js";
import { checkFiles, wrapFetch } from "../../src/check/index.js";
import { shippedCatalogs } from "../../src/contract/catalog.js";
import { examplesOf } from "../../src/contract/examples.js";
import { fileWith } from "../support/files.js";
import { drop, json, serve } from "../support/server.js";
import { brief, customer, faultyCustomer } from "../support/traffic.js";

test("it checks any client's calls, changes nothing, and tells of each fault once", async () => {
  const server = await serve(json(faultyCustomer));
  const heard = [];
  const checked = wrapFetch(fetch, { provider: "razorpay", onFinding: ({ pointer }) => heard.push(pointer) });
  const init = { method: "POST", headers: { "content-type": "application/json" }, body: '{"name":"x"}' };
  const url = `${server.baseUrl}/v1/customers`;
  for (const args of [[url, init], [new URL(url), init], [new Request(url, init)]]) {
    expect(await (await checked(...args)).json()).toEqual(faultyCustomer);
  }
  await checked(`${server.baseUrl}/health`);
  expect(server.requests.slice(0, 3).map(({ body }) => body)).toEqual(Array(3).fill(init.body));
  expect(heard).toEqual(["/name", "/created_at"]);
  expect(checked.report()).toMatchObject({ checked: 3, skipped: 1, findings: [{ count: 3 }, { count: 3 }] });
  expect(() => checked.har()).toThrow(/record: true/);
});

test("a failure of the inner fetch comes through", async () => {
  const server = await serve(drop);
  await expect(wrapFetch(fetch, { provider: "razorpay" })(`${server.baseUrl}/v1/orders`)).rejects.toThrow(
    "fetch failed",
  );
});

describe("a recording", () => {
  test("keeps types, shape, ids and faults, but no credential or personal value", async () => {
    const reply = {
      ...faultyCustomer,
      name: "Lotus Tea 42",
      email: "accounts@lotus.example",
      contact: "+919000012345",
      notes: { status: "Lotus", phone: 9000012345, "owner@lotus.example": true, "Lotus Tea": true },
      nickname: { id: "Lotus", since: "1984-03-09" },
      gstin: CREDENTIALS.secret,
    };
    const server = await serve(json(reply, 200, { "set-cookie": "session=Lotus" }));
    const checked = wrapFetch(fetch, { provider: "razorpay", record: true });
    await server
      .razorpay({ fetch: checked })
      .customers.create({ name: "Lotus Tea 42", email: reply.email }, { query: { who: "Lotus" } });

    const har = checked.har();
    expect(JSON.stringify(har)).not.toMatch(/lotus|9000012345|1984|mock-secret|Basic /i);
    expect(JSON.parse(har.log.entries[0].response.content.text)).toMatchObject({
      id: customer.id,
      entity: "customer",
      name: "Xxxxx Xxx 11",
      email: "user@example.com",
      contact: "+111111111111",
      notes: { phone: 1111111111 },
      gstin: "REDACTED",
    });
    expect(brief(await checkFiles([fileWith(har)], { provider: "razorpay" }))).toEqual(brief(checked.report()));
  });

  test("hides what lies inside a personal field, under a relative URL too", async () => {
    const checked = wrapFetch(async () => Response.json({ phone: { primary: 9000012345 } }), {
      provider: "razorpay",
      record: true,
    });
    await checked("/v2/accounts/acc_1/stakeholders/sth_1");
    expect(checked.har().log.entries[0].response.content.text).toBe('{"phone":{"primary":1111111111}}');
  });

  test("leaves token requests out, and hides a phone number in a query", async () => {
    const server = await serve(json({}));
    const checked = wrapFetch(fetch, { provider: "revenue-monster", record: true });
    await server
      .rm({ fetch: checked })
      .http.GET("/v3/loyalty/me", { params: { query: { countryCode: "60", phoneNumber: "100000123" } } });
    expect(checked.har().log.entries.map(({ request }) => request.url)).toEqual([
      `${server.baseUrl}/v3/loyalty/me?countryCode=11&phoneNumber=111111111`,
    ]);
  });

  test.each(shippedCatalogs().map((catalog) => [catalog.provider, catalog]))(
    "of any %s example still holds",
    (_, catalog) => {
      const scrubber = new Scrubber(catalog.contract, []);
      const faultsOf = (id, validator, content) =>
        Object.values(examplesOf(catalog.contract, content))
          .flatMap((body) => validator.validate(content.media.schema, scrubber.scrub([content.media.schema], body)))
          .map(({ pointer, message }) => `${id} ${pointer} ${message}`);
      const faults = [
        ...catalog.operations.flatMap(({ id, request, success }) => [
          ...faultsOf(id, catalog.requests, request),
          ...faultsOf(id, catalog.responses, success.content),
        ]),
        ...catalog.webhooks.flatMap(({ id, request }) => faultsOf(id, catalog.responses, request)),
      ];
      expect(faults).toEqual([]);
    },
  );
});
