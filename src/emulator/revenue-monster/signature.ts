// This follows Revenue Monster's page on signatures and shares nothing with the client's signer, so each checks the other.
import { type KeyObject, sign, verify } from "node:crypto";

/** What a signature covers. */
export interface Signable {
  /** The body in its sorted form. It is empty if there is none. */
  json: string;
  method: string;
  nonce: string;
  /** A callback has none. */
  url?: string;
  timestamp: string;
}

/** Go's encoder writes these as escapes. The page names the first three. */
const ESCAPED = /[<>&\u2028\u2029]/g;

/** Compact JSON, with the keys of each object in the order of their bytes. */
export function sortedJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(sortedJson).join(",")}]`;
  if (typeof value !== "object" || value === null) {
    return JSON.stringify(value).replace(ESCAPED, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
  }
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
  return `{${members.map(([name, member]) => `${sortedJson(name)}:${sortedJson(member)}`).join(",")}}`;
}

export function base64Of(text: string): string {
  return Buffer.from(text).toString("base64");
}

export function plainTextOf({ json, method, nonce, url, timestamp }: Signable): string {
  const parts = [
    json && `data=${base64Of(json)}`,
    `method=${method.toLowerCase()}`,
    `nonceStr=${nonce}`,
    url && `requestUrl=${url}`,
    "signType=sha256",
    `timestamp=${timestamp}`,
  ];
  return parts.filter(Boolean).join("&");
}

/** The value of `X-Signature`. */
export function signatureOf(message: Signable, privateKey: KeyObject): string {
  return `sha256 ${sign("sha256", Buffer.from(plainTextOf(message)), privateKey).toString("base64")}`;
}

export function signatureHolds(header: string, message: Signable, publicKey: KeyObject): boolean {
  const signature = /^sha256 ([A-Za-z0-9+/]+={0,2})$/.exec(header)?.[1];
  if (!signature) return false;
  return verify("sha256", Buffer.from(plainTextOf(message)), publicKey, Buffer.from(signature, "base64"));
}
