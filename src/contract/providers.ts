import { createRequire } from "node:module";
import type { Contract } from "./openapi.js";
import { contracts } from "./shipped.cjs";

export const PROVIDERS = ["razorpay", "adobe-vipm", "revenue-monster"] as const;

export type Provider = (typeof PROVIDERS)[number];

export function isProvider(slug: string): slug is Provider {
  return (PROVIDERS as readonly string[]).includes(slug);
}

/** The file of a provider's bundled contract, for other programs to read. A user's bundle has no such file. */
export function contractPath(provider: Provider): string {
  return createRequire(import.meta.url).resolve(`commerce-contracts/specs/${provider}.json`);
}

/** A bundled contract, which is read on first use. It is shared, so clone it before you change it. */
export function loadContract(name: Provider | "emulator"): Contract {
  return contracts[name]() as Contract;
}
