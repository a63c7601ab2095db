import { generateKeyPairSync } from "node:crypto";
import { createAdobeVipm } from "../../src/providers/adobe-vipm/index.js";
import { createRazorpay } from "../../src/providers/razorpay/index.js";
import { createRevenueMonster } from "../../src/providers/revenue-monster/index.js";
import type { ClientOptions } from "../../src/runtime/options.js";

/** Made-up credentials, for loopback servers. The key pair is new in each process. */
export const CREDENTIALS = { id: "mock-client-id", secret: "mock-secret-5Jq8Zr2Lw" };
export const KEYS = generateKeyPairSync("rsa", {
  modulusLength: 2048,
  privateKeyEncoding: { type: "pkcs1", format: "pem" },
  publicKeyEncoding: { type: "spki", format: "pem" },
});

type Options = ClientOptions & { baseUrl: string };
const pair = { clientId: CREDENTIALS.id, clientSecret: CREDENTIALS.secret };

/** Makes each provider's client with the made-up credentials. */
export const mockClients = {
  razorpay: (options: Options) => createRazorpay({ keyId: CREDENTIALS.id, keySecret: CREDENTIALS.secret, ...options }),
  "adobe-vipm": (options: Options) => createAdobeVipm({ ...pair, ...options }),
  "revenue-monster": (options: Options) => createRevenueMonster({ ...pair, privateKey: KEYS.privateKey, ...options }),
};
