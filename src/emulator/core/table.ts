/** The objects of one kind, by id and in the order that they were made. */
export class Table<Row> {
  readonly #byId = new Map<string, Row>();
  readonly #rows: Row[] = [];

  get size(): number {
    return this.#rows.length;
  }

  add(id: string, row: Row): Row {
    this.#byId.set(id, row);
    this.#rows.push(row);
    return row;
  }

  get(id: string): Row | undefined {
    return this.#byId.get(id);
  }

  delete(id: string): void {
    const row = this.#byId.get(id);
    if (row === undefined) return;
    this.#byId.delete(id);
    this.#rows.splice(this.#rows.lastIndexOf(row), 1);
  }

  /** Oldest first. */
  get rows(): readonly Row[] {
    return this.#rows;
  }
}

/** One page of the rows that pass a test, newest first. It reads no further than the page. */
export function newestFirst<Row>(
  rows: readonly Row[],
  { skip = 0, count }: { skip?: number; count: number },
  keep: (row: Row) => boolean = () => true,
): Row[] {
  const page: Row[] = [];
  let passed = 0;
  for (let index = rows.length - 1; index >= 0 && page.length < count; index--) {
    const row = rows[index] as Row;
    if (keep(row) && passed++ >= skip) page.push(row);
  }
  return page;
}
