import type { Endpoint } from "../../src/contract/endpoints.js";
import type { Evidence } from "../../src/contract/openapi.js";

/** One sentence on an operation's retry class, for its method's comment and for the site. */
export function retryNote({ spec }: Endpoint): string {
  switch (spec["x-retry"]) {
    case "safe":
      return "Retry class `safe`: the client repeats it after a passing failure.";
    case "keyed":
      return `Retry class \`keyed\`: the client repeats it only under an idempotency key, sent as \`${spec["x-idempotency-header"]}\`.`;
    default:
      return `Retry class \`never\`: the client does not repeat it once it may have taken effect. ${spec["x-recovery"] ?? ""}`.trim();
  }
}

/** What each evidence level means. */
export const EVIDENCE: Record<Evidence, string> = {
  recorded: "checked against a real capture.",
  published: "checked against the provider's own example.",
  inferred: "worked out from tables and SDKs, with no example that settles it.",
};
