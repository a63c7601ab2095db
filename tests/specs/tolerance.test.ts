import { describe, expect, test } from "vitest";
import { placesOf } from "../../scripts/lib/mutations.js";
import { catalogOf } from "../../src/contract/catalog.js";
import { examplesOf, exampleTarget } from "../../src/contract/examples.js";
import { queryValues, requestValue, sentValue } from "../../src/contract/request.js";
import { adobe, findingsOn, razorpay, revenueMonster, route } from "../support/requests.js";

const read = (request) => requestValue(route(request), request);
const readQuery = (request) => Object.fromEntries(queryValues(route(request)));

const ORDER = { amount: 500, currency: "INR" };
const order = (fields) => razorpay("POST /v1/orders", { ...ORDER, ...fields });
const SALE = { id: "A-1", title: "Kopi", amount: 500, currencyType: "MYR" };
const CHECKOUT = {
  type: "WEB_PAYMENT",
  storeId: "16",
  redirectUrl: "https://kopi.example/done",
  notifyUrl: "https://kopi.example/paid",
  order: SALE,
};
const checkout = (fields) => revenueMonster("POST /v3/payment/online", { ...CHECKOUT, ...fields });
const renewal = (autoRenewal) => adobe("PATCH /v3/customers/1/subscriptions/2", { autoRenewal });

function expectRead(request, value) {
  expect(read(request)).toStrictEqual(value);
  expect(findingsOn(request)).toEqual([]);
}

