import { describe, expect, test } from "vitest";
import { serveHandler } from "../support/harness.js";
import { MODES, orderOf, plainShop, refusal, startRevenueMonster, URLS } from "./support.js";

describe.each(MODES)("%s", (mode) => {
  test("a paid checkout has a transaction, a signed callback and a way back", async () => {
    const { emulator, rm, checkout, events, storeId } = await startRevenueMonster(mode);
    const order = { ...orderOf("A&B <1>"), detail: "Kopi ☕ \u2028", additionalData: "cart-7" };
    const redirectUrl = "https://shop.invalid/done?next=%2Fcart&a=b%20c#top";
    const { checkoutId, url } = await checkout({ order, redirectUrl, method: ["TNG_MY", "ALIPAY_CN"] });
    expect(new URL(url).pathname).toBe(`/_pay/${checkoutId}`);
    const read = async () => (await rm.onlinePayments.get({ checkoutId })).item;
    expect(await read()).toMatchObject({ status: "IN_PROCESS", transactionId: "", endAt: "2026-01-15T10:10:00Z" });
    expect(await refusal(rm.transactions.getByOrder(order.id))).toBe("404 TRANSACTION_NOT_FOUND");

    await emulator.clock.advance({ minutes: 2 });
    await expect(emulator.pay(checkoutId, { method: "FPX_MY" })).rejects.toThrow("offers TNG_MY, ALIPAY_CN, but not");
    const paid = await emulator.pay(checkoutId, { method: "ALIPAY" });
    expect(paid.redirectUrl).toBe(
      "https://shop.invalid/done?next=%2Fcart&a=b%20c&status=SUCCESS&orderId=A%26B+%3C1%3E#top",
    );
    expect(paid.transaction).toMatchObject({
      transactionId: expect.stringMatching(/^260115100200\d{12}$/),
      store: { id: storeId },
      order: { id: order.id, detail: order.detail, additionalData: "cart-7", amount: 4900 },
      status: "SUCCESS",
      type: "WEB_PAYMENT",
      method: "ALIPAY",
      region: "CHINA",
      balanceAmount: 4900,
      transactionAt: "2026-01-15T10:02:00Z",
    });
    expect(events).toEqual([{ eventType: "PAYMENT_WEB_ONLINE", data: paid.transaction }]);
    expect((await rm.transactions.getByOrder(order.id)).item).toEqual(paid.transaction);

    await emulator.clock.advance({ hours: 1 });
    expect(await read()).toMatchObject({ status: "SUCCESS", transactionId: paid.transaction.transactionId });
    await expect(emulator.pay(checkoutId)).rejects.toThrow("already paid");
    expect(await refusal(checkout({ order }))).toBe("400 ORDER_ID_DUPLICATE");
  });

  test("a failure ends the checkout, and sends no callback", async () => {
    const { emulator, rm, checkout, events } = await startRevenueMonster(mode);
    const { checkoutId } = await checkout({ order: orderOf("F1") });
    const { transaction, redirectUrl } = await emulator.pay(checkoutId, { fail: "No funds" });
    expect(transaction).toMatchObject({
      status: "FAILED",
      balanceAmount: 0,
      error: { message: "No funds" },
      transactionAt: "0001-01-01T00:00:00Z",
    });
    expect(redirectUrl).toBe(`${URLS.redirectUrl}?status=FAILED&orderId=F1&reason=No+funds`);
    expect((await rm.onlinePayments.get({ checkoutId })).item.status).toBe("FAILED");
    await expect(emulator.pay(checkoutId)).rejects.toThrow("has ended as FAILED");
    expect(events).toEqual([]);
  });

  test("a direct checkout starts the transaction, which a payment, the expiry or a reversal ends", async () => {
    const { emulator, rm, checkout } = await startRevenueMonster(mode);
    const [{ code: bankCode }] = Object.values((await rm.onlinePayments.listFpxBanks()).item);
    const pick = (checkoutId, params) =>
      rm.onlinePayments.checkout({
        checkoutId,
        type: "URL",
        method: "FPX_MY",
        fpx: { bankCode },
        ...params,
      });
    const ids = {};
    for (const id of ["paid", "switched", "expired", "reversed"]) {
      const { checkoutId, url } = await checkout({ order: orderOf(id), expiresInSeconds: 60 });
      expect((await pick(checkoutId)).item).toEqual({ type: "URL", url });
      ids[id] = checkoutId;
    }
    const { item: pending } = await rm.transactions.getByOrder("paid");
    expect(pending).toMatchObject({ status: "IN_PROCESS", extraInfo: { onlineBanking: { bankId: bankCode } } });
    expect((await emulator.pay(ids.paid)).transaction).toMatchObject({
      transactionId: pending.transactionId,
      method: "FPX",
    });
    expect((await emulator.pay(ids.switched, { method: "TNG_MY" })).transaction).not.toHaveProperty("extraInfo");
    await rm.payments.reverse({ orderId: "reversed" });
    await emulator.clock.advance({ seconds: 60 });

    const endOf = async (id) => [
      (await rm.onlinePayments.get({ checkoutId: ids[id] })).item.status,
      (await rm.transactions.getByOrder(id)).item.status,
      await refusal(pick(ids[id])),
    ];
    expect(await endOf("paid")).toEqual(["SUCCESS", "SUCCESS", "400 ORDER_PAID"]);
    expect(await endOf("expired")).toEqual(["EXPIRED", "FAILED", "400 TRANSACTION_EXPIRED"]);
    expect(await endOf("reversed")).toEqual(["CANCELLED", "REVERSED", "400 ORDER_CLOSED"]);
  });

  test("a callback that fails is tried five times, a minute apart", async () => {
    const onEvent = () => new Response(null, { status: 500 });
    const { emulator, checkout } = await startRevenueMonster(mode, { onEvent });
    await emulator.pay((await checkout()).checkoutId);
    await emulator.clock.advance({ days: 1 });
    const { deliveries } = emulator.webhooks;
    expect(deliveries.map(({ at }) => at.slice(11, 16))).toEqual(["10:00", "10:01", "10:02", "10:03", "10:04"]);
    expect(new Set(deliveries.map(({ headers }) => headers["x-nonce-str"])).size).toBe(5);
  });
});

