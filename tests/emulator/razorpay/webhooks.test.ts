import { describe, expect, test } from "vitest";
import { verifyWebhook } from "../../../src/providers/razorpay/index.js";
import { serveHandler } from "../support/harness.js";
import { RAZORPAY_MODES, refusal, startRazorpay } from "../support/razorpay.js";

const events = { "order.paid": true, "payment.captured": false };

describe.each(RAZORPAY_MODES)("%s", (mode) => {
  test("a webhook gets its own events under its own secret, and a retry keeps the old one", async () => {
    const { razorpay, emulator, paidOrder } = await startRazorpay(mode);
    const heard = [];
    const url = await serveHandler(async (request) => {
      const delivery = { body: await request.text(), headers: request.headers };
      const isOld = await verifyWebhook(delivery, { secret: "old" }).then(
        () => true,
        () => false,
      );
      heard.push(`${(await verifyWebhook(delivery, { secret: ["old", "new"] })).event.event} ${isOld ? "old" : "new"}`);
      return new Response(null, { status: heard.length === 1 ? 400 : 200 });
    });
    const { id } = await razorpay.webhooks.create({ url, events, secret: "old" });
    await paidOrder();
    await razorpay.webhooks.update(id, { url, secret: "new" });
    await emulator.clock.advance({ seconds: 6 });
    await paidOrder();
    await razorpay.webhooks.update(id, { url, active: false });
    await paidOrder();
    expect(heard).toEqual(["order.paid old", "order.paid old", "order.paid new"]);
    expect(JSON.stringify(await razorpay.webhooks.list())).not.toContain('"new"');
  });

  test("a webhook that fails for a day is disabled", async () => {
    const { razorpay, emulator, paidOrder } = await startRazorpay(mode);
    await razorpay.webhooks.create({ url: await serveHandler(() => new Response(null, { status: 404 })), events });
    await paidOrder();
    await emulator.clock.advance({ days: 1 });
    expect((await razorpay.webhooks.list()).items).toMatchObject([{ active: false, secret_exists: false }]);
  });

  test("a URL that is not on loopback is stored, and never called", async () => {
    const { razorpay, emulator, paidOrder } = await startRazorpay(mode);
    const url = "https://shop.invalid/hook";
    await razorpay.webhooks.create({ url, events });
    await paidOrder();
    await emulator.clock.advance({ days: 1 });
    expect(emulator.webhooks.deliveries.filter((each) => each.url === url)).toMatchObject([
      { error: expect.stringMatching(/^not sent/) },
    ]);
    expect(await refusal(razorpay.webhooks.create({ url: "ftp://localhost/", events }))).toBe(
      "400 The url format is invalid.",
    );
  });
});