describe("Razorpay", () => {
  test("reads a body of null as none", () => {
    expectRead(razorpay("POST /v1/subscriptions/sub_1/cancel", "null"), undefined);
    expect(findingsOn(razorpay("POST /v1/orders", "null"))).toContainEqual(
      expect.stringContaining("missing-field /amount"),
    );
  });

  test("reads a form's one blank item as an empty list", () => {
    const plain = { plan_id: "plan_1", total_count: 6, addons: [] };
    expectRead(razorpay("POST /v1/subscriptions", "plan_id=plan_1&total_count=6&addons[]="), plain);
  });

  test.each([
    [{ amount: "700" }, { amount: 700 }],
    [{ receipt: 77 }, { receipt: "77" }],
    [{ receipt: "007" }, { receipt: "007" }],
    [{ line_items: [{ price: "700" }] }, { line_items: [{ price: 700 }] }],
    ...[1, "1", "true", "True"].map((flag) => [{ partial_payment: flag }, { partial_payment: true }]),
    ...[0, "0", "false"].map((flag) => [{ payment_capture: flag }, { payment_capture: false }]),
    [{ receipt: "", customer_id: null, method: "", shipping_fee: "", partial_payment: null }, {}],
    [{ notes: [] }, {}],
    [{ notes: { gone: null, blank: "", seats: 2, code: "2" } }, { notes: { blank: "", seats: 2, code: "2" } }],
    [
      { offers: [], offer_id: null },
      { offers: [], offer_id: null },
    ],
  ])("reads an order's %j as %j", (sent, plain) => expectRead(order(sent), { ...ORDER, ...plain }));

  test.each([
    [{ reciept: "A-1" }, "unknown-field /reciept"],
    [{ reciept: "" }, "unknown-field /reciept"],
    [{ reciept: null }, "unknown-field /reciept"],
    [{ Receipt: "A-1" }, "unknown-field /Receipt"],
    [{ device_details: { pi: "" } }, "unknown-field /device_details/pi"],
    ...[500.5, "500.5", "500.00", "abc", "5e2", " 500", "0x1f4", "9007199254740993", true, []].map((amount) => [
      { amount },
      "wrong-type /amount",
    ]),
    ...["yes", 2, "on"].map((flag) => [{ partial_payment: flag }, "wrong-type /partial_payment"]),
    [{ payment_capture: "yes" }, "wrong-type /payment_capture"],
    [{ receipt: 7.5 }, "wrong-type /receipt"],
    [{ receipt: true }, "wrong-type /receipt"],
    [{ offers: "offer_1" }, "wrong-type /offers"],
    [{ line_items: [{ price: "abc" }] }, "invalid-value /line_items/0/price"],
    [{ amount: "" }, "missing-field /amount"],
    [{ currency: null }, "missing-field /currency"],
  ])("refuses an order's %j", (sent, finding) => expect(findingsOn(order(sent))).toEqual([`error ${finding}`]));

  test("keeps a flag that the contract spells as text", () => {
    expectRead(razorpay("POST /v1/customers", { fail_existing: 0 }), { fail_existing: "0" });
  });

  test("takes empty text in an update to clear a field", () => {
    expectRead(razorpay("PATCH /v1/items/item_1", { description: "", amount: "" }), { description: "" });
  });

  test("takes PHP's empty list for an object that must be there", () => {
    expectRead(razorpay("PATCH /v1/payments/pay_1", { notes: [] }), { notes: {} });
    expectRead(razorpay("POST /v1/subscriptions/sub_1/cancel", []), {});
  });

  test.each([
    "transfers[0][account]=acc_1&transfers[0][amount]=100&transfers[0][currency]=INR&transfers[0][on_hold]=0",
    "transfers[][account]=acc_1&transfers[][amount]=100&transfers[][currency]=INR&transfers[][on_hold]=false",
  ])("reads the form %s", (form) => {
    const transfers = [{ account: "acc_1", amount: 100, currency: "INR", on_hold: false }];
    expectRead(razorpay("POST /v1/payments/pay_1/transfers", form), { transfers });
  });

  test("takes an empty POST that is labelled as a form", () => {
    expectRead(razorpay("POST /v1/subscriptions/sub_1/cancel", ""), undefined);
  });

  test.each([
    ["count=5&authorized=true", { count: 5, authorized: 1 }],
    ["count=&receipt=&skip=0", { skip: 0 }],
    ["expand[expand]=payments", { "expand[]": ["payments"] }],
    ["expand[expand][0]=payments&expand[1]=transfers", { "expand[]": ["payments", "transfers"] }],
  ])("reads the query %s", (query, plain) => {
    const request = razorpay(`GET /v1/orders?${query}`);
    expect(readQuery(request)).toStrictEqual(plain);
    expect(findingsOn(request)).toEqual([]);
  });

  test.each(["count=abc", "count=1.5", "authorized=yes"])("refuses the query %s", (query) => {
    expect(findingsOn(razorpay(`GET /v1/orders?${query}`))).toEqual(["error wrong-type"]);
  });

  test("takes each example as the form that PHP would make of it", () => {
    const { contract, operations } = catalogOf("razorpay");
    const requests = operations
      .filter(({ request, spec }) => request?.type === "application/json" && !spec.servers)
      .flatMap((operation) =>
        Object.values(examplesOf(contract, operation.request)).map((example) =>
          razorpay(`${operation.method} ${exampleTarget(operation)}`, phpForm(example)),
        ),
      );
    expect(requests.length).toBeGreaterThan(80);
    expect(requests.flatMap((request) => findingsOn(request).map((found) => `${request.url} ${found}`))).toEqual([]);
  });
});

/** What `http_build_query` writes: flags as 1 and 0, and nothing for null. */
function phpForm(body) {
  const fields = [...placesOf(body)].flatMap(({ pointer, parent, key }) => {
    const [first, ...rest] = pointer.split("/").slice(1);
    const value = parent[key];
    const name = first + rest.map((step) => `[${step}]`).join("");
    return typeof value === "object" ? [] : [[name, typeof value === "boolean" ? Number(value) : value]];
  });
  return String(new URLSearchParams(fields));
}

