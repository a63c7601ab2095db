import type { Outgoing } from "./dialect.js";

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

  /** A copy of a JSON value, without the content of members that have the `withheld` name. */
  value(value: unknown, withheld?: string): unknown {
    if (value === undefined) return value;
    return JSON.parse(JSON.stringify(value), (key, item) =>
      key === withheld ? MARK : typeof item === "string" ? this.text(item) : item,
    );
  }

  headers(headers: Headers): Headers {
    const kept = [...headers].filter(([name]) => name !== "set-cookie");
    return new Headers(kept.map(([name, value]): [string, string] => [name, this.text(value)]));
  }

  /** The cause itself or, if it holds a secret anywhere, a plain error with its message. */
  cause(cause: unknown): unknown {
    const seen = new Set<unknown>();
    const leaks = (value: unknown, depth: number): boolean => {
      if (typeof value === "string") return this.text(value) !== value;
      if (typeof value !== "object" || value === null || depth > 8 || seen.has(value)) return false;
      seen.add(value);
      // A Request keeps its headers where they cannot be listed, but prints them.
      if (value instanceof Request || value instanceof Headers) return true;
      return Reflect.ownKeys(value).some((key) => leaks(Object.getOwnPropertyDescriptor(value, key)?.value, depth + 1));
    };
    return leaks(cause, 0) ? new Error(this.text(cause instanceof Error ? cause.message : String(cause))) : cause;
  }
}

/** The secrets that a caller put into a request: an `Authorization` header, or the grant of a token request. */
export function secretsIn({ operation, headers, body }: Outgoing): (string | undefined)[] {
  const granted = operation.tokenService ? String(body).match(/(?<=(secret|token|code)":")[^"]+/gi) : null;
  return [headers.authorization?.split(" ").at(-1), ...(granted ?? [])];
}
