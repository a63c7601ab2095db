import { InputError } from "../../contract/input-error.js";
import { valueAt } from "../../runtime/json.js";
import type { Exchange } from "../types.js";

/** One way of writing traffic down. */
export interface Format {
  /** A document's entries, or `undefined` if it is not in this format. */
  entries(document: unknown): unknown[] | undefined;
  toExchange(entry: Record<string, unknown>, file: string): Exchange;
}

export function listOf(document: unknown, path: string): unknown[] | undefined {
  const list = valueAt(document, path);
  return Array.isArray(list) ? list : undefined;
}

export function requestOf(method: unknown, url: unknown): { method: string; url: string } {
  if (typeof method === "string" && typeof url === "string") return { method, url };
  throw new InputError("it has no request method or URL");
}
