import { isRecord, textAt, valueAt } from "./json.js";
import type { Pagination } from "./operation.js";

type Params = Record<string, unknown>;

export interface Page {
  body: unknown;
  /** Makes the error for a page that cannot be followed. */
  fault(problem: string): Error;
}

/** How many recent pages are remembered, to notice a loop. A longer loop is caught on one of its next rounds. */
const REMEMBERED_PAGES = 256;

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
  const isRepeat = loopDetector();
  let previousIds = new Set<unknown>();

  while (params) {
    const page = await fetchPage(params);
    const items = valueAt(page.body, paging.items) ?? [];
    if (!Array.isArray(items)) throw page.fault(`${paging.items} is not a list`);
    if (paging.style === "offset") {
      const ids = items.map((item) => (isRecord(item) ? item.id : undefined)).filter((id) => id !== undefined);
      const full = items.length > 0 && (ids.length === items.length || items.length > 1);
      if (full && isRepeat(fingerprint(JSON.stringify(ids.length ? ids : items))))
        throw page.fault("a page came twice");
      // An item that is created meanwhile pushes the end of one page onto the next.
      yield* items.filter((item) => !previousIds.has(item?.id));
      previousIds = new Set(ids);
      params = nextOffset(paging, params, page.body, items.length);
      continue;
    }
    isRepeat(positionOf(params));
    yield* items;
    const next = textAt(page.body, paging.next ?? "");
    if (next === undefined) return;
    const step: Params =
      paging.style === "cursor" ? { [paging.cursorParam ?? ""]: next } : linkParams(next, baseUrl, page);
    // A link can leave the filters out.
    params = { ...params, ...step };
    if (isRepeat(positionOf(params), false)) throw page.fault("the next page is one that was already read");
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

/** Keeps a page's identity small. It is the text's length and two independent 32-bit hashes. */
function fingerprint(text: string): string {
  let [first, second] = [0, 0];
  for (let index = 0; index < text.length; index++) {
    first = (Math.imul(first, 31) + text.charCodeAt(index)) | 0;
    second = Math.imul(second ^ text.charCodeAt(index), 16777619);
  }
  return `${text.length}:${first}:${second}`;
}

/** Tells whether a mark was seen before, and remembers it. It keeps the recent marks and one at each power of two. */
function loopDetector(): (mark: string, remember?: boolean) => boolean {
  const recent = new Set<string>();
  let milestone: string | undefined;
  let count = 0;
  return (mark, remember = true) => {
    const seen = mark === milestone || recent.has(mark);
    if (!remember) return seen;
    recent.add(mark);
    if (recent.size > REMEMBERED_PAGES) recent.delete(recent.values().next().value as string);
    if (Number.isInteger(Math.log2(++count))) milestone = mark;
    return seen;
  };
}
