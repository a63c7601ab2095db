import { describe, expect, test } from "vitest";
import { checkExchange, checkFiles, readWaivers } from "../../src/check/index.js";
import { fileWith } from "../support/files.js";
import { brief, customer, exchange, faultyCustomer, har, harEntry } from "../support/traffic.js";

const API = "https://api.razorpay.com/v1";
const order = {
  id: "order_1",
  entity: "order",
  amount: 100,
  amount_paid: 0,
  amount_due: 100,
  currency: "INR",
  status: "created",
  attempts: 0,
  receipt: null,
  offer_id: null,
  notes: [],
  created_at: 1,
};
const createOrder = (sent, status = 200, body = order) =>
  exchange(body, { method: "POST", url: `${API}/orders`, sent, status });
const listOrders = (query) =>
  exchange({ entity: "collection", count: 0, items: [] }, { url: `${API}/orders?${query}` });
const webhook = (sent) => exchange("", { method: "POST", url: "https://shop.example/hooks", sent });
const refusal = { error: { code: "BAD_REQUEST_ERROR", description: "No" } };
const adobeOrder = (sent) => ({
  request: { method: "POST", url: "https://partners.adobe.io/v3/customers/1/orders", body: sent },
});

test.each([
  ["a reply that holds", exchange(customer), []],
  ["a new field", exchange({ ...customer, "a/b~": 1 }), ["warning unknown-field /a~1b~0"]],
  [
    "a field named like a built-in",
    exchange(JSON.stringify(customer).replace("{", '{"__proto__":1,')),
    ["warning unknown-field /__proto__"],
  ],
  ["a new enum value", createOrder(undefined, 200, { ...order, status: "paused" }), ["warning unknown-value /status"]],
  ["a wrong constant", exchange({ ...customer, entity: "order" }), ["error invalid-value /entity"]],
  ["a list in place of a map", exchange({ ...customer, notes: ["a"] }), ["error wrong-type /notes"]],
  ["a new success status", exchange(customer, { status: 203 }), ["warning unknown-status"]],
  ["a redirect", exchange("", { status: 302 }), ["warning unknown-status"]],
  ["a success that is not JSON", exchange("<html>"), ["error invalid-body"]],
  [
    "a faulty error body",
    exchange({ error: { code: 5, description: "No" } }, { status: 400 }),
    ["error wrong-type /error/code"],
  ],
  ["a new operation", exchange({}, { url: `${API}/wallets` }), ["warning unknown-operation"]],
  ["a fraction of a minor unit", createOrder({ amount: 19.99 * 100, currency: "INR" }), ["error wrong-type /amount"]],
  [
    "a misspelt request field",
    createOrder({ amount: 100, currency: "INR", reciept: "1" }),
    ["error unknown-field /reciept"],
  ],
  ["a bad request that was refused", createOrder({ amount: "lots" }, 400, refusal), []],
  ["a bad request that met an outage", createOrder({ amount: 100 }, 503, "down"), ["error missing-field /currency"]],
  ["a request as a form", createOrder("amount=100&currency=INR&notes[plan]=gold&partial_payment=1"), []],
  [
    "a list in a Ruby form",
    createOrder(
      `amount=200&currency=INR${"&transfers[][account]=acc_1&transfers[][amount]=100&transfers[][currency]=INR".repeat(2)}`,
    ),
    [],
  ],
  ["an error under a success status", createOrder(undefined, 200, refusal), ["error invalid-body"]],
  [
    "a key that is an email address",
    createOrder({ amount: 100, currency: "INR", notes: { "desk@lotus.example": {} } }),
    ["error wrong-type /notes/*"],
  ],
  ["another service's eventType", webhook({ eventType: "Storage.BlobCreated", data: {} }), []],
  ["a faulty form", createOrder("amount=lots&currency=INR"), ["error wrong-type /amount"]],
  ["a request that is not JSON", createOrder('{"amount":'), ["error invalid-body"]],
  ["a query that holds", listOrders("count=5&expand%5B%5D=payments&expand[1]=transfers"), []],
  ["a query past its limit", listOrders("count=500"), ["error invalid-value"]],
  ["a new query parameter", listOrders("colour=red"), ["warning unknown-field"]],
  [
    "a kind of request that does not exist",
    adobeOrder({ orderType: "GIFT", lineItems: 1 }),
    ["error unknown-value /orderType"],
  ],
  ["a new event", webhook({ entity: "event", event: "payment.teleported", payload: {} }), ["warning unknown-event"]],
  ["another service's event", webhook({ event: "signup", payload: {} }), []],
  ["another service's code and item", webhook({ code: "A1", item: {} }), []],
  [
    "a refusal under 200",
    exchange(
      { error: { code: "STORE_NOT_FOUND" } },
      { method: "POST", url: "https://open.revenuemonster.my/v3/store", sent: { name: 1 } },
    ),
    [],
  ],
  [
    "a success with a blank error",
    exchange({ code: "SUCCESS", error: { code: "" }, item: 5 }, { url: "https://open.revenuemonster.my/v3/store/1" }),
    ["error wrong-type /item", "warning unknown-field /error"],
  ],
  [
    "stripped credentials",
    exchange(
      { access_token: "REDACTED", expires_in: 1 },
      {
        method: "POST",
        url: "https://ims-na1.adobelogin.com/ims/token/v3",
        sent: "grant_type=client_credentials&scope=openid",
      },
    ),
    [],
  ],
])("%s", (_, traffic, expected) => {
  expect(brief(checkExchange(traffic))).toEqual(expected);
});

