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

  /** Uses up one turn of the oldest fault that waits for this operation. */
  take(operationId: string): NetworkFault | undefined {
    const index = this.pending.findIndex((fault) => fault.operationId === operationId);
    const fault = this.pending[index];
    if (fault && --fault.times === 0) this.pending.splice(index, 1);
    return fault;
  }
}
