import { readFileSync, statSync } from "node:fs";
import { Unreadable } from "../../../contract/body.js";
import { InputError } from "../../../contract/input-error.js";
import { MAX_JSON_LENGTH, TOO_LONG } from "../../../contract/limits.js";
import { type Message, textOf } from "../../../contract/message.js";
import { isRecord } from "../../../runtime/json.js";
import type { Captured } from "../../types.js";

export type Fields = Record<string, unknown>;

/** Reads one entry in one tool's layout. Any of its members can be missing, or of the wrong type. */
export type Format = (entry: Fields, file: string) => Captured;

export function fieldsOf(value: unknown): Fields {
  return isRecord(value) ? value : {};
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function requestOf(method: unknown, url: unknown): { method: string; url: string } {
  if (typeof method === "string" && typeof url === "string") return { method: method.trim(), url: url.trim() };
  throw new InputError("it has no request method or URL");
}

/** Takes `200`, `"200"` and `"200 OK"`. */
export function statusOf(value: unknown): number {
  const status = Number.parseInt(textOf(value), 10);
  if (Number.isNaN(status)) throw new InputError("its response has no status");
  return status;
}

export function headersOf(value: unknown): Message["headers"] {
  return fieldsOf(value) as Message["headers"];
}

/** A body that is kept in a file of its own. */
export function bodyInFile(path: string): Buffer | Unreadable {
  try {
    const found = statSync(path);
    if (found.size > MAX_JSON_LENGTH) return new Unreadable(`the body ${TOO_LONG}`);
    if (found.isFile()) return readFileSync(path);
  } catch {
    // Whatever the cause, the remedy is to put the file there.
  }
  return new Unreadable("the body is in another file, which could not be read");
}
