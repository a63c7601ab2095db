import type { FailureRow } from "./meaning.js";
import type { Operation } from "./operation.js";
import type { PageLayout } from "./page.js";
import type { TokenCache } from "./token-cache.js";
import type { WireRequest } from "./transport.js";

/** One attempt's request, before its credentials are added. Header names are in lower case. */
export interface Outgoing {
  operation: Operation;
  url: string;
  headers: Record<string, string>;
  body?: WireRequest["body"];
}

/** What a provider says about a failure. */
export interface Complaint {
  code?: string;
  description?: string;
  field?: string;
  reason?: string;
  /** Finer points, which follow the description in the error's message. */
  details?: string[];
  /** Set when the provider reports a failure with no code, and its statuses cannot be relied on. */
  vague?: boolean;
}

/** All that the runtime needs to know about a provider. */
export interface Dialect {
  /** The provider's name, for messages. */
  name: string;
  /** Values that must not show in an error. Tokens are added to them. */
  secrets: string[];
  tokens?: Pick<TokenCache, "current" | "renew" | "discard">;
  /** The headers that authenticate one attempt. */
  authenticate(request: Outgoing, token: string | undefined): Record<string, string> | Promise<Record<string, string>>;
  /** Whether a 2xx body is a failure all the same. */
  isErrorEnvelope(body: Record<string, unknown>): boolean;
  complaint(body: unknown): Complaint;
  /** What each code means, from the contract's catalogue. */
  failures: FailureRow[];
  pages: PageLayout;
  /** A member of a failure's body that repeats the request, card numbers and all, so that only its flags reach an error. */
  echoMember?: string;
  /** Rewrites a JSON body into the form that is sent, or drops it. */
  rewriteJson?(json: string): string | undefined;
  /** Set for a provider that wants a key in this header on every call, and replays whatever it once answered to that key. */
  replayHeader?: string;
}
