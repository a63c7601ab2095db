import type { Endpoint } from "../endpoints.js";
import type { Fault } from "../fault.js";
import { causesOf, type FailureReply, fieldOf, isTokenService } from "./wording.js";

interface Code {
  code: string;
  message: string;
}

const INVALID_FIELDS: Code = { code: "1117", message: "Some Fields are Invalid" };
const INVALID_ADDRESS: Code = { code: "1118", message: "Invalid Address" };

const isOutOfRange = (fault: Fault): boolean => /^(minimum|maximum)$/.test(fault.rule?.keyword ?? "");

/** Adobe sends one code, and no page says which comes first. This order is a guess. */
const CODES: (Code & { fits(fault: Fault, endpoint: Endpoint): boolean })[] = [
  {
    code: "4119",
    message: "Correlation ID is Invalid or Missing",
    fits: ({ parameter }) => parameter?.toLowerCase() === "x-correlation-id",
  },
  {
    code: "1121",
    message: "Request contains additional unexpected fields",
    fits: ({ kind }) => kind === "unknown-field",
  },
  {
    code: "1122",
    message: "Request is missing required fields",
    fits: ({ kind }, { method }) => kind === "missing-field" && method !== "GET",
  },
  {
    code: "1132",
    message: "Invalid value for search parameter",
    fits: ({ parameter }, { id }) => id === "orders.list" && parameter !== undefined,
  },
  {
    code: "2126",
    message: "externalReferenceId exceeds maximum character limit",
    fits: ({ pointer, rule }) => pointer === "/externalReferenceId" && rule?.keyword === "maxLength",
  },
  {
    code: "2119",
    message: "Too many line items",
    fits: ({ pointer, rule }) => pointer === "/lineItems" && rule?.keyword === "maxItems",
  },
  {
    code: "2120",
    message: "Line item quantity out of range",
    fits: (fault) => /^\/lineItems\/\d+\/quantity$/.test(fault.pointer) && isOutOfRange(fault),
  },
  {
    code: "2123",
    message: "extLineItemNumber out of range",
    fits: (fault) => fault.pointer.endsWith("/extLineItemNumber") && isOutOfRange(fault),
  },
  {
    code: "3116",
    message: "renewalQuantity out of range",
    fits: (fault) => fault.pointer.endsWith("/renewalQuantity") && isOutOfRange(fault),
  },
];

/** The code that stands for a status when nothing more is known. */
const BY_STATUS: Record<number, string> = { 400: "1117", 401: "4116", 403: "4121", 404: "1116", 429: "4118" };
const INTERNAL = "1124";

/** Adobe's refusal of a request that breaks the contract. Its details name the fields, and do not say what is wrong. */
export function refusalOf(faults: Fault[], { endpoint }: { endpoint: Endpoint }): FailureReply {
  if (isTokenService(endpoint)) return failureOf(400, causesOf(faults), endpoint);
  const specific = CODES.find(({ fits }) => faults.some((fault) => fits(fault, endpoint)));
  const isAddressAlone = faults.every(({ pointer }) => pointer.includes("/address/"));
  const { code, message } = specific ?? (isAddressAlone ? INVALID_ADDRESS : INVALID_FIELDS);
  const named = faults.filter((fault) => specific?.fits(fault, endpoint) ?? true);
  const additionalDetails = [...new Set(named.map((fault) => fieldOf(fault) || fault.message))];
  return { status: 400, body: { code, message, additionalDetails } };
}

/** A failure that is known by its status alone. */
export function failureOf(status: number, message: string, endpoint?: Endpoint): FailureReply {
  if (isTokenService(endpoint)) {
    const error = status >= 500 ? "server_error" : status === 401 ? "invalid_client" : "invalid_request";
    return { status, body: { error, error_description: message } };
  }
  return { status, body: { code: BY_STATUS[status] ?? (status >= 500 ? INTERNAL : INVALID_FIELDS.code), message } };
}
