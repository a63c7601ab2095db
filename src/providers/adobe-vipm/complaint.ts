import type { Complaint } from "../../runtime/dialect.js";
import { textAt, textsAt } from "../../runtime/json.js";

const ERROR_MEMBERS = ["code", "error_code", "message", "additionalDetails", "invalidFields"];

/** A field's path among the details, such as `companyProfile.contacts[0].email`. */
const FIELD = /^[a-z][\w.[\]]*$/;
/** A reason code among the details, alone or as in `Line Item: 1, Reason: NOT_FOUND`. */
const REASON = /(?<=^|Reason(?: Code)?: ?)\d?[A-Z][A-Z\d_&]{3,}\b/;

export function isErrorEnvelope(body: Record<string, unknown>): boolean {
  return (
    "message" in body &&
    ("code" in body || "error_code" in body) &&
    Object.keys(body).every((key) => ERROR_MEMBERS.includes(key))
  );
}

/** The partner API, the gateway and the identity service each have their own shape. */
export function complaintOf(body: unknown): Complaint {
  const details = [...textsAt(body, "invalidFields"), ...textsAt(body, "additionalDetails")];
  return {
    code: textAt(body, "code") ?? textAt(body, "error_code") ?? textAt(body, "error"),
    description: textAt(body, "message") ?? textAt(body, "error_description"),
    field: details.find((detail) => FIELD.test(detail)),
    reason: details.map((detail) => REASON.exec(detail)?.[0]).find(Boolean),
    details,
  };
}
