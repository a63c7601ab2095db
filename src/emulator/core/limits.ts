const MEGABYTE = 1024 * 1024;

/** The limits that the manual states. */
export const LIMITS = {
  bodyBytes: MEGABYTE,
  uploadBytes: 10 * MEGABYTE,
  nesting: 32,
  loggedCalls: 1000,
  loggedDeliveries: 10_000,
  advanceYears: 10,
  /** Charges, expiries, redeliveries and the like, in one advance. */
  advanceSteps: 250_000,
  /** Attempts in a row, which only a handler that answers each event by causing another can reach. */
  deliveriesInARow: 50_000,
  deliveryMs: 5000,
} as const;

export function bodyLimit(contentType = ""): number {
  return contentType.startsWith("multipart/") ? LIMITS.uploadBytes : LIMITS.bodyBytes;
}

export function nestsTooDeeply(value: unknown, depth = 0): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth >= LIMITS.nesting || Object.values(value).some((member) => nestsTooDeeply(member, depth + 1));
}
