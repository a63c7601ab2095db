import { equal, rejects } from "node:assert/strict";
import { ApiError, createRevenueMonster, signWebhook, verifyWebhook } from "commerce-contracts/revenue-monster";
import { baseUrl, privateKey, publicKey } from "./given.js";

export const rm = createRevenueMonster({ clientId: "id", clientSecret: "secret", privateKey, baseUrl });

export async function use() {
  equal((await rm.stores.get("1")).code, "SUCCESS");
  await rejects(rm.stores.get("missing"), ApiError);

  const delivery = await signWebhook({ eventType: "PAYMENT_WEB_ONLINE" }, { privateKey });
  equal((await verifyWebhook(delivery, { publicKey })).event.eventType, "PAYMENT_WEB_ONLINE");
}
