import type { ApiCustomer, ApiTransaction } from "../../../generated/revenue-monster/schemas.js";
import type { ControlSchemas, Emulator, EmulatorOptions } from "../core/types.js";

export interface RevenueMonsterEmulatorOptions extends EmulatorOptions {
  /**
   * The caller's RSA public key in PEM, to verify signatures with. The default is that of `clientOptions.privateKey`.
   * With `false`, no signature, timestamp or nonce is checked.
   */
  publicKey?: string | Uint8Array | false;
}

export interface RevenueMonsterPayOptions {
  /** One of the checkout's methods, such as `TNG_MY` or `TNG`. The default is the one that was picked, or the first. */
  method?: string;
  /** Makes the payment fail. Text becomes the reason. */
  fail?: boolean | string;
}

/** An error code that a quick pay can be made to answer with. */
export type QuickPayFailure = NonNullable<ControlSchemas["FailNextQuickPayParams"]["code"]>;

export interface RevenueMonsterEmulator extends Emulator {
  /** All that `createRevenueMonster` needs to call this emulator in process. Its key is made when it is first read. */
  readonly clientOptions: {
    clientId: string;
    clientSecret: string;
    readonly privateKey: string;
    baseUrl: string;
    fetch: Emulator["fetch"];
  };
  /** The merchant and the store that exist from the start. A reset keeps their ids. */
  readonly sample: { merchantId: string; storeId: string };
  /** The key that verifies callbacks, in PEM, for `verifyWebhook`. */
  readonly serverPublicKey: string;
  /**
   * Pays a checkout, and resolves after its callback was tried. Given the transaction id of a quick pay that is still
   * `IN_PROCESS`, it ends that, and there is no `redirectUrl`.
   *
   * @throws {EmulatorError} if the id is unknown, or it takes no such payment now.
   */
  pay(id: string, options?: RevenueMonsterPayOptions): Promise<{ transaction: ApiTransaction; redirectUrl?: string }>;
  /**
   * Binds a card, as a customer does at their `paymentUrl`. A recurring customer's first charge is made at once.
   *
   * @throws {EmulatorError} if the id is unknown, or the customer has a card already.
   */
  bindCard(customerId: string): Promise<ApiCustomer>;
  /** Declines the next charges to a customer's card, on schedule or on demand. The default is one. */
  failCharges(customerId: string, times?: number): Promise<void>;
  /** Makes the next quick pay answer with this code. The default, `PAYMENT_TIMEOUT`, leaves it `IN_PROCESS`. */
  failNextQuickPay(code?: QuickPayFailure): Promise<void>;
}
