import { isRecord, tagOf } from "./json.js";
import type { Operation } from "./operation.js";
import type { CallOptions } from "./options.js";
import type { Part } from "./transport.js";

/** The names of a path's parameters, in order. */
export function pathNames(path: string): string[] {
  return path.match(/(?<=\{)[^}]+/g) ?? [];
}

export function encodePath(path: string, ids: Record<string, unknown>): string {
  return path.replace(/\{([^}]+)\}/g, (_, name: string) => {
    // A long id that was held as a number has already lost digits.
    const id = Number.isSafeInteger(ids[name]) ? String(ids[name]) : ids[name];
    // URLs drop these three, so the call would reach another endpoint.
    if (typeof id !== "string" || id === "" || id === "." || id === "..") {
      throw new TypeError(`${name} must be a string other than "", "." and ".."`);
    }
    return encodeText(name, id);
  });
}

export function encodeQuery(operation: Operation, query: Record<string, unknown>): string {
  const pairs: string[] = [];
  for (const [name, value] of Object.entries(query)) {
    const items = [value].flat().filter((item) => item !== undefined && item !== null);
    const texts = items.map((item) => encodeText(name, scalarText(name, item)));
    const key = encodeText("A query name", name).replace("%5B%5D", "[]");
    for (const text of texts.length > 1 && operation.joined?.includes(name) ? [texts.join()] : texts) {
      pairs.push(`${key}=${text}`);
    }
  }
  return pairs.join("&");
}

export const CONTENT_TYPES = { json: "application/json", form: "application/x-www-form-urlencoded" };

export function encodeBody(operation: Operation, body: unknown): string | Part[] {
  if (operation.body === "multipart") return encodeMultipart(body);
  if (operation.body === "form") return encodeQuery(operation, body as Record<string, unknown>);
  const json = JSON.stringify(body);
  // NaN would go out as null, and a refund with no amount is a refund in full.
  if (json.includes("null"))
    JSON.stringify(body, (key, value) => (typeof value === "number" ? scalarText(key, value) : value));
  return json;
}

function encodeMultipart(body: unknown): Part[] {
  const parts: Part[] = [];
  const add = (name: string, value: unknown): void => {
    if (value === undefined || value === null) return;
    if (tagOf(value) === "Blob" || tagOf(value) === "File") {
      // Providers judge a file by its extension, and a bare Blob has no name.
      const file = value as File;
      const extension = /\/(\w+)$/.exec(file.type)?.[1] ?? "bin";
      parts.push([name, file, file.name || `upload.${extension}`]);
    } else if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) {
      throw new TypeError(
        `${name} must be a Blob or a File, which carries its media type: new File([bytes], name, { type })`,
      );
    } else if (Array.isArray(value)) for (const item of value) add(name, item);
    else if (isRecord(value))
      for (const [key, item] of Object.entries(value)) add(name ? `${name}[${key}]` : key, item);
    else parts.push([name, scalarText(name, value)]);
  };
  if (tagOf(body) === "FormData") for (const [name, value] of body as FormData) add(name, value);
  else add("", body);
  return parts;
}

/** The caller's headers, with names in lower case. */
export function encodeHeaders(given: CallOptions["headers"] = {}): Record<string, string> {
  const headers: Record<string, string> = {};
  if (!isRecord(given)) throw new TypeError("headers must be an object of names and values");
  for (const [name, value] of Symbol.iterator in given ? (given as unknown as Headers) : Object.entries(given)) {
    if (value === undefined) continue;
    const text = String(value).trim();
    // The message leaves the value out, since it can be a secret.
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[^\t -~\x80-\xff]/.test(text))
      throw new TypeError(`The header ${JSON.stringify(name)} has a character that a header cannot carry`);
    headers[name.toLowerCase()] = text;
  }
  return headers;
}

function scalarText(name: string, value: unknown): string {
  if (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)) return String(value);
  throw new TypeError(`${name} must be a string, a finite number or a boolean`);
}

function encodeText(name: string, text: string): string {
  try {
    return encodeURIComponent(text);
  } catch {
    throw new TypeError(`${name} is not well-formed Unicode`);
  }
}
