import { type Clock, MINUTE } from "../core/clock.js";

/** Work that Adobe does after it has answered. It ends after a minute, or when its object is read the second time. */
export class Pending {
  #reads = 0;
  #work: (() => void) | undefined;

  constructor(clock: Clock, work: () => void) {
    const cancel = clock.after(MINUTE, () => this.finish());
    this.#work = () => {
      cancel();
      work();
    };
  }

  read(): void {
    if (++this.#reads === 2) this.finish();
  }

  /** Does the work now, unless it is done. */
  finish(): void {
    const work = this.#work;
    this.#work = undefined;
    work?.();
  }
}
