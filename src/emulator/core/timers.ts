import timers from "node:timers";

// These are taken once, so that a test's fake timers cannot stall a delivery.
export const { setTimeout, clearTimeout, setImmediate } = timers;

/** Resolves once the work that is under way, such as handing back a reply, has had its turn. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
