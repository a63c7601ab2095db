import { textAt } from "./json.js";
import type { Pagination } from "./operation.js";
import { itemsOf, type Page } from "./page.js";
import { NEXT_PAGE, type Params } from "./paging-styles.js";

/** How many recent pages and items are remembered. A longer loop is caught on one of its next rounds. */
const REMEMBERED = 512;

/** Yields the items of each page. A page is fetched only when the one before it is used up. */
export async function* iterate(
  paging: Pagination,
  filters: Params,
  fetchPage: (params: Params) => Promise<Page>,
): AsyncGenerator<unknown, void> {
  const [positions, contents, itemIds] = [new Memory(), new Memory(), new Memory()];
  let params: Params | undefined = withPageSize(paging, filters);
  let seen = 0;

  while (params) {
    positions.add(positionOf(params));
    const page = await fetchPage(params);
    const items = itemsOf(page, paging.items);
    const ids = items.map((item) => textAt(item, paging.id ?? "id"));

    // A server that ignores the paging parameters shows itself only by what it sends.
    const content = contentOf(items, ids);
    if (content && contents.has(content)) throw page.fault("a page came twice");
    if (content) contents.add(content);

    // An item that is created meanwhile pushes the end of one page onto the next. A cursor is proof against that.
    yield* items.filter((_, index) => !itemIds.has(ids[index]));
    if (!paging.cursorParam) for (const id of ids) if (id) itemIds.add(id);

    seen += items.length;
    const step: Params | undefined = NEXT_PAGE[paging.style]({
      paging,
      filters,
      params,
      page,
      size: items.length,
      seen,
    });
    // A link can leave the filters out, so they are kept from page to page.
    params = step && { ...params, ...step };
    if (params && positions.has(positionOf(params))) throw page.fault("a page would come twice");
  }
}

/** Asks for the largest page. A server cuts a larger size down, and the short page would then pass for the last. */
function withPageSize({ sizeParam, maxSize, unsizedBy = "" }: Pagination, filters: Params): Params {
  if (!sizeParam || !maxSize || filters[unsizedBy] !== undefined) return filters;
  return { ...filters, [sizeParam]: Math.min(Number(filters[sizeParam] ?? maxSize), maxSize) };
}

/** The same for the same page, however its parameters are ordered or typed. An offset of 0 is the same as none. */
function positionOf(params: Params): string {
  const pairs = Object.entries(params).map(([name, value]) => [name, String(value ?? "")]);
  return JSON.stringify(pairs.filter(([name, text]) => text !== "" && !(name === "offset" && text === "0")).sort());
}

/** What tells one page's items from another's. A lone item with no id does not, since two such can be alike. */
function contentOf(items: unknown[], ids: (string | undefined)[]): string | undefined {
  if (ids[0]) return JSON.stringify([ids[0], ids.at(-1), ids.length]);
  return items.length > 1 ? JSON.stringify([items[0], items[1], items.at(-1)]) : undefined;
}

/** A set of bounded size. It keeps the recent marks, and one at each power of two. */
class Memory {
  readonly #recent = new Set<string>();
  #milestone: string | undefined;
  #count = 0;

  has(mark: string | undefined): boolean {
    return mark !== undefined && (mark === this.#milestone || this.#recent.has(mark));
  }

  add(mark: string): void {
    this.#recent.add(mark);
    if (this.#recent.size > REMEMBERED) this.#recent.delete(this.#recent.values().next().value as string);
    if (Number.isInteger(Math.log2(++this.#count))) this.#milestone = mark;
  }
}
