import type { Dialect, Outgoing } from "./dialect.js";
import { requireToken } from "./options.js";

/** The idempotency key of one call, which it keeps in the request's headers. */
export class CallKey {
  /** Whether the caller chose the key. */
  readonly isOwn: boolean;
  readonly #headers: Record<string, string>;
  readonly #name: string | undefined;

  /** `given` is the call's `idempotencyKey` option. */
  constructor({ replayHeader }: Dialect, { operation, headers }: Outgoing, given: string | undefined) {
    // A read's own header does not count: sent with each page or poll, it would make Adobe replay the first.
    const own = given ?? headers[operation.keyHeader ?? ""];
    if (own !== undefined && operation.retry === "never") {
      throw new TypeError(
        `${operation.id} takes no idempotencyKey: the provider would ignore it, and act on a repeat again`,
      );
    }
    this.isOwn = own !== undefined;
    this.#headers = headers;
    this.#name = operation.keyHeader ?? (operation.tokenService ? undefined : replayHeader);
    this.replace(own === undefined ? undefined : requireToken("idempotencyKey", own));
  }

  /** The key, if the operation takes one. */
  get value(): string | undefined {
    return this.#name && this.#headers[this.#name];
  }

  /** The default is a random key. */
  replace(key?: string): void {
    if (this.#name) this.#headers[this.#name] = key ?? crypto.randomUUID();
  }
}
