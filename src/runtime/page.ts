import { isBlank, isRecord, valueAt } from "./json.js";

/** What any of a provider's pages can hold beside its items. Paths are dotted. */
export interface PageLayout {
  /** The top-level members that describe a page. A page that has one may leave an empty list out. */
  envelope: string[];
  /** The path to the number of items over all pages. */
  total?: string;
  /** Each path at which a cursor has been seen. */
  cursors?: string[];
}

export interface Page {
  body: unknown;
  layout: PageLayout;
  /** The origin that the page came from. */
  origin: string;
  /** Makes the error for a page that cannot be followed. */
  fault(problem: string): Error;
}

/** A page's items. One without its list counts as empty only if it is plainly a page, and holds nothing else. */
export function itemsOf({ body, layout, fault }: Page, path: string): unknown[] {
  const items = valueAt(body, path);
  if (Array.isArray(items)) return items;
  const members = Object.entries(isRecord(body) ? body : {});
  const describesPage = ([name]: [string, unknown]): boolean => layout.envelope.includes(name);
  const stray = members.find(
    (member) => !describesPage(member) && typeof member[1] === "object" && !isBlank(member[1]),
  );
  const isPage = items === null ? layout.envelope.length > 0 : items === undefined && members.some(describesPage);
  if (isPage && !stray) return [];
  throw fault(`${path} is not a list${stray && stray[0] !== path ? `, and the page has ${stray[0]} instead` : ""}`);
}

/** The value at a dotted path, or `undefined` if it is blank. A path that runs into anything but an object is a fault. */
export function memberOf({ body, fault }: Page, path: string): unknown {
  let value = body;
  for (const name of path.split(".")) {
    if (!isRecord(value)) throw fault(`${path} cannot be read`);
    value = value[name];
    if (isBlank(value)) return undefined;
  }
  return value;
}

/** How many items the page says that there are over all pages, if it says. */
export function totalOf(page: Page, path = page.layout.total): number | undefined {
  const total = path && valueAt(page.body, path);
  if (total === undefined || total === null) return undefined;
  if (/^\d+$/.test(String(total))) return Number(total);
  throw page.fault(`${path} is not a number`);
}
