export interface Message {
  headers?: Headers | Record<string, string | string[] | undefined>;
  /** Text, bytes (compressed or not), or a value that is already parsed. Leave it out if it was not captured. */
  body?: unknown;
}

export function headerOf({ headers }: Message, name: string): string {
  if (!headers) return "";
  if (typeof headers.get === "function") return (headers as Headers).get(name) ?? "";
  const found = Object.entries(headers).find(([key]) => key.toLowerCase() === name);
  return String(found?.[1] ?? "");
}
