import { EmulatorError } from "./errors.js";
import { LIMITS } from "./limits.js";
import { Schedule } from "./schedule.js";
import { clearTimeout, setTimeout } from "./timers.js";

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** A timer that is set for longer fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Takes a task off the schedule. */
export type Cancel = () => void;

/** The emulator's time, in milliseconds, and what is due to happen in it. It only moves forward. */
export class Clock {
  /** Where a still clock started. A running one has none. */
  readonly #start: number | undefined;
  #offset = 0;
  /** While a task runs, its own time. */
  #pinned: number | undefined;
  #schedule = new Schedule();
  #timer: { at: number; handle: NodeJS.Timeout } | undefined;

  constructor(start: number | undefined) {
    this.#start = start;
  }

  now(): number {
    return this.#pinned ?? this.#base() + this.#offset;
  }

  /** Runs a task when its time comes. A time that has passed counts as now. */
  at(time: number, run: () => void): Cancel {
    const task = this.#schedule.add(Math.max(time, this.now()), run);
    this.#setTimer();
    return () => {
      task.run = undefined;
    };
  }

  after(ms: number, run: () => void): Cancel {
    return this.at(this.now() + ms, run);
  }

  /** Runs what has fallen due, so that nobody sees a state that time has overtaken. */
  catchUp(): void {
    const now = this.now();
    while (this.#runNext(now));
  }

  /** Moves on by `ms`. After each task it waits for `settle`, with the clock still at that task's time. */
  async advance(ms: number, settle: () => Promise<void> | undefined): Promise<void> {
    const [end, endOffset] = [this.now() + ms, this.#offset + ms];
    await settle();
    for (let steps = 1; this.#runNext(end); steps++) {
      await settle();
      if (steps < LIMITS.advanceSteps) continue;
      const reached = new Date(this.now()).toISOString();
      throw new EmulatorError(
        `One advance runs ${steps} steps at most. The clock stopped at ${reached}: advance again.`,
      );
    }
    this.#offset = endOffset;
    this.#setTimer();
  }

  /** Forgets each task. */
  stop(): void {
    this.#schedule = new Schedule();
    clearTimeout(this.#timer?.handle);
  }

  #base(): number {
    return this.#start ?? Date.now();
  }

  #runNext(end: number): boolean {
    const task = this.#schedule.peek();
    if (!task || task.at > end) return false;
    this.#schedule.drop();
    this.#offset = Math.max(this.#offset, task.at - this.#base());
    this.#pinned = task.at;
    try {
      task.run?.();
    } finally {
      this.#pinned = undefined;
    }
    return true;
  }

  /** A running clock wakes for its next task, though nobody calls. */
  #setTimer(): void {
    const task = this.#start === undefined ? this.#schedule.peek() : undefined;
    const at = task && task.at - this.#offset;
    if (at === undefined || (this.#timer && this.#timer.at <= at)) return;
    clearTimeout(this.#timer?.handle);
    // The timer keeps neither the process alive nor, being weak, an emulator that its test has dropped.
    const handle = setTimeout(Clock.#wake, Math.min(Math.max(at - Date.now(), 0), LONGEST_TIMER_MS), new WeakRef(this));
    this.#timer = { at, handle: handle.unref() };
  }

  static #wake(reference: WeakRef<Clock>): void {
    const clock = reference.deref();
    if (!clock) return;
    clock.#timer = undefined;
    clock.catchUp();
    clock.#setTimer();
  }
}
