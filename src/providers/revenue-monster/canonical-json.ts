import { escapeInJson, isRecord } from "../../runtime/json.js";

/** Writes a parsed JSON value as Revenue Monster's Go server does: compact, with sorted keys, and safe inside HTML. */
export function canonicalJson(value: unknown): string {
  return escapeInJson(write(value), /[<>&\u2028\u2029]/g);
}

// JSON.stringify cannot do this, because an object always lists its integer keys first.
function write(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(write).join()}]`;
  if (!isRecord(value)) return JSON.stringify(value);
  const keys = Object.keys(value).sort(byCodePoint);
  return `{${keys.map((key) => `${JSON.stringify(key)}:${write(value[key])}`).join()}}`;
}

/** The order of UTF-8 bytes. JavaScript's own order differs for characters beyond U+FFFF. */
function byCodePoint(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}
