import { type AttemptOptions, attempt, type Failure, noReply, type Reply, type Result } from "./attempt.js";
import { type Decision, decide, NO_HISTORY } from "./decide.js";
import type { Dialect, Outgoing } from "./dialect.js";
import type { CallError } from "./errors.js";
import { explain } from "./explain.js";
import { fetchTransport } from "./fetch-transport.js";
import { CallKey } from "./idempotency.js";
import { asSent, type Operation } from "./operation.js";
import { type CallOptions, type ClientOptions, limitsOf } from "./options.js";
import { Redactor, secretsIn } from "./redact.js";
import type { Addresses } from "./servers.js";
import { type Settings, settingsOf } from "./settings.js";
import { Expired, pause, race, retryDelay } from "./timing.js";

export type SendOptions = Omit<CallOptions, "headers" | "query"> & Pick<ClientOptions, "fetch">;

/** How a call ended. It has both members when the provider answered it with a failure. */
export type Outcome =
  { reply: Reply; error?: CallError; idempotencyKey?: string } | { reply?: undefined; error: CallError };

/** Carries a failed token request to each call that was waiting for it. */
export class TokenFailure {
  constructor(readonly failure: Failure) {}
}

/** One attempt, from getting its token to reading its reply. */
interface Step {
  result: Result;
  /** True when the attempt ended for want of a token. */
  authenticating: boolean;
  token?: string;
  requestId?: string;
}

const ERROR_NAMES = {
  ok: undefined,
  lost: "ConnectionError",
  timeout: "TimeoutError",
  refused: "ApiError",
  garbled: "ApiError",
} as const;

/** Takes a call through its attempts: credentials, idempotency keys, retries and errors. */
export class Dispatcher {
  readonly #settings: Settings;

  constructor(
    readonly dialect: Dialect,
    readonly addresses: Addresses,
    options: ClientOptions,
  ) {
    this.#settings = settingsOf(options);
  }

  async send(call: Outgoing, options: SendOptions): Promise<Outcome> {
    const { signal } = options;
    const { timeoutMs, maxRetries } = limitsOf(options, this.#settings);
    const transport = options.fetch ? fetchTransport(options.fetch) : this.#settings.transport;
    const request = this.#prepare(call);
    const { operation } = request;
    const key = new CallKey(this.dialect, request, options.idempotencyKey);
    const rules = { operation, maxRetries, replays: this.dialect.replayHeader !== undefined, ownKey: key.isOwn };
    signal?.throwIfAborted();

    for (let count = 1, history = NO_HISTORY; ; count++) {
      const report = this.#reporter(operation, count);
      const step = await this.#try(request, { transport, timeoutMs, signal });
      const { result, authenticating, token } = step;
      if (result.kind === "ok") {
        report?.(step);
        return { reply: result.reply, idempotencyKey: key.value };
      }
      const setback = { meaning: result.meaning, authenticating, answered: !!result.reply, hadToken: !!token };
      const decision = decide(rules, history, setback);
      const waitMs = signal?.aborted ? undefined : waitFor(decision, result);
      report?.(step, waitMs);
      if (waitMs) await pause(waitMs, signal);

      // An abort rejects with its own reason, unless that would hide a write in doubt.
      if (!decision.outcomeUnknown) signal?.throwIfAborted();
      if (signal?.aborted) return this.#fail(request, key, step, noReply(signal.reason, "in-doubt"), decision);
      if (waitMs === undefined) return this.#fail(request, key, step, result, decision);
      if (decision.keySpent) key.replace();
      history = decision;
    }
  }

  /** Sends a request once, with the client's own limits. The calls that wait for a token do the retrying. */
  async sendOnce(call: Outgoing): Promise<Result> {
    return (await this.#try(this.#prepare(call), this.#settings)).result;
  }

  #prepare({ operation, url, headers, body }: Outgoing): Outgoing {
    const isJson = typeof body === "string" && headers["content-type"]?.includes("json");
    return {
      operation: isJson ? asSent(operation, body) : operation,
      url: operation.tokenService ? this.addresses.tokenService(operation) : url,
      headers: { accept: operation.reply ? "*/*" : "application/json", ...this.#settings.headers, ...headers },
      body: isJson && this.dialect.rewriteJson ? this.dialect.rewriteJson(body) : body,
    };
  }

  async #try(request: Outgoing, options: AttemptOptions): Promise<Step> {
    const { dialect } = this;
    const { timeoutMs, signal } = options;
    const ownAuthorization = request.headers.authorization;
    const tokens = request.operation.tokenService || ownAuthorization ? undefined : dialect.tokens;
    let token: string | undefined;
    try {
      token = tokens && (tokens.current() ?? (await race(tokens.renew(), timeoutMs, signal)));
    } catch (error) {
      if (error instanceof TokenFailure) return { result: error.failure, authenticating: true };
      if (error instanceof Expired || signal?.aborted)
        return { result: noReply(error, "unsent"), authenticating: true };
      throw error;
    }
    const headers = { ...request.headers, ...(await dialect.authenticate(request, token)) };
    if (ownAuthorization) headers.authorization = ownAuthorization;
    if (signal?.aborted) return { result: noReply(signal.reason, "unsent"), authenticating: true };

    const result = await attempt(dialect, { ...request, headers }, options);
    if (token && result.kind !== "ok" && result.meaning === "token") tokens?.discard(token);
    const replied = result.reply?.headers;
    const requestId = replied?.get("x-request-id") ?? replied?.get("request-id") ?? headers["x-request-id"];
    return { result, authenticating: false, token, requestId };
  }

  #fail(request: Outgoing, key: CallKey, step: Step, failure: Failure, decision: Decision): Outcome {
    const { dialect } = this;
    const { authenticating, token, requestId } = step;
    const { secrets = [] } = this.#settings.transport;
    const redactor = new Redactor([...dialect.secrets, ...secrets, token, ...secretsIn(request)]);
    const { operation } = request;
    const error = explain(failure, { dialect, operation, key, decision, authenticating, requestId, redactor });
    return failure.kind === "refused" && !authenticating ? { reply: failure.reply, error } : { error };
  }

  /** Starts an attempt's clock, and gives the function that tells `onAttempt` how it ended. */
  #reporter(operation: Operation, attempt: number): ((step: Step, retryInMs?: number) => void) | undefined {
    const { onAttempt } = this.#settings;
    if (!onAttempt) return undefined;
    const { id: operationId, method, path } = operation;
    const startedAt = performance.now();
    return ({ result, requestId }, retryInMs) => {
      const ending = { status: result.reply?.status, requestId, error: ERROR_NAMES[result.kind], retryInMs };
      const event = { operationId, method, path, attempt, durationMs: performance.now() - startedAt, ...ending };
      // A broken logger must not turn a payment that went through into an error.
      (async () => onAttempt(event))().catch(() => {});
    };
  }
}

/** The wait before the next attempt, or `undefined` if there is to be none. */
function waitFor({ action, retries }: Decision, { reply }: Failure): number | undefined {
  if (action === "renew") return 0;
  return action === "resend" ? retryDelay(retries, reply?.headers) : undefined;
}
