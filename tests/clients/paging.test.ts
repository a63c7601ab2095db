import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { collect, errorOf, json, ok, serve } from "../support/server.js";

const rowsOf = (length) => Array.from({ length }, (_, index) => ({ id: `row_${index}` }));
const link = (uri) => ({ next: { uri } });

/** For each style: how its provider pages some rows, and a filtered list of ours. */
const STYLES = {
  offset: {
    page(rows, query) {
      const items = rows.slice(Number(query.get("skip"))).slice(0, Math.min(Number(query.get("count") ?? 10), 100));
      return { count: items.length, items };
    },
    list: (server, size) => server.razorpay().orders.list({ receipt: "kept", count: size }),
  },
  link: {
    page(rows, query) {
      const end = Number(query.get("offset")) + Number(query.get("limit"));
      // Like Adobe's example, the link leaves the filters out.
      const links = end < rows.length ? link(`/v3/customers/1/orders?offset=${end}&limit=${query.get("limit")}`) : {};
      return { items: rows.slice(Number(query.get("offset")), end), links };
    },
    list: (server, size) => server.adobe().orders.list("1", { "reseller-id": "kept", limit: size }),
  },
  cursor: {
    page(rows, query) {
      const start = Number(query.get("cursor")?.slice(3) ?? 0);
      return {
        items: rows.length ? rows.slice(start, start + 40) : null,
        meta: start + 40 < rows.length ? { cursor: `+/=${start + 40}` } : {},
      };
    },
    list: (server) => server.rm().customers.listOrders("1", { note: "kept" }),
  },
};
const servePages = (style, rows) => serve((response, { query }) => json(STYLES[style].page(rows(), query))(response));

test.each(Object.keys(STYLES))("%s: each row comes once and in order, with the filters on each page", async (style) => {
  let rows = [];
  const server = await servePages(style, () => rows);
  const sizes = fc.option(fc.integer({ min: 7, max: 150 }), { nil: undefined });
  const property = fc.asyncProperty(fc.nat(260), sizes, async (length, size) => {
    rows = rowsOf(length);
    expect(await collect(STYLES[style].list(server, size))).toEqual(rows);
  });
  const examples = [205, 100, 0].map((length) => [length, undefined]);
  await fc.assert(property, { seed: 20262, numRuns: 25, examples });
  expect(server.requests.filter(({ url }) => !url.includes("=kept"))).toEqual([]);
});

