import type { Endpoint } from "../endpoints.js";
import type { Fault } from "../fault.js";

/** A failure as a provider sends it. */
export interface FailureReply {
  status: number;
  body: unknown;
}

/** What each provider's module in this folder exports. */
export interface Wording {
  /** The refusal of a request that breaks the contract. `faults` are errors, and there is at least one. */
  refusalOf(faults: Fault[], call: { endpoint: Endpoint; body: unknown }): FailureReply;
  /** A failure that is known by its status alone, such as a rate limit, with `message` as its cause. */
  failureOf(status: number, message: string, endpoint?: Endpoint): FailureReply;
}

/** The parameter or the field that a fault lies in, as in `lineItems[0].quantity`. It is empty for the whole body. */
export function fieldOf({ parameter, pointer }: Fault): string {
  const steps = pointer.split("/").slice(1);
  const names = steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  return (
    parameter ?? names.map((name, index) => (/^\d+$/.test(name) ? `[${name}]` : index ? `.${name}` : name)).join("")
  );
}

/** Each fault with its field, in one line. */
export function causesOf(faults: Fault[]): string {
  return faults.map((fault) => (fault.pointer ? `${fieldOf(fault)}: ${fault.message}` : fault.message)).join("; ");
}

/** Tokens come from a host of their own, which fails in its own way. */
export function isTokenService(endpoint: Endpoint | undefined): boolean {
  return endpoint?.spec.servers !== undefined;
}
