import { EmulatorError, Refusal } from "../core/errors.js";
import type { World } from "../core/world.js";
import { Account, requireId } from "./account.js";

/** The key pair in `clientOptions`. It opens nothing but an emulator. */
export const DEFAULT_KEY = { keyId: "rzp_test_emulator", keySecret: "emulator-key-secret" };

/** The emulator's state: an account for each test key that it has seen. */
export class Accounts {
  /** By key id, or by key id and the sub-merchant that the key acts for. */
  readonly #accounts = new Map<string, Account>();

  constructor(
    readonly world: World,
    private readonly webhookSecret: string,
  ) {
    this.#open(DEFAULT_KEY.keyId, DEFAULT_KEY.keyId, DEFAULT_KEY.keySecret);
  }

  get all(): Account[] {
    return [...this.#accounts.values()];
  }

  /** The account that a call acts for. A test key that is new opens one, and keeps the secret that it came with. */
  authenticate(headers: Record<string, string | undefined>): Account {
    const encoded = /^Basic ([\w+/=-]+)$/.exec(headers.authorization ?? "")?.[1] ?? "";
    const [, keyId, secret] =
      /^(rzp_test_[^:]{0,100}):(.{1,200})$/.exec(Buffer.from(encoded, "base64").toString()) ?? [];
    const account = keyId && secret && (this.#accounts.get(keyId) ?? this.#open(keyId, keyId, secret));
    if (!account || account.keySecret !== secret) {
      const description = "Authentication failed";
      throw new Refusal(401, { error: { code: "BAD_REQUEST_ERROR", description } }, description);
    }
    const subMerchant = headers["x-razorpay-account"];
    if (!subMerchant || subMerchant === account.id) return account;
    requireId({ prefix: "acc" }, subMerchant);
    const name = `${keyId}:${subMerchant}`;
    return this.#accounts.get(name) ?? this.#open(name, account.keyId, secret, subMerchant);
  }

  /** The account that holds an object, for a control. Ids are unique across accounts. */
  holderOf(id: string): Account {
    const holder = this.all.find((account) => account.tables().some(([, table]) => table.get(id)));
    if (holder) return holder;
    throw new EmulatorError(`This emulator has nothing with the id ${JSON.stringify(id.slice(0, 100))}.`);
  }

  #open(name: string, keyId: string, keySecret: string, id = `acc_${this.world.random.text(14)}`): Account {
    const account = new Account(this.world, id, keyId, keySecret);
    const { target } = this.world;
    if (target) account.subscribers.push({ target, secret: this.webhookSecret, wants: () => true });
    this.#accounts.set(name, account);
    return account;
  }
}
