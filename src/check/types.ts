import type { Severity } from "../contract/fault.js";
import type { Message } from "../contract/message.js";
import type { Provider } from "../contract/providers.js";

/** One request and, if one came, its response. */
export interface Exchange {
  request: Message & { method: string; url: string };
  response?: Message & { status: number };
}

/** An exchange as a file has it. */
export interface Captured extends Exchange {
  /** True for a stub or a template, whose request leaves values open. Only those that its body states are judged. */
  isPattern?: boolean;
}

export const FINDING_KINDS = [
  "wrong-type",
  "missing-field",
  "invalid-value",
  "invalid-body",
  "unknown-field",
  "unknown-value",
  "unknown-status",
  "unknown-event",
  "unknown-operation",
  "not-judged",
  "stale-waiver",
] as const;

export type FindingKind = (typeof FINDING_KINDS)[number];

/** A fault in one exchange. */
export interface Occurrence {
  severity: Severity;
  kind: FindingKind;
  /** A JSON Pointer into the body. It is empty when the fault concerns the whole body or lies outside it. */
  pointer: string;
  message: string;
  provider: Provider | null;
  /** Null when the contract has no such operation. */
  operationId: string | null;
  part: "request" | "response" | "webhook" | null;
}

/** One fault, grouped over the exchanges that show it. `pointer`, `file` and `entry` give the first of them. */
export interface Finding extends Occurrence {
  /** How many exchanges show the fault. */
  count: number;
  file: string | null;
  /** The exchange's position in its file, from 0. */
  entry: number | null;
}

export interface Report {
  /** Exchanges that were judged against a contract. */
  checked: number;
  /** Exchanges with other hosts, or with no body to judge. */
  skipped: number;
  /**
   * How many different operations had a success judged. Each kind of webhook counts as one. It is not enumerable, so it
   * is no part of a copy, a comparison or the JSON report.
   */
  operations?: number;
  findings: Finding[];
}

/** Accepts a known fault. It covers each fault that matches all the members it gives. */
export interface Waiver {
  reason: string;
  provider?: Provider;
  operationId?: string;
  kind?: FindingKind;
  /** A JSON Pointer, in which `*` stands for any one step. */
  pointer?: string;
  /** The end of the traffic file's path. */
  file?: string;
  entry?: number;
}

export interface CheckOptions {
  /** The provider behind hosts that belong to none, such as a mock or a proxy. */
  provider?: Provider;
  waivers?: Waiver[];
}
