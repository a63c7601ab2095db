import { isRecord } from "./json.js";
import type { Pagination } from "./operation.js";
import { memberOf, type Page, totalOf } from "./page.js";

export type Params = Record<string, unknown>;

/** Where a list stands after a page. */
interface Progress {
  paging: Pagination;
  /** The caller's parameters. */
  filters: Params;
  /** The parameters that fetched the page. */
  params: Params;
  page: Page;
  /** How many items this page holds. */
  size: number;
  /** How many items all pages so far have held. */
  seen: number;
}

/** For each style, the parameters that lead to the next page, or `undefined` at the end of the list. */
export const NEXT_PAGE: Record<Pagination["style"], (progress: Progress) => Params | undefined> = {
  offset({ paging: { offsetParam = "", sizeParam = "", total }, params, page, size }) {
    const offset = Number(params[offsetParam] ?? 0) + size;
    if (size === 0) return endOfList(page, offset);
    const count = totalOf(page, total);
    const hasMore = count === undefined ? size >= Number(params[sizeParam]) : offset < count;
    return hasMore ? { [offsetParam]: offset } : undefined;
  },

  cursor({ paging: { cursorParam = "", next = "" }, filters, page, seen }) {
    const cursor = [next, ...(page.layout.cursors ?? [])].map((path) => memberOf(page, path)).find(Boolean);
    // From a cursor of the caller's, nobody knows how many items came before.
    if (cursor === undefined) return filters[cursorParam] ? undefined : endOfList(page, seen);
    // A longer number has lost digits in parsing.
    if (typeof cursor === "string" || Number.isSafeInteger(cursor)) return { [cursorParam]: String(cursor) };
    throw page.fault("the cursor is neither text nor an exact whole number");
  },

  link({ paging: { next = "" }, filters, page, seen }) {
    const link = memberOf(page, next);
    if (typeof link === "string") return queryOf(link, page);
    const [, holderPath = "", name = ""] = /^(.*)\.(.*)$/.exec(next) ?? [];
    const holder = memberOf(page, holderPath);
    if (link !== undefined || (isRecord(holder) && !(name in holder))) throw page.fault(`${next} is not a link`);
    return endOfList(page, Number(filters.offset ?? 0) + seen);
  },
};

/** Ends the list, unless the page's own total says that items are missing. */
function endOfList(page: Page, reached: number): undefined {
  const total = totalOf(page) ?? 0;
  if (reached < total) throw page.fault(`the list has ${total} items, but no way to those after the first ${reached}`);
}

/** Only a link's query is used, so credentials go nowhere but to the operation itself. */
function queryOf(link: string, { origin, fault }: Page): Params {
  const url = URL.canParse(link, origin) ? new URL(link, origin) : undefined;
  if (url?.origin !== origin) throw fault("the link to the next page leads to another origin");
  return Object.fromEntries([...url.searchParams.keys()].map((name) => [name, url.searchParams.getAll(name)]));
}
