import { escapeInJson, isRecord } from "../../runtime/json.js";

/** Writes a parsed JSON value as Revenue Monster's Go server does: compact, with sorted keys, and safe inside HTML. */
export function canonicalJson(value: unknown): string {
  return escapeInJson(write(value), /[<>&\u2028\u2029]/g);
}

// JSON.stringify cannot do this, because an object always lists its integer keys first.
function write(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(write).join()}]`;
  // Go reads half of a surrogate pair, such as an emoji that was cut in two, as U+FFFD. It signs what it has read.
  if (typeof value === "string") return JSON.stringify(value.replace(/\p{Surrogate}/gu, "\uFFFD"));
  if (!isRecord(value)) return JSON.stringify(value);
  const keys = Object.keys(value).sort(byCodePoint);
  return `{${keys.map((key) => `${write(key)}:${write(value[key])}`).join()}}`;
}

/** The order of UTF-8 bytes. JavaScript's own order differs for characters beyond U+FFFF. */
function byCodePoint(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}
