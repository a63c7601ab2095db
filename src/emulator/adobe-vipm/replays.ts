import { parseJson, textAt } from "../../runtime/json.js";
import { type Clock, DAY } from "../core/clock.js";
import type { Answer, Incoming } from "../core/wire.js";
import { Expiring } from "./expiring.js";
import { refuse } from "./refuse.js";

const KEPT_MS = 10 * DAY;
/** On a still clock nothing expires, so polling would fill the memory. Replies to writes are all kept. */
const KEPT_READS = 10_000;

/** Adobe's memory of correlation ids and request ids. */
export class Replays {
  readonly #writes: Expiring<Answer>;
  readonly #reads: Expiring<Answer>;
  readonly #requestIds: Expiring<true>;

  constructor(clock: Clock) {
    this.#writes = new Expiring(clock, KEPT_MS);
    this.#reads = new Expiring(clock, KEPT_MS, KEPT_READS);
    this.#requestIds = new Expiring(clock, KEPT_MS);
  }

  /** The reply that this method, path and correlation id had before, a refusal too, or else that of `run`. */
  answer({ method, url, headers }: Incoming, run: () => Answer): Answer {
    const correlationId = headers["x-correlation-id"] || refuse("4119");
    const replies = method === "GET" ? this.#reads : this.#writes;
    const key = `${method} ${url.pathname} ${correlationId}`;
    const earlier = replies.get(key);
    if (earlier) return earlier;

    const requestId = headers["x-request-id"];
    if (requestId && this.#requestIds.get(requestId)) refuse("4120");
    if (requestId) this.#requestIds.set(requestId, true);
    const answer = run();
    // 4122 asks for the same call again later.
    const isForNow = answer.status === 400 && textAt(parseJson(String(answer.body)), "code") === "4122";
    if (!isForNow) replies.set(key, answer);
    return answer;
  }
}
