import type { PageMeta } from "../../../generated/revenue-monster/schemas.js";
import { quoted, refuse } from "./refuse.js";

const PAGE_SIZE = 100;

interface Paging<Row> {
  cursor?: string;
  limit?: number;
  newestFirst?: boolean;
  keep?: (row: Row) => boolean;
}

/** One page of rows. A cursor is the place of the next row, so rows that are added meanwhile shift no page. */
export function pageOf<Row>(
  rows: readonly Row[],
  { cursor, limit = PAGE_SIZE, newestFirst = false, keep = () => true }: Paging<Row>,
): { items: Row[]; code: "SUCCESS"; meta: PageMeta } {
  const [first, step] = newestFirst ? [rows.length - 1, -1] : [0, 1];
  const items: Row[] = [];
  for (let index = cursor ? placeOf(cursor, rows) : first; index in rows; index += step) {
    const row = rows[index] as Row;
    if (!keep(row)) continue;
    if (items.length === limit) return { items, code: "SUCCESS", meta: { cursor: cursorOf(index) } };
    items.push(row);
  }
  return { items, code: "SUCCESS", meta: {} };
}

function cursorOf(place: number): string {
  return Buffer.from(`row:${place}`).toString("base64url");
}

function placeOf(cursor: string, rows: readonly unknown[]): number {
  const place = Number(/^row:(\d+)$/.exec(Buffer.from(cursor, "base64url").toString())?.[1]);
  return place in rows ? place : refuse("VALIDATION_ERROR", `This list gave no cursor ${quoted(cursor)}.`);
}
