import { isRecord } from "../runtime/json.js";
import { type Endpoint, operationsOf, webhooksOf } from "./endpoints.js";
import type { Contract } from "./openapi.js";
import { loadContract, PROVIDERS, type Provider } from "./providers.js";
import { Router } from "./router.js";
import { flatten } from "./schemas.js";
import { Prebuilt } from "./validate/prebuilt.js";
import { Validator } from "./validate/validator.js";
import { tagsOf, type Variant, variantsOf } from "./variants.js";

interface WebhookIndex {
  byEvent: Map<unknown, Endpoint>;
  /** Webhooks that name no event, and are known by the members that they require. */
  unnamed: Endpoint[];
}

/** One provider's contract, indexed for matching traffic against it. What one request does not need waits for its use. */
export class Catalog {
  readonly contract: Contract;
  readonly router: Router;
  readonly requests: Validator;
  readonly responses: Validator;
  readonly operations: Endpoint[];
  #hosts?: Set<string>;
  #webhooks?: Endpoint[];
  #webhookIndex?: WebhookIndex;
  readonly #required = new Map<Endpoint, string[] | undefined>();
  readonly #variants = new Map<Endpoint, Variant[]>();

  constructor(
    readonly provider: Provider,
    contract: Contract = loadContract(provider),
  ) {
    this.contract = contract;
    this.operations = operationsOf(contract);
    this.router = new Router(this.operations);
    this.requests = new Validator(contract, "request", Prebuilt.of(provider, "request"));
    this.responses = new Validator(contract, "response", Prebuilt.of(provider, "response"));
  }

  get hosts(): Set<string> {
    this.#hosts ??= new Set(
      [...this.contract.servers, ...this.operations.flatMap(({ spec }) => spec.servers ?? [])].map(
        ({ url }) => new URL(url).hostname,
      ),
    );
    return this.#hosts;
  }

  get webhooks(): Endpoint[] {
    this.#webhooks ??= webhooksOf(this.contract);
    return this.#webhooks;
  }

  /** The webhook that a body belongs to, or the event's name if it looks like this provider's but is not known. */
  findWebhook(body: unknown): Endpoint | string | undefined {
    if (!isRecord(body)) return undefined;
    this.#webhookIndex ??= this.#indexWebhooks();
    const { byEvent, unnamed } = this.#webhookIndex;
    const isWhole = (webhook: Endpoint): boolean =>
      this.#required.get(webhook)?.every((member) => member in body) === true;
    const marks = this.contract["x-events"];
    const event = marks && body[marks.field];
    if (!marks || typeof event !== "string")
      return unnamed.find((webhook) => isWhole(webhook) && this.#lacksLittle(webhook, body));
    const named = byEvent.get(event);
    // Other services name their events in the same member, so more than the name has to fit.
    const hasEnvelope = Object.entries(marks.envelope ?? {}).every(([name, value]) => body[name] === value);
    if (named) return hasEnvelope || marks.beside in body || isWhole(named) ? named : undefined;
    return hasEnvelope && marks.beside in body && new RegExp(marks.pattern ?? "").test(event) ? event : undefined;
  }

  #indexWebhooks(): WebhookIndex {
    const { contract } = this;
    const index: WebhookIndex = { byEvent: new Map(), unnamed: [] };
    for (const webhook of this.webhooks) {
      const shape = flatten(contract, webhook.request?.media.schema ?? {});
      const events = tagsOf(contract, shape).find(([name]) => name === contract["x-events"]?.field)?.[1];
      for (const event of events ?? []) index.byEvent.set(event, webhook);
      if (!events) index.unnamed.push(webhook);
      this.#required.set(webhook, shape.required);
    }
    return index;
  }

  /** Members such as `code` and `item` are common, so what lies inside them has to fit as well. */
  #lacksLittle(webhook: Endpoint, body: unknown): boolean {
    const faults = this.responses.validate(webhook.request?.media.schema ?? {}, body);
    return faults.filter(({ severity }) => severity === "error").length <= 1;
  }

  variants(operation: Endpoint): Variant[] {
    const variants = this.#variants.get(operation) ?? variantsOf(this.contract, operation);
    this.#variants.set(operation, variants);
    return variants;
  }
}

const shipped = new Map<Provider, Catalog>();

/** The catalog of one provider's shipped contract. It loads no other provider's. */
export function catalogOf(provider: Provider): Catalog {
  const catalog = shipped.get(provider) ?? new Catalog(provider);
  shipped.set(provider, catalog);
  return catalog;
}

/** The catalogs of all the contracts that ship with the package. */
export function shippedCatalogs(): Catalog[] {
  return PROVIDERS.map(catalogOf);
}
