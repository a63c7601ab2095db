import { InputError } from "../contract/input-error.js";
import type { Provider } from "../contract/providers.js";
import { createAdobeVipm } from "../providers/adobe-vipm/index.js";
import { createRazorpay } from "../providers/razorpay/index.js";
import { createRevenueMonster } from "../providers/revenue-monster/index.js";
import type { ClientOptions } from "../runtime/options.js";

/** A client's named methods, for code that calls them by operation id. */
export type AnyClient = Record<string, Record<string, (...args: unknown[]) => Promise<unknown>>>;

interface Recipe {
  /** The environment variables that hold the credentials, in the order that `create` takes them. */
  variables: string[];
  create(options: ClientOptions, ...credentials: string[]): object;
}

const RECIPES: Record<Provider, Recipe> = {
  razorpay: {
    variables: ["RAZORPAY_KEY_ID", "RAZORPAY_KEY_SECRET"],
    create(options, keyId, keySecret) {
      // Razorpay has one host, so only the key keeps live data out of a recording.
      const isTest = keyId.startsWith("rzp_test_") || (options.baseUrl !== undefined && !keyId.startsWith("rzp_live_"));
      if (!isTest) throw new InputError("RAZORPAY_KEY_ID must be a test key, which starts with rzp_test_");
      return createRazorpay({ ...options, keyId, keySecret });
    },
  },
  "adobe-vipm": {
    variables: ["ADOBE_VIPM_CLIENT_ID", "ADOBE_VIPM_CLIENT_SECRET"],
    create: (options, clientId, clientSecret) =>
      createAdobeVipm({ ...options, clientId, clientSecret, environment: "sandbox" }),
  },
  "revenue-monster": {
    variables: ["REVENUE_MONSTER_CLIENT_ID", "REVENUE_MONSTER_CLIENT_SECRET", "REVENUE_MONSTER_PRIVATE_KEY"],
    create: (options, clientId, clientSecret, privateKey) =>
      createRevenueMonster({ ...options, clientId, clientSecret, privateKey, environment: "sandbox" }),
  },
};

/** A client for a provider's sandbox, with credentials from environment variables. */
export function sandboxClient(provider: Provider, env: NodeJS.ProcessEnv, options: ClientOptions): AnyClient {
  const { variables, create } = RECIPES[provider];
  const missing = variables.filter((name) => !env[name]?.trim());
  if (missing.length > 0) throw new InputError(`set ${missing.join(" and ")} in the environment`);
  return create(options, ...variables.map((name) => env[name]?.trim() ?? "")) as AnyClient;
}

/** Calls the named method of an operation. */
export function callMethod(client: AnyClient, operationId: string, ...args: unknown[]): Promise<unknown> {
  const [resource = "", verb = ""] = operationId.split(".");
  const method = client[resource]?.[verb];
  if (!method) throw new Error(`The client has no method ${operationId}`);
  return method(...args);
}
