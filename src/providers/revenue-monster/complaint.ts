import type { Complaint } from "../../runtime/dialect.js";
import { isBlank, isRecord, textAt, valueAt } from "../../runtime/json.js";

/** A terminal's success has an `error` too, but an empty one. */
export function isErrorEnvelope({ code, error }: Record<string, unknown>): boolean {
  return Boolean(error) && !(code === "SUCCESS" && isBlank(error));
}

export function complaintOf(body: unknown): Complaint {
  const code = textAt(body, "error.code");
  // A failed validation can have a message for each field, and a refused signature a verdict on each header.
  const fields = membersAt(body, "error.description").filter(([, problem]) => typeof problem === "string");
  const headers = membersAt(body, "debug.requestHeader").filter(([, verdict]) => valueAt(verdict, "isValid") === false);
  const details = [
    ...fields.map(([name, problem]) => `${name}: ${problem}`),
    ...headers.map(([name]) => `${name} is not valid`),
  ];
  return {
    code,
    description: textAt(body, "error.message") ?? textAt(body, "error.description") ?? textAt(body, "error"),
    field: fields[0]?.[0],
    details,
    vague: code === undefined && valueAt(body, "error") !== undefined,
  };
}

function membersAt(body: unknown, path: string): [string, unknown][] {
  const found = valueAt(body, path);
  return isRecord(found) ? Object.entries(found) : [];
}
