export interface Token {
  value: string;
  lifetimeSeconds: number;
}

const RENEW_EARLY_MS = 60_000;

/** Holds one access token. Concurrent callers share one request for it, and a failed request is forgotten. */
export class TokenCache<Granted extends Token = Token> {
  readonly #request: () => Promise<Granted>;
  readonly #onToken: ((token: Granted) => unknown) | undefined;
  #held: { value: string; renewAt: number } | undefined;
  #pending: Promise<string> | undefined;

  constructor(request: () => Promise<Granted>, onToken?: (token: Granted) => unknown) {
    this.#request = request;
    this.#onToken = onToken;
  }

  /** The token, unless there is none or it is about to expire. */
  current(): string | undefined {
    return this.#held && Date.now() < this.#held.renewAt ? this.#held.value : undefined;
  }

  renew(): Promise<string> {
    this.#pending ??= this.#fetch();
    return this.#pending;
  }

  /** Drops a token that was refused, unless another call has replaced it already. */
  discard(value: string): void {
    if (this.#held?.value === value) this.#held = undefined;
  }

  async #fetch(): Promise<string> {
    const askedAt = Date.now();
    const token = await this.#request().finally(() => {
      this.#pending = undefined;
    });
    const { value, lifetimeSeconds } = token;
    const lifetimeMs = lifetimeSeconds * 1000;
    this.#held = { value, renewAt: askedAt + lifetimeMs - Math.min(RENEW_EARLY_MS, lifetimeMs / 2) };
    // The token is in use by now, so a hook that stalls holds up only the calls that asked for it.
    await this.#onToken?.(token);
    return value;
  }
}
