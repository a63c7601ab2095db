import { expect, onTestFinished, test, vi } from "vitest";
import { startEmulatedShop } from "../../examples/shop/emulated.js";
import { createRazorpayEmulator } from "../../src/emulator/index.js";
import { createRazorpay, verifyOrderSignature } from "../../src/providers/razorpay/index.js";
import { NOW, serveHandler } from "../emulator/support/harness.js";
import { useChromium } from "../support/browser.js";

const open = useChromium();
const MARKUP = '<img src=x onerror="throw 1"></script>';
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

async function openShop() {
  const shipped = [];
  const shop = await startEmulatedShop(({ id }) => shipped.push(id), 1);
  onTestFinished(shop.close);
  return { ...shop, shipped, page: await open(shop.url) };
}

async function serveEmulator(options) {
  const emulator = createRazorpayEmulator({ now: NOW, ...options });
  const { url, close } = await emulator.listen();
  onTestFinished(close);
  return { emulator, url, razorpay: createRazorpay(emulator.clientOptions) };
}

/** A blank page of another origin with Checkout open on a new order. `posts` gets each form that comes to its server. */
async function openCheckout(options, terms) {
  const { emulator, url, razorpay } = await serveEmulator();
  const order = await razorpay.orders.create({ amount: 5000, currency: "INR", ...terms });
  const posts = [];
  const home = await serveHandler(async (request) => {
    if (request.method === "POST") posts.push(Object.fromEntries(await request.formData()));
    return new Response(`<script src="${url}/v1/checkout.js"></script><body>`, {
      headers: { "content-type": "text/html" },
    });
  });
  const page = await open(home);
  await page.evaluate(
    (given) => {
      window.heard = [];
      const hear = (name) => (value) => window.heard.push([name, value]);
      const checkout = new window.Razorpay({
        ...given,
        handler: hear("handler"),
        modal: { ondismiss: hear("dismiss") },
      });
      checkout.on("payment.failed", hear("failed"));
      checkout.open();
    },
    { key: emulator.clientOptions.keyId, order_id: order.id, ...options },
  );
  const heard = async (count) => {
    await page.waitForFunction((length) => window.heard.length >= length, count);
    return page.evaluate(() => window.heard);
  };
  return { page, order, posts, heard, razorpay, keys: emulator.clientOptions };
}

test("the shop's checkout fails, is tried again, and is refunded", async () => {
  const { page, shipped, emulator } = await openShop();
  await press(page, "Buy now");
  await page.getByRole("dialog").getByText("₹849.00").waitFor();
  await page.getByLabel("Reason").selectOption("insufficient_fund");
  await press(page, "Fail");
  await page.getByRole("alert").getByText("insufficient account balance").waitFor();
  expect(shipped).toEqual([]);

  await page.getByLabel("Method").selectOption("upi");
  await press(page, "Pay");
  await page.getByText("Your tea is on its way").waitFor();
  await press(page, "Refund");
  await page.getByText(/order_\w+: refunded/).waitFor();
  await emulator.webhooks.flush();
  expect(shipped).toHaveLength(1);
});

test("the shop's payment link is cancelled, fails, and is paid", async () => {
  const { page, shipped, url } = await openShop();
  await press(page, "Get a payment link");
  await page.getByText("This is an emulator").waitFor();
  await press(page, "Cancel");
  await page.getByText("nothing was paid").waitFor();
  await press(page, "Fail");
  await page.getByText("Payment failed").waitFor();
  await press(page, "Pay");
  await page.getByText(/plink_\w+: paid/).waitFor();
  expect([page.url(), shipped.length]).toEqual([`${url}/`, 1]);
});

