import type { ApiPayment } from "../../../generated/razorpay/schemas.js";
import { collection, matches, pageOf } from "./lists.js";
import { notesOf } from "./notes.js";
import { capture } from "./payment-flow.js";
import { PAYMENTS, type PaymentRow } from "./records.js";
import { BY_STATE, refuse } from "./refuse.js";
import type { Resource } from "./resource.js";
import { Credits } from "./virtual-account-credits.js";

export const payments: Resource = {
  handlers: {
    "payments.get": (account, { ids, query }) => expanded(account.find(PAYMENTS, ids.payment_id), query["expand[]"]),

    "payments.list"(account, { query }) {
      const credits = account.part(Credits).byPayment;
      const keep = ({ entity }: PaymentRow): boolean =>
        matches(query.customer_id, entity.customer_id) &&
        matches(query.order_id, entity.order_id) &&
        matches(query.va_transaction_id, credits.get(entity.id)?.reference) &&
        (!query.virtual_account || credits.has(entity.id));
      const page = pageOf(account.table(PAYMENTS).rows, query, keep);
      return collection(page.map((payment) => expanded(payment, query["expand[]"])));
    },

    "payments.update"(account, { ids, body }) {
      const { entity } = account.find(PAYMENTS, ids.payment_id);
      entity.notes = notesOf(body.notes);
      return entity;
    },

    "payments.capture"(account, { ids, body }) {
      const payment = account.find(PAYMENTS, ids.payment_id);
      const { entity, order } = payment;
      if (entity.captured) {
        refuse("This payment has already been captured", { ...BY_STATE, metadata: { payment_id: entity.id.slice(4) } });
      }
      if (entity.status !== "authorized") {
        refuse("Only payments which have been authorized and not yet captured can be captured.", BY_STATE);
      }
      if (body.amount !== entity.amount)
        refuse("Capture amount must be equal to the amount authorized.", { field: "amount" });
      if (!matches(body.currency, entity.currency)) {
        refuse("Capture request currency must be same as payment currency.", { field: "currency" });
      }
      if (order?.entity.status === "paid") refuse("Payment already done for this order.", BY_STATE);
      if (order && entity.amount > order.entity.amount_due) {
        refuse("Payment amount is greater than the amount due for order.", BY_STATE);
      }
      capture(account, payment);
      return entity;
    },

    "payments.getCard": (account, { ids }) =>
      account.find(PAYMENTS, ids.payment_id).entity.card ?? refuse("Payment was not done using card", BY_STATE),
  },
};

function expanded({ entity, refunds }: PaymentRow, expand: readonly string[] = []): ApiPayment {
  if (!expand.includes("refunds")) return entity;
  return { ...entity, refunds: collection(refunds.map((refund) => refund.entity).reverse()) };
}
