import type { Fault } from "../contract/fault.js";
import { parseJson } from "../runtime/json.js";
import type { Reply } from "./relay.js";

/** The header in which Prism lists what is wrong. */
const VIOLATIONS = "sl-violations";

interface Violation {
  /** Such as `["request", "body", "amount"]`. */
  location: string[];
  severity: string;
  code?: string | number;
  message: string;
}

/** What Prism found wrong with a request. It alone judges headers and uploads. */
export function prismFaults({ headers }: Reply): Fault[] {
  const violations = (parseJson(String(headers[VIOLATIONS])) ?? []) as Violation[];
  return violations.filter(({ location, severity }) => location[0] === "request" && severity === "Error").map(toFault);
}

function toFault({ location: [, place, ...steps], code, message }: Violation): Fault {
  const missing = code === "required" ? /required property '(.+)'/.exec(message)?.[1] : undefined;
  const path = missing ? [...steps, missing] : steps;
  const kind = missing ? "missing-field" : "invalid-value";
  if (place !== "body") return { severity: "error", kind, pointer: "", message, parameter: path[0] };
  return { severity: "error", kind, pointer: path.map((step) => `/${step}`).join(""), message };
}
