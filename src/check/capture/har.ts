import { jsonOf, readBody } from "../../contract/body.js";
import { type Content, contentOf } from "../../contract/endpoints.js";
import { headerOf, type Message } from "../../contract/message.js";
import { sentValue } from "../../contract/request.js";
import { VERSION } from "../../contract/version.js";
import type { Match } from "../match/match.js";
import type { Exchange } from "../types.js";
import { REDACTED, Scrubber } from "./scrub.js";
import { scrubUrl } from "./url.js";

/** An HTTP Archive, version 1.2. */
export interface Har {
  log: { version: "1.2"; creator: { name: string; version: string }; comment?: string; entries: HarEntry[] };
}

export interface HarEntry {
  request: { method: string; url: string; postData?: { mimeType: string; text: string }; [member: string]: unknown };
  response: { status: number; content: { size: number; mimeType: string; text?: string }; [member: string]: unknown };
  [member: string]: unknown;
}

/** Members that HAR demands. Times and headers are left out, so that recording again gives a small diff. */
const BLANK = { httpVersion: "HTTP/1.1", cookies: [], headers: [], headersSize: -1, bodySize: -1 };

export function toHar(entries: HarEntry[]): Har {
  return { log: { version: "1.2", creator: { name: "commerce-contracts", version: VERSION }, entries } };
}

/** An exchange as a HAR entry that is safe to keep. Token requests hold nothing but credentials, and give none. */
export function toHarEntry(match: Match, { request, response }: Required<Exchange>): HarEntry | undefined {
  const endpoint = "endpoint" in match ? match.endpoint : undefined;
  if (endpoint?.spec.servers) return undefined;
  const scrubber = new Scrubber(match.catalog.contract, secretsOf(request));
  const write = (contents: (Content | undefined)[], value: unknown): string | undefined => {
    const schemas = contents.flatMap((content) => (content ? [content.media.schema] : []));
    return value === undefined ? undefined : JSON.stringify(scrubber.scrub(schemas, value));
  };

  const sentBody = match.kind === "operation" ? sentValue(match, request) : "body" in match ? match.body : undefined;
  // A body that could not be read stays one that cannot.
  const sent = typeof sentBody === "symbol" ? REDACTED : write([endpoint?.request], sentBody);
  const content = readBody(response);
  const json = jsonOf(content);
  const received =
    json === undefined ? content && REDACTED : write(Object.values(endpoint?.responses ?? {}).map(contentOf), json);
  const url = scrubUrl(match, request.url, scrubber, response.status >= 200 && response.status < 300);
  return {
    startedDateTime: "1970-01-01T00:00:00.000Z",
    time: 0,
    request: {
      method: request.method.toUpperCase(),
      url: url.href,
      queryString: [...url.searchParams].map(([name, value]) => ({ name, value })),
      ...BLANK,
      ...(sent && { postData: { mimeType: "application/json", text: sent } }),
    },
    response: {
      status: response.status,
      statusText: "",
      redirectURL: "",
      ...BLANK,
      content: {
        size: Buffer.byteLength(received ?? ""),
        mimeType: headerOf(response, "content-type"),
        text: received,
      },
    },
    cache: {},
    timings: { send: 0, wait: 0, receive: 0 },
  };
}

/** The credentials that a request carries, in case the response repeats one. */
function secretsOf(request: Message): string[] {
  const [scheme = "", credentials = ""] = headerOf(request, "authorization").split(" ");
  const pair = /^basic$/i.test(scheme) ? Buffer.from(credentials, "base64").toString().split(":") : [];
  return [credentials, ...pair, headerOf(request, "x-api-key")].filter((secret) => secret.length >= 8);
}
