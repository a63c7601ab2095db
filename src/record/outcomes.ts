import { InputError } from "../contract/input-error.js";
import { ApiError, type ConnectionError } from "../runtime/errors.js";

type Failure = ApiError | ConnectionError;

/** Each lost reply can cost several time-outs, so a run does not wait out a host that is down. */
const MAX_LOST_IN_A_ROW = 3;

const isOutage = (error: Failure): boolean =>
  !(error instanceof ApiError) || error.status >= 500 || error.status === 429;
const isDenial = (error: Failure): boolean => error instanceof ApiError && error.status === 401;

/** How the reads of one run ended. A recording of failures would pass every check, and show nothing. */
export class Outcomes {
  #successes = 0;
  #lostInARow = 0;
  readonly #failures: Failure[] = [];

  addSuccess(): void {
    this.#successes++;
    this.#lostInARow = 0;
  }

  /** @throws the error, if the provider seems to be out of reach. */
  addFailure(error: Failure): void {
    this.#failures.push(error);
    this.#lostInARow = error instanceof ApiError ? 0 : this.#lostInARow + 1;
    if (this.#lostInARow === MAX_LOST_IN_A_ROW) throw error;
  }

  /** @throws unless the successes outnumber the reads that met an outage or bad credentials. */
  demandSuccesses(): void {
    const wasted = this.#failures.filter((error) => isOutage(error) || isDenial(error));
    if (this.#successes > wasted.length) return;
    const [first] = wasted;
    if (!first) throw this.#failures[0] ?? new InputError("no read could be called");
    const score = `${wasted.length} of the reads met a 5xx, a 429, a 401 or no reply, and ${this.#successes} succeeded`;
    throw new InputError(`${score}. The first: ${first.message} (Nothing was written.)`);
  }

  counts(): { refused: number; failed: number } {
    const failed = this.#failures.filter(isOutage).length;
    return { refused: this.#failures.length - failed, failed };
  }
}
