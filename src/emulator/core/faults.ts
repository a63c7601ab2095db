import type { NetworkFault } from "./types.js";

export type PendingFault = NetworkFault & { times: number };

/** The faults that wait for a call. */
export class Faults {
  readonly pending: PendingFault[] = [];

  add(fault: NetworkFault): void {
    this.pending.push({ ...fault, times: fault.times ?? 1 });
  }

  clear(): void {
    this.pending.length = 0;
  }

  /** The oldest fault that waits for this operation. */
  next(operationId: string): PendingFault | undefined {
    return this.pending.find((fault) => fault.operationId === operationId);
  }

  spend(fault: PendingFault): void {
    if (--fault.times === 0) this.pending.splice(this.pending.indexOf(fault), 1);
  }
}

export function comesAfterEffect({ kind }: NetworkFault): boolean {
  return kind === "lose-reply" || kind === "fail-after";
}
