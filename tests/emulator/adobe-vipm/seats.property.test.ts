import fc from "fast-check";
import { expect, test } from "vitest";
import { createAdobeVipmEmulator } from "../../../src/emulator/index.js";
import { ApiError, createAdobeVipm } from "../../../src/providers/adobe-vipm/index.js";
import { collect } from "../../support/server.js";
import { NOW } from "../support/harness.js";
import { OFFER, OTHER_OFFER, orderOf } from "./support.js";

const quantity = fc.integer({ min: 1, max: 12 });
const pick = fc.nat(50);
const step = (kind, members = {}, weight = 1) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), ...members }),
});
const line = fc.record({ offerId: fc.constantFrom(OFFER, OTHER_OFFER), quantity });
const STEP = fc.oneof(
  step("buy", { lines: fc.array(line, { minLength: 1, maxLength: 3 }) }, 4),
  step("giveBack", { pick, quantity }, 5),
  step("renew", { pick, quantity }, 3),
  step("prefer", { pick, quantity, enabled: fc.boolean() }),
  step("read", { pick }, 2),
  step("failNext"),
  step("advance", { minutes: fc.constantFrom(0.5, 1, 1440, 10 * 1440) }, 5),
  step("approachAnniversary", { minutes: fc.constantFrom(0, 0.5, 5 * 1440) }, 2),
);

function actionsOn(emulator, adobe) {
  const { customerId } = emulator.sample;
  const place = (...order) => adobe.orders.create(customerId, orderOf(...order));
  const choose = (items, index) => items[index % items.length];
  return {
    buy: ({ lines }) => place("NEW", lines),
    giveBack({ pick, quantity }, { orders }) {
      const order = choose(
        orders.filter(({ orderType, status }) => orderType !== "RETURN" && status === "1000").slice(0, 2),
        pick,
      );
      if (!order) return;
      const { extLineItemNumber, offerId, quantity: bought } = choose(order.lineItems, quantity);
      const lines = [{ extLineItemNumber, offerId, quantity: Math.min(quantity, bought) }];
      return place("RETURN", lines, { referenceOrderId: order.orderId });
    },
    renew({ pick, quantity }, { subscriptions }) {
      const { subscriptionId, offerId } = choose(subscriptions, pick) ?? {};
      return subscriptionId && place("RENEWAL", [{ subscriptionId, offerId, quantity }]);
    },
    prefer({ pick, quantity, enabled }, { subscriptions }) {
      const id = choose(subscriptions, pick)?.subscriptionId;
      return id && adobe.subscriptions.update(customerId, id, { autoRenewal: { enabled, renewalQuantity: quantity } });
    },
    read: ({ pick }, { orders }) => orders.length > 0 && adobe.orders.get(customerId, choose(orders, pick).orderId),
    failNext: () => emulator.failNextOrder(),
    advance: ({ minutes }) => emulator.clock.advance({ minutes }),
    approachAnniversary({ minutes }, { subscriptions }) {
      const date = subscriptions.find(({ status }) => status === "1000")?.renewalDate;
      const left = (Date.parse(date) - emulator.clock.now()) / 60_000 - minutes;
      return left > 0 && emulator.clock.advance({ minutes: left });
    },
  };
}

/** The seats of one subscription that the history has paid for in the term that ends on a date. */
function seatsPaidFor(orders, { subscriptionId }, termEnd) {
  const termStart = new Date(termEnd).setUTCFullYear(Number(termEnd.slice(0, 4)) - 1);
  // A renewal up to 30 days before a term is for that term. A new order is for the term in which it completes.
  const isInTerm = ({ orderType, creationDate, referenceOrderId }) => {
    if (orderType === "RETURN") return isInTerm(orders.find(({ orderId }) => orderId === referenceOrderId));
    const time = Date.parse(creationDate) + (orderType === "RENEWAL" ? 30 * 86_400_000 : 0);
    return time >= termStart && time < Date.parse(termEnd);
  };
  return orders
    .filter((order) => ["1000", "1008"].includes(order.status) && isInTerm(order))
    .flatMap(({ orderType, lineItems }) =>
      lineItems
        .filter((item) => item.subscriptionId === subscriptionId)
        .map((item) => (orderType === "RETURN" ? -item.quantity : item.quantity)),
    )
    .reduce((total, seats) => total + seats, 0);
}

test("seats always equal the term's completed orders less their returns, and a refusal changes nothing", async () => {
  const met = new Set();
  const holds = async (steps) => {
    const emulator = createAdobeVipmEmulator({ seed: 1, now: NOW });
    const adobe = createAdobeVipm(emulator.clientOptions);
    const { customerId } = emulator.sample;
    const actions = actionsOn(emulator, adobe);
    let state = { orders: [], subscriptions: [] };
    for (const each of steps) {
      const before = state;
      const refused = await Promise.resolve(actions[each.kind](each, state)).then(
        () => false,
        (error) => (error instanceof ApiError && error.status < 500) || Promise.reject(error),
      );
      const orders = await collect(adobe.orders.list(customerId, { "start-date": "2026-01-01" }));
      state = { orders, subscriptions: (await adobe.subscriptions.list(customerId)).items };
      if (refused) expect(state).toEqual(before);
      for (const held of state.subscriptions) {
        const nextEnd = held.renewalDate.replace(/^\d{4}/, (year) => Number(year) + 1);
        expect(held.currentQuantity).toBe(seatsPaidFor(orders, held, held.renewalDate));
        expect(held.renewedQuantity).toBe(seatsPaidFor(orders, held, nextEnd));
        expect(held.currentQuantity).toBeGreaterThanOrEqual(held.status === "1000" ? 1 : 0);
      }
    }
    for (const { orderType, source, status } of state.orders) met.add(`${orderType} ${source} ${status}`);
  };
  await fc.assert(fc.asyncProperty(fc.array(STEP, { minLength: 20, maxLength: 30 }), holds), { seed: 15, numRuns: 20 });
  expect([...met]).toEqual(
    expect.arrayContaining([
      "NEW API 1008",
      "NEW API 1004",
      "RETURN API 1000",
      "RENEWAL API 1000",
      "RENEWAL System 1000",
    ]),
  );
}, 60_000);
