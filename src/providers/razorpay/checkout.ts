import { type Bytes, utf8 } from "../../runtime/bytes.js";
import { SignatureError } from "../../runtime/errors.js";
import { hmacHex, hmacHolds } from "./hmac.js";

/** What Checkout hands back for an order. */
export interface OrderCheckout {
  /** Take this from your own records, not from the browser. */
  razorpay_order_id: string;
  razorpay_payment_id: string;
  razorpay_signature: string;
}

/** What Checkout hands back for a subscription. */
export interface SubscriptionCheckout {
  /** Take this from your own records, not from the browser. */
  razorpay_subscription_id: string;
  razorpay_payment_id: string;
  razorpay_signature: string;
}

/** The query that a payment link adds to its callback URL. */
export interface PaymentLinkCheckout {
  razorpay_payment_link_id: string;
  /** Empty or absent for a link that has no reference. */
  razorpay_payment_link_reference_id?: string;
  razorpay_payment_link_status: string;
  razorpay_payment_id: string;
  razorpay_signature: string;
}

type Unsigned<Fields> = Fields extends unknown ? Omit<Fields, "razorpay_signature"> : never;

const REFERENCE = "razorpay_payment_link_reference_id";

// The fields that each flow signs, in order.
const ORDER = ["razorpay_order_id", "razorpay_payment_id"];
const SUBSCRIPTION = ["razorpay_payment_id", "razorpay_subscription_id"];
const PAYMENT_LINK = ["razorpay_payment_link_id", REFERENCE, "razorpay_payment_link_status", "razorpay_payment_id"];

/** Verifies the payment of an order. Await it: it rejects with a `SignatureError` if the signature does not hold. */
export function verifyOrderSignature(fields: OrderCheckout, options: { keySecret: string | undefined }): Promise<void> {
  return verify(ORDER, fields, options);
}

/** Verifies a subscription's first payment. Await it: it rejects with a `SignatureError` if the signature does not hold. */
export function verifySubscriptionSignature(
  fields: SubscriptionCheckout,
  options: { keySecret: string | undefined },
): Promise<void> {
  return verify(SUBSCRIPTION, fields, options);
}

/** Verifies a payment link's callback. Await it: it rejects with a `SignatureError` if the signature does not hold. */
export function verifyPaymentLinkSignature(
  fields: PaymentLinkCheckout,
  options: { keySecret: string | undefined },
): Promise<void> {
  return verify(PAYMENT_LINK, fields, options);
}

/** Adds the signature that Razorpay would, for your tests. The fields tell which flow it is. */
export async function signCheckout<Fields extends Unsigned<OrderCheckout | SubscriptionCheckout | PaymentLinkCheckout>>(
  fields: Fields,
  options: { keySecret: string | undefined },
): Promise<Fields & { razorpay_signature: string }> {
  const names =
    "razorpay_payment_link_id" in fields ? PAYMENT_LINK : "razorpay_subscription_id" in fields ? SUBSCRIPTION : ORDER;
  return { ...fields, razorpay_signature: await hmacHex("keySecret", options?.keySecret, messageOf(names, fields)) };
}

async function verify(
  names: string[],
  fields: { razorpay_signature: string },
  options: { keySecret: string | undefined },
): Promise<void> {
  const message = messageOf(names, fields ?? {});
  const claim = { source: "razorpay_signature", signature: fields.razorpay_signature, message };
  if (await hmacHolds("keySecret", [options?.keySecret], claim)) return;
  throw new SignatureError(
    "The signature does not match. Use the verifier for this flow, and the secret of the key that Checkout was opened with. A partner's checkout is signed with its client_secret.",
  );
}

/** The fields come from a browser, so a bad one is a failed signature and not a bad argument. */
function messageOf(names: string[], fields: object): Bytes {
  const values = names.map((name) => {
    const value = (fields as Record<string, unknown>)[name] ?? "";
    // A bar in an id would let one field's text pass for another's.
    if (typeof value === "string" && (name === REFERENCE || /^[^|]+$/.test(value))) return value;
    throw new SignatureError(`${name} is missing or malformed.`);
  });
  return utf8(values.join("|"));
}
