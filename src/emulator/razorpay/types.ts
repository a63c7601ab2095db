import type { ApiDispute, ApiPayment } from "../../../generated/razorpay/schemas.js";
import type { OrderCheckout, PaymentLinkCheckout, SubscriptionCheckout } from "../../providers/razorpay/checkout.js";
import type { ControlSchemas, Emulator, EmulatorOptions, WebhookOptions } from "../core/types.js";
import type { FailureReason } from "./payment-failures.js";

export interface RazorpayEmulatorOptions extends EmulatorOptions {
  /** Where each account's events go. `secret` signs them, and the default is the emulator's `webhookSecret`. */
  webhook?: WebhookOptions & { secret?: string };
}

export interface PayOptions {
  /** The default is `card`, or the one method that the order, QR code or virtual account takes. */
  method?: "card" | "upi" | "netbanking" | "wallet" | "bank_transfer" | "emandate" | "nach";
  /** In the currency's smallest unit. The default is all that is due. */
  amount?: number;
  /** Makes the payment fail, with this `error_reason`. */
  fail?: FailureReason | boolean;
  /** The bank is silent: the payment is `created`, fails after 10 minutes, and is authorized after 30. */
  late?: boolean;
}

/** The signed fields that the browser would get. It holds only those of the flow that was paid. */
export type CheckoutFields = OrderCheckout & SubscriptionCheckout & PaymentLinkCheckout;

export type DisputeOptions = Omit<ControlSchemas["DisputeParams"], "id">;

export interface RazorpayEmulator extends Emulator {
  /** All that `createRazorpay` needs to call this emulator in process. */
  readonly clientOptions: { keyId: string; keySecret: string; baseUrl: string; fetch: Emulator["fetch"] };
  /** The secret that signs webhooks to the `webhook` option's handler or URL. */
  readonly webhookSecret: string;
  /**
   * Pays an order, payment link, invoice, subscription, QR code or virtual account, and resolves after its webhooks
   * were tried. A payment that fails or is late has no `checkout`.
   *
   * @throws {EmulatorError} if the id is unknown, or it takes no such payment now.
   */
  pay(
    id: string,
    options?: PayOptions & { fail?: false; late?: false },
  ): Promise<{ payment: ApiPayment; checkout: CheckoutFields }>;
  pay(id: string, options: PayOptions): Promise<{ payment: ApiPayment; checkout?: CheckoutFields }>;
  /**
   * Makes a subscription's next automatic charges fail, retries included. The default is one; four in a row halt it.
   * Given a saved token's id, it does the same to that token's recurring payments.
   */
  failCharges(subscriptionId: string, times?: number): Promise<void>;
  /** Opens a dispute on a captured payment, as the customer's bank would. */
  dispute(paymentId: string, options?: DisputeOptions): Promise<ApiDispute>;
}
