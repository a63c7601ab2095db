import { attempt, type Failure, noReply, type Reply, type Result } from "./attempt.js";
import type { Dialect, Outgoing } from "./dialect.js";
import type { CallError } from "./errors.js";
import { explain } from "./explain.js";
import { isWrite } from "./operation.js";
import {
  type CallOptions,
  type ClientOptions,
  DEFAULT_LIMITS,
  type Limits,
  limitsOf,
  requireToken,
} from "./options.js";
import { Redactor, secretsIn } from "./redact.js";
import { isTransient, mayHaveActed, mayRetry, retryDelay } from "./retry-policy.js";
import type { Addresses } from "./servers.js";
import { Expired, pause, within } from "./timing.js";

export type SendOptions = Omit<CallOptions, "headers" | "query"> & Pick<ClientOptions, "fetch">;

/** How a call ended. It has both members when the provider answered it with a failure. */
export type Outcome =
  { reply: Reply; error?: CallError; idempotencyKey?: string } | { reply?: undefined; error: CallError };

/** Carries a failed token request to each call that was waiting for it. */
export class TokenFailure {
  constructor(readonly failure: Failure) {}
}

interface Step {
  result: Result;
  token?: string;
  /** False when the attempt ended for want of a token. */
  sent: boolean;
}

const ERROR_NAMES = {
  ok: undefined,
  lost: "ConnectionError",
  timeout: "TimeoutError",
  refused: "ApiError",
  garbled: "ApiError",
} as const;

/** Takes a call through its attempts: credentials, idempotency keys, retries and errors. */
export class Transport {
  readonly #options: ClientOptions;
  readonly #limits: Limits;

  constructor(
    readonly dialect: Dialect,
    readonly addresses: Addresses,
    { fetch, onAttempt, timeoutMs, maxRetries }: ClientOptions,
  ) {
    for (const [name, value] of Object.entries({ fetch, onAttempt })) {
      if (value !== undefined && typeof value !== "function") throw new TypeError(`${name} must be a function`);
    }
    this.#options = { fetch, onAttempt };
    this.#limits = limitsOf({ timeoutMs, maxRetries }, DEFAULT_LIMITS);
  }

