import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError } from "../../contract/input-error.js";
import type { Message } from "../../contract/message.js";
import { isRecord, parseJson } from "../../runtime/json.js";
import type { Exchange } from "../types.js";
import { type Format, listOf, requestOf } from "./format.js";

interface HarContent {
  mimeType?: string;
  text?: unknown;
  encoding?: string;
  params?: unknown;
  /** Polly.js 5 marks a body that it stored as hex. */
  _isBinary?: boolean;
  /** Playwright can keep a body in a file beside the archive. */
  _file?: unknown;
}

export const har: Format = {
  entries: (document) => listOf(document, "log.entries"),
  toExchange(entry, file): Exchange {
    const { request, response } = entry;
    const sent = isRecord(request) ? request : {};
    if (isRecord(response) && Number.isNaN(Number(response.status))) throw new InputError("its response has no status");
    return {
      request: { ...requestOf(sent.method, sent.url), ...messageOf(sent.headers, sent.postData, file) },
      response: isRecord(response)
        ? { status: Number(response.status), ...messageOf(response.headers, response.content, file) }
        : undefined,
    };
  },
};

export function isHarEntry(value: unknown): boolean {
  return isRecord(value) && isRecord(value.request) && typeof value.request.url === "string";
}

function messageOf(harHeaders: unknown, harContent: unknown, file: string): Message {
  const content: HarContent = isRecord(harContent) ? harContent : {};
  const headers: Record<string, string> = { "content-type": String(content.mimeType ?? "") };
  for (const [name, value] of pairsOf(harHeaders)) {
    if (/^content-(type|encoding)$/i.test(name)) headers[name.toLowerCase()] = value;
  }
  return { headers, body: bodyOf(content, file) };
}

function bodyOf({ text, encoding, params, _isBinary, _file }: HarContent, file: string): unknown {
  if (typeof text === "string" && text !== "") {
    if (encoding !== "base64" && !_isBinary) return text;
    // Polly.js stores a compressed body as a JSON list of its chunks.
    const chunks = [(text.startsWith("[") && parseJson(text)) || text].flat();
    return Buffer.concat(chunks.map((chunk) => Buffer.from(String(chunk), encoding === "base64" ? "base64" : "hex")));
  }
  if (typeof _file === "string") return attachment(join(dirname(file), basename(_file)));
  return typeof text === "object" && text !== null ? text : String(new URLSearchParams(pairsOf(params)));
}

function attachment(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    // The entry is then counted as one with no body.
    return undefined;
  }
}

function pairsOf(list: unknown): [string, string][] {
  return Array.isArray(list) ? list.map((pair) => [String(pair?.name), String(pair?.value ?? "")]) : [];
}
