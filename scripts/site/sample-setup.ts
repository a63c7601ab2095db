import type { Provider } from "../../src/contract/providers.js";

interface Setup {
  variable: string;
  factory: string;
  options: string;
  /** The options of `verifyWebhook`, for a provider that has webhooks. */
  webhookOptions?: string;
  /** The arguments that authenticate a curl call, by the first security scheme that the operation names. */
  curl: Record<string, string[]>;
}

/** How the samples authenticate with each provider. */
export const SETUPS: Record<Provider, Setup> = {
  razorpay: {
    variable: "razorpay",
    factory: "createRazorpay",
    options: "keyId, keySecret",
    webhookOptions: "secret",
    curl: { keyPair: ['-u "$KEY_ID:$KEY_SECRET"'], keyId: ['-u "$KEY_ID:"'] },
  },
  "adobe-vipm": {
    variable: "adobe",
    factory: "createAdobeVipm",
    options: 'clientId, clientSecret, environment: "sandbox"',
    curl: {
      accessToken: [
        '-H "Authorization: Bearer $ACCESS_TOKEN"',
        '-H "X-Api-Key: $CLIENT_ID"',
        "-H 'Accept: application/json'",
        "-H 'Content-Type: application/json'",
      ],
    },
  },
  "revenue-monster": {
    variable: "rm",
    factory: "createRevenueMonster",
    options: 'clientId, clientSecret, privateKey, environment: "sandbox"',
    webhookOptions: "publicKey",
    curl: {
      clientCredentials: ['-u "$CLIENT_ID:$CLIENT_SECRET"'],
      accessToken: [
        '-H "Authorization: Bearer $ACCESS_TOKEN"',
        '-H "X-Nonce-Str: $NONCE"',
        '-H "X-Timestamp: $TIMESTAMP"',
        '-H "X-Signature: sha256 $SIGNATURE"',
      ],
    },
  },
};
