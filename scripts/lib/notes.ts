import type { Endpoint } from "../../src/contract/endpoints.js";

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
