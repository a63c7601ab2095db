import { nodeCrypto } from "../../contract/crypto.js";

/** The hex HMAC-SHA256 that Razorpay signs webhooks and checkout fields with. */
export function sign(secret: string, text: string): string {
  return nodeCrypto().createHmac("sha256", secret).update(text).digest("hex");
}
