import { createPublicKey, generateKeyPairSync, type KeyObject } from "node:crypto";
import { readPem } from "../../providers/revenue-monster/pem.js";
import type { RevenueMonsterEmulatorOptions } from "./types.js";

interface KeyPair {
  privateKey: KeyObject;
  publicKey: KeyObject;
  privatePem: string;
  publicPem: string;
}

/** Gives the key that callers' signatures must hold under. */
export type VerifyingKey = () => KeyObject;

/** Making a pair takes a noticeable time, so it is done on first use, once a process. */
function lazyKeyPair(): () => KeyPair {
  let pair: KeyPair | undefined;
  return () => {
    if (pair) return pair;
    const { privateKey, publicKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
    // These are the formats that the merchant portal issues.
    const privatePem = privateKey.export({ type: "pkcs1", format: "pem" }).toString();
    const publicPem = publicKey.export({ type: "spki", format: "pem" }).toString();
    pair = { privateKey, publicKey, privatePem, publicPem };
    return pair;
  };
}

/** The pair behind `clientOptions`. */
export const clientKeys: () => KeyPair = lazyKeyPair();
/** The pair that signs callbacks. */
export const serverKeys: () => KeyPair = lazyKeyPair();

/** Reads the `publicKey` option. It gives nothing if no signature is to be checked. */
export function verifyingKeyOf(option: RevenueMonsterEmulatorOptions["publicKey"]): VerifyingKey | undefined {
  if (option === false) return undefined;
  if (option === undefined) return () => clientKeys().publicKey;
  const der = Buffer.from(readPem("publicKey", option, "PUBLIC").der);
  const key = publicKeyOf(der, "spki") ?? publicKeyOf(der, "pkcs1");
  if (key?.asymmetricKeyType !== "rsa") throw new TypeError("publicKey is not an RSA public key");
  return () => key;
}

function publicKeyOf(key: Buffer, type: "spki" | "pkcs1"): KeyObject | undefined {
  try {
    return createPublicKey({ key, format: "der", type });
  } catch {
    return undefined;
  }
}
