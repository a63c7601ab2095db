import type { Outgoing } from "./dialect.js";
import { isRecord, tagOf, textAt } from "./json.js";
import type { ReplyHeaders } from "./transport.js";

const MARK = "[redacted]";

/** A shorter value would be found inside ordinary words, and no provider issues one. */
const SHORTEST_SECRET = 8;

/** Takes secrets out of what a server or a custom `fetch` echoed. */
export class Redactor {
  readonly #secrets: string[];

  constructor(secrets: (string | undefined)[]) {
    const long = secrets.map((secret) => secret ?? "").filter((secret) => secret.length >= SHORTEST_SECRET);
    this.#secrets = long.flatMap((secret) => [secret, encodeURIComponent(secret)]);
  }

  text(text: string): string {
    return this.#secrets.reduce((rest, secret) => rest.replaceAll(secret, MARK), text);
  }

  /** A copy of a JSON value, in which members that have the `withheld` name keep only their flags. */
  value(value: unknown, withheld?: string): unknown {
    if (value === undefined) return value;
    return JSON.parse(JSON.stringify(value), (key, item) =>
      key === withheld ? onlyFlags(item) : typeof item === "string" ? this.text(item) : item,
    );
  }

  headers(headers: ReplyHeaders): ReplyHeaders {
    const kept = [...headers].filter(([name]) => name !== "set-cookie");
    const pairs = kept.map(([name, value]): [string, string] => [name, this.text(value)]);
    return headers instanceof Map ? new Map(pairs) : new Headers(pairs);
  }

  /** The cause itself or, if it holds a secret anywhere, a plain error with its message. */
  cause(cause: unknown): unknown {
    const seen = new Set<unknown>();
    const leaks = (value: unknown, depth: number): boolean => {
      if (typeof value === "string") return this.text(value) !== value;
      if (typeof value !== "object" || value === null || depth > 8 || seen.has(value)) return false;
      seen.add(value);
      // A Request keeps its headers where they cannot be listed, but prints them.
      if (tagOf(value) === "Request" || tagOf(value) === "Headers") return true;
      return Reflect.ownKeys(value).some((key) => leaks(Object.getOwnPropertyDescriptor(value, key)?.value, depth + 1));
    };
    return leaks(cause, 0) ? new Error(this.text(textAt(cause, "message") ?? String(cause))) : cause;
  }
}

/** Keeps the booleans of a value and the objects around them, and hides all else. */
function onlyFlags(value: unknown): unknown {
  if (typeof value === "boolean") return value;
  const members = Object.entries(isRecord(value) ? value : {}).map(([name, member]) => [name, onlyFlags(member)]);
  return members.some(([, member]) => member !== MARK) ? Object.fromEntries(members) : MARK;
}

/** The secrets that a caller put into a request: headers that are named like one, or the grant of a token request. */
export function secretsIn({ operation, headers, body }: Outgoing): (string | undefined)[] {
  const granted = operation.tokenService ? String(body).match(/(?<=(secret|token|code)":")[^"]+/gi) : null;
  const names = Object.keys(headers).filter((name) => /auth|cookie|key|secret|token/.test(name));
  return [...names.map((name) => headers[name]?.split(" ").at(-1)), ...(granted ?? [])];
}
