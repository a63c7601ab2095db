import type { WebhookEvent } from "../../../generated/razorpay/schemas.js";
import { utf8 } from "../../runtime/bytes.js";
import { SignatureError } from "../../runtime/errors.js";
import { eventText, parseEvent, readDelivery } from "../../runtime/webhook-input.js";
import type { PlatformWebhook, SignedWebhook, WebhookInput } from "../../runtime/webhook-types.js";
import { hmacHex, hmacHolds } from "./hmac.js";

/**
 * Verifies a webhook and gives its event. Razorpay can deliver an event twice, and `id` is the same each time.
 * Redeliveries keep the old secret after a rotation, so pass both for a day. Unset members of that list are ignored.
 *
 * @throws {SignatureError} if the signature does not hold.
 */
export async function verifyWebhook(
  input: WebhookInput | PlatformWebhook,
  options: { secret: string | undefined | readonly (string | undefined)[] },
): Promise<{ id: string | undefined; event: WebhookEvent }> {
  const { bytes, header } = await readDelivery(input);
  const claim = {
    source: "The X-Razorpay-Signature header",
    signature: header("x-razorpay-signature"),
    message: bytes,
  };
  if (!(await hmacHolds("secret", [options?.secret].flat(), claim))) {
    throw new SignatureError(
      "The signature does not match. Pass the raw body, not one that was parsed and written again, and the webhook's own secret, not the key secret.",
    );
  }
  return { id: header("x-razorpay-event-id"), event: parseEvent(bytes) };
}

/** Signs an event as Razorpay would, for your tests. The default `id` is a random one. */
export async function signWebhook(
  event: string | object,
  options: { secret: string | undefined; id?: string },
): Promise<SignedWebhook> {
  const body = eventText(event);
  const headers = {
    "content-type": "application/json",
    "x-razorpay-signature": await hmacHex("secret", options?.secret, utf8(body)),
    "x-razorpay-event-id": options.id ?? crypto.randomUUID(),
  };
  return { method: "POST", headers, body };
}
