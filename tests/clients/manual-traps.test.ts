// Traps that the client cannot remove, so the manual warns of them. Each is real, and the manual's way round it works.
import { createHmac } from "node:crypto";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { createRevenueMonsterEmulator } from "../../src/emulator/index.js";
import { verifyOrderSignature } from "../../src/providers/razorpay/index.js";
import { createRevenueMonster } from "../../src/providers/revenue-monster/index.js";
import { STORE } from "../emulator/revenue-monster/support.js";
import { startRazorpay } from "../emulator/support/razorpay.js";
import { blocksOf, readPage } from "../support/docs.js";

test("a refund whose amount is undefined returns everything, as the manual and the method's comment warn", async () => {
  const { razorpay, paidOrder } = await startRazorpay("in process");
  const { payment } = await paidOrder(50000);
  expect((await razorpay.payments.refund(payment.id, { amount: undefined })).amount).toBe(50000);
  expect(readPage("docs/clients.md")).toContain("A refund with no amount refunds everything");
  expect(readPage("generated/razorpay/methods.ts")).toContain("`undefined` refunds the whole payment");
});

test("a partner's checkout verifies with the client secret as keySecret", async () => {
  const fields = {
    razorpay_order_id: "order_1",
    razorpay_payment_id: "pay_1",
    razorpay_signature: createHmac("sha256", "client-secret").update("order_1|pay_1").digest("hex"),
  };
  await expect(verifyOrderSignature(fields, { keySecret: "client-secret" })).resolves.toBeUndefined();
  await expect(verifyOrderSignature(fields, { keySecret: "other" })).rejects.toMatchObject({ name: "SignatureError" });
  expect(readPage("docs/webhooks.md")).toContain("`client_secret`, so pass that as `keySecret`");
});

describe("Revenue Monster behind a reverse proxy", () => {
  const GATEWAY = "https://gateway.example/";

  /** The gateway is a function, which passes each request to the emulator under the address in its path. */
  function setUp() {
    const emulator = createRevenueMonsterEmulator();
    const { clientId, clientSecret, privateKey } = emulator.clientOptions;
    const gateway = (input, init) => {
      const request = new Request(input, init);
      expect(request.url.startsWith(GATEWAY)).toBe(true);
      return emulator.fetch(new Request(request.url.replace(GATEWAY, "https://"), request));
    };
    const rename = (options) =>
      createRevenueMonster({ clientId, clientSecret, privateKey, ...options }).stores.update(emulator.sample.storeId, {
        ...STORE,
        name: "Kopi Corner",
      });
    return { gateway, rename };
  }

  test("is refused with the proxy as baseUrl, since that address gets signed", async () => {
    const { gateway, rename } = setUp();
    const renaming = rename({ baseUrl: `${GATEWAY}open.revenuemonster.my`, fetch: gateway });
    await expect(renaming).rejects.toMatchObject({ code: "INVALID_REQUEST_SIGNATURE" });
  });

  test("works with the manual's fetch", async () => {
    const { gateway, rename } = setUp();
    const [source] = /^async function viaGateway.*?^}/ms.exec(blocksOf("docs/clients.md", "ts").join(""));
    const viaGateway = new Function("fetch", `${transformSync(source, { loader: "ts" }).code} return viaGateway;`);
    const { item } = await rename({ environment: "production", fetch: viaGateway(gateway) });
    expect(item.name).toBe("Kopi Corner");
  });
});
