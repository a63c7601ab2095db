export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Whether a value holds nothing: it is unset or empty text, or all its members are so. */
export function isBlank(value: unknown): boolean {
  if (value === undefined || value === null || value === "") return true;
  return typeof value === "object" && Object.values(value).every(isBlank);
}

/** A value's class, such as `Headers`. Unlike `instanceof`, it works across realms and makes Node load nothing. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** Parses JSON, and gives `undefined` for text that is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The value at a dotted path, such as `meta.cursor`. */
export function valueAt(value: unknown, path: string): unknown {
  return path.split(".").reduce((parent, key) => (isRecord(parent) ? parent[key] : undefined), value);
}

/** The string at a dotted path, if there is one and it is not empty. */
export function textAt(value: unknown, path: string): string | undefined {
  const found = valueAt(value, path);
  return typeof found === "string" && found !== "" ? found : undefined;
}

/** The strings of the list at a dotted path, if there is one. */
export function textsAt(value: unknown, path: string): string[] {
  const found = valueAt(value, path);
  return Array.isArray(found) ? found.filter((item) => typeof item === "string") : [];
}

/** Writes the characters of JSON text that match a pattern as Unicode escapes. */
export function escapeInJson(json: string, pattern: RegExp): string {
  return json.replace(pattern, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
