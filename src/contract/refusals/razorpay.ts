import type { Endpoint } from "../endpoints.js";
import type { Fault } from "../fault.js";
import type { FailureReply } from "./wording.js";

/** The members of Razorpay's error that most refusals share, and that a few replace. */
export interface ErrorDetails {
  code?: string;
  field?: string;
  source?: string | null;
  step?: string | null;
  reason?: string | null;
  metadata?: object;
}

/** The details of a refusal that follows from a state, and not from a field. */
export const BY_STATE: ErrorDetails = { source: "NA", step: "NA", reason: "NA" };

export function errorBody(description: string, details: ErrorDetails = {}): { error: object } {
  const usual = { source: "business", step: "payment_initiation", reason: "input_validation_failed", metadata: {} };
  return { error: { code: "BAD_REQUEST_ERROR", description, ...usual, ...details } };
}

/** How Razorpay refuses a request with these faults. It names all unknown fields at once, but else only the first fault. */
export function refusalOf(faults: Fault[], { endpoint }: { endpoint: Endpoint }): FailureReply {
  const [first] = faults as [Fault];
  const strays = faults.filter(({ kind }) => kind === "unknown-field");
  // Payment links are another service, with words of its own.
  if (endpoint.path.startsWith("/v1/payment_links")) {
    const blank = first.kind === "missing-field" ? `${nameOf(first)}: cannot be blank.` : describe(first);
    const details = { source: null, step: null, reason: null, metadata: [] };
    return { status: 400, body: errorBody(strays.length > 0 ? "extra fields sent" : blank, details) };
  }
  if (strays.length > 0) {
    const description = `${strays.slice(0, 20).map(nameOf).join(", ")} is/are not required and should not be sent`;
    return { status: 400, body: errorBody(description, { reason: "extra_field_sent" }) };
  }
  const field = nameOf(first);
  return { status: 400, body: errorBody(describe(first), field ? { field } : {}) };
}

/** A failure that no field caused, such as an outage or a rate limit. */
export function failureOf(status: number, message: string): FailureReply {
  const description = status === 429 ? `Too many requests. ${message}` : message;
  return { status, body: errorBody(description, { ...BY_STATE, ...(status >= 500 && { code: "SERVER_ERROR" }) }) };
}

/** A field's path with dots, as in `item.amount`. */
function nameOf({ parameter, pointer }: Fault): string {
  return (parameter ?? pointer.slice(1).replaceAll("/", ".")).slice(0, 100);
}

const TYPE_NAMES: Record<string, string> = { integer: "an integer", array: "an array", object: "an object" };

function describe(fault: Fault): string {
  const { kind, rule, message } = fault;
  if (kind === "invalid-body")
    return "The request body is not valid JSON. If it is a form, its Content-Type must not say JSON.";
  const name = nameOf(fault).replaceAll("_", " ") || "request";
  if (kind === "missing-field") return `The ${name} field is required.`;
  if (kind === "unknown-value") return `The selected ${name} is invalid.`;
  const limit = rule?.limit;
  switch (rule?.keyword) {
    case "type": {
      const [type = "value"] = limit as string[];
      return type === "boolean"
        ? `The ${name} field must be true or false.`
        : `The ${name} must be ${TYPE_NAMES[type] ?? `a ${type}`}.`;
    }
    case "minimum":
      return `The ${name} must be at least ${name.endsWith("amount") && limit === 100 ? "INR 1.00" : limit}.`;
    case "maximum":
      return `The ${name} may not be greater than ${limit}.`;
    case "minLength":
      return `The ${name} must be at least ${limit} characters.`;
    case "maxLength":
      return name === "receipt"
        ? `receipt: the length must be no more than ${limit}.`
        : `The ${name} may not be greater than ${limit} characters.`;
    case "maxProperties":
      return `The ${name} should not have more than ${limit} keys.`;
    case "multipleOf":
      return `The ${name} must be a multiple of ${limit}.`;
    case "format":
      return limit === "email" ? `The ${name} must be a valid email address.` : `The ${name} format is invalid.`;
    default:
      return `The ${name} is invalid: ${message}.`;
  }
}
