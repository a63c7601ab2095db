import { Clock } from "./clock.js";
import { Deliveries } from "./deliveries.js";
import { Faults } from "./faults.js";
import { LIMITS } from "./limits.js";
import { Log } from "./log.js";
import type { Settings } from "./options.js";
import type { Target } from "./post.js";
import { Random } from "./random.js";
import type { LoggedCall } from "./types.js";

/** What a provider's rules work with, from a start or a reset until the next reset. */
export class World {
  readonly clock: Clock;
  /** For the ids and values in objects. */
  readonly random: Random;
  /** For the ids of events and what else depends on webhooks, so that turning them on changes no object. */
  readonly eventRandom: Random;
  readonly deliveries: Deliveries;
  /** Where the emulator's owner wants webhooks, if anywhere. */
  readonly target: Target | undefined;
  readonly faults = new Faults();
  readonly calls = new Log<LoggedCall>(LIMITS.loggedCalls);
  /** Where callers reach the emulator, for the links in its objects. */
  origin: string;
  readonly #onCall: Settings["onCall"];

  constructor({ seed, start, target, disorder, onCall, onDelivery }: Settings, origin: string) {
    this.clock = new Clock(start);
    this.random = new Random(seed);
    this.eventRandom = new Random(seed, 1);
    const shuffle = disorder ? new Random(seed, 2) : undefined;
    this.deliveries = new Deliveries(this.clock, shuffle, (delivery) => notify(onDelivery, delivery));
    this.target = target;
    this.origin = origin;
    this.#onCall = onCall;
  }

  logCall(call: Omit<LoggedCall, "at">): void {
    const logged = { at: new Date(this.clock.now()).toISOString(), ...call };
    this.calls.add(logged);
    notify(this.#onCall, logged);
  }

  stop(): void {
    this.clock.stop();
    this.deliveries.stop();
  }
}

/** A broken listener must not change what the emulator does. */
function notify<Event>(listener: ((event: Event) => void) | undefined, event: Event): void {
  if (listener) (async () => listener(event))().catch(() => {});
}
