import { describe, expect, test } from "vitest";
import { failureOf } from "../../../src/contract/failures.js";
import { loadContract } from "../../../src/contract/providers.js";
import { REFUSALS } from "../../../src/emulator/revenue-monster/refuse.js";
import { callControl } from "../support/remote-controls.js";
import { MODES, NOW, plainShop, refusal, STORE, startRevenueMonster } from "./support.js";

describe.each(MODES)("%s", (mode) => {
  test("a store takes payments from its creation to its deletion", async () => {
    const { emulator, rm, quickPay, storeId } = await startRevenueMonster(mode);
    const { item: store } = await rm.stores.create(STORE);
    await emulator.clock.advance({ days: 1 });
    const { item: renamed } = await rm.stores.update(store.id, { ...STORE, name: "Mont Kiara" });
    expect(renamed).toEqual({ ...store, name: "Mont Kiara", updatedAt: "2026-01-16T10:00:00Z" });
    expect((await rm.stores.get(store.id)).item).toEqual(renamed);
    expect(await rm.stores.list()).toMatchObject({ items: [{ id: storeId }, renamed], meta: { count: 2, total: 2 } });
    expect((await rm.user.get()).item.storeId).toEqual([storeId, store.id]);
    expect((await quickPay(100, { storeId: store.id })).store).toEqual(renamed);

    await rm.stores.delete(store.id);
    expect(await refusal(rm.stores.get(store.id))).toBe("404 STORE_NOT_FOUND");
    expect(await refusal(quickPay(100, { storeId: store.id }))).toBe("404 STORE_NOT_FOUND");
    expect(await refusal(rm.stores.delete(storeId))).toBe("400 DEFAULT_STORE_DELETE_NOT_ALLOWED");
    expect(await refusal(rm.stores.list({ filter: '{"name":"Bangsar"}' }))).toMatch(/^501/);
    for (let count = 1; count < 10; count++) await rm.stores.create(STORE);
    expect(await refusal(rm.stores.create(STORE))).toBe("400 STORE_MAXIMUM");
  });

  test("the merchant's subscriptions renew each year", async () => {
    const { emulator, rm, tokenized } = await startRevenueMonster(mode);
    expect((await rm.merchant.get()).item).toMatchObject({ id: (await tokenized()).merchantId, createdAt: NOW });
    const payment = async () => (await rm.merchant.listSubscriptions()).item.find(({ id }) => id === 1001);
    expect(await payment()).toEqual({
      id: 1001,
      gracePeriod: 90,
      expiryAt: "2027-01-15T10:00:00Z",
      terminateAt: "2027-04-15T23:59:59Z",
      status: "ACTIVE",
    });
    await emulator.clock.advance({ days: 365 });
    expect(await payment()).toMatchObject({ expiryAt: "2028-01-15T10:00:00Z", terminateAt: "2028-04-14T23:59:59Z" });
  });
});

test("a store id from elsewhere is refused with the one to use", async () => {
  const { quickPay, storeId } = plainShop();
  await expect(quickPay(100, { storeId: "6170506694335521334" })).rejects.toThrow(`sample.storeId, is ${storeId}.`);
});

test("after a reset on a running clock, the client and the sample still work", async () => {
  const { emulator, rm, quickPay } = plainShop({ now: undefined });
  await quickPay();
  await emulator.clock.advance({ days: 2 });
  emulator.reset();
  const paid = await quickPay();
  expect((await rm.transactions.list()).items).toEqual([paid]);
  expect((await rm.merchant.get()).item.id).toBe(emulator.sample.merchantId);
});

test("the same seed gives the same bodies, with callbacks or without", async () => {
  const run = async (seed, webhook) => {
    const { emulator, checkout, recurring } = plainShop({ seed, webhook });
    return [await emulator.pay((await checkout()).checkoutId), await recurring({ recurringInterval: "DAILY" })];
  };
  const first = await run(7);
  expect(await run(7, { handler: () => new Response("ok") })).toEqual(first);
  expect(await run(8)).not.toEqual(first);
});

test("the routes give the sample, the server's key and the objects", async ({ onTestFinished }) => {
  const { emulator, checkout } = plainShop();
  const { url, close } = await emulator.listen();
  onTestFinished(close);
  const { sample, serverPublicKey } = emulator;
  expect(await callControl(url, "emulator.getSample")).toEqual({ ...sample, serverPublicKey });

  const [paid, open] = [await checkout(), await checkout()];
  const { transaction } = await emulator.pay(paid.checkoutId);
  const { shelves } = await callControl(url, "emulator.inspect");
  expect(shelves).toMatchObject([
    {
      name: "checkouts",
      objects: [
        { id: open.checkoutId, payable: true },
        { id: paid.checkoutId, payable: false },
      ],
    },
    { name: "transactions", objects: [{ value: transaction }] },
    { name: "stores", total: 1 },
  ]);
});

test("each code that a rule refuses with is in the catalogue of failures", () => {
  const contract = loadContract("revenue-monster");
  expect(Object.keys(REFUSALS).filter((code) => !failureOf(contract, code))).toEqual([]);
});
