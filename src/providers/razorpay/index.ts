export type * from "../../../generated/razorpay/schemas.js";
export * from "../../runtime/public.js";
export type { SignedWebhook, WebhookInput } from "../../runtime/webhook-types.js";
export {
  type OrderCheckout,
  type PaymentLinkCheckout,
  type SubscriptionCheckout,
  signCheckout,
  verifyOrderSignature,
  verifyPaymentLinkSignature,
  verifySubscriptionSignature,
} from "./checkout.js";
export { createRazorpay, type RazorpayClient, type RazorpayOptions } from "./client.js";
export { signWebhook, verifyWebhook } from "./webhooks.js";
