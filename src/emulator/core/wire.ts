/** A request as the emulator reads it, whether it came by `fetch` or over a socket. */
export interface Incoming {
  method: string;
  url: URL;
  /** The URL exactly as the caller wrote it, which is what a signature covers. */
  href: string;
  /** Names are in lower case. */
  headers: Record<string, string | undefined>;
  /** `undefined` for a body over the limit. */
  body: Buffer | undefined;
}

export interface Answer {
  status: number;
  headers: Record<string, string>;
  body: string | Uint8Array;
}

/** What becomes of a request: an answer, a connection that breaks, or silence. */
export type Outcome = Answer | "drop" | "hang";

export function jsonAnswer(status: number, value: unknown): Answer {
  return { status, headers: { "content-type": "application/json" }, body: JSON.stringify(value) };
}

/** Whether a URL's host name is this machine by its spelling alone, with no look-up that could lead elsewhere. */
export function isLoopback(hostname: string): boolean {
  return hostname === "localhost" || hostname === "[::1]" || /^127(\.\d{1,3}){3}$/.test(hostname);
}

export function isWebUrl(url: string): boolean {
  return URL.canParse(url) && /^https?:$/.test(new URL(url).protocol);
}
