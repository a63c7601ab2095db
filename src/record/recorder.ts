import { type CheckedFetch, type Har, wrapFetch } from "../check/index.js";
import type { Provider } from "../contract/providers.js";

/** Records one call at a time. One that gets no reply is an entry of status 0, which `check` then warns of. */
export class Recorder {
  readonly #recording: CheckedFetch;
  #lost: unknown;

  constructor(provider: Provider) {
    const neverThrowing: typeof fetch = (input, init) =>
      fetch(input, init).catch((error: unknown) => {
        this.#lost = error;
        return Response.error();
      });
    this.#recording = wrapFetch(neverThrowing, { provider, record: true });
  }

  readonly fetch: typeof fetch = async (input, init) => {
    const response = await this.#recording(input, init);
    if (response.type === "error") throw this.#lost;
    return response;
  };

  /** How many attempts it holds. */
  get size(): number {
    return this.#recording.har().log.entries.length;
  }

  /** Retries would make two recordings of the same data differ. */
  lastAttempts(): Har {
    const { log } = this.#recording.har();
    return { log: { ...log, entries: [...new Map(log.entries.map((entry) => [entry.request.url, entry])).values()] } };
  }
}
