import { type Bytes, utf8 } from "../../runtime/bytes.js";
import { SignatureError } from "../../runtime/errors.js";

function importSecret(name: string, secret: unknown): Promise<CryptoKey> {
  if (typeof secret !== "string" || secret === "") throw new TypeError(`${name} is missing: pass a non-empty string`);
  return crypto.subtle.importKey("raw", utf8(secret), { name: "HMAC", hash: "SHA-256" }, false, ["sign", "verify"]);
}

/** The hex HMAC-SHA256 of a message. `name` is the option that the secret came from. */
export async function hmacHex(name: string, secret: string | undefined, message: Bytes): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.sign("HMAC", await importSecret(name, secret), message));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export interface Claim {
  /** Where the signature came from, for messages. */
  source: string;
  signature: unknown;
  message: Bytes;
}

/** Whether any of the secrets made the signature. WebCrypto compares in constant time. */
export async function hmacHolds(
  name: string,
  secrets: unknown[],
  { source, signature, message }: Claim,
): Promise<boolean> {
  // Between rotations, the variable for the old secret is unset or empty.
  const given = secrets.filter(Boolean);
  const keys = await Promise.all(
    (given.length > 0 ? given : [undefined]).map(async (each) => importSecret(name, each)),
  );
  if (signature === undefined || signature === "") throw new SignatureError(`${source} is missing or empty.`);
  if (typeof signature !== "string" || !/^[0-9a-f]{64}$/i.test(signature)) {
    throw new SignatureError(`${source} is not 64 hex digits, so Razorpay did not make it.`);
  }
  const digest = Uint8Array.from(signature.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
  const verdicts = await Promise.all(keys.map((key) => crypto.subtle.verify("HMAC", key, digest, message)));
  return verdicts.includes(true);
}