  async send(call: Outgoing, options: SendOptions): Promise<Outcome> {
    const { operation } = call;
    const { dialect } = this;
    const { signal } = options;
    const { timeoutMs, maxRetries } = limitsOf(options, this.#limits);
    const request = this.#prepare(call);
    const keyHeader = operation.keyHeader ?? (operation.tokenService ? undefined : dialect.replayHeader);
    const ownKey = ownKeyOf(request, options);
    const replays = dialect.replayHeader !== undefined;
    let key = keyHeader && (ownKey ?? crypto.randomUUID());
    let outcomeUnknown = false;
    let renewed = false;
    let retries = 0;
    signal?.throwIfAborted();

    for (let count = 1; ; count++) {
      if (keyHeader && key) request.headers[keyHeader] = key;
      const startedAt = performance.now();
      const { result, token, sent } = await this.#try(request, { ...options, timeoutMs });
      if (result.kind === "ok") {
        this.#report(call, count, startedAt, result);
        return { reply: result.reply, idempotencyKey: key };
      }

      outcomeUnknown ||= sent && isWrite(operation) && mayHaveActed(operation, result);
      const tokenRefused = token !== undefined && result.status === 401;
      if (tokenRefused) dialect.tokens?.discard(token);
      const keyRetired = replays && sent && result.reply !== undefined;
      // A new key makes a new write. If the old one may already have had its effect, in this call or in an earlier
      // one that the caller is repeating, that would do it twice.
      const stuck = keyRetired && operation.retry === "keyed" && (outcomeUnknown || ownKey !== undefined);
      let delay: number | undefined;
      if (stuck || signal?.aborted) delay = undefined;
      else if (tokenRefused && !renewed) [delay, renewed] = [0, true];
      else if (retries < maxRetries && (sent ? mayRetry(operation, result, replays) : isTransient(result))) {
        delay = retryDelay(result, retries++);
      }
      this.#report(call, count, startedAt, result, delay);

      if (delay) await pause(delay, signal);
      // An abort rejects with its own reason, unless that would hide a write in doubt.
      if (!outcomeUnknown) signal?.throwIfAborted();
      if (delay === undefined || signal?.aborted) {
        const failure: Failure = signal?.aborted ? { kind: "lost", cause: signal.reason } : result;
        const redactor = new Redactor([...dialect.secrets, token, ...secretsIn(call)]);
        const situation = { operation, idempotencyKey: key, outcomeUnknown, authenticating: !sent, redactor };
        const error = explain(failure, { dialect, ...situation });
        return sent && failure.kind === "refused" ? { reply: failure.reply, error } : { error };
      }
      if (keyRetired && key) key = crypto.randomUUID();
    }
  }

  /** Sends a request once, with the client's own limits. The calls that wait for a token do the retrying. */
  async sendOnce(call: Outgoing): Promise<Result> {
    return (await this.#try(this.#prepare(call), this.#limits)).result;
  }

  #prepare({ operation, url, headers, body }: Outgoing): Outgoing {
    const isJson = typeof body === "string" && headers["content-type"]?.includes("json");
    return {
      operation,
      url: operation.tokenService ? this.addresses.tokenService(operation) : url,
      headers: { accept: operation.reply ? "*/*" : "application/json", ...headers },
      body: isJson && this.dialect.rewriteJson ? this.dialect.rewriteJson(body) : body,
    };
  }

  async #try(
    request: Outgoing,
    { timeoutMs, signal, fetch = this.#options.fetch }: SendOptions & Pick<Limits, "timeoutMs">,
  ): Promise<Step> {
    const { dialect } = this;
    const ownAuthorization = request.headers.authorization;
    const tokens = request.operation.tokenService || ownAuthorization ? undefined : dialect.tokens;
    let token: string | undefined;
    try {
      token = tokens && (tokens.current() ?? (await within(timeoutMs, signal, () => tokens.renew())));
    } catch (error) {
      if (error instanceof TokenFailure) return { result: error.failure, sent: false };
      if (error instanceof Expired || signal?.aborted) return { result: noReply(error), sent: false };
      throw error;
    }
    const headers = { ...request.headers, ...(await dialect.authenticate(request, token)) };
    if (ownAuthorization) headers.authorization = ownAuthorization;
    if (signal?.aborted) return { result: noReply(signal.reason), sent: false };
    return { result: await attempt(dialect, { ...request, headers }, { timeoutMs, signal, fetch }), token, sent: true };
  }

  #report({ operation }: Outgoing, attempt: number, startedAt: number, result: Result, retryInMs?: number): void {
    const { onAttempt } = this.#options;
    if (!onAttempt) return;
    const { id: operationId, method, path } = operation;
    const ending = { status: result.reply?.status, error: ERROR_NAMES[result.kind], retryInMs };
    const event = { operationId, method, path, attempt, durationMs: performance.now() - startedAt, ...ending };
    // A broken logger must not turn a payment that went through into an error.
    (async () => onAttempt(event))().catch(() => {});
  }
}

/** The idempotency key that the caller chose, as an option or as a header. */
function ownKeyOf({ operation, headers }: Outgoing, options: SendOptions): string | undefined {
  // On a read, a header that is sent with each page or poll would make Adobe replay the first.
  const key = options.idempotencyKey ?? headers[operation.keyHeader ?? ""];
  if (key === undefined) return undefined;
  if (operation.retry === "never") {
    throw new TypeError(
      `${operation.id} takes no idempotencyKey: the provider would ignore it, and act on a repeat again`,
    );
  }
  return requireToken("idempotencyKey", key);
}
