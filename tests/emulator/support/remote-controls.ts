import { expect } from "vitest";
import { operationsOf } from "../../../src/contract/endpoints.js";
import { loadContract } from "../../../src/contract/providers.js";
import { Validator } from "../../../src/contract/validate/validator.js";

const contract = loadContract("emulator");
const validator = new Validator(contract, "response");

/** Calls a control by its route, as a test in another language would. Each reply must hold to the routes' contract. */
export async function callControl(url, id, params) {
  const { method, path, responses } = operationsOf(contract).find((each) => each.id === id);
  const response = await fetch(url + path, { method, body: params && JSON.stringify(params) });
  const body = await response.json();
  const { schema } = (responses[response.status] ?? responses.default).content["application/json"];
  expect(validator.validate(schema, body)).toEqual([]);
  if (!response.ok) throw new Error(body.error.message);
  return body;
}

/** An emulator's members, with each control sent over HTTP. `faults.add` and `reset` then have to be awaited. */
export function remoteControls(emulator, url) {
  const call = (id, params) => callControl(url, id, params);
  return {
    ...emulator,
    clock: { now: emulator.clock.now, advance: (duration) => call("clock.advance", duration) },
    faults: { add: (fault) => call("faults.add", fault), clear: () => call("faults.clear") },
    webhooks: {
      flush: () => call("webhooks.flush"),
      resend: (id) => call("webhooks.resend", { id }),
      get deliveries() {
        return emulator.webhooks.deliveries;
      },
    },
    reset: () => call("emulator.reset"),
    pay: (id, options) => call("payments.pay", { id, ...options }),
    failCharges: (id, times) => call("subscriptions.failCharges", { id, times }),
    dispute: (id, options) => call("payments.dispute", { id, ...options }),
    failNextOrder: (status) => call("orders.failNext", { status }),
    bindCard: (id) => call("customers.bindCard", { id }),
    failNextQuickPay: (code) => call("payments.failNextQuickPay", { code }),
  };
}
