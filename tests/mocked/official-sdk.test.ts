import Razorpay from "razorpay";
import { describe, expect, inject, test } from "vitest";
import { operationsOf } from "../../src/contract/endpoints.js";
import { loadContract } from "../../src/contract/providers.js";

const sdk = new Razorpay({ key_id: "rzp_test_mock", key_secret: "mock-secret" });
// The host is not an option. It is set before any call, so that nothing leaves loopback.
Object.assign(sdk.api.rq.defaults, { baseURL: inject("mocks").razorpay, proxy: false });

const notes = { notes: { batch: "7" } };
const money = { amount: 5000, currency: "INR" };

describe("the official SDK completes its calls against the mock", () => {
  test.each([
    ["customers.create", [{ name: "Lotus Tea House", email: "accounts@lotus-tea.example", ...notes }], "customer"],
    ["customers.fetch", ["cust_1"], "customer"],
    ["customers.edit", ["cust_1", { name: "Lotus Tea Rooms" }], "customer"],
    ["customers.all", [], "collection"],
    ["orders.create", [{ ...money, receipt: "R-1", ...notes }], "order"],
    ["orders.fetch", ["order_1"], "order"],
    ["orders.edit", ["order_1", notes], "order"],
    ["orders.all", [{ from: "2026-01-01", count: 5 }], "collection"],
    ["orders.fetchPayments", ["order_1"], "collection"],
    ["payments.fetch", ["pay_1", { "expand[]": "card" }], "payment"],
    ["payments.all", [], "collection"],
    ["payments.capture", ["pay_1", 5000, "INR"], "payment"],
    ["payments.edit", ["pay_1", notes], "payment"],
    ["payments.refund", ["pay_1", { amount: 100 }], "refund"],
    ["payments.fetchMultipleRefund", ["pay_1"], "collection"],
    ["refunds.fetch", ["rfnd_1"], "refund"],
    ["refunds.edit", ["rfnd_1", notes], "refund"],
    ["refunds.all", [], "collection"],
    ["paymentLink.create", [{ ...money, description: "Tea sampler" }], "plink_"],
    ["paymentLink.fetch", ["plink_1"], "plink_"],
    ["paymentLink.edit", ["plink_1", notes], "plink_"],
    ["paymentLink.cancel", ["plink_1"], "plink_"],
    ["paymentLink.all", [], "payment_links"],
    ["paymentLink.notifyBy", ["plink_1", "sms"], "success"],
    ["subscriptions.create", [{ plan_id: "plan_1", total_count: 12, customer_notify: 1 }], "subscription"],
    ["subscriptions.fetch", ["sub_1"], "subscription"],
    ["subscriptions.update", ["sub_1", { quantity: 2 }], "subscription"],
    ["subscriptions.all", [], "collection"],
    ["subscriptions.pause", ["sub_1", { pause_at: "now" }], "subscription"],
    ["subscriptions.resume", ["sub_1", { resume_at: "now" }], "subscription"],
    ["subscriptions.cancel", ["sub_1"], "subscription"],
    ["subscriptions.cancel", ["sub_1", true], "subscription"],
  ])("%s %j", async (name, args, kind) => {
    const [resource, verb] = name.split(".");
    const reply = await sdk[resource][verb](...args);
    expect(reply.entity ?? reply.id?.slice(0, 6) ?? Object.keys(reply)[0]).toBe(kind);
  });
});

test("each of its resources' methods has a row in the table, and each row is one of its methods", () => {
  const mapped = new Set(operationsOf(loadContract("razorpay")).flatMap(({ spec }) => spec["x-sdk-methods"] ?? []));
  const resources = Object.entries(sdk).filter(([name, value]) => name !== "api" && typeof value === "object");
  const methods = resources.flatMap(([name, resource]) => Object.keys(resource).map((verb) => `${name}.${verb}`));
  expect([...mapped].filter((name) => !name.startsWith("OAuthTokenClient.")).sort()).toEqual(methods.sort());
});
