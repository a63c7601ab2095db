import type { ApiRefund, PaymentRefundParams } from "../../../generated/razorpay/schemas.js";
import type { Account } from "./account.js";
import { once } from "./idempotency.js";
import { Ledger } from "./ledger.js";
import { listOf, matches } from "./lists.js";
import { requireAmount } from "./money.js";
import { notesOf } from "./notes.js";
import { PAYMENTS, type PaymentRow, REFUNDS } from "./records.js";
import { issueRefund } from "./refund-flow.js";
import { BY_STATE, refuse, refuseUnknownId } from "./refuse.js";
import type { Resource } from "./resource.js";
import { reversalsFor, reverse } from "./transfer-flow.js";

export const refunds: Resource = {
  handlers: {
    "payments.refund": (account, { ids, body, headers }) => refundOnce(account, ids.payment_id, body, headers),

    "refunds.create": (account, { body: { payment_id, ...params }, headers }) =>
      refundOnce(account, payment_id, params, headers),

    "payments.listRefunds": (account, { ids, query }) => listOf(account.find(PAYMENTS, ids.payment_id).refunds, query),

    "payments.getRefund"(account, { ids }) {
      const payment = account.find(PAYMENTS, ids.payment_id);
      const refund = account.find(REFUNDS, ids.refund_id);
      return payment.refunds.includes(refund) ? refund.entity : refuseUnknownId();
    },

    "refunds.get": (account, { ids }) => account.find(REFUNDS, ids.refund_id).entity,

    "refunds.list": (account, { query }) =>
      listOf(account.table(REFUNDS).rows, query, ({ entity }) => matches(query.payment_id, entity.payment_id)),

    "refunds.update"(account, { ids, body }) {
      const { entity } = account.find(REFUNDS, ids.refund_id);
      entity.notes = notesOf(body.notes);
      return entity;
    },
  },
};

function refundOnce(
  account: Account,
  paymentId: string,
  params: PaymentRefundParams,
  { "x-refund-idempotency": key }: Record<string, string | undefined>,
): ApiRefund {
  if (key !== undefined && key.length < 10) refuse("The idempotency key must be at least 10 characters long.");
  if (key !== undefined && /[^\w-]/.test(key)) {
    refuse("The idempotency key must only contain alphanumeric characters, underscores and hyphens.");
  }
  const conflict = (): never =>
    refuse("Different request with the same idempotency key has already been processed.", { ...BY_STATE, status: 409 });
  return once(account, { scope: "refund", key, request: [paymentId, params], conflict }, () => {
    const payment = account.find(PAYMENTS, paymentId);
    const amount = refundable(account, payment, params);
    const reversals = params.reverse_all ? reversalsFor(account, payment, amount) : [];
    for (const [transfer, share] of reversals) reverse(account, transfer, share);
    return issueRefund(account, payment, { ...params, amount });
  });
}

/** The amount that a refund is for. Without one of its own, that is all that is left of the payment. */
function refundable(account: Account, payment: PaymentRow, params: PaymentRefundParams): number {
  const { entity } = payment;
  if (entity.status === "refunded") refuse("The payment has been fully refunded already.", BY_STATE);
  if (entity.status !== "captured") refuse("The payment status should be captured for action to be taken.", BY_STATE);
  if (payment.disputed) refuse("The refund on this payment is blocked due to ongoing dispute investigation.", BY_STATE);
  const left = entity.amount - entity.amount_refunded;
  const { amount = left, receipt } = params;
  if (amount > left) refuse("The refund amount provided is greater than amount captured.", { field: "amount" });
  // What is left can be under the least, and still be refunded. A bank mandate's payment of 0 cannot.
  if (params.amount !== undefined || left === 0) requireAmount(amount, entity.currency);
  if (receipt && payment.refunds.some((refund) => refund.entity.receipt === receipt)) {
    refuse("Duplicate receipt found for this refund request.", { field: "receipt" });
  }
  if (amount > account.part(Ledger).balance) {
    refuse("Your account does not have enough balance to carry out the refund operation.", BY_STATE);
  }
  return amount;
}
