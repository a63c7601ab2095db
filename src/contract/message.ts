export interface Message {
  headers?: Headers | Record<string, string | string[] | undefined>;
  /** Text, bytes (compressed or not), or a value that is already parsed. Leave it out if it was not captured. */
  body?: unknown;
}

export function headerOf({ headers }: Message, name: string): string {
  if (!headers) return "";
  if (typeof headers.get === "function") return (headers as Headers).get(name) ?? "";
  const key = Object.keys(headers).find((each) => each.toLowerCase() === name);
  const value = key && (headers as Record<string, unknown>)[key];
  return Array.isArray(value) ? value.map(textOf).join() : textOf(value);
}

/** Text, a number, a flag or bytes as text. Whatever else a file holds in their place is empty. */
export function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  return typeof value === "number" || typeof value === "boolean" || Buffer.isBuffer(value) ? String(value) : "";
}
