import { createAdobeVipmEmulator } from "../../../src/emulator/index.js";
import { createAdobeVipm } from "../../../src/providers/adobe-vipm/index.js";
import { errorOf } from "../../support/server.js";
import { startEmulator } from "../support/harness.js";

export const OFFER = "65304578CA01A12";
export const OTHER_OFFER = "65304479CA01A12";
export const ADDRESS = { country: "US", region: "CA", city: "Fresno", addressLine1: "2 Elm Way", postalCode: "93650" };
export const ABROAD = { companyProfile: { address: { ...ADDRESS, country: "DE", region: "BE" } } };

export function profile(companyName, more = {}) {
  const contacts = [{ firstName: "Test", lastName: "Admin", email: "admin@example.com" }];
  return { companyName, preferredLanguage: "en-US", address: ADDRESS, contacts, ...more };
}

/** An order's body. A line is a quantity of the sample's offer, or the members that differ from one seat of it. */
export function orderOf(orderType, lines, more = {}) {
  const lineItems = lines.map((line, index) => ({
    extLineItemNumber: index + 1,
    offerId: OFFER,
    quantity: 1,
    ...(typeof line === "number" ? { quantity: line } : line),
  }));
  return { orderType, currencyCode: "USD", lineItems, ...more };
}

/** An emulator and its client for one test, with short ways to act for the sample's customer. */
export async function startAdobe(mode, options) {
  const { emulator, clientOptions } = await startEmulator("adobe-vipm", createAdobeVipmEmulator, mode, options);
  const adobe = createAdobeVipm(clientOptions);
  const { customerId } = emulator.sample;
  const place = (...order) => adobe.orders.create(customerId, orderOf(...order));
  const wait = ({ orderId }) => adobe.orders.wait(customerId, orderId, {}, { intervalMs: 1 });
  const subscriptions = async () => (await adobe.subscriptions.list(customerId)).items;
  return {
    emulator,
    adobe,
    clientOptions,
    ...emulator.sample,
    place,
    wait,
    subscriptions,
    buy: async (...lines) => wait(await place("NEW", lines)),
    giveBack: ({ orderId }, ...lines) => place("RETURN", lines, { referenceOrderId: orderId }),
    customer: () => adobe.customers.get(customerId),
    seats: async () => (await subscriptions()).map(({ currentQuantity }) => currentQuantity),
    goTo: (time) => emulator.clock.advance({ seconds: (Date.parse(time) - emulator.clock.now()) / 1000 }),
    async sellGlobally() {
      const { companyProfile } = await adobe.customers.get(customerId);
      await adobe.customers.update(customerId, { companyProfile, globalSalesEnabled: true });
      return (await adobe.deployments.create(customerId, ABROAD)).deploymentId;
    },
  };
}

/** A refused call's status and Adobe's code for it. */
export async function refusal(call) {
  const { status, code } = await errorOf(call);
  return `${status} ${code}`;
}
