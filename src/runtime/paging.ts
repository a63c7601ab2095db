import { textAt, valueAt } from "./json.js";
import type { Pagination } from "./operation.js";

type Params = Record<string, unknown>;

export interface Page {
  body: unknown;
  /** Makes the error for a page that cannot be followed. */
  fault(problem: string): Error;
}

/** How many recent pages and items are remembered. A longer loop is caught on one of its next rounds. */
const REMEMBERED = 512;

/** Yields the items of each page. A page is fetched only when the one before it is used up. */
export async function* iterate(
  paging: Pagination,
  filters: Params,
  baseUrl: string,
  fetchPage: (params: Params) => Promise<Page>,
): AsyncGenerator<unknown, void> {
  const { sizeParam, maxSize } = paging;
  let params: Params | undefined = filters;
  // A server cuts a larger size down, and the short page would then pass for the last.
  if (sizeParam && maxSize && filters[paging.unsizedBy ?? ""] === undefined)
    params = { ...filters, [sizeParam]: Math.min(Number(filters[sizeParam] ?? maxSize), maxSize) };
  const isRepeatedPage = repeatDetector();
  const isRepeatedItem = repeatDetector();

  while (params) {
    const page = await fetchPage(params);
    // Razorpay's pages always have their list, and nothing else would tell a foreign reply from the last page.
    const items = valueAt(page.body, paging.items) ?? (paging.next || paging.total ? [] : undefined);
    if (!Array.isArray(items)) throw page.fault(`${paging.items} is not a list`);
    const ids = items.map((item) => textAt(item, paging.id ?? "id"));
    // A server that ignores the offset shows itself only by what it sends.
    const mark =
      paging.style === "offset"
        ? ids[0]
          ? `${ids[0]} ${ids.at(-1)} ${ids.length}`
          : JSON.stringify(items.slice(0, 2))
        : positionOf(params);
    if (isRepeatedPage(mark) && (ids[0] || items.length > 1)) throw page.fault("a page came twice");
    // An item that is created meanwhile pushes the end of one page onto the next. A cursor is proof against that.
    yield* items.filter((_, index) => !isRepeatedItem(ids[index] ?? "", false));
    if (!paging.cursorParam) for (const id of ids) if (id) isRepeatedItem(id);

    if (paging.style === "offset") {
      params = nextOffset(paging, params, page.body, items.length);
      continue;
    }
    const next = textAt(page.body, paging.next ?? "");
    if (next === undefined) return;
    const step: Params =
      paging.style === "cursor" ? { [paging.cursorParam ?? ""]: next } : linkParams(next, baseUrl, page);
    // A link can leave the filters out.
    params = { ...params, ...step };
    if (isRepeatedPage(positionOf(params), false)) throw page.fault("a page would come twice");
  }
}

function nextOffset(
  { offsetParam = "", sizeParam = "", total }: Pagination,
  params: Params,
  body: unknown,
  length: number,
): Params | undefined {
  const offset = Number(params[offsetParam] ?? 0) + length;
  const count = total && valueAt(body, total);
  const more = typeof count === "number" ? offset < count : length >= Number(params[sizeParam]);
  return more && length > 0 ? { ...params, [offsetParam]: offset } : undefined;
}

/** Only a link's query is used, so credentials go nowhere but to the operation itself. */
function linkParams(link: string, baseUrl: string, page: Page): Params {
  const url = URL.canParse(link, baseUrl) ? new URL(link, baseUrl) : undefined;
  if (url?.origin !== new URL(baseUrl).origin) throw page.fault("the link to the next page leads to another origin");
  return Object.fromEntries([...url.searchParams.keys()].map((name) => [name, url.searchParams.getAll(name)]));
}

/** The same for the same page, however its parameters are ordered or typed. An offset of 0 is the same as none. */
function positionOf(params: Params): string {
  const pairs = Object.entries(params).map(([name, value]) => `${name}=${value ?? ""}`);
  return pairs
    .filter((pair) => !/=$|^offset=0$/.test(pair))
    .sort()
    .join("&");
}

/** Tells whether a mark was seen before, and remembers it. It keeps the recent marks and one at each power of two. */
function repeatDetector(): (mark: string, remember?: boolean) => boolean {
  const recent = new Set<string>();
  let milestone: string | undefined;
  let count = 0;
  return (mark, remember = true) => {
    const seen = mark === milestone || recent.has(mark);
    if (!remember) return seen;
    recent.add(mark);
    if (recent.size > REMEMBERED) recent.delete(recent.values().next().value as string);
    if (Number.isInteger(Math.log2(++count))) milestone = mark;
    return seen;
  };
}
