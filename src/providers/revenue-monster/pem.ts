import { fromBase64 } from "../../runtime/bytes.js";

/** A key in PEM, as text or as the bytes of its file. */
export type Pem = string | Uint8Array;

/** The DER tag that each key starts with. */
export const SEQUENCE = 0x30;

/** Gives a key's DER, and the content of its outer sequence. No message repeats any of the key. */
export function readPem(
  name: string,
  pem: Pem | undefined,
  kind: "PRIVATE" | "PUBLIC",
): { der: Uint8Array; content: Uint8Array } {
  const given = ArrayBuffer.isView(pem) ? new TextDecoder().decode(pem) : pem;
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