describe("Revenue Monster", () => {
  test("reads the zero values that its SDKs send as unset", () => {
    const blank = {
      layoutVersion: "",
      expiresInSeconds: 0,
      customer: { userId: "", email: "" },
      voucher: { code: "" },
    };
    expectRead(checkout({ ...blank, order: { ...SALE, detail: "" } }), CHECKOUT);
  });

  test("reads a name in any case", () => {
    const { storeId, ...rest } = CHECKOUT;
    expectRead(revenueMonster("POST /v3/payment/online", { ...rest, storeID: storeId }), CHECKOUT);
  });

  test("passes over null in the fields of another kind of request, but not a value", () => {
    const plain = { checkoutId: "17", type: "QRCODE", method: "TNG_MY" };
    const send = (fields) => revenueMonster("POST /v3/payment/online/checkout", { ...plain, ...fields });
    expectRead(send({ fpx: null, gobiz: null, card: null }), plain);
    expect(findingsOn(send({ fpx: { bankCode: "B1" } }))).toEqual(["error unknown-field /fpx"]);
  });

  test.each([
    [{ order: { ...SALE, amount: "500" } }, "wrong-type /order/amount"],
    [{ order: { ...SALE, amount: 0 } }, "invalid-value /order/amount"],
    [{ storeId: 16 }, "wrong-type /storeId"],
    [{ expiresInSeconds: "" }, "wrong-type /expiresInSeconds"],
    [{ layoutVersion: 0 }, "wrong-type /layoutVersion"],
    [{ customer: [] }, "wrong-type /customer"],
    [{ store_id: "" }, "unknown-field /store_id"],
  ])("refuses %j", (sent, finding) => expect(findingsOn(checkout(sent))).toEqual([`error ${finding}`]));
});

describe("Adobe", () => {
  test("reads null as unset", () => {
    expectRead(renewal({ enabled: true, renewalQuantity: null }), { autoRenewal: { enabled: true } });
  });

  test.each([
    [{ enabled: 1 }, "wrong-type /autoRenewal/enabled"],
    [{ enabled: true, renewalQuantity: "4" }, "wrong-type /autoRenewal/renewalQuantity"],
    [{ enabled: true, renewalquantity: 4 }, "unknown-field /autoRenewal/renewalquantity"],
  ])("refuses %j", (sent, finding) => expect(findingsOn(renewal(sent))).toEqual([`error ${finding}`]));
});

test.each([adobe("POST /v3/transfers", "action=PREVIEW"), revenueMonster("POST /v3/payment/reverse", "orderId=A-1")])(
  "$url takes no form",
  (request) => expect(findingsOn(request)).toEqual(["error invalid-body"]),
);

describe("reading a request", () => {
  test("leaves the caller's object as it is, and a recording gets that", () => {
    const request = order({ amount: "700", receipt: "", notes: { gone: null }, line_items: [{ price: "700" }] });
    const before = structuredClone(request.body);
    expect(read(request)).not.toEqual(before);
    expect(request.body).toStrictEqual(before);
    expect(sentValue(route(request), request)).toStrictEqual(before);
  });

  test("copes with any depth", () => {
    const deep = `${'{"a":'.repeat(50_000)}1${"}".repeat(50_000)}`;
    const json = `{"amount":500,"currency":"INR","notes":${deep}}`;
    const form = `amount=500&currency=INR&notes${"[a]".repeat(50_000)}=1`;
    for (const body of [json, form]) {
      expect(findingsOn(razorpay("POST /v1/orders", body))).toEqual(["error wrong-type /notes/a"]);
    }
  });

  test.each(['{"amount":500,"currency":"INR","__proto__":{"a":1}}', "amount=500&currency=INR&__proto__[a]=1"])(
    "takes __proto__ for a field like any other in %s",
    (body) => {
      expect(findingsOn(razorpay("POST /v1/orders", body))).toEqual(["error unknown-field /__proto__"]);
      expect({}.a).toBeUndefined();
    },
  );
});
