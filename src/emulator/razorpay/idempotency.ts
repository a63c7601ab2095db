import { isRecord } from "../../runtime/json.js";
import type { Account } from "./account.js";
import { refuse } from "./refuse.js";

export interface Keyed {
  /** The kind of write. Each has keys of its own. */
  scope: string;
  key: string | undefined;
  /** All that the call asks for: its ids and its body. */
  request: unknown;
  /** Refuses a key that came before with another request. */
  conflict(): never;
  /** For how many seconds the key is remembered. The default is for good. */
  lifetime?: number;
}

class Replies {
  readonly byKey = new Map<string, { request: string; reply: string; until: number }>();
}

/** Does a write once for each key, and gives a repeat the first reply. A write that was refused uses up no key. */
export function once<Reply>(
  account: Account,
  { scope, key, request, conflict, lifetime = Number.POSITIVE_INFINITY }: Keyed,
  write: () => Reply,
): Reply {
  if (key === undefined) return write();
  const replies = account.part(Replies).byKey;
  const asked = JSON.stringify(request, (_, value) => (isRecord(value) ? sorted(value) : value));
  const earlier = replies.get(`${scope} ${key}`);
  if (earlier && account.now < earlier.until) return earlier.request === asked ? JSON.parse(earlier.reply) : conflict();
  const reply = write();
  replies.set(`${scope} ${key}`, { request: asked, reply: JSON.stringify(reply), until: account.now + lifetime });
  return reply;
}

/** The keys of transfers and payouts. */
export function requireKeyLength(key: string | undefined): void {
  if (key !== undefined && (key.length < 4 || key.length > 36))
    refuse("The idempotency key must be 4 to 36 characters long.");
}

function sorted(value: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
