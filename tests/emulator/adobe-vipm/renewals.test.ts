import { describe, expect, test } from "vitest";
import { MODES } from "../support/harness.js";
import { OFFER, OTHER_OFFER, orderOf, refusal, startAdobe } from "./support.js";

const THIRD_OFFER = "65304520CA01A12";

/** A customer with 8 seats of one product and 4 of another, whose term ends on 15 January 2027. */
async function startWithSeats(mode) {
  const started = await startAdobe(mode);
  const { adobe, customerId, buy } = started;
  const { lineItems } = await buy(8, { offerId: OTHER_OFFER, quantity: 4 });
  const [main, other] = lineItems.map(({ subscriptionId, offerId }) => ({ subscriptionId, offerId }));
  return {
    ...started,
    main,
    other,
    prefer: async ({ subscriptionId }, autoRenewal) =>
      (await adobe.subscriptions.update(customerId, subscriptionId, { autoRenewal })).autoRenewal,
    preview: (more) =>
      adobe.orders.create(customerId, { orderType: "PREVIEW_RENEWAL", ...more }, { query: { "fetch-price": true } }),
    latestOrder: async () => (await adobe.orders.list(customerId)).items[0],
  };
}

describe.each(MODES)("%s", (mode) => {
  test("the renewal quantity follows the seats until it is set", async () => {
    const { main, prefer, buy, subscriptions } = await startWithSeats(mode);
    expect(await prefer(main, { enabled: false, renewalQuantity: 2 })).toEqual({ enabled: false, renewalQuantity: 8 });
    await buy(1);
    expect(await prefer(main, { enabled: true })).toEqual({ enabled: true, renewalQuantity: 9 });
    for (const renewalQuantity of [0, 10_001])
      expect(await refusal(prefer(main, { renewalQuantity }))).toBe("400 3116");
    await prefer(main, { renewalQuantity: 5 });
    await buy(1);
    expect((await subscriptions())[0]).toMatchObject({ currentQuantity: 10, autoRenewal: { renewalQuantity: 5 } });
  });

  test("on the anniversary Adobe orders what the preview showed, and ends the rest", async () => {
    const { main, other, prefer, preview, goTo, latestOrder, subscriptions, customer, giveBack, wait, seats } =
      await startWithSeats(mode);
    await prefer(main, { renewalQuantity: 5 });
    expect((await preview()).lineItems.map(({ quantity }) => quantity)).toEqual([5, 4]);
    await prefer(other, { enabled: false });
    const line = { ...main, quantity: 5, status: "1000" };
    expect(await preview()).toMatchObject({
      orderId: "",
      lineItems: [{ ...line, proratedDays: 365, pricing: { lineItemPartnerPrice: 2280 } }],
    });
    expect((await customer()).discounts[0].level).toBe("02");

    await goTo("2027-01-16T00:00:00Z");
    const renewal = await latestOrder();
    expect(renewal).toMatchObject({
      orderType: "RENEWAL",
      source: "System",
      status: "1000",
      creationDate: "2027-01-15T00:00:00Z",
      lineItems: [line],
    });
    expect(await customer()).toMatchObject({ cotermDate: "2028-01-15", discounts: [{ level: "01" }] });
    expect(await subscriptions()).toMatchObject([
      { status: "1000", currentQuantity: 5, renewedQuantity: 0, renewalDate: "2028-01-15" },
      { status: "1004", currentQuantity: 4, renewalDate: "2027-01-15", allowedActions: ["MANUAL_RENEWAL"] },
    ]);
    expect(await refusal(prefer(other, { enabled: true }))).toBe("400 3119");
    await wait(await giveBack(renewal, 2));
    expect((await seats())[0]).toBe(3);
  });

  test("one advance renews year after year, and a leap day changes no price", async () => {
    const { adobe, customerId, buy, goTo, customer } = await startAdobe(mode, { now: "2028-02-29T12:00:00Z" });
    await buy(1);
    await goTo("2033-03-01T00:00:00Z");
    const { items } = await adobe.orders.list(customerId, { "start-date": "2028-01-01", "fetch-price": true });
    expect(items.map(({ pricingSummary }) => pricingSummary[0].totalLineItemPartnerPrice)).toEqual(Array(6).fill(456));
    expect((await customer()).cotermDate).toBe("2034-02-28");
  });

  test("an early renewal moves the anniversary once, and the automatic one covers the rest", async () => {
    const { adobe, customerId, main, other, place, wait, goTo, customer, subscriptions, latestOrder, preview } =
      await startWithSeats(mode);
    const renew = (...lines) => place("RENEWAL", lines);
    await goTo("2026-12-15T23:59:59Z");
    expect(await refusal(renew(main))).toBe("400 3122");
    await goTo("2026-12-16T00:00:00Z");
    expect(await refusal(renew({ ...main, quantity: 9 }))).toBe("400 3121");
    expect(await refusal(renew(main, { offerId: THIRD_OFFER }))).toBe("400 3121");
    expect(await refusal(renew({ offerId: OFFER }))).toBe("400 1122");
    expect(await refusal(renew({ ...main, offerId: OTHER_OFFER }))).toBe("400 3132");
    expect(await refusal(renew(main, main))).toBe("400 1117");
    expect(await refusal(renew({ subscriptionId: "1" }))).toBe("404 3115");

    const order = await renew({ ...main, quantity: 3 }, { ...other, quantity: 4 });
    const extra = orderOf("RENEWAL", [{ ...other, quantity: 2 }, { offerId: THIRD_OFFER }]);
    const addMore = () => adobe.orders.create(customerId, extra, { idempotencyKey: "more" });
    expect(await refusal(addMore())).toBe("400 4122");
    expect(await refusal(place("NEW", [1]))).toBe("400 3131");
    await wait(order);
    await wait(await addMore());
    expect((await customer()).cotermDate).toBe("2028-01-15");
    expect(await subscriptions()).toMatchObject([
      { currentQuantity: 8, renewedQuantity: 3, renewalDate: "2027-01-15" },
      { currentQuantity: 4, renewedQuantity: 6 },
      { currentQuantity: 0, renewedQuantity: 1, status: "1009" },
    ]);
    const rest = [{ subscriptionId: main.subscriptionId, offerId: "65304578CA02A12", quantity: 5 }];
    expect((await preview({ lineItems: [{ extLineItemNumber: 1, ...main }] })).lineItems).toMatchObject(rest);

    await goTo("2027-01-15T00:00:00Z");
    expect((await latestOrder()).lineItems).toMatchObject(rest);
    expect(await subscriptions()).toMatchObject(
      [8, 6, 1].map((currentQuantity) => ({ currentQuantity, status: "1000", renewalDate: "2028-01-15" })),
    );
    expect((await customer()).cotermDate).toBe("2028-01-15");
  });

  test("the return of an early renewal leaves the anniversary moved, and Adobe renews the seats itself", async () => {
    const { main, other, place, wait, goTo, giveBack, customer, seats, latestOrder, preview } =
      await startWithSeats(mode);
    await goTo("2027-01-05T00:00:00Z");
    const order = await wait(
      await place("RENEWAL", [
        { ...main, quantity: 8 },
        { ...other, quantity: 4 },
      ]),
    );
    expect(await refusal(preview())).toBe("400 2164");
    expect(await refusal(giveBack(order, 7))).toBe("400 2127");
    await wait(await giveBack(order, 8));
    expect([(await customer()).cotermDate, await seats()]).toEqual(["2028-01-15", [8, 4]]);
    await goTo("2027-01-15T00:00:00Z");
    expect((await latestOrder()).lineItems).toMatchObject([{ subscriptionId: main.subscriptionId, quantity: 8 }]);
    await wait(await giveBack(order, { ...other, extLineItemNumber: 2, quantity: 1 }));
    expect(await seats()).toEqual([8, 3]);
  });

  test("after a renewal that failed, the seats can be renewed by hand for 14 days", async () => {
    const { emulator, main, other, place, wait, goTo, customer, subscriptions, latestOrder } =
      await startWithSeats(mode);
    await emulator.failNextOrder();
    await goTo("2027-01-29T23:59:30Z");
    expect(await latestOrder()).toMatchObject({ source: "System", status: "1004" });
    expect((await customer()).cotermDate).toBe("2027-01-15");
    expect(await refusal(place("RENEWAL", [{ ...main, quantity: 9 }]))).toBe("400 2120");
    expect(await refusal(place("RENEWAL", [{ offerId: THIRD_OFFER }]))).toBe("400 1122");
    const order = await place("RENEWAL", [{ ...main, quantity: 6 }]);
    await emulator.clock.advance({ minutes: 1 });
    await wait(order);
    expect((await customer()).cotermDate).toBe("2028-01-15");
    const [renewed, ended] = await subscriptions();
    expect(renewed).toMatchObject({ status: "1000", currentQuantity: 6, renewalDate: "2028-01-15" });
    expect(renewed.creationDate).toBe("2026-01-15T10:00:00Z");
    expect([ended.status, ended.allowedActions]).toEqual(["1004", undefined]);
    expect(await refusal(place("RENEWAL", [other]))).toBe("400 3122");
  });

  test("a customer who lets everything end starts a new term with the next order", async () => {
    const { main, other, prefer, preview, goTo, buy, customer, subscriptions } = await startWithSeats(mode);
    for (const subscription of [main, other]) await prefer(subscription, { enabled: false });
    expect(await refusal(preview())).toBe("400 2136");
    await goTo("2027-06-01T00:00:00Z");
    expect(await refusal(preview())).toBe("400 2136");
    await buy(1);
    expect((await customer()).cotermDate).toBe("2028-06-01");
    expect(await subscriptions()).toMatchObject([{ status: "1000", currentQuantity: 1 }, { status: "1004" }]);
  });

  test("a product is scheduled from 30 to 3 days before the anniversary, and starts on it", async () => {
    const { adobe, customerId, buy, goTo } = await startAdobe(mode);
    const schedule = (offerId) =>
      adobe.subscriptions.create(customerId, { offerId, autoRenewal: { enabled: true, renewalQuantity: 7 } });
    expect(await refusal(schedule(OTHER_OFFER))).toBe("400 2129");
    await buy(1);
    expect(await refusal(schedule(OTHER_OFFER))).toBe("400 3122");
    await goTo("2027-01-12T23:59:59Z");
    expect(await refusal(schedule(OFFER))).toBe("400 2129");
    const { subscriptionId, ...scheduled } = await schedule(OTHER_OFFER);
    expect(scheduled).toMatchObject({ status: "1009", currentQuantity: 0, renewalDate: "2027-01-15" });
    await goTo("2027-01-13T00:00:00Z");
    expect(await refusal(schedule(THIRD_OFFER))).toBe("400 3122");
    await goTo("2027-01-15T00:00:00Z");
    expect(await adobe.subscriptions.get(customerId, subscriptionId)).toMatchObject({
      status: "1000",
      currentQuantity: 7,
      currencyCode: "USD",
    });
  });
});
