import type { ApiPayment, ApiRefund, PaymentRefundParams } from "../../../generated/razorpay/schemas.js";
import { type Account, DAYS } from "./account.js";
import { emit } from "./events.js";
import { Ledger } from "./ledger.js";
import { notesOf } from "./notes.js";
import { type PaymentRow, REFUNDS } from "./records.js";

/** Banks take no normal refund of a payment that is over six months old. */
const REFUND_WINDOW = 183 * DAYS;

/**
 * Refunds an amount that was checked, and gives the refund as the call answers with it. That is `pending`, although
 * its first event and any later read already show how it ended.
 */
export function issueRefund(
  account: Account,
  payment: PaymentRow,
  terms: PaymentRefundParams & { amount: number },
): ApiRefund {
  const { amount, speed = "normal" } = terms;
  const pending: ApiRefund = {
    id: account.newId(REFUNDS),
    entity: "refund",
    amount,
    currency: payment.entity.currency,
    base_amount: amount,
    payment_id: payment.entity.id,
    notes: notesOf(terms.notes),
    receipt: terms.receipt ?? null,
    acquirer_data: { arn: null },
    created_at: account.now,
    batch_id: null,
    status: "pending",
    speed_processed: speed === "optimum" ? "instant" : "normal",
    speed_requested: speed,
  };
  const fails = speed === "normal" && account.now - payment.entity.created_at > REFUND_WINDOW;
  const entity: ApiRefund = fails
    ? { ...pending, status: "failed" }
    : { ...pending, status: "processed", acquirer_data: { arn: account.random.digits(14) } };
  payment.refunds.push(account.add(REFUNDS, { entity }));
  if (!fails) takeBack(account, payment, entity);

  const entities = { refund: entity, payment: inRefundEvent(payment.entity) };
  emit(account, "refund.created", fails ? { ...entities, refund: pending } : entities);
  emit(account, fails ? "refund.failed" : "refund.processed", entities);
  return pending;
}

/** The fee stays with Razorpay. A payment that was never captured never reached the balance. */
function takeBack(account: Account, { entity }: PaymentRow, refund: ApiRefund): void {
  entity.amount_refunded += refund.amount;
  const isFull = entity.amount_refunded === entity.amount;
  entity.refund_status = isFull ? "full" : "partial";
  if (isFull) entity.status = "refunded";
  if (entity.captured) account.part(Ledger).post("refund", refund, -refund.amount);
}

/** A refund's events show these members of its payment too, as null where they do not apply. */
const USUALLY_NULL = [
  "account_id",
  "customer_id",
  "device_id",
  "fee_bearer",
  "gateway_merchant_id",
  "gateway_terminal_id",
  "internal_status",
  "optimizer_provider",
  "provider",
  "receiver_type",
  "settled_by",
  "store_id",
  "terminal_id",
  "token_id",
] satisfies (keyof ApiPayment)[];

function inRefundEvent(payment: ApiPayment): ApiPayment {
  const unset = Object.fromEntries(USUALLY_NULL.map((name) => [name, null]));
  const gateway = { gateway_provider: "Razorpay", source_channel: "online" };
  return { ...unset, ...gateway, base_amount: payment.amount, amount_transferred: 0, ...payment };
}
