import type {
  ApiCustomerToken,
  ApiOrderToken,
  ApiPayment,
  OrderCreateParams,
  OrderTokenInput,
} from "../../../generated/razorpay/schemas.js";
import { NotEmulated } from "../core/errors.js";
import { type Account, DAYS, type Kind, type Row } from "./account.js";
import { Alarm } from "./alarm.js";
import { emit } from "./events.js";
import { requireAmount } from "./money.js";
import { notesOf } from "./notes.js";
import type { OrderRow } from "./records.js";
import { refuse } from "./refuse.js";
import type { Chargeable } from "./saved-method.js";

// A mandate is the terms on an order. Paying that order makes a token: initiated, confirmed, and perhaps cancelled.

export type Mandate = OrderTokenInput & Required<Pick<OrderTokenInput, "max_amount" | "expire_at">>;

export interface TokenRow extends Row<ApiCustomerToken>, Chargeable {
  mandate: Mandate;
  currency: string;
  /** When it last paid an order through `payments.createRecurring`. */
  chargedAt?: number;
  /** The bank's next word on it. */
  alarm: Alarm;
}

export const TOKENS: Kind<TokenRow> = { name: "Tokens", prefix: "token" };

const YEARS = 365 * DAYS;

/** A mandate on a bank account is registered for nothing, and the bank takes a while to confirm it. */
export function isBankMandate(method: string | undefined): boolean {
  return method === "emandate" || method === "nach";
}

/** Checks the terms of an order that registers a mandate, its amount included, and fills in their defaults. */
export function checkedMandate(
  account: Account,
  { amount, currency, method, token = {} }: Pick<OrderCreateParams, "amount" | "currency" | "method" | "token">,
): Mandate {
  if (token.type || token.frequency === "one_time") throw new NotEmulated("with a mandate that blocks funds");
  if (token.first_payment_amount) throw new NotEmulated("with a first_payment_amount");
  if (method === "netbanking") refuse("The selected method is invalid.", { field: "method" });
  if (method && method !== "card" && currency !== "INR") refuse(`The currency should be INR when method is ${method}`);
  if (amount !== 0 || !isBankMandate(method)) requireAmount(amount, currency);
  const max_amount = token.max_amount ?? (isBankMandate(method) ? 1_000_000_000 : 1_500_000);
  const expire_at = token.expire_at || account.now + 10 * YEARS;
  requireAmount(max_amount, currency, "max_amount");
  if (expire_at <= account.now) refuse("expire_at cannot be lesser than the current time.", { field: "expire_at" });
  return { ...token, max_amount, expire_at };
}

/** Makes a payment of the order register the mandate. The order must have a customer. */
export function attachMandate(account: Account, order: OrderRow, mandate: Mandate): ApiOrderToken {
  const shown = orderToken(order, mandate);
  order.entity.token = shown;
  order.followers.push({
    methods: ["card", "upi"],
    onAuthorized({ entity: payment }) {
      const token = account.add(TOKENS, newToken(account, mandate, payment));
      payment.token_id = token.entity.id;
      shown.recurring_status = "initiated";
      token.alarm.set(account.now + (isBankMandate(payment.method) ? DAYS : 0), () => {
        shown.recurring_status = "confirmed";
        token.entity.recurring = true;
        moveToken(account, token, "confirmed");
      });
    },
    onFailed({ entity: payment }) {
      const token = newToken(account, mandate, payment);
      moveToken(account, token, "rejected", payment.error_description);
    },
  });
  return shown;
}

export function moveToken(
  account: Account,
  { entity }: TokenRow,
  status: "confirmed" | "rejected" | "cancellation_initiated" | "cancelled",
  failure_reason: string | null = null,
): void {
  entity.recurring_details = { status, failure_reason };
  emit(account, `token.${status}`, { token: entity });
}

function orderToken({ entity: { method, currency } }: OrderRow, mandate: Mandate): ApiOrderToken {
  const { max_amount, expire_at, frequency, auth_type = null, bank_account: bank, nach } = mandate;
  const { beneficiary_name: name = null, ifsc_code: ifsc = "", account_number = "", ...others } = bank ?? {};
  return {
    method: method ?? null,
    notes: notesOf(mandate.notes),
    recurring_status: null,
    failure_reason: null,
    ...{ currency, max_amount, expire_at, frequency, auth_type },
    bank_account: bank ? { ...BLANK_ACCOUNT, ...others, name, ifsc, account_number } : null,
    ...(method === "nach" && { nach: { ...BLANK_FORM, ...nach } }),
    first_payment_amount: 0,
  };
}

const BLANK_ACCOUNT = { bank_name: null, account_type: "savings", beneficiary_email: null, beneficiary_mobile: null };
/** The emulator has no paper: `pay` stands for the signed form. */
const BLANK_FORM = {
  create_form: true,
  form_reference1: null,
  form_reference2: null,
  description: null,
  prefilled_form: null,
  prefilled_form_transient: null,
  upload_form_url: null,
};

function newToken(account: Account, mandate: Mandate, payment: ApiPayment): TokenRow {
  const entity: ApiCustomerToken = {
    id: account.newId(TOKENS),
    entity: "token",
    token: account.random.text(14),
    bank: payment.bank,
    wallet: null,
    method: payment.method,
    ...instrumentIn(mandate, payment),
    recurring: false,
    recurring_details: { status: "initiated", failure_reason: null },
    auth_type: mandate.auth_type ?? null,
    mrn: null,
    used_at: account.now,
    created_at: account.now,
    expired_at: mandate.expire_at,
    max_amount: mandate.max_amount,
    status: "active",
    notes: notesOf(mandate.notes),
    source: "business",
    entity_id: null,
    error_code: null,
    error_description: null,
    dcc_enabled: false,
    compliant_with_tokenisation_guidelines: true,
  };
  return { entity, mandate, currency: payment.currency, consent: payment, failures: 0, alarm: new Alarm(account) };
}

function instrumentIn({ bank_account }: Mandate, { card, vpa, created_at }: ApiPayment): Partial<ApiCustomerToken> {
  if (card) {
    const { id, ...shown } = card;
    // Razorpay hides a saved card's expiry behind this date.
    const saved = {
      expiry_month: "01",
      expiry_year: "2099",
      flows: { otp: true, recurring: true },
      cobranding_partner: null,
    };
    return { card: { ...shown, ...saved } };
  }
  if (vpa) {
    const [username = null, handle = null] = vpa.split("@");
    return { vpa: { username, handle, name: null }, start_time: created_at };
  }
  const { beneficiary_name = null, account_number = null, ifsc_code = null, account_type = null } = bank_account ?? {};
  return { bank_details: { beneficiary_name, account_number, ifsc: ifsc_code, account_type } };
}
