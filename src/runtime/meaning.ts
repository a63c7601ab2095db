import type { Complaint } from "./dialect.js";
import type { Operation } from "./operation.js";

/** What a failed attempt amounts to. */
export type Meaning =
  /** The request was refused, and the same again would be too. */
  | "wrong"
  /** The same, with the credentials at fault. */
  | "credentials"
  /** The access token is dead, if there was one. */
  | "token"
  /** The request was refused because an earlier one has done its work. */
  | "done-before"
  /** The request was refused for now. */
  | "busy"
  | "rate-limit"
  /** None of the request left this machine. */
  | "unsent"
  /** A passing fault, before or after the provider acted. */
  | "in-doubt"
  /** A reply that tells neither success nor failure, such as a redirect or a page of HTML. */
  | "unexpected";

/** Entries of a contract's catalogue of failures that a client treats alike. The first row that fits holds. */
export interface FailureRow {
  /** Separated by spaces. */
  codes: string;
  meaning: Meaning;
  /** The status that the provider documents for them. */
  status?: number;
  /** How the provider's description can start, in lower case. */
  says?: string[];
  operations?: string[];
}

/** Judges a refusal by its code or, where the catalogue lacks the code or the status says more, by its status. */
export function meaningOf(rows: FailureRow[], operation: Operation, status: number, complaint: Complaint): Meaning {
  if (status === 501) return "wrong";
  const byStatus = meaningOfStatus(status, operation);
  const row = rows.find((each) => fits(each, operation, complaint));
  if (!row) return byStatus === "wrong" && complaint.vague ? "unexpected" : byStatus;
  // A code that is documented as a refusal does not explain an outage.
  if (status >= 500) return row.status !== undefined && row.status < 500 ? byStatus : row.meaning;
  // One code can cover all refusals, and leave it to the status to tell a rate limit or a dead token.
  const isGeneral = row.meaning === "wrong" || row.meaning === "credentials";
  return isGeneral && status >= 300 && byStatus !== "wrong" ? byStatus : row.meaning;
}

function fits({ codes, says, operations }: FailureRow, { id }: Operation, complaint: Complaint): boolean {
  const description = complaint.description?.toLowerCase() ?? "";
  return (
    codes.split(" ").includes(complaint.code ?? "") &&
    (operations?.includes(id) ?? true) &&
    (says?.some((start) => description.startsWith(start)) ?? true)
  );
}

function meaningOfStatus(status: number, operation: Operation): Meaning {
  if (status < 400) return "unexpected";
  if (status >= 500 || status === 408) return "in-doubt";
  if (status === 429) return "rate-limit";
  if (status === 401) return "token";
  if (status === 403 || status === 407) return "credentials";
  // Under an idempotency key, 409 says that an earlier request with that key is still running.
  if (status === 409) return operation.retry === "keyed" ? "in-doubt" : "done-before";
  return "wrong";
}
