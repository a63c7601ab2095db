import type { ControlSchemas, Emulator } from "../core/types.js";

/** The ids of the accounts that exist from the start, and of an offer to order. */
export type AdobeVipmSample = Readonly<Record<"distributorId" | "resellerId" | "customerId" | "offerId", string>>;

/** A status in which an order ends without completing. */
export type OrderFailureStatus = NonNullable<ControlSchemas["FailNextOrderParams"]["status"]>;

export interface AdobeVipmEmulator extends Emulator {
  /** All that `createAdobeVipm` needs to call this emulator in process. */
  readonly clientOptions: { clientId: string; clientSecret: string; baseUrl: string; fetch: Emulator["fetch"] };
  /** An active reseller and customer with no orders. The ids are the same for every seed, and after a reset. */
  readonly sample: AdobeVipmSample;
  /**
   * Lets the next order be accepted as usual, and then end with this status, `"1004"` by default. Each call fails one
   * more order. A return or an automatic renewal counts as an order; a preview or a refused call does not.
   */
  failNextOrder(status?: OrderFailureStatus): Promise<void>;
}
