import { describe, expect, test } from "vitest";
import { errorOf } from "../../support/server.js";
import { MODES } from "../support/harness.js";
import { OTHER_OFFER, refusal, startAdobe } from "./support.js";

describe.each(MODES)("%s", (mode) => {
  test("partial returns use up a line, and the order is cancelled with its last line", async () => {
    const { adobe, customerId, buy, giveBack, place, wait, seats, subscriptions, customer } = await startAdobe(mode);
    const order = await buy(10, { offerId: OTHER_OFFER });
    const [{ subscriptionId }, second] = order.lineItems;
    const original = () => adobe.orders.get(customerId, order.orderId);
    const first = await giveBack(order, 4);
    expect(first).toMatchObject({ orderType: "RETURN", status: "1002", referenceOrderId: order.orderId });
    expect(await seats()).toEqual([10, 1]);
    expect(await refusal(giveBack(order, 7))).toBe("422 RETURN_QTY_EXCEEDS_REMAINING");
    expect((await wait(first)).lineItems).toMatchObject([{ quantity: 4, status: "1000", subscriptionId }]);
    expect(await seats()).toEqual([6, 1]);
    expect((await original()).lineItems[0]).toMatchObject({ quantity: 10, remainingQuantity: 6, status: "1000" });
    expect((await customer()).discounts[0].level).toBe("01");

    await wait(await giveBack(order, 6));
    expect(await original()).toMatchObject({ status: "1000", lineItems: [{ status: "1008" }, { status: "1000" }] });
    expect((await subscriptions())[0]).toMatchObject({
      status: "1004",
      currentQuantity: 0,
      autoRenewal: { enabled: false, renewalQuantity: 0 },
    });
    await wait(await place("RETURN", [second], { referenceOrderId: order.orderId }));
    expect((await original()).status).toBe("1008");
    expect(await refusal(giveBack(order, 1))).toBe("400 2133");

    await buy(2);
    expect((await subscriptions())[0]).toMatchObject({
      subscriptionId,
      status: "1000",
      autoRenewal: { enabled: true, renewalQuantity: 2 },
    });
  });

  test("a return must match a complete order, and one bad line leaves the others untouched", async () => {
    const { adobe, customerId, buy, giveBack, place, wait } = await startAdobe(mode);
    const order = await buy(3, 2);
    expect(await refusal(giveBack({ orderId: "1" }, 1))).toBe("404 2115");
    expect(await refusal(giveBack(await place("NEW", [1]), 1))).toBe("400 2116");
    expect(await refusal(giveBack(order, 1, { extLineItemNumber: 3 }))).toBe("400 2131");
    expect(await refusal(giveBack(order, 1, { offerId: "65304578CA02A12" }))).toBe("400 2130");
    expect(await refusal(giveBack(order, 1, { currencyCode: "EUR" }))).toBe("400 2137");
    expect(await refusal(giveBack(order, 1, { deploymentId: "1" }))).toBe("400 1117");
    expect(await refusal(giveBack(order, 2, { extLineItemNumber: 1, quantity: 2 }))).toBe("400 2121");
    expect(await adobe.orders.get(customerId, order.orderId)).toEqual(order);
    expect(await refusal(giveBack(await wait(await giveBack(order, 1)), 1))).toBe("400 2127");
  });

  test("a return that fails leaves its seats to be returned again", async () => {
    const { emulator, buy, giveBack, wait, seats } = await startAdobe(mode);
    const order = await buy(3);
    await emulator.failNextOrder();
    expect((await errorOf(wait(await giveBack(order, 3)))).order.status).toBe("1004");
    expect(await seats()).toEqual([3]);
    await wait(await giveBack(order, 3));
    expect(await seats()).toEqual([0]);
  });

  test("the window closes after 14 days, or with the term", async () => {
    const { emulator, buy, giveBack, goTo, seats } = await startAdobe(mode);
    const order = await buy(3);
    await emulator.clock.advance({ days: 14 });
    await giveBack(order, 1);
    await emulator.clock.advance({ seconds: 1 });
    expect(await refusal(giveBack(order, 1))).toBe("400 2134");

    await goTo("2027-01-14T23:59:30Z");
    const late = await buy(5);
    await giveBack(late, 1);
    await goTo("2027-01-15T00:00:00Z");
    expect(await refusal(giveBack(late, 1))).toBe("400 2134");
    await emulator.clock.advance({ minutes: 1 });
    expect(await seats()).toEqual([6]);
  });
});