test.each([
  [{ storeId: "1" }, "404 STORE_NOT_FOUND"],
  [{ order: orderOf("one", 9) }, "400 MINIMUM_AMOUNT_REQUIRED"],
  [{ order: orderOf("one", 1e300) }, "400 PAYMENT_EXCEED_AMOUNT_LIMIT_PER_TRANSACTION"],
  [{ order: { ...orderOf("one"), title: "x".repeat(33) } }, "400 VALIDATION_ERROR"],
  [{ redirectUrl: "/done" }, "400 VALIDATION_ERROR"],
  [{ expiresInSeconds: 1e15 }, "400 VALIDATION_ERROR"],
  [{ method: ["TNG_MY"], excludeMethod: ["TNG_MY"] }, "400 VALIDATION_ERROR"],
  [{ voucher: { code: "TEN-OFF" } }, "501 INTERNAL_ERROR"],
])("a checkout with %j is refused, and leaves its order id free", async (params, expected) => {
  const { checkout } = plainShop();
  expect(await refusal(checkout({ order: orderOf("one"), ...params }))).toBe(expected);
  await checkout({ order: orderOf("one"), method: null, inHousePromo: [], source: "", extraInfo: { extraFee: null } });
});

test("what a direct checkout or pay cannot do changes nothing", async () => {
  const { emulator, rm, checkout } = plainShop();
  const { checkoutId } = await checkout({ excludeMethod: ["TNG_MY"] });
  const refused = (params) => refusal(rm.onlinePayments.checkout({ checkoutId, type: "URL", ...params }));
  expect(await refused({ method: "TNG_MY" })).toBe("400 INVALID_PAYMENT_SUBSCRIPTION_METHOD");
  expect(await refused({ method: "FPX_MY" })).toBe("400 VALIDATION_ERROR");
  expect(await refused({ method: "FPX_MY", fpx: { bankCode: "toString" } })).toBe("400 VALIDATION_ERROR");
  expect(await refused({ method: "BOOST_MY", type: "QRCODE" })).toMatch(/^501/);
  expect(await refused({ method: "GOBIZ_MY", card: { no: "token", isToken: true } })).toMatch(/^501/);
  expect(await refused({ method: "BOOST_MY", checkoutId: "1" })).toBe("404 TRANSACTION_NOT_FOUND");
  await expect(emulator.pay(checkoutId, { amount: 10 })).rejects.toThrow("neither amount nor late");
  await expect(emulator.pay("1")).rejects.toThrow('"1" is neither a checkoutId');
  expect((await rm.transactions.list()).items).toEqual([]);
});

describe("where a callback goes", () => {
  const ok = () => new Response("ok");
  async function deliveriesOf(webhook, notifyUrl) {
    const { emulator, checkout } = plainShop({ webhook });
    await emulator.pay((await checkout({ notifyUrl })).checkoutId);
    await emulator.clock.advance({ hours: 1 });
    return emulator.webhooks.deliveries.map(({ url, status, error }) => [url, status ?? error]);
  }

  test("to a notifyUrl only if it is on loopback", async () => {
    const url = await serveHandler(ok);
    expect(await deliveriesOf(undefined, url)).toEqual([[url, 200]]);
    expect(await deliveriesOf(undefined, URLS.notifyUrl)).toEqual([
      [URLS.notifyUrl, expect.stringMatching(/^not sent/)],
    ]);
  });

  test("to the owner's URL as well, but to no URL twice", async () => {
    const [url, other] = [await serveHandler(ok), await serveHandler(ok)];
    expect(await deliveriesOf({ url }, URLS.notifyUrl)).toEqual([[url, 200]]);
    expect(await deliveriesOf({ url }, url)).toEqual([[url, 200]]);
    expect(await deliveriesOf({ url }, other)).toEqual([
      [url, 200],
      [other, 200],
    ]);
  });

  test.each([
    ["https://shop.invalid/notify?cart=7", "https://shop.invalid/notify?cart=7"],
    ["https://user:secret@shop.invalid/notify", "http://localhost/webhook"],
    ["not a URL", "http://localhost/webhook"],
  ])("to a handler, which sees %s as %s", async (notifyUrl, expected) => {
    const seen = [];
    await deliveriesOf({ handler: ({ url }) => seen.push(url) && ok() }, notifyUrl);
    expect(seen).toEqual([expected]);
  });
});
