import type { NextStep } from "../runtime/errors.js";
import type { Contract } from "./openapi.js";

/** One entry of a contract's catalogue of failures, `x-failures`. */
export interface KnownFailure {
  code: string;
  /** What went wrong, in our own words. */
  meaning: string;
  /** What to do after a write that has no idempotency key to repeat it under. */
  nextStep: NextStep;
  /**
   * A finer point. With `correct`: the access `token` is dead, or the `credentials` are wrong. With `retry`: a
   * `rate-limit`. With `look-up`: this very call is `in-doubt`; without that, only an earlier one can have had an effect.
   */
  kind?: "token" | "credentials" | "rate-limit" | "in-doubt";
  /** The HTTP status, where a source gives one. */
  status?: number;
  /** How the provider's description starts, where one code stands for several failures. */
  says?: string;
  /** The operations on which the code has this meaning, where it has another elsewhere. */
  operations?: string[];
}

/** A contract's catalogue. The first entry that fits a failure is the one that holds. */
export function failuresOf(contract: Contract): KnownFailure[] {
  return (contract as { "x-failures"?: KnownFailure[] })["x-failures"] ?? [];
}

/** Whether an entry holds for each failure with its code. Each code has one such entry, after any narrower ones. */
export function isGeneral({ says, operations }: KnownFailure): boolean {
  return says === undefined && operations === undefined;
}

/** What a code means on an operation, leaving aside the entries that go by the provider's wording. */
export function failureOf(contract: Contract, code: string, operationId = ""): KnownFailure | undefined {
  return failuresOf(contract).find(
    (failure) => failure.code === code && (isGeneral(failure) || failure.operations?.includes(operationId)),
  );
}
