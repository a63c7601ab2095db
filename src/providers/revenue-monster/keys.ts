import { type Bytes, fromBase64 } from "../../runtime/bytes.js";

/** A key in PEM, as text or as the bytes of its file. */
export type Pem = string | Uint8Array;

export const RSA = { name: "RSASSA-PKCS1-v1_5", hash: "SHA-256" };

/** The DER of the algorithm identifier `rsaEncryption`. */
const RSA_ALGORITHM = [0x30, 0x0d, 0x06, 0x09, 0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 0x01, 0x01, 0x01, 0x05, 0x00];
const [INTEGER, BIT_STRING, OCTET_STRING, SEQUENCE] = [0x02, 0x03, 0x04, 0x30];
const VERSION_ZERO = [INTEGER, 0x01, 0x00];

/** Checks a private key at once, and gives a function that imports it on first use. */
export function readPrivateKey(pem: Pem): () => Promise<CryptoKey> {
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

export function importPublicKey(pem: Pem): Promise<CryptoKey> {
  const { der, content } = readPem("publicKey", pem, "PUBLIC");
  const spki = content[0] === INTEGER ? wrap(SEQUENCE, [...RSA_ALGORITHM, ...wrap(BIT_STRING, [0, ...der])]) : der;
  return importKey("publicKey", "spki", spki, "verify");
}

function importKey(name: string, format: "pkcs8" | "spki", der: Bytes, use: KeyUsage): Promise<CryptoKey> {
  return crypto.subtle.importKey(format, der, RSA, false, [use]).catch(() => {
    throw new TypeError(`${name} is damaged, or is not an RSA key. Copy it from the portal again.`);
  });
}

/** Gives a key's DER, and the content of its outer sequence. No message repeats any of the key. */
function readPem(name: string, pem: Pem, kind: "PRIVATE" | "PUBLIC"): { der: Bytes; content: Bytes } {
  const given = pem instanceof Uint8Array ? new TextDecoder().decode(pem) : pem;
  if (typeof given !== "string" || given.trim() === "") throw new TypeError(`${name} is missing: pass the key in PEM`);
  // An environment variable holds line breaks as `\n`, and some loaders leave its quotes on.
  const text = given.replace(/\\+[rn]|["']/g, " ");
  const blocks = [...text.matchAll(/-----BEGIN ([A-Z0-9 ]+)-----([\s\S]*?)(?:-----END|$)/g)];
  const [, label, base64 = text] = blocks.find((block) => block[1]?.includes(kind)) ?? blocks[0] ?? [];
  const fail = (problem: string): TypeError => new TypeError(`${name} ${problem}`);

  if (/ENCRYPTED/.test(text)) throw fail("is encrypted. Remove its passphrase: openssl rsa -in key.pem -out plain.pem");
  if (label?.includes("OPENSSH")) throw fail("is in OpenSSH's format. Convert it: ssh-keygen -p -m PEM -f key");
  if (label && !label.includes(kind))
    throw fail(`holds a ${label.toLowerCase()}, but the ${kind.toLowerCase()} key is needed`);
  const der = fromBase64(base64.replace(/\s/g, ""));
  if (!label && der?.[0] !== SEQUENCE) throw fail("is not PEM. Pass the key's text, not the path of its file.");
  // The second byte is a length, or says how many bytes the length takes.
  const lengthBytes = Math.max((der?.[1] ?? 0) - 0x80, 0);
  const length = lengthBytes ? der?.subarray(2, 2 + lengthBytes).reduce((sum, byte) => sum * 256 + byte, 0) : der?.[1];
  const content = der?.subarray(2 + lengthBytes);
  if (!der || !content || content.length !== length) throw fail("is cut off or damaged. Copy all of its lines.");
  return { der, content };
}

function startsWith(bytes: Bytes, prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

/** One DER element. */
function wrap(tag: number, content: number[]): Bytes {
  const { length } = content;
  const header = length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return new Uint8Array([tag, ...header, ...content]);
}
