import type { ApiPayment } from "../../../generated/razorpay/schemas.js";
import { EmulatorError } from "../core/errors.js";

export type PaymentError = Pick<
  ApiPayment,
  "error_code" | "error_description" | "error_source" | "error_step" | "error_reason"
>;

const [AUTHENTICATION, AUTHORIZATION] = ["payment_authentication", "payment_authorization"];

/** The reasons that Razorpay's test mode can give. Programs show the descriptions to customers, so they are Razorpay's. */
const FAILURES = {
  payment_failed: ["gateway", AUTHORIZATION, "Payment failed"],
  payment_cancelled: [
    "customer",
    AUTHENTICATION,
    "Your payment has been cancelled. Try again or complete the payment later.",
  ],
  payment_timed_out: [
    "bank",
    AUTHORIZATION,
    "Your payment could not be completed due to a temporary issue. Try again later.",
  ],
  insufficient_fund: [
    "customer",
    AUTHORIZATION,
    "Your payment could not be completed due to insufficient account balance. Try another card or payment method.",
  ],
  card_declined: [
    "bank",
    AUTHORIZATION,
    "Your payment did not go through as it was declined by the bank. Try another payment method or contact your bank.",
  ],
  card_disabled_for_online_payments: [
    "customer",
    AUTHORIZATION,
    "Your card is disabled for online payments. Please reach to your bank or try with another card.",
  ],
  card_number_invalid: ["customer", AUTHENTICATION, "You have entered an incorrect card number. Try again."],
  gateway_technical_error: [
    "gateway",
    AUTHORIZATION,
    "Your payment did not go through due to a temporary issue. Any debited amount will be refunded in 4-5 business days.",
  ],
  authentication_failed: [
    "customer",
    AUTHENTICATION,
    "Your payment could not be completed due to incorrect OTP or verification details. Try another payment method or contact your bank for details.",
  ],
} satisfies Record<string, [source: string, step: string, description: string]>;

export type FailureReason = keyof typeof FAILURES;
export const FAILURE_REASONS = Object.keys(FAILURES) as FailureReason[];

const GATEWAY_ERRORS = ["gateway_technical_error", "authentication_failed"];

export const NO_ERROR: PaymentError = {
  error_code: null,
  error_description: null,
  error_source: null,
  error_step: null,
  error_reason: null,
};

/** The error members of a payment that failed for a reason. `true` stands for the plainest one. */
export function errorFor(fail: string | true): PaymentError {
  const reason = FAILURE_REASONS.find((each) => each === (fail === true ? "payment_failed" : fail));
  if (!reason) throw new EmulatorError(`fail must be true, or one of ${FAILURE_REASONS.join(", ")}.`);
  const [source, step, description] = FAILURES[reason];
  return {
    error_code: GATEWAY_ERRORS.includes(reason) ? "GATEWAY_ERROR" : "BAD_REQUEST_ERROR",
    error_description: description,
    error_source: source,
    error_step: step,
    error_reason: reason,
  };
}
