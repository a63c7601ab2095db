import type { ApiQrCode, QrCodeCreateParams } from "../../../generated/razorpay/schemas.js";
import { EmulatorError } from "../core/errors.js";
import { type Account, HOURS, type Kind, MINUTES, type Row } from "./account.js";
import { receiveCredit } from "./credits.js";
import { emit } from "./events.js";
import { listOf, matches } from "./lists.js";
import { requireAmount } from "./money.js";
import { notesOf } from "./notes.js";
import { CUSTOMERS, type PaymentRow } from "./records.js";
import { BY_STATE, refuse } from "./refuse.js";
import type { Payable, Resource } from "./resource.js";

type QrCode = ApiQrCode & Required<Pick<ApiQrCode, "closed_at" | "close_reason">>;

interface QrCodeRow extends Row<QrCode> {
  payments: PaymentRow[];
}

const QR_CODES: Kind<QrCodeRow> = { name: "QR codes", prefix: "qr" };

const payable: Payable<QrCodeRow> = {
  kind: QR_CODES,
  bill: (_, { entity }) => ({
    description: entity.name,
    currency: "INR",
    amount: entity.payment_amount ?? undefined,
    methods: entity.type === "bharat_qr" ? ["upi", "card"] : ["upi"],
    closed: entity.status === "closed" ? "The QR code is closed." : undefined,
  }),
  pay(account, { entity, payments }, attempt) {
    const fixed = entity.payment_amount;
    if (fixed && !matches(attempt.amount, fixed)) throw new EmulatorError(`The QR code takes exactly ${fixed}.`);
    const payment = receiveCredit(account, attempt, fixed, entity);
    if (!payment.entity.captured) return payment;
    payments.push(payment);
    entity.payments_amount_received += payment.entity.amount;
    entity.payments_count_received++;
    emit(account, "qr_code.credited", { payment: payment.entity, qr_code: entity });
    if (entity.usage === "single_use") close(account, entity, "paid");
    return payment;
  },
};

export const qrCodes: Resource = {
  payable,
  handlers: {
    "qrCodes.create"(account, { body }) {
      const [amount, closeBy] = [fixedAmount(body), closingTime(account, body)];
      if (body.customer_id) account.find(CUSTOMERS, body.customer_id);
      const id = account.newId(QR_CODES);
      const entity: QrCode = {
        id,
        entity: "qr_code",
        created_at: account.now,
        name: body.name ?? null,
        usage: body.usage,
        type: body.type,
        // No phone could pay a picture, so this leads to the payment page.
        image_url: `${account.world.origin}/_pay/${id}`,
        payment_amount: amount,
        status: "active",
        description: body.description ?? null,
        fixed_amount: amount !== null,
        payments_amount_received: 0,
        payments_count_received: 0,
        notes: notesOf(body.notes),
        customer_id: body.customer_id ?? null,
        close_by: closeBy,
        closed_at: null,
        close_reason: null,
      };
      account.add(QR_CODES, { entity, payments: [] });
      if (closeBy) account.at(closeBy, () => entity.status === "active" && close(account, entity, null));
      emit(account, "qr_code.created", { qr_code: entity });
      return entity;
    },

    "qrCodes.get": (account, { ids }) => account.find(QR_CODES, ids.qr_code_id).entity,

    "qrCodes.list": (account, { query }) =>
      listOf(
        account.table(QR_CODES).rows,
        query,
        ({ entity, payments }) =>
          matches(query.customer_id, entity.customer_id) &&
          (!query.payment_id || payments.some((payment) => payment.entity.id === query.payment_id)),
      ),

    "qrCodes.listPayments": (account, { ids, query }) => listOf(account.find(QR_CODES, ids.qr_code_id).payments, query),

    "qrCodes.update"(account, { ids, body }) {
      const { entity } = account.find(QR_CODES, ids.qr_code_id);
      entity.notes = notesOf(body.notes);
      return entity;
    },

    "qrCodes.close"(account, { ids }) {
      const { entity } = account.find(QR_CODES, ids.qr_code_id);
      if (entity.status === "closed") refuse("The QR code is already closed.", BY_STATE);
      close(account, entity, "on_demand");
      return entity;
    },
  },
};

function fixedAmount({ usage, fixed_amount, payment_amount }: QrCodeCreateParams): number | null {
  if (usage === "single_use" && !fixed_amount)
    refuse("A single use QR code needs a fixed amount.", { field: "fixed_amount" });
  if (!fixed_amount) return null;
  if (!payment_amount) refuse("The payment amount field is required.", { field: "payment_amount" });
  requireAmount(payment_amount, "INR", "payment_amount");
  return payment_amount;
}

/** A single-use code lasts two hours at most, whatever was asked for. */
function closingTime({ now }: Account, { usage, close_by }: QrCodeCreateParams): number | null {
  if (close_by && close_by < now + 2 * MINUTES)
    refuse("close_by should be at least 2 minutes after current time.", { field: "close_by" });
  return usage === "single_use" ? Math.min(close_by ?? Number.POSITIVE_INFINITY, now + 2 * HOURS) : (close_by ?? null);
}

function close(account: Account, entity: ApiQrCode, reason: "paid" | "on_demand" | null): void {
  Object.assign(entity, { status: "closed", closed_at: account.now, close_reason: reason });
  emit(account, "qr_code.closed", { qr_code: entity });
}
