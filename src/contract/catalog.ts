import { isRecord } from "../runtime/json.js";
import { type Endpoint, operationsOf, webhooksOf } from "./endpoints.js";
import type { Contract } from "./openapi.js";
import { loadContract, PROVIDERS, type Provider } from "./providers.js";
import { Router } from "./router.js";
import { flatten } from "./schemas.js";
import { Validator } from "./validate/validator.js";
import { tagsOf, type Variant, variantsOf } from "./variants.js";

/** One provider's contract, indexed for matching traffic against it. */
export class Catalog {
  readonly hosts: Set<string>;
  readonly router: Router;
  readonly requests: Validator;
  readonly responses: Validator;
  readonly operations: Endpoint[];
  readonly webhooks: Endpoint[];
  readonly #byEvent = new Map<unknown, Endpoint>();
  /** Webhooks that name no event, and are known by the members that they require. */
  readonly #unnamed: Endpoint[] = [];
  readonly #required = new Map<Endpoint, string[] | undefined>();
  readonly #variants = new Map<Endpoint, Variant[]>();

  constructor(
    readonly provider: Provider,
    readonly contract: Contract,
  ) {
    this.operations = operationsOf(contract);
    this.webhooks = webhooksOf(contract);
    const servers = [...contract.servers, ...this.operations.flatMap(({ spec }) => spec.servers ?? [])];
    this.hosts = new Set(servers.map(({ url }) => new URL(url).hostname));
    this.router = new Router(this.operations);
    this.requests = new Validator(contract, "request");
    this.responses = new Validator(contract, "response");
    for (const webhook of this.webhooks) {
      const shape = flatten(contract, webhook.request?.media.schema ?? {});
      const events = tagsOf(contract, shape).find(([name]) => name === contract["x-events"]?.field)?.[1];
      for (const event of events ?? []) this.#byEvent.set(event, webhook);
      if (!events) this.#unnamed.push(webhook);
      this.#required.set(webhook, shape.required);
    }
  }

  /** The webhook that a body belongs to, or the event's name if it looks like this provider's but is not known. */
  findWebhook(body: unknown): Endpoint | string | undefined {
    if (!isRecord(body)) return undefined;
    const isWhole = (webhook: Endpoint): boolean =>
      this.#required.get(webhook)?.every((member) => member in body) === true;
    const marks = this.contract["x-events"];
    const event = marks && body[marks.field];
    if (!marks || typeof event !== "string")
      return this.#unnamed.find((webhook) => isWhole(webhook) && this.#lacksLittle(webhook, body));
    const named = this.#byEvent.get(event);
    // Other services name their events in the same member, so more than the name has to fit.
    const hasEnvelope = Object.entries(marks.envelope ?? {}).every(([name, value]) => body[name] === value);
    if (named) return hasEnvelope || marks.beside in body || isWhole(named) ? named : undefined;
    return hasEnvelope && marks.beside in body && new RegExp(marks.pattern ?? "").test(event) ? event : undefined;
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
  const catalog = shipped.get(provider) ?? new Catalog(provider, loadContract(provider));
  shipped.set(provider, catalog);
  return catalog;
}

/** The catalogs of all the contracts that ship with the package. */
export function shippedCatalogs(): Catalog[] {
  return PROVIDERS.map(catalogOf);
}
