import { type Bytes, toBase64, utf8 } from "../../runtime/bytes.js";
import { RSA } from "./keys.js";

export interface Signed {
  method: string;
  /** The full URL of a call. A callback is signed without one. */
  url?: string;
  data?: Bytes;
}

/** The text that is signed. Its members are in alphabetical order, and nothing in it is URL-encoded. */
export function signedText({ method, url, data }: Signed, nonce: string, timestamp: string): Bytes {
  const members = {
    data: data && toBase64(data),
    method: method.toLowerCase(),
    nonceStr: nonce,
    requestUrl: url,
    signType: "sha256",
    timestamp,
  };
  const given = Object.entries(members).filter(([, value]) => value);
  return utf8(given.map(([name, value]) => `${name}=${value}`).join("&"));
}

/** Signs with a new nonce and the present time. */
export async function signatureHeaders(key: CryptoKey, signed: Signed): Promise<Record<string, string>> {
  const nonce = crypto.randomUUID().replaceAll("-", "");
  const timestamp = String(Math.floor(Date.now() / 1000));
  const signature = await crypto.subtle.sign(RSA, key, signedText(signed, nonce, timestamp));
  return {
    "x-nonce-str": nonce,
    "x-timestamp": timestamp,
    "x-signature": `sha256 ${toBase64(new Uint8Array(signature))}`,
  };
}
