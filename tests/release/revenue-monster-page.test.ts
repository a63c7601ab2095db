import { expect, onTestFinished, test } from "vitest";
import { verifyWebhook } from "../../src/providers/revenue-monster/index.js";
import { orderOf, plainShop } from "../emulator/revenue-monster/support.js";
import { serveHandler } from "../emulator/support/harness.js";
import { useChromium } from "../support/browser.js";

const open = useChromium();
const PHONE = { viewport: { width: 360, height: 640 } };

/** An emulator that listens, and a shop on loopback that takes its callbacks and its returning payers. */
async function startShop() {
  const shop = plainShop();
  const events = [];
  const hook = await serveHandler(async (request) => {
    if (request.method === "POST") {
      events.push((await verifyWebhook(request, { publicKey: shop.emulator.serverPublicKey })).event);
    }
    return new Response("Thank you", { headers: { "content-type": "text/plain" } });
  });
  const server = await shop.emulator.listen();
  onTestFinished(server.close);
  return { ...shop, server, events, urls: { notifyUrl: hook, redirectUrl: new URL("/done", hook).href } };
}

test("a checkout is paid on a phone, and the shop hears of it both ways", async () => {
  const { emulator, rm, checkout, server, events, urls } = await startShop();
  const { url } = await checkout({ ...urls, order: { ...orderOf("web-1"), title: "<i>Kopi</i> & toast" } });
  const page = await open(url, PHONE);
  expect(await page.getByRole("heading").textContent()).toBe("<i>Kopi</i> & toast");
  expect(await page.locator("main").textContent()).toMatch(/emulator of Revenue Monster.*49\.00/s);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);

  await page.getByLabel("Method").selectOption("TNG_MY");
  await page.getByRole("button", { name: "Pay" }).click();
  await page.waitForURL(`${urls.redirectUrl}?status=SUCCESS&orderId=web-1`);
  await emulator.webhooks.flush();
  const { item } = await rm.transactions.getByOrder("web-1");
  expect(item).toMatchObject({ status: "SUCCESS", method: "TNG" });
  expect(events).toEqual([{ eventType: "PAYMENT_WEB_ONLINE", data: item }]);

  await page.goto(`${server.url}/_emulator/`);
  await page.getByText(item.transactionId).first().waitFor({ state: "attached" });
});

test("a customer binds a card, and is charged for the first time", async () => {
  const { emulator, recurring, events, urls } = await startShop();
  const { id, paymentUrl } = await recurring({ ...urls, productName: "Coffee club", recurringInterval: "DAILY" });
  const page = await open(paymentUrl, PHONE);
  await page.getByRole("button", { name: "Bind a test card" }).click();
  await page.waitForURL(`${urls.redirectUrl}?status=SUCCESS&customerId=${id}`);
  await emulator.webhooks.flush();
  expect(events).toMatchObject([{ eventType: "RECURRING_PAYMENT", data: { customerId: id, amount: 120 } }]);
});