describe("a list", () => {
  test("fetches nothing until it is used, and only the pages that are", async () => {
    const server = await servePages("offset", () => rowsOf(205));
    const list = server.razorpay().orders.list();
    for await (const row of list) if (row.id === "row_99") break;
    expect(server.requests.map(({ url }) => url)).toEqual(["/v1/orders?count=100"]);
  });

  test("is a promise of its first page, as it came", async () => {
    const server = await servePages("offset", () => rowsOf(205));
    const list = server.razorpay().orders.list();
    expect(list).toBeInstanceOf(Promise);
    expect([await list, await list.finally(() => {})]).toEqual(Array(2).fill({ count: 10, items: rowsOf(10) }));
    expect(server.requests).toHaveLength(1);
  });

  test("starts at the caller's offset, and reads payment links from their own member", async () => {
    const server = await serve(json({ payment_links: rowsOf(2) }));
    expect(await collect(server.razorpay().paymentLinks.list({ skip: 5 }))).toEqual(rowsOf(2));
    expect(server.requests[0].query.get("skip")).toBe("5");
  });

  test("does not repeat a row that a new one pushed onto the next page", async () => {
    const rows = rowsOf(150);
    const server = await servePages("offset", () => (server.requests.length > 1 ? [{ id: "new" }, ...rows] : rows));
    expect(await collect(server.razorpay().orders.list())).toEqual(rows);
  });

  test("does not repeat an Adobe order either, and gives each page its own correlation id", async () => {
    const rows = rowsOf(150).map(({ id }) => ({ orderId: id }));
    const server = await servePages("link", () => (server.requests.length > 1 ? [{ orderId: "new" }, ...rows] : rows));
    expect(await collect(server.adobe().orders.list("1", {}, { headers: { "X-Correlation-Id": "mine" } }))).toEqual(
      rows,
    );
    expect(new Set(server.header("x-correlation-id")).size).toBe(2);
  });

  test("does not take a foreign reply for its end", async () => {
    const server = await serve([json({ items: rowsOf(100) }), json({ message: "maintenance" })]);
    await expect(collect(server.razorpay().orders.list())).rejects.toThrow(/items is not a list/);
  });

  test("keeps the filters that it was called with", async () => {
    const server = await serve(json({ items: [] }));
    const filters = { from: 1 };
    const list = server.razorpay().orders.list(filters);
    filters.from = 2;
    await list;
    expect(server.requests[0].url).toBe("/v1/orders?from=1");
  });

  test("stops at Adobe's total, since an offset past it is an error", async () => {
    const server = await serve(json({ totalCount: 50, accounts: rowsOf(50) }));
    expect(await collect(server.adobe().resellers.list())).toHaveLength(50);
    expect(server.requests).toHaveLength(1);
  });

  test("adds no page size beside a filter that forbids one", async () => {
    const server = await serve(json({ totalCount: 1, flexDiscounts: rowsOf(1) }));
    await collect(server.adobe().flexDiscounts.list({ "flex-discount-id": "7" }));
    expect([...server.requests[0].query.keys()]).toEqual(["flex-discount-id"]);
  });

  test("sends reconciliation's cursor in the body", async () => {
    const server = await serve([json({ items: rowsOf(1), meta: { cursor: "next" } }), json({ items: [], meta: {} })]);
    await collect(server.rm().payments.reconcile({ date: "2026-02-01" }));
    expect(server.requests.map(({ body }) => JSON.parse(body))).toMatchObject([
      { date: "2026-02-01" },
      { date: "2026-02-01", cursor: "next" },
    ]);
  });
});

