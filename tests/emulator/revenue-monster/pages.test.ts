import { expect, test } from "vitest";
import { orderOf, plainShop, URLS } from "./support.js";

function visitor() {
  const shop = plainShop();
  const { fetch } = shop.emulator;
  const submit = (url, form) => fetch(url, { method: "POST", body: new URLSearchParams(form) });
  return {
    ...shop,
    submit,
    textOf: async (url) => (await fetch(url)).text(),
    /** Where a choice sends the browser. */
    choose: async (url, choice) => (await submit(url, { choice })).headers.get("location"),
  };
}

test.each([
  ["pay", "SUCCESS", ""],
  ["fail", "FAILED", "&reason=The+payment+was+declined"],
  ["cancel", "CANCELLED", ""],
])("%s ends a checkout as %s, for good", async (choice, status, reason) => {
  const { rm, checkout, choose, textOf } = visitor();
  const { url, checkoutId } = await checkout({ order: orderOf("A1") });
  const back = `${URLS.redirectUrl}?status=${status}&orderId=A1${reason}`;
  expect(await choose(url, choice)).toBe(back);
  for (const again of ["pay", "fail", "cancel"]) expect(await choose(url, again)).toBe(back);
  expect((await rm.onlinePayments.get({ checkoutId })).item.status).toBe(status);
  expect((await rm.transactions.list()).items).toHaveLength(choice === "cancel" ? 0 : 1);
  expect(await textOf(url)).toContain(`has ended as ${status}`);
});

test("a payer who is too late goes back unpaid, to an app as well", async () => {
  const { emulator, checkout, choose } = visitor();
  const { url } = await checkout({ order: orderOf("A1"), redirectUrl: "shop://done" });
  await emulator.clock.advance({ minutes: 10 });
  expect(await choose(url, "pay")).toBe("shop://done?status=EXPIRED&orderId=A1");
});

test("a customer can bind a card after failing and cancelling, and is charged once", async () => {
  const { rm, recurring, choose } = visitor();
  const { id, paymentUrl } = await recurring({ recurringInterval: "DAILY" });
  const statuses = [];
  for (const choice of ["fail", "cancel", "pay", "pay"]) {
    const { searchParams } = new URL(await choose(paymentUrl, choice));
    expect(searchParams.get("customerId")).toBe(id);
    statuses.push(searchParams.get("status"));
  }
  expect(statuses).toEqual(["FAILED", "CANCELLED", "SUCCESS", "SUCCESS"]);
  expect((await rm.customers.listOrders(id)).items).toHaveLength(1);
});

test("the page offers the picked method first, and refuses one that is not on offer", async () => {
  const { rm, checkout, submit, textOf } = visitor();
  const { url, checkoutId } = await checkout({ method: ["TNG_MY", "GRABPAY_MY"] });
  await rm.onlinePayments.checkout({ checkoutId, type: "URL", method: "GRABPAY_MY" });
  expect((await textOf(url)).match(/(?<=<option>)\w+/g)).toEqual(["GRABPAY_MY", "TNG_MY"]);
  expect((await submit(url, { choice: "pay", method: "FPX_MY" })).status).toBe(400);
  expect((await submit(`${url}0`, { choice: "pay" })).status).toBe(404);
  expect((await rm.transactions.list()).items).toMatchObject([{ status: "IN_PROCESS", method: "GRABPAY" }]);
});

test.each([" JavaScript:alert('<b>')", "data:text/html,<b>"])("a redirectUrl of %s stays text", async (redirectUrl) => {
  const { checkout, submit } = visitor();
  const { url } = await checkout({ redirectUrl, order: { ...orderOf("A1"), title: "<b>Beans" } });
  const response = await submit(url, { choice: "pay" });
  expect([response.status, response.headers.get("location")]).toEqual([200, null]);
  expect(await response.text()).not.toContain("<b>");
});
