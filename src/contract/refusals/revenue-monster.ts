import type { Endpoint } from "../endpoints.js";
import type { Fault } from "../fault.js";
import { causesOf, type FailureReply, isTokenService } from "./wording.js";

// The codes and their messages are Revenue Monster's. No page ties one to a status or to a cause, so those are guesses.
const API_CODES: Record<number, string> = {
  400: "INVALID_REQUEST",
  401: "TOKEN_INVALID",
  403: "NOT_PERMITTED",
  404: "PAGE_NOT_FOUND",
  429: "TOO_MANY_REQUEST_PER_SECOND",
  500: "INTERNAL_ERROR",
  503: "OVERLOAD",
};
const OAUTH_CODES: Record<number, string> = {
  400: "InvalidRequest",
  401: "InvalidClient",
  403: "AccessDenied",
  429: "TemporaryUnAvailable",
  500: "InternalError",
  503: "TemporaryUnAvailable",
};

/** Revenue Monster's refusal of a request that breaks the contract. The causes follow its fixed message. */
export function refusalOf(faults: Fault[], { endpoint }: { endpoint: Endpoint }): FailureReply {
  const { code, message } = complaintOf(faults, endpoint);
  return { status: 400, body: { error: { code, message: `${message}: ${causesOf(faults)}` } } };
}

/** A failure that is known by its status alone. */
export function failureOf(status: number, message: string, endpoint?: Endpoint): FailureReply {
  const codes = isTokenService(endpoint) ? OAUTH_CODES : API_CODES;
  return { status, body: { error: { code: codes[status] ?? codes[status >= 500 ? 500 : 400], message } } };
}

function complaintOf(faults: Fault[], endpoint: Endpoint): { code: string; message: string } {
  if (isTokenService(endpoint)) {
    return faults.some(({ pointer, kind }) => pointer === "/grantType" && kind !== "missing-field")
      ? { code: "UnSupportedGrantType", message: "Unsupported grant type" }
      : { code: "InvalidRequest", message: "The request is malformed" };
  }
  return faults.some(({ kind }) => kind === "invalid-body")
    ? { code: "INVALID_REQUEST", message: "Invalid request" }
    : { code: "VALIDATION_ERROR", message: "Validations error" };
}
