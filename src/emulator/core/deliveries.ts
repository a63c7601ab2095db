import type { Clock } from "./clock.js";
import { EmulatorError } from "./errors.js";
import { LIMITS } from "./limits.js";
import { Log } from "./log.js";
import { mayCall, post, type Receipt, type Target } from "./post.js";
import type { Random } from "./random.js";
import { nextTurn } from "./timers.js";
import type { Delivery } from "./types.js";

/** One event on its way to one target. */
export interface Webhook {
  /** The event's id, which is the same for each target. */
  id: string;
  event: string;
  target: Target;
  body: string;
  /** The headers of one attempt. */
  headers(): Record<string, string>;
  /** When to try again, in milliseconds after the first attempt, given the status that it got. */
  retries(status: number | undefined): readonly number[];
  /** Hears that the last retry has failed. */
  onGiveUp?(): void;
}

interface Parcel extends Webhook {
  attempts: number;
  delivered: boolean;
  /** The times of the retries that are left. The first failure sets them. */
  retryTimes?: number[];
}

/** `extra` marks a repeat or a resend, whose failure starts no retry. */
type Turn = { parcel: Parcel; extra: boolean };

/** How many attempts in a row each URL has left unanswered. */
export type Hangs = Map<string, number>;

const SHORTEST_WAIT_MS = 20;

/** Sends webhooks one at a time, retries them by the clock, and keeps the log. */
export class Deliveries {
  readonly #log = new Log<{ parcel: Parcel; delivery: Delivery }>(LIMITS.loggedDeliveries);
  #queue: Turn[] = [];
  #draining: Promise<void> | undefined;
  #stopped = false;
  #hangs: Hangs = new Map();

  constructor(
    private readonly clock: Clock,
    /** Given only if deliveries are to repeat and change places. */
    private readonly disorder: Random | undefined,
    private readonly onDelivery: (delivery: Delivery) => void,
  ) {}

  latest(count?: number): Delivery[] {
    return this.#log.latest(count).map(({ delivery }) => delivery);
  }

  send(webhook: Webhook): void {
    this.#enqueue({ parcel: { ...webhook, attempts: 0, delivered: false }, extra: false });
  }

  resend(id: string): void {
    const parcels = new Set(this.#log.latest().flatMap(({ parcel }) => (parcel.id === id ? parcel : [])));
    if (parcels.size === 0) throw new EmulatorError(`No delivery in the log has the id ${JSON.stringify(id)}.`);
    for (const parcel of parcels) this.#enqueue({ parcel, extra: true });
  }

  /** Resolves once each webhook that is due has been tried. Flushes that share `hangs` count as one wait. */
  flush(hangs?: Hangs): Promise<void> | undefined {
    if (hangs) this.#hangs = hangs;
    return this.#draining;
  }

  stop(): void {
    this.#stopped = true;
    this.#queue = [];
  }

  #enqueue(turn: Turn): void {
    if (this.#stopped) return;
    this.#queue.push(turn);
    if (this.#draining) return;
    this.#hangs = new Map();
    this.#draining = this.#drain();
    // Only someone who waits for the webhooks hears of an endless exchange.
    this.#draining.catch(() => {});
  }

  async #drain(): Promise<void> {
    try {
      for (let count = 0; this.#queue.length > 0; count++) {
        if (count === LIMITS.deliveriesInARow) {
          this.#queue = [];
          throw new EmulatorError(
            `Stopped after ${count} deliveries in a row. Does each event's handler cause another?`,
          );
        }
        // The call that caused an event gets its reply first.
        await nextTurn();
        const [turn] = this.#queue.splice(this.disorder?.below(this.#queue.length) ?? 0, 1);
        if (turn) await this.#attempt(turn);
      }
    } finally {
      this.#draining = undefined;
    }
  }

  async #attempt({ parcel, extra }: Turn): Promise<void> {
    if (parcel.delivered && !extra) return;
    const { id, event, body, target } = parcel;
    const [at, headers] = [this.clock.now(), parcel.headers()];
    const { status, error } = await this.#post(target, headers, body);
    if (this.#stopped) return;
    const ok = status !== undefined && status >= 200 && status < 300;
    const result = {
      attempt: ++parcel.attempts,
      at: new Date(at).toISOString(),
      ok,
      ...(error ? { error } : { status }),
    };
    const delivery: Delivery = { id, event, url: shown(target.url), ...result, headers, body };
    this.#log.add({ parcel, delivery });
    this.onDelivery(delivery);

    parcel.delivered ||= ok;
    if (extra) return;
    if (ok && this.disorder?.below(3) === 0) this.#enqueue({ parcel, extra: true });
    if (ok || !mayCall(target)) return;
    parcel.retryTimes ??= parcel.retries(status).map((ms) => at + ms);
    const next = parcel.retryTimes.shift();
    if (next === undefined) parcel.onGiveUp?.();
    else this.clock.at(next, () => this.#enqueue({ parcel, extra: false }));
  }

  /** A target that hangs gets a tenth of the time at each further attempt, or a day's retries would take minutes. */
  async #post(target: Target, headers: Record<string, string>, body: string): Promise<Receipt> {
    const hangs = this.#hangs.get(target.url) ?? 0;
    const receipt = await post(target, { headers, body }, Math.max(LIMITS.deliveryMs / 10 ** hangs, SHORTEST_WAIT_MS));
    this.#hangs.set(target.url, receipt.error !== undefined && receipt.hung ? hangs + 1 : 0);
    return receipt;
  }
}

/** A URL without its credentials and its query, which can hold secrets. */
function shown(url: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  return parsed ? parsed.origin + parsed.pathname : "";
}
