/** Keeps the latest entries, up to a limit. */
export class Log<Entry> {
  #entries: Entry[] = [];

  constructor(readonly limit: number) {}

  add(entry: Entry): void {
    // Dropping in bulk spares moving the whole list for each entry.
    if (this.#entries.push(entry) >= this.limit * 1.5) this.#entries = this.latest();
  }

  /** Oldest first. */
  latest(count: number = this.limit): Entry[] {
    return this.#entries.slice(-count);
  }
}
