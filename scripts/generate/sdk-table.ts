import { operationsOf } from "../../src/contract/endpoints.js";
import type { Contract } from "../../src/contract/openapi.js";

/** A docs page that maps each method of a provider's own SDK to ours, if its contract names any. */
export function sdkTable(contract: Contract): string | undefined {
  const rows = operationsOf(contract).flatMap(({ id, method, path, spec }) =>
    (spec["x-sdk-methods"] ?? []).map((name) => `| \`${name}\` | \`${id}\` | \`${method} ${path}\` |`),
  );
  if (rows.length === 0) return undefined;
  return `<!-- Generated from specs/ by \`npm run generate\`. Do not edit. -->

# ${contract.info.title} SDK methods

Each method of the official Node SDK, and the method that takes its place. [Moving from the official SDKs](migrating.md)
covers what else changes.

| Official SDK | commerce-contracts | Request |
|---|---|---|
${rows.sort().join("\n")}
`;
}
