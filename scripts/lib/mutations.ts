import { pointerStep } from "../../src/contract/validate/faults.js";

export interface Place {
  pointer: string;
  parent: Record<string, unknown>;
  key: string;
}

/** Each value inside a JSON body, at any depth. */
export function* placesOf(value: unknown, pointer = ""): Generator<Place> {
  if (typeof value !== "object" || value === null) return;
  for (const [key, child] of Object.entries(value)) {
    const place = { pointer: pointer + pointerStep(key), parent: value as Record<string, unknown>, key };
    yield place;
    yield* placesOf(child, place.pointer);
  }
}

/** A value of another type: a number for a string, a list for null, and a string for all else. */
export function wrongTypeFor(value: unknown): unknown {
  if (value === null) return [[7]];
  return typeof value === "string" ? 7 : "planted";
}

/** Runs `look` while a place holds another value, or none if that is `undefined`. */
export function whilePlanted<T>({ parent, key }: Place, value: unknown, look: () => T): T {
  const original = parent[key];
  const put = (content: unknown): void => {
    if (content === undefined) delete parent[key];
    else parent[key] = content;
  };
  put(value);
  try {
    return look();
  } finally {
    put(original);
  }
}
