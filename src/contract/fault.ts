/** An `error` breaks the contract. A `warning` is drift: something that the contract lacks. */
export type Severity = "error" | "warning";

export type FaultKind =
  | "wrong-type"
  | "missing-field"
  | "invalid-value"
  | "invalid-body"
  | "unknown-field"
  | "unknown-value"
  | "unknown-status";

/** What is wrong at one place in a message. */
export interface Fault {
  severity: Severity;
  kind: FaultKind;
  /** A JSON Pointer into the body. It is empty when the fault concerns the whole body or lies outside it. */
  pointer: string;
  message: string;
  /** The path or query parameter, for a fault that lies in one. */
  parameter?: string;
  /** The schema keyword that was broken, with its value, for those who word the fault as a provider would. */
  rule?: { keyword: string; limit?: unknown };
}