test("Checkout passes on what the page gave it, as text, and pays once for a double click", async () => {
  const options = {
    name: MARKUP,
    description: MARKUP,
    notes: { cart: 7 },
    prefill: { email: "tea@lotus-tea.example", method: "wallet" },
  };
  const { page, heard, razorpay, keys } = await openCheckout(options, { partial_payment: true });
  await page.getByRole("heading", { name: MARKUP }).waitFor();
  await page.getByLabel("Amount").fill("2000");
  await page.getByRole("button", { name: "Pay" }).evaluate((button) => [button.click(), button.click()]);
  const [[name, fields]] = await heard(1);
  expect(name).toBe("handler");
  await verifyOrderSignature(fields, keys);
  expect((await razorpay.payments.list()).items).toMatchObject([
    { amount: 2000, method: "wallet", email: "tea@lotus-tea.example", description: MARKUP, notes: { cart: "7" } },
  ]);
});

test("with retries off, a failure dismisses Checkout", async () => {
  const { page, heard, order } = await openCheckout({ retry: { enabled: false } });
  await press(page, "Fail");
  expect(await heard(2)).toMatchObject([
    ["failed", { error: { reason: "payment_failed", metadata: { order_id: order.id } } }],
    ["dismiss", undefined],
  ]);
  expect(await page.getByRole("dialog").count()).toBe(0);
});

test("callback_url gets the signed fields, and with redirect a failure too", async () => {
  const paid = await openCheckout({ callback_url: "/paid" });
  await press(paid.page, "Pay");
  await paid.page.waitForURL("**/paid");
  await verifyOrderSignature(paid.posts[0], paid.keys);

  const failed = await openCheckout({ callback_url: "/paid", redirect: true });
  await press(failed.page, "Fail");
  await failed.page.waitForURL("**/paid");
  expect(failed.posts).toMatchObject([
    { "error[code]": "BAD_REQUEST_ERROR", "error[metadata]": expect.stringContaining(failed.order.id) },
  ]);
});

test.each([
  [{ key: "rzp_test_other" }, "another key"],
  [{ order_id: undefined }, "Pass order_id"],
])("Checkout with %j says why it cannot pay, and can be closed", async (options, words) => {
  const { page, heard } = await openCheckout(options);
  await page.getByRole("alert").getByText(words).waitFor();
  await page.keyboard.press("Escape");
  expect(await heard(1)).toEqual([["dismiss", undefined]]);
});

test("a payment page keeps text as text, asks for no card, and fits a phone", async () => {
  const { razorpay } = await serveEmulator();
  const link = await razorpay.paymentLinks.create({
    amount: 5000,
    currency: "INR",
    description: MARKUP,
    accept_partial: true,
  });
  const page = await open(link.short_url, { viewport: { width: 360, height: 700 } });
  await page.getByRole("heading", { name: MARKUP }).waitFor();
  expect(await page.locator("input").evaluateAll((inputs) => inputs.map(({ name }) => name))).toEqual(["amount"]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await page.getByLabel("Amount").fill("2000");
  await press(page, "Pay");
  await page.getByText("Paid, with pay_").waitFor();
  await page.reload();
  expect(await razorpay.paymentLinks.get(link.id)).toMatchObject({ status: "partially_paid", amount_paid: 2000 });
});

test("the inspector shows objects, calls and deliveries, and pays, resends and advances", async () => {
  const { emulator, url, razorpay } = await serveEmulator({ webhook: { handler: () => new Response() } });
  const page = await open(`${url}/_emulator/`, { viewport: { width: 360, height: 700 } });
  const order = await razorpay.orders.create({ amount: 5000, currency: "INR", notes: { a: MARKUP } });
  await page.getByText("orders.create").waitFor();
  await page.getByText(order.id, { exact: true }).click();
  await page.getByText("onerror").waitFor();

  await press(page, `Pay ${order.id}`);
  await press(page, "Resend order.paid");
  await page.getByText("attempt 2").waitFor();
  await press(page, "Advance 1 day");
  await vi.waitFor(() => expect(emulator.clock.now().toISOString()).toBe("2026-01-16T10:00:00.000Z"), 10_000);
  await page.getByText("2026-01-16 10:00:00 UTC").waitFor();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
