import type { Complaint } from "../../runtime/dialect.js";
import { textAt, textsAt } from "../../runtime/json.js";

/** Most services send an error envelope. The gateway, the OAuth service and disputes each have a shape of their own. */
export function complaintOf(body: unknown): Complaint {
  const bare = textAt(body, "error");
  const words = textAt(body, "error.description") ?? textAt(body, "message") ?? textAt(body, "error_description");
  const reason = textAt(body, "error.reason");
  return {
    code: textAt(body, "error.code") ?? bare,
    description: words ?? (textsAt(body, "errors").join("; ") || bare),
    field: textAt(body, "error.field"),
    reason: reason === "NA" ? undefined : reason,
    details: bare === "Unauthorized" ? ["good keys get this too, where a feature is switched off for the account"] : [],
  };
}
