import { describe, expect, test } from "vitest";
import { collect, errorOf } from "../../support/server.js";
import { MODES } from "../support/harness.js";
import { OFFER, OTHER_OFFER, refusal, startAdobe } from "./support.js";

/** Five orders, one a day from 15 January, each named by its reference. */
async function startWithHistory(mode) {
  const started = await startAdobe(mode);
  const { adobe, emulator, customerId, place } = started;
  const next = async (externalReferenceId, type, lines, more) => {
    const order = await place(type, lines, { externalReferenceId, ...more });
    await emulator.clock.advance({ days: 1 });
    return order;
  };
  const first = await next("first", "NEW", [5]);
  await next("other", "NEW", [{ offerId: OTHER_OFFER }]);
  await next("return", "RETURN", [2], { referenceOrderId: first.orderId });
  await emulator.failNextOrder();
  await next("failed", "NEW", [1]);
  await place("NEW", [1, { offerId: OTHER_OFFER }], { externalReferenceId: "open" });
  const list = (query) => adobe.orders.list(customerId, query);
  const found = async (query) => (await collect(list(query))).map((order) => order.externalReferenceId).join(" ");
  return { ...started, first, list, found };
}

describe.each(MODES)("%s", (mode) => {
  test("each filter narrows the history: its values are alternatives, and filters all apply", async () => {
    const { found, first, resellerId } = await startWithHistory(mode);
    const cases = [
      [{}, "open failed return other first"],
      [{ "order-type": ["RETURN"] }, "return"],
      [{ "order-type": ["NEW", "RENEWAL"] }, "open failed other first"],
      [{ status: ["1002", "1004"] }, "open failed"],
      [{ "offer-id": [OTHER_OFFER] }, "open other"],
      [{ "offer-id": [OTHER_OFFER, OFFER], status: ["1000"], "order-type": ["NEW"] }, "other first"],
      [{ "reference-order-id": first.orderId }, "return"],
      [{ "reseller-id": resellerId, status: ["1004"] }, "failed"],
      [{ "reseller-id": "1" }, ""],
      [{ "start-date": "2026-01-18" }, "open failed"],
      [{ "end-date": "2026-01-17" }, "other first"],
      [{ "start-date": "2026-01-16T10:00:00Z", "end-date": "2026-01-17T10:00:00Z" }, "return other"],
      [{ "start-date": "2026-01-16T10:00:01Z", "end-date": "2026-01-17T09:59:59Z" }, ""],
    ];
    for (const [query, expected] of cases) expect(await found(query), JSON.stringify(query)).toBe(expected);
    for (const date of ["2026-02-30", "2026-01-16T25:00:00Z"]) {
      expect((await errorOf(found({ "end-date": date }))).body).toMatchObject({
        code: "1132",
        additionalDetails: ["end-date"],
      });
    }
  });

  test("links lead to the pages that exist, and keep the filters", async () => {
    const { list, found, customerId } = await startWithHistory(mode);
    const path = `/v3/customers/${customerId}/orders`;
    expect(await list({ offset: 2, limit: 2 })).toMatchObject({
      totalCount: 5,
      count: 2,
      offset: 2,
      limit: 2,
      links: {
        self: { uri: `${path}?offset=2&limit=2`, method: "GET", headers: [] },
        next: { uri: `${path}?offset=4&limit=2` },
        prev: { uri: `${path}?offset=0&limit=2` },
      },
    });
    expect(Object.keys((await list({ limit: 5 })).links)).toEqual(["self"]);
    expect(Object.keys((await list({ offset: 3, limit: 2 })).links)).toEqual(["self", "prev"]);
    expect(await found({ status: ["1000", "1002"], "order-type": ["NEW"], limit: 1 })).toBe("open other first");
    expect([(await list()).limit, (await list({ limit: 500 })).limit]).toEqual([25, 100]);
    expect(await list({ offset: 5 })).toMatchObject({ count: 0, items: [] });
    expect(await refusal(list({ offset: 6 }))).toBe("400 1133");
  });

  test("without a start date, the history is that of the current term", async () => {
    const { list, goTo } = await startWithHistory(mode);
    await goTo("2027-01-14T23:59:59Z");
    expect((await list()).totalCount).toBe(5);
    await goTo("2027-01-15T00:00:00Z");
    expect((await list()).items).toMatchObject([{ orderType: "RENEWAL", source: "System" }]);
    expect((await list({ "start-date": "2026-01-01" })).totalCount).toBe(6);
  });
});
