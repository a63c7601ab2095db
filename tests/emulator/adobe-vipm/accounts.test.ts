import { describe, expect, test } from "vitest";
import { collect, errorOf } from "../../support/server.js";
import { MODES } from "../support/harness.js";
import { ABROAD, ADDRESS, orderOf, profile, refusal, startAdobe } from "./support.js";

const names = ({ accounts }) => accounts.map(({ companyProfile }) => companyProfile.companyName);

describe.each(MODES)("%s", (mode) => {
  test("a reseller is pending until its second read, and then takes some changes", async () => {
    const { adobe, distributorId } = await startAdobe(mode);
    const companyProfile = profile("North Shop");
    expect(await refusal(adobe.resellers.create({ distributorId: "1", companyProfile }))).toBe("400 1114");
    const { resellerId, ...made } = await adobe.resellers.create({ distributorId, companyProfile });
    expect(made).toMatchObject({ status: "1002", companyProfile: { marketSegments: ["COM"] } });
    const update = (more) =>
      adobe.resellers.update(resellerId, {
        externalReferenceId: "R-1",
        companyProfile: { ...companyProfile, marketSegments: ["COM", "EDU"], ...more },
      });
    expect(await refusal(update())).toBe("400 1125");
    expect(names(await adobe.resellers.list({ status: "1002" }))).toEqual(["North Shop"]);
    expect((await adobe.resellers.get(resellerId)).status).toBe("1002");
    expect((await adobe.resellers.get(resellerId)).status).toBe("1000");

    const school = { resellerId, companyProfile: profile("A School", { marketSegment: "EDU" }) };
    expect(await refusal(adobe.customers.create(school))).toBe("400 2135");
    const updated = await update({ address: { ...ADDRESS, city: "Davis" } });
    expect(updated).toMatchObject({ externalReferenceId: "R-1", companyProfile: { address: { city: "Davis" } } });
    expect((await adobe.customers.create(school)).companyProfile.marketSegment).toBe("EDU");

    expect(await refusal(update({ marketSegments: ["EDU"] }))).toBe("400 5122");
    const { body } = await errorOf(update({ companyName: "South Shop", address: { ...ADDRESS, region: "NY" } }));
    expect(body).toMatchObject({
      code: "1119",
      additionalDetails: ["companyProfile.companyName", "companyProfile.address.region"],
    });
    expect(await adobe.resellers.get(resellerId)).toEqual(updated);
    expect(names(await adobe.resellers.list())).toEqual(["North Shop", "Sample Reseller"]);
    expect(await refusal(adobe.resellers.get("1"))).toBe("404 1115");
  });

  test("a customer is active after a minute, and keeps its name and its contacts' names", async () => {
    const { adobe, emulator, resellerId } = await startAdobe(mode);
    const companyProfile = profile("Acme Ltd");
    expect(await refusal(adobe.customers.create({ resellerId: "1", companyProfile }))).toBe("404 1115");
    const { customerId, ...made } = await adobe.customers.create({ resellerId, companyProfile });
    expect(made).toMatchObject({ status: "1002", cotermDate: "", creationDate: "2026-01-15T10:00:00Z" });
    const update = (more) => adobe.customers.update(customerId, { companyProfile: { ...companyProfile, ...more } });
    await emulator.clock.advance({ seconds: 59 });
    expect(await refusal(update())).toBe("400 1125");
    await emulator.clock.advance({ seconds: 1 });

    const contacts = ["ADMIN@example.com", "new@example.com"].map((email) => ({
      firstName: "N",
      lastName: "N",
      email,
    }));
    expect((await update({ contacts, marketSegment: "GOV" })).companyProfile).toMatchObject({
      marketSegment: "GOV",
      contacts: [{ firstName: "Test" }, { firstName: "N" }],
    });
    expect(await refusal(update({ address: { ...ADDRESS, country: "CA" } }))).toBe("400 1119");
    expect((await update({ contacts: [] })).companyProfile.contacts).toHaveLength(2);
    await adobe.orders.create(customerId, orderOf("NEW", [1]));
    expect(await refusal(update({ marketSegment: "COM" }))).toBe("400 1119");
    expect((await update()).companyProfile.marketSegment).toBe("GOV");
    expect(await refusal(adobe.customers.get("1"))).toBe("404 1116");
  });

  test("a duplicate customer turns inactive, and the order that it placed meanwhile fails", async () => {
    const { adobe, resellerId } = await startAdobe(mode);
    const outcomes = [];
    for (const name of ["Twin Ltd", "TWIN LTD"]) {
      const { customerId } = await adobe.customers.create({ resellerId, companyProfile: profile(name) });
      const { orderId } = await adobe.orders.create(customerId, orderOf("NEW", [1]));
      await adobe.orders.get(customerId, orderId);
      const order = await adobe.orders.get(customerId, orderId);
      outcomes.push([(await adobe.customers.get(customerId)).status, order.status]);
    }
    expect(outcomes).toEqual([
      ["1000", "1000"],
      ["1014", "1024"],
    ]);
    expect(names(await adobe.resellers.listCustomers(resellerId, { status: "1004" }))).toEqual(["TWIN LTD"]);
  });

  test("a longer first term is asked for with the account", async () => {
    const { adobe, resellerId } = await startAdobe(mode);
    const create = (cotermDate, marketSegment = "COM") =>
      adobe.customers.create({ resellerId, cotermDate, companyProfile: profile("Long Ltd", { marketSegment }) });
    for (const date of ["2027-01-15", "2029-01-16", "2028-02-30"]) expect(await refusal(create(date))).toBe("400 1117");
    const { customerId } = await create("2030-01-15", "EDU");
    const { orderId } = await adobe.orders.create(customerId, orderOf("NEW", [1]));
    const order = await adobe.orders.wait(customerId, orderId, { "fetch-price": true }, { intervalMs: 1 });
    expect(order.lineItems[0].proratedDays).toBe(1461);
    expect((await adobe.subscriptions.list(customerId)).items[0].renewalDate).toBe("2030-01-15");
  });

  test("customers are listed by name, date and status, in either order, page by page", async () => {
    const { adobe, emulator, resellerId } = await startAdobe(mode);
    for (const name of ["beta (one)", "Alpha One", "Alpha Two"]) {
      await emulator.clock.advance({ days: 1 });
      await adobe.customers.create({ resellerId, companyProfile: profile(name) });
    }
    const list = async (query) => names(await adobe.resellers.listCustomers(resellerId, query));
    expect(await list()).toEqual(["Alpha One", "beta (one)", "Sample Customer"]);
    expect(await list({ status: "1002" })).toEqual(["Alpha Two"]);
    await emulator.clock.advance({ minutes: 1 });
    expect(await list({ "company-name": "alpha*" })).toEqual(["Alpha Two", "Alpha One"]);
    expect(await list({ "company-name": "*a*(one)" })).toEqual(["beta (one)"]);
    expect(await list({ "company-name": "Alpha" })).toEqual([]);
    expect(await list({ "company-name": "Alpha O*One" })).toEqual([]);
    expect(await list({ "sort-by": "companyName", "order-by": "ASC", limit: 2, offset: 1 })).toEqual([
      "Alpha Two",
      "beta (one)",
    ]);
    expect(await list({ "from-created-date": "2026-01-17", "to-created-date": "2026-01-18" })).toEqual(["Alpha One"]);
    expect(await refusal(list({ "from-created-date": "yesterday" }))).toBe("400 1132");
    expect(await refusal(list({ offset: 5 }))).toBe("400 1133");
    expect(await collect(adobe.resellers.listCustomers(resellerId, { limit: 2 }))).toHaveLength(4);
  });

  test("a deployment needs global sales, has seats of its own, and cannot close while it has them", async () => {
    const { adobe, customerId, sellGlobally, buy, place, giveBack, wait, subscriptions } = await startAdobe(mode);
    const { deployments } = adobe;
    expect(await refusal(deployments.create(customerId, ABROAD))).toBe("400 1140");
    expect(await refusal(place("NEW", [{ deploymentId: "1" }]))).toBe("400 1140");
    const deploymentId = await sellGlobally();
    const atHome = { companyProfile: { address: ADDRESS } };
    expect(await refusal(deployments.create(customerId, atHome))).toBe("400 1141");
    expect(await refusal(deployments.update(customerId, deploymentId, atHome))).toBe("400 1119");
    const spare = await deployments.create(customerId, ABROAD);

    const abroad = { deploymentId, currencyCode: "EUR", quantity: 3 };
    const order = await buy(2, abroad);
    expect(await subscriptions()).toMatchObject([
      { currentQuantity: 2, currencyCode: "USD" },
      { currentQuantity: 3, currencyCode: "EUR", deploymentId },
    ]);
    expect(await adobe.orders.get(customerId, order.orderId, { "fetch-price": true })).toEqual(order);
    const preview = adobe.orders.create(customerId, orderOf("PREVIEW", [2, abroad]), {
      query: { "fetch-price": true },
    });
    expect(await refusal(preview)).toBe("400 2148");

    const close = () => deployments.update(customerId, deploymentId, { status: "1004" });
    expect(await refusal(close())).toBe("400 1119");
    await wait(await giveBack(order, { ...abroad, extLineItemNumber: 2 }));
    await close();
    expect(await refusal(place("NEW", [abroad]))).toBe("404 2138");
    expect((await deployments.get(customerId, deploymentId)).status).toBe("1004");
    expect((await deployments.list(customerId, { status: "1000" })).items).toEqual([spare]);
    expect(await collect(deployments.list(customerId, { limit: 1 }))).toHaveLength(2);
    expect(await refusal(deployments.get(customerId, "1"))).toBe("404 2138");
  });
});
