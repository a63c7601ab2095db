import createClient, { type Client, type Middleware } from "openapi-fetch";
import type { Reply } from "./attempt.js";
import type { Outgoing } from "./dialect.js";
import { CONTENT_TYPES, encodeBody, encodePath, encodeQuery } from "./encode.js";
import { ApiError } from "./errors.js";
import { isWrite, type Operation, usualOperation } from "./operation.js";
import { buildRequest, type Invocation } from "./request.js";
import type { Outcome, SendOptions, Transport } from "./transport.js";

type Init = SendOptions & Record<string, unknown>;
type HttpResult = { data?: unknown; error?: unknown; response: Response };
type Send = (method: string, path: string, init?: Init) => Promise<HttpResult>;

const METHODS = ["GET", "PUT", "POST", "DELETE", "OPTIONS", "HEAD", "PATCH", "TRACE"];

/** An openapi-fetch client that sends through a transport, and the way in for the named methods. */
export class Http {
  readonly client: Client<object>;
  readonly #transport: Transport;
  readonly #send: Send;
  readonly #middleware = new Set<Middleware>();

  constructor(transport: Transport, operations: Operation[]) {
    const inner = createClient<object>({ baseUrl: transport.addresses.baseUrl, pathSerializer: encodePath });
    this.#transport = transport;
    this.#send = inner.request as unknown as Send;
    const request: Send = async (method, path, init) =>
      (await this.#request(findOperation(operations, method.toUpperCase(), path), init ?? {})).result;
    this.client = {
      ...Object.fromEntries(
        METHODS.map((method) => [method, (path: string, init?: Init) => request(method, path, init)]),
      ),
      request,
      use: (...middleware: Middleware[]) => {
        inner.use(...middleware);
        for (const each of middleware) this.#middleware.add(each);
      },
      eject: (...middleware: Middleware[]) => {
        inner.eject(...middleware);
        for (const each of middleware) this.#middleware.delete(each);
      },
    } as unknown as Client<object>;
  }

  /** Makes a named method's call. It resolves to a success, and rejects with the call's error. */
  async invoke(invocation: Invocation): Promise<Omit<Reply, "raw">> {
    const { operation, ids, query, body, options = {} } = invocation;
    const request = buildRequest(this.#transport.addresses, invocation);
    if (this.#middleware.size === 0) {
      // Only middleware needs the Request and the Response that openapi-fetch would build, and they are dear.
      const { reply, error } = await this.#transport.send(request, options);
      if (error || !reply) throw error;
      return reply;
    }
    const parseAs = operation.reply === "binary" ? "blob" : operation.reply ? "text" : "json";
    const init = { ...options, params: { path: ids, query }, body, headers: request.headers, parseAs };
    const { result, outcome } = await this.#request(operation, init);
    const { status, headers } = result.response;
    if (!("error" in result)) return { status, headers, body: operation.reply === "none" ? undefined : result.data };
    throw outcome?.error ?? middlewareError(operation, { status, headers, body: result.error }, outcome);
  }

  async #request(operation: Operation, init: Init): Promise<{ result: HttpResult; outcome?: Outcome }> {
    const { timeoutMs, maxRetries, idempotencyKey, fetch, signal, ...rest } = init;
    const params = rest.params as { path?: object } | undefined;
    let outcome: Outcome | undefined;
    const result = await this.#send(operation.method, operation.path, {
      querySerializer: (query: Record<string, unknown>) => encodeQuery(operation, query),
      bodySerializer: (body: unknown) => encodeBody(operation, body),
      ...rest,
      // openapi-fetch leaves a path alone when it is given no ids at all.
      params: { ...params, path: params?.path ?? {} },
      fetch: async (request: Request) => {
        const options = { timeoutMs, maxRetries, idempotencyKey, fetch, signal };
        outcome = await this.#transport.send(await toOutgoing(operation, request), options);
        if (!outcome.reply) throw outcome.error;
        return toResponse(outcome.reply, outcome.error);
      },
    }).catch((cause) => {
      // What middleware throws must not hide what became of a write.
      if (!outcome || !isWrite(operation)) throw cause;
      throw (
        outcome.error ?? middlewareError(operation, { ...(outcome.reply as Reply), body: undefined }, outcome, cause)
      );
    });
    const { response } = result;
    // openapi-fetch takes an error envelope under 2xx for data, and gives an empty failure a falsy `error`.
    if (outcome?.error && response.status === outcome.reply?.status) {
      return { result: { error: result.error || result.data || outcome.error.message, response }, outcome };
    }
    return { result, outcome };
  }
}

function middlewareError(
  operation: Operation,
  reply: Omit<Reply, "raw">,
  outcome?: Outcome,
  cause?: unknown,
): ApiError {
  const outcomeUnknown = outcome !== undefined && isWrite(operation);
  const message = `${operation.id} failed in a middleware.${outcomeUnknown ? " It may have taken effect." : ""}`;
  return new ApiError(message, { ...reply, ...outcome, operationId: operation.id, outcomeUnknown, cause });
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
  return new Response(body || null, { status, headers: failure?.headers ?? headers });
}
