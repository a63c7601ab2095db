import type { Bytes } from "../../runtime/bytes.js";
import { type Pem, readPem, SEQUENCE } from "./pem.js";

export const RSA = { name: "RSASSA-PKCS1-v1_5", hash: "SHA-256" };

/** The DER of the algorithm identifier `rsaEncryption`. */
const RSA_ALGORITHM = [0x30, 0x0d, 0x06, 0x09, 0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 0x01, 0x01, 0x01, 0x05, 0x00];
const [INTEGER, BIT_STRING, OCTET_STRING] = [0x02, 0x03, 0x04];
const VERSION_ZERO = [INTEGER, 0x01, 0x00];

/** Checks a private key at once, and gives a function that imports it on first use. */
export function readPrivateKey(pem: Pem | undefined): () => Promise<CryptoKey> {
  const { der, content } = readPem("privateKey", pem, "PRIVATE");
  // WebCrypto imports PKCS#8 only, and the portal issues PKCS#1, which has a number where PKCS#8 names the algorithm.
  const isPkcs1 = content[VERSION_ZERO.length] === INTEGER;
  if (!startsWith(content, VERSION_ZERO) || !(isPkcs1 || startsWith(content, [...VERSION_ZERO, ...RSA_ALGORITHM]))) {
    throw new TypeError("privateKey is not an RSA private key, and Revenue Monster takes no other kind");
  }
  const pkcs8 = isPkcs1 ? wrap(SEQUENCE, [...VERSION_ZERO, ...RSA_ALGORITHM, ...wrap(OCTET_STRING, [...der])]) : der;
  let key: Promise<CryptoKey> | undefined;
  return () => {
    key ??= importKey("privateKey", "pkcs8", pkcs8, "sign");
    return key;
  };
}

export function importPublicKey(pem: Pem | undefined): Promise<CryptoKey> {
  const { der, content } = readPem("publicKey", pem, "PUBLIC");
  const spki = content[0] === INTEGER ? wrap(SEQUENCE, [...RSA_ALGORITHM, ...wrap(BIT_STRING, [0, ...der])]) : der;
  return importKey("publicKey", "spki", spki, "verify");
}

function importKey(name: string, format: "pkcs8" | "spki", der: Uint8Array, use: KeyUsage): Promise<CryptoKey> {
  return crypto.subtle.importKey(format, der.slice(), RSA, false, [use]).catch(() => {
    throw new TypeError(`${name} is damaged, or is not an RSA key. Copy it from the portal again.`);
  });
}

function startsWith(bytes: Uint8Array, prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

/** One DER element. */
function wrap(tag: number, content: number[]): Bytes {
  const { length } = content;
  const header = length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return new Uint8Array([tag, ...header, ...content]);
}
