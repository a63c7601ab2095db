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
      notes: { key_0: "Xxxxx", key_1: 1111111111, key_2: true, key_3: true },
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

  /** The HAR entry that one call gives, with its bodies parsed. */
  async function recorded(url, reply, { status = 200, sent } = {}) {
    const checked = wrapFetch(async () => Response.json(reply, { status }), { record: true });
    await checked(url, sent && { method: "POST", body: JSON.stringify(sent) });
    const [{ request, response }] = checked.har().log.entries;
    return {
      path: request.url.replace(/^https:..[^/]+/, ""),
      sent: sent && JSON.parse(request.postData.text),
      reply: JSON.parse(response.content.text),
    };
  }
  const RAZORPAY = "https://api.razorpay.com/v1";

  test("replaces a card's expiry, however it is spelt, and keeps other times", async () => {
    const card = { expiry_month: 7, expiry_year: "2034" };
    const token = { entity: "token", card, expired_at: 2037983399, created_at: 1767225600 };
    expect(
      await recorded(`${RAZORPAY}/tokens`, token, { sent: { card: { expiry_month: "07", expiry_year: 34 } } }),
    ).toMatchObject({
      sent: { card: { expiry_month: "11", expiry_year: 11 } },
      reply: { card: { expiry_month: 1, expiry_year: "1111" }, expired_at: 1111111111, created_at: 1767225600 },
    });
    const direct = { type: "CARD", card: { month: 7, year: 2034 } };
    const { sent } = await recorded("https://open.revenuemonster.my/v3/payment/online/checkout", {}, { sent: direct });
    expect(sent.card).toEqual({ month: 1, year: 1111 });
  });

  test.each(["customers/cust_1", "wallets"])("replaces the keys of notes at any depth, in %s", async (path) => {
    const { reply } = await recorded(`${RAZORPAY}/${path}`, { notes: { asha_rao: { diabetic: true } } });
    expect(reply).toEqual({ notes: { key_0: { key_0: true } } });
  });

  test.each([
    [`${RAZORPAY}/customers/cust_Nq4TzW8bLk2VxZ`, 400, "/v1/customers/cust_Nq4TzW8bLk2VxZ"],
    [`${RAZORPAY}/customers/9000090001`, 200, "/v1/customers/1111111111"],
    [`${RAZORPAY}/customers/asha.rao84`, 400, "/v1/customers/xxxx.xxx11"],
    [`${RAZORPAY}/customers/asha%40lotus.example`, 400, "/v1/customers/user%40example.com"],
    [`${RAZORPAY}/invoices?customer_id=9000090001`, 200, "/v1/invoices?customer_id=1111111111"],
    [`${RAZORPAY}/payments?notes[asha]=1&count=5`, 200, "/v1/payments?notes%5B%5D=1&count=5"],
    ["https://partners.adobe.io/v3/customers/1004400999", 200, "/v3/customers/1004400999"],
    ["https://partners.adobe.io/v3/customers/9000090001", 404, "/v3/customers/1111111111"],
    [
      "https://open.revenuemonster.my/v3/payment/transaction/order/60123456789",
      200,
      "/v3/payment/transaction/order/11111111111",
    ],
  ])("of %s with status %i keeps only an entity's id", async (url, status, expected) => {
    expect((await recorded(url, {}, { status })).path).toBe(expected);
  });

  test("keeps the spellings that a provider takes", async () => {
    const order = { amount: "49900", currency: "INR", partial_payment: "true" };
    expect((await recorded(`${RAZORPAY}/orders`, {}, { sent: order })).sent).toEqual(order);
    const checkout = { storeID: "1600000000000000034" };
    expect((await recorded("https://open.revenuemonster.my/v3/payment/online", {}, { sent: checkout })).sent).toEqual(
      checkout,
    );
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
