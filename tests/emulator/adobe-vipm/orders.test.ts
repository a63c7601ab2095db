import { describe, expect, test } from "vitest";
import { errorOf } from "../../support/server.js";
import { MODES } from "../support/harness.js";
import { OFFER, OTHER_OFFER, orderOf, profile, refusal, startAdobe } from "./support.js";

const WITH_PRICE = { "fetch-price": true };

describe.each(MODES)("%s", (mode) => {
  test("an order goes from pending to complete, and makes a subscription that later orders add to", async () => {
    const { adobe, emulator, customerId, place, subscriptions, customer, seats } = await startAdobe(mode);
    const placed = await place("NEW", [3, { offerId: OTHER_OFFER }], { externalReferenceId: "PO-1" });
    const open = { status: "1002", subscriptionId: "" };
    expect(placed).toMatchObject({ status: "1002", source: "API", lineItems: [open, open] });
    expect(await adobe.orders.get(customerId, placed.orderId)).toEqual(placed);
    expect(await subscriptions()).toEqual([]);

    const order = await adobe.orders.get(customerId, placed.orderId);
    expect(order).toMatchObject({ status: "1000", lineItems: [{ status: "1000", remainingQuantity: 3 }, {}] });
    expect(await adobe.subscriptions.get(customerId, order.lineItems[0].subscriptionId)).toMatchObject({
      offerId: OFFER,
      status: "1000",
      currentQuantity: 3,
      autoRenewal: { enabled: true, renewalQuantity: 3 },
      renewalDate: "2027-01-15",
    });
    expect((await customer()).cotermDate).toBe("2027-01-15");

    await place("NEW", [2]);
    await emulator.clock.advance({ minutes: 1 });
    expect(await seats()).toEqual([5, 1]);
    await adobe.orders.update(customerId, order.orderId, { externalReferenceId: "PO-2" });
    expect(await adobe.orders.get(customerId, order.orderId)).toEqual({ ...order, externalReferenceId: "PO-2" });
  });

  test("an order or a subscription is found under its own customer only", async () => {
    const { adobe, resellerId, buy } = await startAdobe(mode);
    const { orderId, lineItems } = await buy(1);
    const other = await adobe.customers.create({ resellerId, companyProfile: profile("Other Ltd") });
    for (const id of [other.customerId, "1"]) {
      expect(await refusal(adobe.orders.get(id, orderId))).toBe("404 2115");
      expect(await refusal(adobe.subscriptions.get(id, lineItems[0].subscriptionId))).toBe("404 3115");
    }
    expect(await refusal(adobe.orders.list("1"))).toBe("404 1116");
    expect(await refusal(adobe.orders.create("1", orderOf("NEW", [1])))).toBe("404 1116");
  });

  test("a preview gives the level that is due and stores nothing, and the customer keeps a level it earned", async () => {
    const { adobe, customerId, place, buy, customer, subscriptions } = await startAdobe(mode);
    const levelOf = async (...lines) => (await place("PREVIEW", lines)).lineItems[0].offerId.slice(10, 12);
    const levels = await Promise.all([9, 10, 49, 50, 99, 100].map((seats) => levelOf(seats)));
    expect(levels).toEqual(["01", "02", "02", "03", "03", "04"]);
    expect(await levelOf(5, { offerId: OTHER_OFFER, quantity: 5 })).toBe("02");
    expect(await levelOf({ offerId: "65304578CA04A12" })).toBe("01");
    expect(await place("PREVIEW", [1])).toMatchObject({ orderId: "", status: "", lineItems: [{ status: "" }] });
    expect((await adobe.orders.list(customerId)).items).toEqual([]);

    expect(await refusal(place("NEW", [{ offerId: "65304578CA03A12", quantity: 49 }]))).toBe("400 2129");
    await buy({ offerId: "65304578CA03A12", quantity: 50 });
    expect((await customer()).discounts).toEqual([{ offerType: "LICENSE", level: "03" }]);
    expect(await levelOf(1)).toBe("03");
    expect((await subscriptions())[0].offerId).toBe(OFFER);
  });

  test("prices add up, follow the days that are left, and show only on a complete order", async () => {
    const { adobe, emulator, customerId, buy, place, wait, giveBack } = await startAdobe(mode);
    const priced = ({ orderId }) => adobe.orders.get(customerId, orderId, WITH_PRICE);
    expect((await priced(await buy(2))).lineItems[0]).toMatchObject({
      proratedDays: 365,
      pricing: { partnerPrice: 456, discountedPartnerPrice: 456, netPartnerPrice: 456, lineItemPartnerPrice: 912 },
    });
    await emulator.clock.advance({ days: 275 });
    const body = orderOf("PREVIEW", [7, { offerId: OTHER_OFFER, quantity: 3 }]);
    const preview = await adobe.orders.create(customerId, body, { query: WITH_PRICE });
    expect(preview).toMatchObject({
      lineItems: [
        { proratedDays: 90, pricing: { partnerPrice: 433.2, netPartnerPrice: 106.82, lineItemPartnerPrice: 747.74 } },
        { proratedDays: 90, pricing: { partnerPrice: 444.6, netPartnerPrice: 109.63, lineItemPartnerPrice: 328.89 } },
      ],
      pricingSummary: [{ totalLineItemPartnerPrice: 1076.63, currencyCode: "USD" }],
    });

    const lines = preview.lineItems.map(({ offerId, quantity }) => ({ offerId, quantity }));
    const order = await place("NEW", lines);
    expect(await priced(order)).toEqual(order);
    expect(await wait(order)).not.toHaveProperty("pricingSummary");
    await emulator.clock.advance({ days: 10 });
    expect((await priced(order)).pricingSummary).toEqual(preview.pricingSummary);
    await wait(await giveBack(order, { ...lines[0], quantity: 2 }));
    const { items } = await adobe.orders.list(customerId, WITH_PRICE);
    expect(items.map((each) => each.pricingSummary[0].totalLineItemPartnerPrice)).toEqual([213.64, 1076.63, 912]);
  });

  test("a bad line is refused with its own code in an order and in its preview, and changes nothing", async () => {
    const { adobe, customerId, place, buy, seats } = await startAdobe(mode);
    await buy(1);
    const cases = [
      ["400 2122", [1, { offerId: "PHOTOSHOP" }]],
      ["400 2122", [{ offerId: "65304578CA00A12" }]],
      ["400 2121", [1, { extLineItemNumber: 1 }]],
      ["400 2120", [10_001]],
      ["400 2120", [{ offerId: OTHER_OFFER, quantity: 200_001 }]],
      ["400 2137", [{ currencyCode: "EUR" }]],
      ["400 2128", [1], { currencyCode: "EUR" }],
      ["400 1122", [1], { currencyCode: undefined }],
    ];
    for (const [expected, ...order] of cases) {
      for (const type of ["NEW", "PREVIEW"]) expect(await refusal(place(type, ...order))).toBe(expected);
    }
    expect((await adobe.orders.list(customerId)).totalCount).toBe(1);
    expect(await seats()).toEqual([1]);
  });

  test("an open order holds its product's currency, and lets go of it when it fails", async () => {
    const { emulator, place, wait, subscriptions } = await startAdobe(mode);
    const inEuros = () => place("NEW", [1], { currencyCode: "EUR" });
    await emulator.failNextOrder();
    const doomed = await place("NEW", [1, 2]);
    expect(await refusal(inEuros())).toBe("400 2128");
    await errorOf(wait(doomed));
    await wait(await inEuros());
    expect(await subscriptions()).toMatchObject([{ currencyCode: "EUR" }]);
  });

  test("failNextOrder fails one placed order each time, which then gives no seats and starts no term", async () => {
    const { emulator, place, buy, customer, seats } = await startAdobe(mode);
    await emulator.failNextOrder("1022");
    await emulator.failNextOrder();
    await place("PREVIEW", [1]);
    await errorOf(place("NEW", [10_001]));
    for (const status of ["1022", "1004"]) {
      const error = await errorOf(buy(20));
      expect(error).toMatchObject({ name: "OrderFailedError", order: { status, lineItems: [{ status }] } });
    }
    expect(await customer()).toMatchObject({ cotermDate: "", discounts: [{ level: "01" }] });
    await buy(1);
    expect(await seats()).toEqual([1]);
    await expect(emulator.failNextOrder("1000")).rejects.toThrow(/status: "1000" is not an allowed value/);
  });

  test("what is not emulated answers 501 and says what it is", async () => {
    const { adobe, customerId, resellerId, place, buy } = await startAdobe(mode);
    const [{ subscriptionId }] = (await buy({ flexDiscountCodes: [] })).lineItems;
    const cancellingItems = [{ extLineItemNumber: 1, referenceLineItemNumber: 1, subscriptionId, quantity: 1 }];
    const companyProfile = profile("Big Agency");
    const benefits = [{ type: "LARGE_GOVERNMENT_AGENCY" }];
    const linkedMembership = { type: "STANDARD", name: "Group" };
    const calls = {
      SWITCH: () => place("SWITCH", [1], { cancellingItems }),
      flexDiscountCodes: () => place("NEW", [{ flexDiscountCodes: ["SALE"] }]),
      discountCode: () => place("PREVIEW", [{ discountCode: "HVD_L18_PRE" }]),
      consumables: () => place("NEW", [{ offerId: "65322435CAT1A12" }]),
      "high-growth": () => place("NEW", [{ offerId: "65324918CA14X12" }]),
      benefits: () => adobe.customers.create({ resellerId, companyProfile, benefits }),
      linkedMembership: () => adobe.customers.update(customerId, { companyProfile, linkedMembership }),
      renewalCode: () =>
        adobe.subscriptions.update(customerId, subscriptionId, { autoRenewal: { renewalCode: "MOQ_100" } }),
      "fetch-recommendations": () => adobe.orders.list(customerId, { "fetch-recommendations": true }),
      "transfers.get": () => adobe.transfers.get("1"),
    };
    for (const [what, call] of Object.entries(calls)) {
      expect(await errorOf(call())).toMatchObject({ status: 501, message: expect.stringContaining(what) });
    }
  });
});
