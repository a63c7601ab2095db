import { RMSDK } from "rm-api-sdk";
import { expect, test } from "vitest";
import { serveHandler } from "../support/harness.js";
import { orderOf, startRevenueMonster, URLS } from "./support.js";

test("rm-api-sdk makes a checkout, and refunds it once it is paid", async () => {
  const { emulator, clientOptions, events, storeId } = await startRevenueMonster("in process");
  // The SDK needs a socket. This one leads to the harness's fetch, so that the SDK's traffic is checked as well.
  const { origin } = new URL(await serveHandler(clientOptions.fetch));
  const { clientId, clientSecret, privateKey } = clientOptions;
  const sdk = RMSDK({ clientId, clientSecret, privateKey, timeout: 10_000 });
  // Its hosts are no option. It sends to each instance's baseURL, and signs openApiUrl.
  Object.assign(sdk.oauthInstance.defaults, { baseURL: `${origin}/v1`, proxy: false });
  Object.assign(sdk.openApiInstance.defaults, { baseURL: `${origin}/v3`, proxy: false });
  sdk.Payment.openApiUrl = `${origin}/v3`;

  const { refreshToken } = await sdk.getClientCredentials();
  const { accessToken } = await sdk.refreshToken(refreshToken);
  const order = { ...orderOf("sdk-1"), detail: "Beans & <filters>", additionalData: "" };
  const params = { storeId, order, type: "WEB_PAYMENT", method: [], layoutVersion: "v3", ...URLS };
  const { item: checkout } = await sdk.Payment.createWebPayment(accessToken, params);
  await emulator.pay(checkout.checkoutId);

  const { transactionId } = events[0].data;
  const refund = { type: "FULL", currencyType: "MYR", amount: 4900 };
  const { item: refunded } = await sdk.Payment.refund(accessToken, { transactionId, refund, reason: "Returned" });
  expect(refunded).toMatchObject({ status: "FULL_REFUNDED", balanceAmount: 0, order: { detail: order.detail } });
  expect((await sdk.Payment.getPaymentTransactionByOrderId(accessToken, order.id)).item).toEqual(refunded);
});