test.each([
  "4000 0000 0000 0002",
  "4000-0000-0000-0002",
  "4000.0000.0000.0002",
  "3400 000000 00009",
  "XXXX XXXX XXXX 0002",
  "card_4000_0000_0000_0002",
  "+60 12-345 6789",
  "(415) 555-0100",
  "900-009-0001",
  "900/009/0001",
  "9 0 0 0 0 9 0 0 0 1",
  "555\u20130100",
  "९००००९०००१",
  "９００００９０００１",
  "desk＠lotus.example",
])("the key %s is not shown in a body, a query or an enum", (key) => {
  const traffic = [
    exchange({ ...customer, [key]: 1 }),
    listOrders(`${encodeURIComponent(key)}=1`),
    createOrder(undefined, 200, { ...order, status: key }),
  ];
  expect(traffic.flatMap((each) => checkExchange(each).findings)).toMatchObject([
    { pointer: "/*" },
    { message: "query parameter *: the contract has no such parameter" },
    { message: "* is not a known value" },
  ]);
});

test.each(["address_line2", "last4", "sha256", "a/1/b/2/c/3/d/4"])("the key %s is shown", (key) => {
  expect(checkExchange(exchange({ ...customer, [key]: 1 })).findings[0].pointer).toBe(`/${key.replaceAll("/", "~1")}`);
});

test("a waiver that spells a hidden key still covers it", () => {
  const waivers = [{ reason: "Known.", pointer: "/555-0100" }];
  expect(brief(checkExchange(exchange({ ...customer, "555-0100": 1 }), { waivers }))).toEqual([]);
});

test("findings hold no value but a new enum value", () => {
  const traffic = [
    createOrder({ amount: 100, currency: "INR", receipt: "private".repeat(9) }, 200, {
      ...order,
      amount: "private",
      entity: "private",
      status: "paused",
      extra: "private",
    }),
    listOrders("count=private&other=private&private@lotus.example"),
    exchange({}, { url: `${API}/vpas/private` }),
    exchange({}, { url: `${API}/customers/private/wallets/w_private9` }),
  ];
  const text = JSON.stringify(traffic.map((each) => checkExchange(each)));
  expect(text).not.toContain("private");
  expect(text).toContain("paused");
  expect(text).toContain("GET /v1/customers/{id}/wallets/{id}");
});

test("a fault is grouped over the items of a list and over exchanges", async () => {
  const page = harEntry(
    { entity: "collection", count: 3, items: [customer, faultyCustomer, faultyCustomer] },
    { url: `${API}/customers` },
  );
  const file = fileWith(har(harEntry(customer), page, page));
  expect(await checkFiles([file])).toEqual({
    checked: 3,
    skipped: 0,
    findings: [
      {
        severity: "error",
        kind: "wrong-type",
        operationId: "customers.list",
        pointer: "/items/1/created_at",
        message: "expected integer, got string",
        count: 2,
        file,
        entry: 1,
        provider: "razorpay",
        part: "response",
      },
    ],
  });
});

test.each(["http://localhost:4010/v1/customers/cust_1", "https://proxy.example/pay/razorpay/v1/customers/cust_1/"])(
  "%s needs a provider",
  (url) => {
    expect(checkExchange(exchange(faultyCustomer, { url }))).toEqual({
      checked: 0,
      skipped: 1,
      findings: [],
    });
    expect(brief(checkExchange(exchange(faultyCustomer, { url }), { provider: "razorpay" }))).toEqual([
      "error wrong-type /created_at",
    ]);
  },
);

describe("waivers", () => {
  const check = (waiver) =>
    checkFiles([fileWith(har(harEntry(faultyCustomer)), "run.har")], { waivers: [{ reason: "Known.", ...waiver }] });

  test("version 1 of the file is read whole", async () => {
    const file = fileWith(`version: 1
waivers:
  - reason: The mock sends dates as text.
    provider: razorpay
    operationId: customers.get
    kind: wrong-type
    pointer: /*
    file: run.har
    entry: 0
`);
    const [waiver] = await readWaivers(file);
    expect(Object.keys(waiver)).toHaveLength(7);
    expect(brief(await check(waiver))).toEqual([]);
  });

  test.each([
    { provider: "adobe-vipm" },
    { operationId: "orders.get" },
    { kind: "missing-field" },
    { pointer: "/id" },
    { file: "un.har" },
    { entry: 1 },
  ])("%o covers nothing here, and is stale", async (waiver) => {
    expect((await check(waiver)).findings.map(({ kind }) => kind)).toEqual(["wrong-type", "stale-waiver"]);
  });

  test.each([
    [{ waivers: [] }, /needs "version: 1"/],
    [{ version: 2, waivers: [] }, /version 1 of waiver files only/],
    [{ version: 1 }, /must be a list/],
    [{ version: 1, waivers: [{ pointer: "/id", reason: " " }] }, /waiver 1 needs a reason/],
    [{ version: 1, waivers: [{ reason: "All." }] }, /would cover everything/],
    [{ version: 1, waivers: [{ reason: "Typo.", operation: "x" }] }, /unknown member "operation"/],
    [{ version: 1, waivers: [{ reason: "Dots.", pointer: "items.id" }] }, /bad pointer/],
  ])("the file %j is refused", async (content, cause) => {
    await expect(readWaivers(fileWith(content))).rejects.toThrow(cause);
  });
});
