import { equal, rejects } from "node:assert/strict";
import { ApiError, createAdobeVipm } from "commerce-contracts/adobe-vipm";
import { baseUrl } from "./given.js";

export const adobe = createAdobeVipm({ clientId: "id", clientSecret: "secret", baseUrl });

export async function use() {
  equal((await adobe.orders.get("1", "2")).orderId, "done");
  await rejects(adobe.orders.get("1", "missing"), ApiError);
}
