import { expect, test } from "vitest";
import { judgeRequest, requestValue } from "../../src/contract/request.js";
import { adobe, findingsOn, razorpay, revenueMonster, route } from "../support/requests.js";

const rulesBrokenBy = (request) => {
  const routed = route(request);
  return judgeRequest(routed, requestValue(routed, request)).map(({ pointer, rule }) => ({ pointer, ...rule }));
};

const post = (path, body) => razorpay(`POST /v1/${path}`, body);
const item = (amount, currency = "INR") => ({ name: "Tea", amount, currency });
const plan = (period, interval, amount = 100) => post("plans", { period, interval, item: item(amount) });
const least = (pointer, limit) => ({ pointer, keyword: "minimum", limit });
const byTens = (pointer) => ({ pointer, keyword: "multipleOf", limit: 10 });

test.each([
  ["an order of 50 paise", post("orders", { amount: 50, currency: "INR" }), least("/amount", 100)],
  ["the same in a form", post("orders", "amount=99&currency=INR"), least("/amount", 100)],
  ["an order of nothing", post("orders", { amount: 0, currency: "INR", method: "upi" }), least("/amount", 100)],
  ["a mandate's of 50 paise", post("orders", { amount: 50, currency: "INR", method: "nach" }), least("/amount", 100)],
  ["a link in the default currency", post("payment_links", { amount: 99 }), least("/amount", 100)],
  ["an item of 50 paise", post("items", item(50)), least("/amount", 100)],
  ["a plan of 50 paise", plan("monthly", 1, 50), least("/item/amount", 100)],
  [
    "an invoice's line",
    post("invoices", { type: "invoice", line_items: [item(50)] }),
    least("/line_items/0/amount", 100),
  ],
  ["an order of 99991 fils", post("orders", { amount: 99991, currency: "KWD" }), byTens("/amount")],
  ["a link of 1005 baisa", post("payment_links", { amount: "1005", currency: "OMR" }), byTens("/amount")],
  ["an item of 1001 fils", post("items", item(1001, "BHD")), byTens("/amount")],
  ["a plan for each day", plan("daily", 1), least("/interval", 7)],
  ["a plan for each sixth day", plan("daily", "6"), least("/interval", 7)],
  [
    "a note of 513 characters",
    post("customers", { notes: { long: "n".repeat(513) } }),
    { pointer: "/notes/long", keyword: "maxLength", limit: 512 },
  ],
])("%s is refused, with the rule that it breaks", (_, request, rule) => {
  expect(rulesBrokenBy(request)).toEqual([rule]);
});

const PAYMENT = { amount: 500, currency: "INR", order_id: "order_1", method: "netbanking", bank: "ICIC" };
const ECHOED_LINE = {
  extLineItemNumber: 1,
  offerId: "65300002CA01A12",
  quantity: 2,
  remainingQuantity: 2,
  subscriptionId: "5e1fNA",
  status: "1000",
  flexDiscounts: [{ code: "SPRING" }],
  pricing: { partnerPrice: 120.5 },
};

test.each([
  ["an order of one rupee", post("orders", { amount: 100, currency: "INR" })],
  ["a bank mandate's order of nothing", post("orders", { amount: 0, currency: "INR", method: "emandate" })],
  ["an order of 50 yen", post("orders", { amount: 50, currency: "JPY" })],
  ["an order of 99990 fils", post("orders", { amount: 99990, currency: "KWD" })],
  ["a plan for each seventh day", plan("daily", 7)],
  ["a plan for each week", plan("weekly", 1)],
  ["a note of 512 characters", post("customers", { notes: { long: "n".repeat(512) } })],
  ["a payment's referrer", post("payments/create/json", { ...PAYMENT, referrer: "https://tea.example" })],
  ["a payment's referer", post("payments/create/json", { ...PAYMENT, referer: "https://tea.example" })],
  ["a capture with no currency", post("payments/pay_1/capture", "amount=500")],
  ["the PHP SDK's refund", post("refunds", "amount=500&notes[reason]=&payment_id=pay_1")],
  ["the PHP SDK's list of a payment's refunds", razorpay("GET /v1/refunds/?payment_id=pay_1")],
  ["a plugin's list of reversals", razorpay("GET /v1/reversals?count=100")],
  ["a plugin's look at the preferences", razorpay("GET /v1/preferences")],
  ["switching a webhook off", razorpay("PUT /v1/webhooks/1", "url=https://tea.example/hook&active=0")],
  [
    "a return that echoes a whole line",
    adobe("POST /v3/customers/1/orders", { orderType: "RETURN", referenceOrderId: "9", lineItems: [ECHOED_LINE] }),
  ],
  [
    "the Go SDK's reconciliation filters",
    revenueMonster("POST /v3/payment/reconciliation", { date: "2026-01-05", methods: ["TNG"], regions: ["MALAYSIA"] }),
  ],
  [
    "the Go SDK's storeID",
    revenueMonster("POST /v3/tokenized-payment", {
      storeID: "16",
      name: "Aina",
      email: "aina@example.com",
      countryCode: "60",
      phoneNumber: "100000123",
      productName: "Kopi",
      productDescription: "",
      redirectUrl: "https://kopi.example/done",
      notifyUrl: "https://kopi.example/paid",
    }),
  ],
])("%s holds", (_, request) => {
  expect(route(request).kind).toBe("operation");
  expect(findingsOn(request)).toEqual([]);
});
