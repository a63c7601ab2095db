import type { ApiLinks, ApiPageCounters, ResellersListCustomersQuery } from "../../../generated/adobe-vipm/schemas.js";
import { parseTime } from "./calendar.js";
import { ACTIVE, linkTo } from "./records.js";
import { refuse } from "./refuse.js";

interface Paging {
  offset?: number;
  limit?: number;
}

interface Account {
  status: string;
  creationDate: string;
  companyProfile: { companyName: string };
}

const LONGEST_PAGE = 100;

function pageOf<Item>(all: Item[], offset: number, limit: number): ApiPageCounters & { items: Item[] } {
  if (offset > all.length) refuse("1133", "offset");
  const items = all.slice(offset, offset + limit);
  return { totalCount: all.length, count: items.length, offset, limit, items };
}

/** One page of orders or deployments. Its links keep the rest of the query. */
export function linkedPage<Item>(
  all: Item[],
  path: string,
  { offset = 0, limit: asked = 25, ...filters }: Paging,
): ApiPageCounters & { items: Item[]; links: ApiLinks } {
  const limit = Math.min(asked, LONGEST_PAGE);
  const linkFrom = (start: number): ApiLinks["self"] => {
    const query = Object.entries({ ...filters, offset: start, limit });
    const pairs = query.flatMap(([name, values]) => [values].flat().map((value) => [name, String(value)]));
    return linkTo(`${path}?${new URLSearchParams(pairs)}`);
  };
  const links: ApiLinks = { self: linkFrom(offset) };
  if (offset + limit < all.length) links.next = linkFrom(offset + limit);
  if (offset > 0) links.prev = linkFrom(Math.max(offset - limit, 0));
  return { ...pageOf(all, offset, limit), links };
}

/** One page of resellers or customers, which are given oldest first. */
export function accountPage<Item extends Account>(
  all: Item[],
  query: ResellersListCustomersQuery,
): ApiPageCounters & { accounts: Item[] } {
  const { status = ACTIVE, "company-name": name = "*", offset = 0, limit = 20 } = query;
  const isInRange = createdWithin(query, "from-created-date", "to-created-date");
  const found = all.filter(
    (account) => statusGroup(account) === status && isInRange(account) && fitsWildcards(nameOf(account), name),
  );
  if (query["sort-by"] === "companyName") found.sort((a, b) => nameOf(a).localeCompare(nameOf(b), "en"));
  if (query["order-by"]?.toLowerCase() !== "asc") found.reverse();
  const { items, ...counters } = pageOf(found, offset, limit);
  return { ...counters, accounts: items };
}

/** The test of a query's two bounds on `creationDate`. Both are inclusive, and a date means its midnight. */
export function createdWithin<Name extends string>(
  query: Partial<Record<NoInfer<Name>, string>>,
  ...names: [from: Name, to: Name]
): (item: { creationDate: string }) => boolean {
  const [from = Number.NEGATIVE_INFINITY, to = Number.POSITIVE_INFINITY] = names.map((name) => {
    const text = query[name];
    return text === undefined ? undefined : (parseTime(text) ?? refuse("1132", name));
  });
  return ({ creationDate }) => Date.parse(creationDate) >= from && Date.parse(creationDate) <= to;
}

/** The filter takes no 1014, so a duplicate is listed as inactive. */
function statusGroup({ status }: Account): string {
  return status === "1014" ? "1004" : status;
}

function nameOf({ companyProfile }: Account): string {
  return companyProfile.companyName.toLowerCase();
}

/** `*` stands for any text. */
function fitsWildcards(name: string, pattern: string): boolean {
  const [first = "", ...middle] = pattern.toLowerCase().split("*");
  const last = middle.pop();
  if (last === undefined) return name === first;
  let end = first.length;
  for (const part of middle) {
    const start = name.indexOf(part, end);
    if (start < 0) return false;
    end = start + part.length;
  }
  return name.startsWith(first) && name.slice(end).endsWith(last);
}
