import type { Clock } from "../core/clock.js";

/** Values that are forgotten a fixed time after they were set, or sooner if there are more than `capacity`. */
export class Expiring<Value> {
  /** Oldest first. */
  readonly #entries = new Map<string, { value: Value; expiresAt: number }>();

  constructor(
    private readonly clock: Clock,
    private readonly lifetimeMs: number,
    private readonly capacity: number = Number.POSITIVE_INFINITY,
  ) {}

  get(key: string): Value | undefined {
    const entry = this.#entries.get(key);
    return entry && entry.expiresAt > this.clock.now() ? entry.value : undefined;
  }

  set(key: string, value: Value): void {
    const now = this.clock.now();
    for (const [oldest, { expiresAt }] of this.#entries) {
      if (expiresAt > now && this.#entries.size < this.capacity) break;
      this.#entries.delete(oldest);
    }
    this.#entries.set(key, { value, expiresAt: now + this.lifetimeMs });
  }
}
