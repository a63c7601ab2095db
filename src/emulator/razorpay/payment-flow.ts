import type { ApiPayment } from "../../../generated/razorpay/schemas.js";
import { EmulatorError } from "../core/errors.js";
import { type Account, MINUTES } from "./account.js";
import { emit } from "./events.js";
import { Ledger } from "./ledger.js";
import { paymentFee } from "./money.js";
import { notesOf } from "./notes.js";
import { errorFor, NO_ERROR, type PaymentError } from "./payment-failures.js";
import { acquirerData, instrumentOf } from "./payment-methods.js";
import { type OrderRow, PAYMENTS, type PaymentRow } from "./records.js";
import { issueRefund } from "./refund-flow.js";
import type { Attempt } from "./resource.js";

// A payment's states: created, then authorized or failed; from authorized, captured or refunded.

/** What is being paid. Without an order, as for a QR code, the payment is captured at once. */
export interface Terms {
  amount: number;
  currency: string;
  order?: OrderRow;
  fields?: Partial<ApiPayment>;
}

/** Razorpay gives up on a silent bank after the first, and the emulator's bank answers after the second. */
const [TIME_OUT, LATE_ANSWER] = [10 * MINUTES, 30 * MINUTES];

/** Throws for an attempt that makes no sense, whatever it is to pay. */
export function checkAttempt({ fail, late }: Attempt): void {
  if (fail && late) throw new EmulatorError("A payment can fail or be late, but not both.");
  if (fail) errorFor(fail);
}

/** Makes a payment, and takes it as far as it goes without the merchant or the clock. */
export function makePayment(account: Account, terms: Terms, attempt: Attempt): PaymentRow {
  const payment = create(account, terms, attempt);
  if (attempt.fail) fail(account, payment, errorFor(attempt.fail));
  else if (attempt.late) {
    account.at(account.now + TIME_OUT, () => fail(account, payment, errorFor("payment_timed_out")));
    account.at(account.now + LATE_ANSWER, () => authorize(account, payment));
  } else authorize(account, payment);
  return payment;
}

function create(account: Account, { amount, currency, order, fields }: Terms, attempt: Attempt): PaymentRow {
  const { method = "card", email = "payer@example.com", contact = "+919000000000" } = attempt;
  const entity: ApiPayment = {
    id: account.newId(PAYMENTS),
    entity: "payment",
    amount,
    currency,
    status: "created",
    order_id: order?.entity.id ?? null,
    invoice_id: null,
    international: false,
    method,
    amount_refunded: 0,
    refund_status: null,
    captured: false,
    description: attempt.description ?? null,
    card_id: null,
    bank: null,
    wallet: null,
    vpa: null,
    ...instrumentOf(account, method),
    email,
    contact,
    ...(order?.entity.customer_id && { customer_id: order.entity.customer_id }),
    notes: notesOf({ ...order?.entity.notes, ...attempt.notes }),
    fee: null,
    tax: null,
    ...NO_ERROR,
    acquirer_data: acquirerData(account, method, false),
    created_at: account.now,
  };
  Object.assign(entity, ...(order?.followers ?? []).map(({ paymentFields }) => paymentFields), fields);
  const payment = account.add(PAYMENTS, { entity, order, refunds: [] });
  if (order) {
    order.payments.push(payment);
    order.entity.attempts++;
    order.entity.status = "attempted";
  }
  return payment;
}

function fail(account: Account, payment: PaymentRow, error: PaymentError): void {
  const { entity, order } = payment;
  Object.assign(entity, { status: "failed", ...error });
  emit(account, "payment.failed", { payment: entity });
  for (const follower of order?.followers ?? []) follower.onFailed?.(payment);
}

function authorize(account: Account, payment: PaymentRow): void {
  const { entity, order } = payment;
  const isUnwanted = order !== undefined && !canTake(order, entity.amount);
  Object.assign(entity, {
    status: "authorized",
    ...NO_ERROR,
    acquirer_data: acquirerData(account, entity.method, true),
  });
  if (!isUnwanted) for (const follower of order?.followers ?? []) follower.onAuthorized?.(payment);
  emit(account, "payment.authorized", { payment: entity });

  const giveBack = (): void => void issueRefund(account, payment, { amount: entity.amount });
  const policy = order?.capture;
  if (isUnwanted) giveBack();
  else if (!policy || account.now - entity.created_at <= (policy.automatic ?? -1)) capture(account, payment);
  else payment.cancelTimeOut = account.at(entity.created_at + policy.manual, giveBack);
}

/** By the time a late payment is authorized, another may have paid the order, or its link may have expired. */
function canTake({ entity, followers }: OrderRow, amount: number): boolean {
  return entity.status !== "paid" && amount <= entity.amount_due && !followers.some((follower) => follower.closed?.());
}

/** Captures an authorized payment that its order can take. */
export function capture(account: Account, payment: PaymentRow): void {
  const { entity, order } = payment;
  const { fee, tax } = paymentFee(entity);
  payment.cancelTimeOut?.();
  Object.assign(entity, { status: "captured", captured: true, fee, tax });
  account.part(Ledger).post("payment", entity, entity.amount - fee);
  emit(account, "payment.captured", { payment: capturedInEvent(entity) });
  if (!order) return;

  order.entity.amount_paid += entity.amount;
  order.entity.amount_due -= entity.amount;
  if (order.entity.amount_due === 0) {
    order.entity.status = "paid";
    emit(account, "order.paid", { payment: capturedInEvent(entity), order: order.entity });
  }
  for (const follower of order.followers) follower.onCaptured?.(payment);
}

/** Events show a few more members of a captured payment than the API does. */
export function capturedInEvent(payment: ApiPayment): ApiPayment {
  return { base_amount: payment.amount, amount_transferred: 0, reward: null, ...payment };
}
