export {
  type AdobeVipmEmulator,
  type AdobeVipmSample,
  createAdobeVipmEmulator,
  type OrderFailureStatus,
} from "./adobe-vipm/index.js";
export { EmulatorError } from "./core/errors.js";
export type {
  Delivery,
  Duration,
  Emulator,
  EmulatorOptions,
  EmulatorServer,
  ListenOptions,
  LoggedCall,
  NetworkFault,
  WebhookOptions,
} from "./core/types.js";
export { createRazorpayEmulator } from "./razorpay/index.js";
export type {
  CheckoutFields,
  DisputeOptions,
  PayOptions,
  RazorpayEmulator,
  RazorpayEmulatorOptions,
} from "./razorpay/types.js";
export {
  createRevenueMonsterEmulator,
  type QuickPayFailure,
  type RevenueMonsterEmulator,
  type RevenueMonsterEmulatorOptions,
  type RevenueMonsterPayOptions,
} from "./revenue-monster/index.js";
