import { createHmac } from "node:crypto";

/** The hex HMAC-SHA256 that Razorpay signs webhooks and checkout fields with. */
export function sign(secret: string, text: string): string {
  return createHmac("sha256", secret).update(text).digest("hex");
}
