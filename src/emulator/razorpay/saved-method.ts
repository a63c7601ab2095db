import type { ApiPayment } from "../../../generated/razorpay/schemas.js";
import type { Account } from "./account.js";
import { makePayment } from "./payment-flow.js";
import type { OrderRow, PaymentRow } from "./records.js";
import type { Attempt } from "./resource.js";

/** Something that is charged while its customer is away: a subscription or a saved token. */
export interface Chargeable {
  /** The payment in which the customer agreed to it. */
  consent?: ApiPayment;
  /** How many of its next charges the `failCharges` control has told to fail. */
  failures: number;
}

/** Whether the next charge is one that was told to fail. Asking uses that failure up. */
export function takeFailure(payer: Chargeable): boolean {
  if (payer.failures === 0) return false;
  payer.failures--;
  return true;
}

/** Charges what an open order is due to the card or account that the customer agreed to. */
export function chargeSaved(account: Account, payer: Chargeable, order: OrderRow, details: Attempt = {}): PaymentRow {
  const { method, email, contact, card_id, card, bank, vpa, upi, token_id, customer_id } = payer.consent as ApiPayment;
  const fields = { method, card_id, card, bank, vpa, upi, token_id, customer_id };
  const { amount_due: amount, currency } = order.entity;
  const attempt: Attempt = {
    method: method as Attempt["method"],
    email: email ?? undefined,
    contact: contact ?? undefined,
    fail: takeFailure(payer) && "insufficient_fund",
    ...details,
  };
  return makePayment(account, { amount, currency, order, fields }, attempt);
}
