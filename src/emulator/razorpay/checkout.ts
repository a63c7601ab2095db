import { CHECKOUT_SCRIPT, STYLE } from "../../../generated/emulator/browser.js";
import { checkControl } from "../core/control-contract.js";
import { answerRoute } from "../core/control-routes.js";
import { EmulatorError } from "../core/errors.js";
import type { ControlSchemas } from "../core/types.js";
import type { Answer, Incoming } from "../core/wire.js";
import type { Accounts } from "./accounts.js";
import { findBill, pay } from "./pay.js";
import { FAILURE_REASONS } from "./payment-failures.js";
import { USUAL_METHODS } from "./payment-methods.js";
import type { Attempt, Bill } from "./resource.js";

/** The Checkout stand-in's script and its two routes. A shop's page is of another origin, so any may call them. */
export async function checkoutAnswer(accounts: Accounts, request: Incoming): Promise<Answer | undefined> {
  const { method, url } = request;
  if (method === "GET" && url.pathname === "/v1/checkout.js") return script(accounts.world.origin);
  if (!url.pathname.startsWith("/_checkout/")) return undefined;
  const answer = await answerRoute(request, (id) => async (params) => {
    checkControl(id, params);
    const asked = params as ControlSchemas["CheckoutPayParams"];
    return id === "checkout.pay" ? payBill(accounts, asked) : describeBill(billFor(accounts, asked));
  });
  return { ...answer, headers: { ...answer.headers, ...ANY_ORIGIN } };
}

const ANY_ORIGIN = { "access-control-allow-origin": "*" };

function script(origin: string): Answer {
  const body = `((EMULATOR) => {\n${CHECKOUT_SCRIPT}})(${JSON.stringify({ origin, style: STYLE })});\n`;
  const headers = { "content-type": "text/javascript; charset=utf-8", "cache-control": "no-store", ...ANY_ORIGIN };
  return { status: 200, headers, body };
}

function billFor(accounts: Accounts, { key, id }: ControlSchemas["CheckoutOpenParams"]): Bill {
  if (!/^(order|sub)_/.test(id)) throw new EmulatorError("Checkout pays an order or a subscription.");
  const { account, bill } = findBill(accounts, id);
  if (account.keyId !== key)
    throw new EmulatorError(`${id} was made with another key than the one that Checkout was given.`);
  if (bill.closed) throw new EmulatorError(bill.closed);
  return bill;
}

function describeBill({
  amount = 0,
  currency,
  partial = false,
  methods = USUAL_METHODS,
}: Bill): ControlSchemas["CheckoutBill"] {
  return { amount, currency, partial, methods, failures: FAILURE_REASONS };
}

function payBill(accounts: Accounts, { key, id, ...attempt }: ControlSchemas["CheckoutPayParams"]): object {
  billFor(accounts, { key, id });
  const { payment, checkout } = pay(accounts, id, attempt as Attempt);
  if (checkout) return { checkout };
  const failure = {
    code: payment.error_code,
    description: payment.error_description,
    source: payment.error_source,
    step: payment.error_step,
    reason: payment.error_reason,
    metadata: { order_id: payment.order_id, payment_id: payment.id },
  };
  return { failure };
}
