import type { KeyObject } from "node:crypto";
import type { SignatureDebug } from "../../../generated/revenue-monster/schemas.js";
import { parseJson } from "../../runtime/json.js";
import { SECOND } from "../core/clock.js";
import { nestsTooDeeply } from "../core/limits.js";
import type { Incoming } from "../core/wire.js";
import { refuse } from "./refuse.js";
import { base64Of, plainTextOf, type Signable, signatureHolds, sortedJson } from "./signature.js";

/** How far a caller's clock may be off, and how long a nonce stays spent. Both go by the real time. */
const WINDOW = 120 * SECOND;

const REMARKS = {
  signature:
    "X-Signature must be sha256, a space, and the base64 signature of debug.preVerifyContent.step3, by the key whose " +
    "public half is the emulator's publicKey. Without that option, sign with clientOptions.privateKey.",
  timestamp: "X-Timestamp must be in Unix seconds, within 120 seconds of the real time, whatever the emulator's clock.",
  nonce: "X-Nonce-Str must be given, hold no space, and not recur within 120 seconds.",
};

/** The nonces that were used lately, with when each was, oldest first. */
export type Nonces = Map<string, number>;

/** Refuses a request unless its signature, timestamp and nonce all hold. It then spends the nonce. */
export function requireSigned({ method, href, headers, body }: Incoming, key: KeyObject, nonces: Nonces): void {
  const { "x-signature": signature = "", "x-timestamp": timestamp = "", "x-nonce-str": nonce = "" } = headers;
  const now = Date.now();
  for (const [spent, at] of nonces) {
    if (now - at <= WINDOW) break;
    nonces.delete(spent);
  }
  const message = { json: signedBodyOf(body?.toString() ?? ""), method, nonce, url: href, timestamp };
  const isTimely = Math.abs(timeOf(timestamp) - now) <= WINDOW;
  const isFresh = /^\S+$/.test(nonce) && !nonces.has(nonce);
  if (!signatureHolds(signature, message, key)) {
    refuse("INVALID_REQUEST_SIGNATURE", REMARKS.signature, {
      preVerifyContent: stepsOf(message),
      requestHeader: {
        "X-Nonce-Str": { currentValue: nonce, isValid: isFresh, remark: REMARKS.nonce },
        "X-Signature": { currentValue: signature, isValid: false, remark: REMARKS.signature },
        "X-Timestamp": { currentValue: timestamp, isValid: isTimely, remark: REMARKS.timestamp },
      },
    });
  }
  if (!isTimely) refuse("INVALID_TIMESTAMP", REMARKS.timestamp);
  if (!isFresh) refuse("INVALID_REQUEST", REMARKS.nonce);
  nonces.set(nonce, now);
}

/** The server rebuilds the signed form from what it parsed, so the bytes that came need not be sorted or compact. */
function signedBodyOf(text: string): string {
  const value = parseJson(text);
  if (value === undefined || nestsTooDeeply(value)) return text;
  const json = sortedJson(value);
  return json === "{}" ? "" : json;
}

/** The page asks for seconds, but Revenue Monster's own rm-api-sdk sends milliseconds. */
function timeOf(timestamp: string): number {
  if (/^\d{13}$/.test(timestamp)) return Number(timestamp);
  return /^\d+$/.test(timestamp) ? Number(timestamp) * SECOND : Number.NaN;
}

function stepsOf(message: Signable): SignatureDebug["preVerifyContent"] {
  const content = plainTextOf(message);
  return {
    step1: { content: message.json, remark: "The body, compact and with its keys sorted" },
    step2: { content: base64Of(message.json), remark: "The same in base64" },
    step3: { content, remark: "The text to sign. It has no data if there is no body" },
    step4: { content, remark: "Sign it with RSA and SHA-256" },
    step5: { remark: "Send the result in X-Signature" },
  };
}
