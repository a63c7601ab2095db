import createClient, { type Client, type Middleware } from "openapi-fetch";
import { classify, type Reply } from "./attempt.js";
import type { Outgoing } from "./dialect.js";
import type { Dispatcher, Outcome, SendOptions } from "./dispatcher.js";
import { CONTENT_TYPES, encodeBody, encodePath, encodeQuery } from "./encode.js";
import { ApiError } from "./errors.js";
import { readResponse, toFormData } from "./fetch-transport.js";
import { isWrite, type Operation, usualOperation } from "./operation.js";
import { buildRequest, type Invocation } from "./request.js";

type Init = SendOptions & Record<string, unknown>;
type HttpResult = { data?: unknown; error?: unknown; response: Response };
type Send = (method: string, path: string, init?: Init) => Promise<HttpResult>;

/** A call's way through openapi-fetch. It has no outcome if a middleware answered in the provider's place. */
interface Passage {
  result: HttpResult;
  outcome?: Outcome;
  /** The response that the middleware was given. */
  original?: Response;
}

const METHODS = ["GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH", "TRACE"];

/** An openapi-fetch client that sends through a dispatcher, and whose middleware the named methods pass too. */
export class Http {
  readonly client: Client<object>;
  readonly #dispatcher: Dispatcher;
  #inner: Client<object> | undefined;
  readonly #middleware = new Set<Middleware>();

  constructor(dispatcher: Dispatcher, operations: Operation[]) {
    this.#dispatcher = dispatcher;
    const request: Send = async (method, path, init = {}) =>
      toResult(await this.#pass(findOperation(operations, method.toUpperCase(), path), init));
    this.client = {
      ...Object.fromEntries(
        METHODS.map((method) => [method, (path: string, init?: Init) => request(method, path, init)]),
      ),
      request,
      use: (...middleware: Middleware[]) => {
        this.#openapiFetch().use(...middleware);
        for (const each of middleware) this.#middleware.add(each);
      },
      eject: (...middleware: Middleware[]) => {
        this.#openapiFetch().eject(...middleware);
        for (const each of middleware) this.#middleware.delete(each);
      },
    } as unknown as Client<object>;
  }

  /** Makes a named method's call. It resolves to a success, and rejects with the call's error. */
  async invoke(invocation: Invocation): Promise<Reply> {
    const request = buildRequest(this.#dispatcher.addresses, invocation);
    // Only middleware needs the Request and the Response that openapi-fetch would build, and they are dear.
    const { reply, error } = await (this.#middleware.size === 0
      ? this.#dispatcher.send(request, invocation.options ?? {})
      : this.#sendPastMiddleware(invocation, request.headers));
    if (error || !reply) throw error;
    return reply;
  }

  /** Gives the dispatcher's own outcome, unless a middleware put another response in its place. */
  async #sendPastMiddleware(invocation: Invocation, headers: Outgoing["headers"]): Promise<Outcome> {
    const { operation, ids, query, body, options } = invocation;
    const init = { ...options, params: { path: ids, query }, body, headers, parseAs: "stream" };
    const { result, outcome, original } = await this.#pass(operation, init);
    const { response } = result;
    if (outcome && response === original) return outcome;
    // openapi-fetch has read a failure's body already.
    let reply = { status: response.status, headers: response.headers, body: result.error };
    if (response.ok) {
      const read = await readResponse(response, operation.reply === "binary");
      const verdict = classify(this.#dispatcher.dialect, operation, read);
      if (verdict.kind === "ok") return { reply: verdict.reply };
      reply = { ...reply, body: verdict.reply?.body };
    }
    return { error: outcome?.error ?? middlewareError(operation, reply, outcome) };
  }

  async #pass(operation: Operation, init: Init): Promise<Passage> {
    const { timeoutMs, maxRetries, idempotencyKey, fetch, signal, ...rest } = init;
    const params = rest.params as { path?: object } | undefined;
    let outcome: Outcome | undefined;
    let original: Response | undefined;
    const send = this.#openapiFetch().request as unknown as Send;
    const result = await send(operation.method, operation.path, {
      querySerializer: (query: Record<string, unknown>) => encodeQuery(operation, query),
      bodySerializer: (body: unknown) => {
        const encoded = encodeBody(operation, body);
        return typeof encoded === "string" ? encoded : toFormData(encoded);
      },
      ...rest,
      // openapi-fetch leaves a path alone when it is given no ids at all.
      params: { ...params, path: params?.path ?? {} },
      fetch: async (request: Request) => {
        const options = { timeoutMs, maxRetries, idempotencyKey, fetch, signal };
        outcome = await this.#dispatcher.send(await toOutgoing(operation, request), options);
        if (!outcome.reply) throw outcome.error;
        original = toResponse(outcome.reply, outcome.error);
        return original;
      },
    }).catch((cause) => {
      // What middleware throws must not hide what became of a write.
      if (!outcome || !isWrite(operation)) throw cause;
      throw (
        outcome.error ?? middlewareError(operation, { ...(outcome.reply as Reply), body: undefined }, outcome, cause)
      );
    });
    return { result, outcome, original };
  }

  /** It is made on first use, because making it loads Node's `fetch`. */
  #openapiFetch(): Client<object> {
    this.#inner ??= createClient<object>({ baseUrl: this.#dispatcher.addresses.baseUrl, pathSerializer: encodePath });
    return this.#inner;
  }
}

/** openapi-fetch takes an error envelope under 2xx for data, and gives an empty failure a falsy `error`. */
function toResult({ result, outcome }: Passage): HttpResult {
  const { response } = result;
  if (!outcome?.error || response.status !== outcome.reply?.status) return result;
  return { error: result.error || result.data || outcome.error.message, response };
}

/** `success` is the provider's, if the call got that far. */
function middlewareError(
  operation: Operation,
  reply: Omit<Reply, "raw">,
  success?: Outcome,
  cause?: unknown,
): ApiError {
  const outcomeUnknown = success !== undefined && isWrite(operation);
  const advice = outcomeUnknown ? ` It may have taken effect. ${operation.recovery ?? ""}`.trimEnd() : "";
  const idempotencyKey = success?.reply && success.idempotencyKey;
  const details = { ...reply, operationId: operation.id, outcomeUnknown, idempotencyKey, cause };
  return new ApiError(`${operation.id} failed in a middleware.${advice}`, details);
}

/** A path that the contract lacks is retried only if it is a GET. */
function findOperation(operations: Operation[], method: string, path: string): Operation {
  if (!path.startsWith("/")) throw new TypeError("A path must start with a slash");
  const known = operations.find((operation) => operation.method === method && operation.path === path);
  return known ?? { ...usualOperation(`${method} ${path}`, method, path), reply: "none" };
}

/** Reads the body once, because a Request cannot be sent twice. */
async function toOutgoing(operation: Operation, request: Request): Promise<Outgoing> {
  const headers = Object.fromEntries(request.headers);
  if (operation.body === "form") headers["content-type"] = CONTENT_TYPES.form;
  const isText = /json|urlencoded/.test(headers["content-type"] ?? "");
  const body = request.body ? await (isText ? request.text() : request.arrayBuffer()) : undefined;
  return { operation, url: request.url, headers, body };
}

/** A failure is rebuilt from its error, which holds no secret. */
function toResponse({ status, headers, raw }: Reply, error: unknown): Response {
  const failure = error instanceof ApiError ? error : undefined;
  const body = !failure ? raw : typeof failure.body === "string" ? failure.body : JSON.stringify(failure.body);
  return new Response(body || null, { status, headers: [...(failure?.headers ?? headers)] });
}
