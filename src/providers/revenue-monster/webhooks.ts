import type { WebhookEvent } from "../../../generated/revenue-monster/schemas.js";
import { type Bytes, fromBase64, utf8 } from "../../runtime/bytes.js";
import { SignatureError } from "../../runtime/errors.js";
import { parseJson } from "../../runtime/json.js";
import { eventText, parseEvent, readDelivery } from "../../runtime/webhook-input.js";
import type { PlatformWebhook, SignedWebhook, WebhookInput } from "../../runtime/webhook-types.js";
import { canonicalJson } from "./canonical-json.js";
import { importPublicKey, RSA, readPrivateKey } from "./keys.js";
import type { Pem } from "./pem.js";
import { signatureHeaders, signedText } from "./signature.js";

/**
 * Verifies a callback with the server public key from the portal, and gives its event. A callback can come twice, so
 * act on each transaction once.
 *
 * @throws {SignatureError} if the signature does not hold.
 */
export async function verifyWebhook(
  input: WebhookInput | PlatformWebhook,
  options: { publicKey: Pem | undefined },
): Promise<{ event: WebhookEvent }> {
  const key = await importPublicKey(options?.publicKey);
  const { method, bytes, header } = await readDelivery(input);
  if (bytes.length === 0) {
    throw new SignatureError(
      "The callback has no body, so there is no event to verify. Take it only as a cue to read the entity from the API.",
    );
  }
  const [claimed, nonce, timestamp] = ["X-Signature", "X-Nonce-Str", "X-Timestamp"].map((name) => {
    const value = header(name.toLowerCase());
    if (value) return value;
    throw new SignatureError(`The ${name} header is missing or empty.`);
  }) as [string, string, string];
  const signature = /^sha256 /i.test(claimed) ? fromBase64(claimed.slice("sha256 ".length)) : undefined;
  if (!signature) throw new SignatureError('The X-Signature header is not "sha256" followed by base64.');

  const holds = async (data: Bytes | undefined): Promise<boolean> =>
    data !== undefined &&
    crypto.subtle.verify(RSA, key, signature, signedText({ method, data }, nonce, timestamp)).catch(() => false);
  // The signature is over the canonical form, which need not be the form that was sent.
  if ((await holds(bytes)) || (await holds(canonicalBytes(new TextDecoder().decode(bytes)))))
    return { event: parseEvent(bytes) };
  throw new SignatureError(
    "The signature does not match. Pass the raw body, and the server public key of this environment, not your own public key.",
  );
}

/** Signs an event as Revenue Monster would, for your tests. Verify it with the public half of the same key. */
export async function signWebhook(
  event: string | object,
  options: { privateKey: Pem | undefined },
): Promise<SignedWebhook> {
  const text = eventText(event);
  const data = canonicalBytes(text) ?? utf8(text);
  const body = typeof event === "string" ? text : new TextDecoder().decode(data);
  const key = await readPrivateKey(options?.privateKey)();
  const headers = await signatureHeaders(key, { method: "POST", data });
  return { method: "POST", headers: { "content-type": "application/json", ...headers }, body };
}

function canonicalBytes(text: string): Bytes | undefined {
  const value = parseJson(text);
  try {
    return value === undefined ? undefined : utf8(canonicalJson(value));
  } catch {
    // Anyone can send a body that is nested deeper than the stack.
    return undefined;
  }
}
