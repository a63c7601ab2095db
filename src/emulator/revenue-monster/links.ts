import type { Merchant } from "./merchant.js";
import { refuse } from "./refuse.js";

/** The page where a person pays a checkout or binds a card. */
export function pageUrlOf({ world }: Merchant, id: string): string {
  return `${world.origin}/_pay/${id}`;
}

/** Any scheme will do, since an app's deep link is allowed. */
export function requireRedirectUrl(redirectUrl: string): void {
  if (!URL.canParse(redirectUrl)) refuse("VALIDATION_ERROR", "redirectUrl must be an absolute URL.");
}

/** Where the browser goes afterwards. The merchant's own query stays as it was written. */
export function returnUrlOf(redirectUrl: string, outcome: Record<string, string>): string {
  const url = new URL(redirectUrl);
  url.search += `${url.search ? "&" : ""}${new URLSearchParams(outcome)}`;
  return url.href;
}
