/** A control could not apply, as to an unknown id or an order that is already paid. The message gives the reason. */
export class EmulatorError extends Error {
  override readonly name: string = "EmulatorError";
}

/** Thrown by a rule to refuse a call. In a control, it becomes an `EmulatorError` with the same `reason`. */
export class Refusal {
  constructor(
    readonly status: number,
    readonly body: unknown,
    readonly reason: string,
  ) {}
}

/** Thrown by a rule for a part of an operation that it does not emulate, such as one kind of order. It answers 501. */
export class NotEmulated {
  constructor(readonly feature: string) {}
}

/** Why a control or a page could not apply. Any other error is a bug, and is thrown again. */
export function reasonOf(error: unknown): string {
  if (error instanceof Refusal) return error.reason;
  if (error instanceof NotEmulated) return `That is not emulated ${error.feature}.`;
  if (error instanceof EmulatorError) return error.message;
  throw error;
}