describe("a list is whole or loud", () => {
  const [first, last] = rowsOf(2).map((row) => [row]);
  const success = (page) => json({ code: "SUCCESS", ...page });

  test("any text is a cursor", async () => {
    let cursor = "";
    const server = await serve((response, { query }) =>
      success(query.get("cursor") === cursor ? { items: last } : { items: first, meta: { cursor } })(response),
    );
    const rm = server.rm();
    const property = fc.asyncProperty(fc.string({ unit: "binary", minLength: 1 }), async (text) => {
      cursor = text;
      expect(await collect(rm.customers.listOrders("1"))).toEqual(rowsOf(2));
    });
    const examples = [["a+b="], ["=="], ["0"], ["a&offset=0"], [" "], ["%2B"]];
    await fc.assert(property, { seed: 20263, numRuns: 30, examples });
  });

  test.each([{ cursor: "7" }, { cursor: 7 }, { meta: { cursor: 7 } }, { meta: { cursor: "" }, cursor: "7" }])(
    "the cursor of %j is followed",
    async (where) => {
      const server = await serve([success({ items: first, ...where }), success({ items: last, meta: { cursor: 0 } })]);
      expect(await collect(server.rm().customers.listOrders("1"))).toEqual(rowsOf(2));
      expect(server.requests.map(({ query }) => query.get("cursor"))).toEqual([null, "7"]);
    },
  );

  test.each([
    ["cursor", { code: "SUCCESS" }],
    ["cursor", { code: "SUCCESS", items: null, meta: { count: 0, total: 0 } }],
    ["link", { totalCount: 0, count: 0, links: { self: { uri: "/v3" } } }],
    ["link", { items: [], links: { next: { uri: "", method: "GET" } } }],
  ])("%s: %j is an empty list", async (style, page) => {
    expect(await collect(STYLES[style].list(await serve(json(page))))).toEqual([]);
  });

  test.each([
    ["cursor", { code: "SUCCESS", item: first }, "the page has item instead"],
    ["cursor", { code: "SUCCESS", items: null, data: { rows: first } }, "the page has data instead"],
    ["cursor", { code: "SUCCESS", items: first[0] }, "items is not a list"],
    ["cursor", { message: "maintenance" }, "items is not a list"],
    ["cursor", first, "items is not a list"],
    ["cursor", { items: first, meta: "page 1" }, "meta.cursor cannot be read"],
    ["cursor", { items: first, meta: { cursor: { after: "a" } } }, "neither text nor"],
    ["cursor", { items: first, meta: { cursor: 2 ** 60 } }, "neither text nor"],
    ["cursor", { items: first, meta: { total: 2 } }, "the list has 2 items"],
    ["link", {}, "items is not a list"],
    ["link", { totalCount: 1, orders: first }, "the page has orders instead"],
    ["link", { totalCount: 2, items: first, links: {} }, "the list has 2 items"],
    ["link", { items: first, links: { next: "/v3?offset=1" } }, "links.next.uri cannot be read"],
    ["link", { items: first, links: { next: { href: "/v3?offset=1" } } }, "links.next.uri is not a link"],
    ["offset", { items: null }, "items is not a list"],
  ])("%s: %j is an error", async (style, page, words) => {
    const error = await errorOf(collect(STYLES[style].list(await serve(json(page)))));
    expect(error).toMatchObject({ name: "ApiError", body: page, message: expect.stringContaining(words) });
  });

  test("an empty page before Adobe's total is an error", async () => {
    const server = await serve([first, []].map((accounts) => json({ totalCount: "3", accounts })));
    await expect(collect(server.adobe().resellers.list())).rejects.toThrow(/has 3 items, but no way to those after/);
  });

  test("a cursor that leads back to the first page gives no item twice", async () => {
    const server = await serve(success({ items: first, cursor: "0" }));
    const items = server.rm().customers.listOrders("1")[Symbol.asyncIterator]();
    expect((await items.next()).value).toEqual(first[0]);
    await expect(items.next()).rejects.toThrow(/a page came twice/);
  });
});

describe("a loop is an error", () => {
  test.each([
    ["a server that ignores skip", "offset", () => ({ items: rowsOf(100) }), 2],
    [
      "a link to itself",
      "link",
      () => ({ items: rowsOf(1), links: link("/v3/customers/1/orders?limit=100&offset=0") }),
      1,
    ],
    ["a cursor that stays", "cursor", () => ({ items: [], meta: { cursor: "same" } }), 2],
    ["cursors in a circle", "cursor", (count) => ({ items: [], meta: { cursor: `c${count % 3}` } }), 4],
    [
      "a circle longer than the memory",
      "cursor",
      (count) => ({ items: [], meta: { cursor: `c${count % 600}` } }),
      1623,
    ],
  ])("%s", async (_, style, page, requests) => {
    const server = await serve((response) => json(page(server.requests.length))(response));
    const error = await errorOf(collect(STYLES[style].list(server)));
    expect(error).toMatchObject({ name: "ApiError", message: expect.stringContaining("stopped paging") });
    expect(server.requests).toHaveLength(requests);
  });

  test.each([(url) => url, (url) => url.replace("http:", "")])(
    "a link to another origin gets nothing",
    async (write) => {
      const elsewhere = await serve(ok);
      const server = await serve(
        json({ items: [], links: link(`${write(elsewhere.baseUrl)}/v3/customers/1/orders?offset=1`) }),
      );
      expect((await errorOf(collect(server.adobe().orders.list("1")))).message).toContain("another origin");
      expect([elsewhere.requests.length, server.requests.length]).toEqual([0, 1]);
    },
  );
});
