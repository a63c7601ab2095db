import { createRequire } from "node:module";
import type { Contract } from "./openapi.js";

export const PROVIDERS = ["razorpay", "adobe-vipm", "revenue-monster"] as const;

export type Provider = (typeof PROVIDERS)[number];

export function isProvider(slug: string): slug is Provider {
  return (PROVIDERS as readonly string[]).includes(slug);
}

// The package refers to itself by name, which finds the same file from the source and from a build.
const require = createRequire(import.meta.url);

/** The file of a provider's bundled contract. */
export function contractPath(provider: Provider): string {
  return require.resolve(`commerce-contracts/specs/${provider}.json`);
}

/** A provider's bundled contract. It is shared, so clone it before you change it. */
export function loadContract(provider: Provider): Contract {
  return require(contractPath(provider));
}
