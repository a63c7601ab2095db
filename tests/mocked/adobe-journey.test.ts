import { expect, inject, test } from "vitest";
import { mockClients } from "../../scripts/lib/mock-clients.js";
import { wrapFetch } from "../../src/check/index.js";

test("a reseller, a customer, a preview, an order, the wait, and the subscriptions", async () => {
  const checked = wrapFetch(fetch, { provider: "adobe-vipm" });
  const calls = [];
  const onAttempt = ({ operationId }) => calls.push(operationId);
  const adobe = mockClients["adobe-vipm"]({ baseUrl: inject("mocks")["adobe-vipm"], fetch: checked, onAttempt });
  const companyProfile = {
    companyName: "Harbour Design Studio",
    preferredLanguage: "en-US",
    address: { country: "US", region: "WA", city: "Seattle", addressLine1: "12 Pier Road", postalCode: "98101" },
    contacts: [{ firstName: "Licence", lastName: "Desk", email: "licences@harbour.example" }],
  };
  const basket = {
    currencyCode: "USD",
    lineItems: [{ extLineItemNumber: 1, offerId: "65301111CA01A12", quantity: 5 }],
  };

  const { resellerId } = await adobe.resellers.create({ distributorId: "500100", companyProfile });
  const { customerId } = await adobe.customers.create({ resellerId, companyProfile });
  const preview = await adobe.orders.create(
    customerId,
    { orderType: "PREVIEW", ...basket },
    { query: { "fetch-price": true } },
  );
  const placed = await adobe.orders.create(customerId, { orderType: "NEW", ...basket });
  const order = await adobe.orders.wait(customerId, placed.orderId);
  const { items } = await adobe.subscriptions.list(customerId);

  expect(preview).toMatchObject({ orderType: "PREVIEW", orderId: "" });
  expect(placed).toMatchObject({ orderType: "NEW", status: "1002" });
  expect(order).toMatchObject({ orderId: placed.orderId, status: "1000" });
  expect(items.map(({ subscriptionId }) => subscriptionId)).toContain(order.lineItems[0].subscriptionId);
  expect(calls).toEqual([
    "resellers.create",
    "customers.create",
    "orders.create",
    "orders.create",
    "orders.get",
    "subscriptions.list",
  ]);
  expect(checked.report()).toEqual({ checked: 7, skipped: 0, findings: [] });
});
