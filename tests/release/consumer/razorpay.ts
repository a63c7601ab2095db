import { equal, rejects } from "node:assert/strict";
import { ApiError, createRazorpay, signWebhook, verifyWebhook } from "commerce-contracts/razorpay";
import { baseUrl } from "./given.js";

// A project that emits declarations, as NestJS does, has to be able to name the type of this.
export const razorpay = createRazorpay({ keyId: "id", keySecret: "secret", baseUrl });

export async function use() {
  equal((await razorpay.orders.create({ amount: 5000, currency: "INR" })).id, "done");
  await rejects(razorpay.orders.get("missing"), ApiError);

  const delivery = await signWebhook({ event: "payment.captured" }, { secret: "hook" });
  const { event } = await verifyWebhook({ ...delivery, body: Buffer.from(delivery.body) }, { secret: "hook" });
  equal(event.event, "payment.captured");
}

// @ts-expect-error: the types are real ones
export const misspelt = () => razorpay.orders.create({ amount: 5000, currency: "INR", reciept: "1" });
