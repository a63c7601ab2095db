import { createRevenueMonsterEmulator } from "../../../src/emulator/revenue-monster/index.js";
import { createRevenueMonster, verifyWebhook } from "../../../src/providers/revenue-monster/index.js";
import { errorOf } from "../../support/server.js";
import { NOW, startEmulator } from "../support/harness.js";

export { MODES, NOW } from "../support/harness.js";

export const URLS = { redirectUrl: "https://shop.invalid/done", notifyUrl: "https://shop.invalid/notify" };
export const PERSON = { email: "aina@shop.example", name: "Aina", countryCode: "60", phoneNumber: "100000123" };
export const STORE = {
  name: "Bangsar",
  addressLine1: "12 Jalan Kopi",
  postCode: "59100",
  city: "Kuala Lumpur",
  state: "Kuala Lumpur",
  country: "Malaysia",
  countryCode: "60",
  phoneNumber: "300000123",
};

export const orderOf = (id, amount = 4900) => ({ id, title: "House blend", currencyType: "MYR", amount });

/** Short ways to make what most flows start with. Each order id and code is new unless `params` gives one. */
function shopOf(rm, { sample: { storeId } }) {
  let count = 0;
  const item = async (call) => (await call).item;
  const order = (amount) => orderOf(`order-${++count}`, amount);
  return {
    storeId,
    checkout: (params) =>
      item(rm.onlinePayments.create({ storeId, type: "WEB_PAYMENT", order: order(), ...URLS, ...params })),
    quickPay: (amount, params) =>
      item(
        rm.payments.quickPay({
          storeId,
          order: order(amount),
          authCode: `13${count}`,
          ipAddress: "192.0.2.1",
          ...params,
        }),
      ),
    refund: ({ transactionId }, amount, type = "PARTIAL") =>
      item(rm.payments.refund({ transactionId, reason: "Returned", refund: { type, currencyType: "MYR", amount } })),
    tokenized: (params) => item(rm.tokenizedPayments.create({ storeId, ...PERSON, ...URLS, ...params })),
    recurring: (params) =>
      item(rm.recurringPayments.create({ storeId, ...PERSON, ...URLS, currency: "MYR", amount: 120, ...params })),
  };
}

/** An emulator and its client for one test, with each event that its handler has verified. */
export async function startRevenueMonster(mode, { onEvent, ...options } = {}) {
  const events = [];
  const receive = async (request) => {
    const { event } = await verifyWebhook(request, { publicKey: emulator.serverPublicKey });
    events.push(event);
    return onEvent?.(event, request);
  };
  const settings = { ...options, receive };
  const { emulator, clientOptions } = await startEmulator(
    "revenue-monster",
    createRevenueMonsterEmulator,
    mode,
    settings,
  );
  const rm = createRevenueMonster(clientOptions);
  return { emulator, rm, clientOptions, events, ...shopOf(rm, emulator) };
}

/** The same without the harness, for requests that break the contract and for other options than its own. */
export function plainShop(options) {
  const emulator = createRevenueMonsterEmulator({ now: NOW, ...options });
  const rm = createRevenueMonster({ ...emulator.clientOptions });
  return { emulator, rm, ...shopOf(rm, emulator) };
}

/** A refused call's status and code. */
export async function refusal(call) {
  const { status, body } = await errorOf(call);
  return `${status} ${body?.error?.code}`;
}
