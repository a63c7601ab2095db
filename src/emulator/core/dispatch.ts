import type { Catalog } from "../../contract/catalog.js";
import type { Endpoint } from "../../contract/endpoints.js";
import { judgeRequest, queryValues, type RoutedRequest, requestValue } from "../../contract/request.js";
import { requestCatalogOf } from "../../contract/request-side.js";
import { segmentsOf } from "../../contract/router.js";
import { NotEmulated, Refusal } from "./errors.js";
import { comesAfterEffect, type PendingFault } from "./faults.js";
import { WithStatus } from "./handlers.js";
import { bodyLimit, LIMITS, nestsTooDeeply } from "./limits.js";
import type { Problem, Rules } from "./rules.js";
import { readUpload, Upload } from "./upload.js";
import { type Answer, type Incoming, jsonAnswer, type Outcome } from "./wire.js";
import type { World } from "./world.js";

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"];

/** Takes calls to a provider's API through its contract, the faults that wait for them, and its rules. */
export class Dispatcher<State, Caller> {
  constructor(
    private readonly rules: Rules<State, Caller>,
    private readonly world: World,
    private readonly state: State,
  ) {}

  async dispatch(request: Incoming): Promise<Outcome> {
    const { method, url } = request;
    const catalog = requestCatalogOf(this.rules.provider);
    const segments = segmentsOf(url.pathname);
    const endpoint = catalog.router.find(method, segments);
    const outcome = endpoint
      ? await this.#call({ catalog, endpoint, segments, query: url.searchParams }, request)
      : this.#unrouted(catalog, method, segments);
    const status = typeof outcome === "string" ? undefined : outcome.status;
    this.world.logCall({ method, path: url.pathname.slice(0, 200), operationId: endpoint?.id, status });
    return outcome;
  }

  #unrouted({ router }: Catalog, method: string, segments: string[]): Answer {
    const kind = METHODS.some((other) => router.find(other, segments)) ? "wrong-method" : "unknown-path";
    return this.#problem(undefined, kind, 404, `The contract has no operation ${method} ${router.describe(segments)}.`);
  }

  async #call(routed: RoutedRequest, request: Incoming): Promise<Outcome> {
    const { endpoint } = routed;
    const { id } = endpoint;
    if (!this.rules.handlers[id]) return this.#problem(endpoint, "not-emulated", 501, `${id} is not emulated.`);
    if (!request.body) {
      return this.#problem(
        endpoint,
        "over-limit",
        413,
        `The body is over ${bodyLimit(request.headers["content-type"])} bytes.`,
      );
    }
    const body = await readParams(routed, request, request.body);
    if (nestsTooDeeply(body))
      return this.#problem(endpoint, "over-limit", 400, `The body nests over ${LIMITS.nesting} levels.`);

    const fault = this.world.faults.next(id);
    if (fault && !comesAfterEffect(fault)) return this.#strike(fault, endpoint);

    this.world.clock.catchUp();
    const proceed = (caller: Caller): Answer =>
      this.#guarded(endpoint, () => this.#handle(caller, routed, request, body));
    return this.#guarded(endpoint, () => {
      // A call that the gateway throws out, as for an expired token, leaves the fault to the one that takes effect.
      const answer = this.rules.gateway(this.state, { request, endpoint }, proceed);
      return fault ? this.#strike(fault, endpoint) : answer;
    });
  }

  #strike(fault: PendingFault, endpoint: Endpoint): Outcome {
    this.world.faults.spend(fault);
    const { kind, status = kind === "refuse" ? 503 : 500 } = fault;
    if (kind === "hang") return "hang";
    if (kind === "lose-request" || kind === "lose-reply") return "drop";
    return this.#problem(endpoint, "injected", status, `The emulator was told to fail ${endpoint.id}.`);
  }

  #handle(caller: Caller, routed: RoutedRequest, { headers }: Incoming, body: unknown): Answer {
    const { endpoint } = routed;
    const query = queryValues(routed);
    const faults = judgeRequest(routed, body, query).filter(({ severity }) => severity === "error");
    if (faults.length > 0) {
      const refusal = this.rules.refuse(faults, { endpoint, body });
      return jsonAnswer(refusal.status, refusal.body);
    }
    const input = { ids: idsOf(routed), query: Object.fromEntries(query), body: body ?? {}, headers };
    return answerOf(endpoint, this.rules.handlers[endpoint.id]?.(caller, input as never));
  }

  #guarded<Result>(endpoint: Endpoint, work: () => Result): Result | Answer {
    const { id } = endpoint;
    try {
      return work();
    } catch (error) {
      if (error instanceof Refusal) return jsonAnswer(error.status, error.body);
      if (error instanceof NotEmulated)
        return this.#problem(endpoint, "not-emulated", 501, `${id} is not emulated ${error.feature}.`);
      return this.#problem(endpoint, "internal", 500, `The emulator failed in ${id}, which is a bug: ${String(error)}`);
    }
  }

  #problem(endpoint: Endpoint | undefined, kind: Problem["kind"], status: number, message: string): Answer {
    const explained = this.rules.explain({ kind, status, message, endpoint });
    const answer = jsonAnswer(explained.status, explained.body);
    // A test should not have to sit out a client's back-off.
    if (kind === "injected") answer.headers["retry-after"] = "0";
    return answer;
  }
}

/** A required body that is left out reads as `{}`, so that the refusal names what it lacks. */
function readParams(routed: RoutedRequest, { headers }: Incoming, bytes: Buffer): unknown {
  const { request } = routed.endpoint;
  if (request?.type.startsWith("multipart/")) return readUpload(headers["content-type"], bytes);
  const value = requestValue(routed, { headers, body: bytes.toString() });
  return value === undefined && request?.required ? {} : value;
}

function idsOf({ endpoint, segments }: RoutedRequest): Record<string, string> {
  const ids: Record<string, string> = {};
  for (const [index, part] of segmentsOf(endpoint.path).entries()) {
    if (part.startsWith("{")) ids[part.slice(1, -1)] = decodeSegment(segments[index] ?? "");
  }
  return ids;
}

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function answerOf({ success }: Endpoint, reply: unknown): Answer {
  const { status, body } =
    reply instanceof WithStatus ? reply : { status: Number(success.status.replace("XX", "00")), body: reply };
  if (body === undefined) return { status, headers: {}, body: "" };
  if (body instanceof Upload) return { status, headers: { "content-type": body.type }, body: body.bytes };
  const type = success.content?.type ?? "application/json";
  return type.includes("json") ? jsonAnswer(status, body) : { status, headers: { "content-type": type }, body };
}
