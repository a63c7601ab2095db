import { newestFirst } from "../core/table.js";
import type { Row } from "./account.js";
import { refuse } from "./refuse.js";

export interface Collection<Item> {
  entity: "collection";
  count: number;
  items: Item[];
}

export interface PageQuery {
  from?: number;
  to?: number;
  count?: number;
  skip?: number;
}

const [EARLIEST, LATEST] = [946_684_800, 4_765_046_400];

export function collection<Item>(items: Item[]): Collection<Item> {
  return { entity: "collection", count: items.length, items };
}

/** One page of rows, newest first. `from` and `to` both include their own second. */
export function pageOf<Of extends Row<{ id: string; created_at?: number | null }>>(
  rows: readonly Of[],
  { from = EARLIEST, to = LATEST, count = 10, skip }: PageQuery,
  keep: (row: Of) => boolean = () => true,
): Of[] {
  for (const [field, time] of Object.entries({ from, to })) {
    if (time < EARLIEST || time > LATEST) refuse(`${field} must be between ${EARLIEST} and ${LATEST}`, { field });
  }
  return newestFirst(rows, { count, skip }, (row) => {
    const createdAt = row.entity.created_at ?? from;
    return createdAt >= from && createdAt <= to && keep(row);
  });
}

/** One page of entities as they are stored. */
export function listOf<Of extends Row<{ id: string; created_at?: number | null }>>(
  rows: readonly Of[],
  query: PageQuery,
  keep?: (row: Of) => boolean,
): Collection<Of["entity"]> {
  return collection(pageOf(rows, query, keep).map(({ entity }) => entity));
}

/** Whether a value passes a filter, as each does if the filter was not given. */
export function matches<Value>(filter: Value | undefined, value: Value | null | undefined): boolean {
  return filter === undefined || filter === value;
}
