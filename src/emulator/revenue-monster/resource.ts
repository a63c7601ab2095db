import type { operations } from "../../../generated/revenue-monster/types.js";
import type { HandlersOf } from "../core/handlers.js";
import type { Controls } from "../core/rules.js";
import type { Merchant } from "./merchant.js";

/** What one resource's file gives the emulator. */
export interface Resource {
  handlers: HandlersOf<operations, Merchant>;
  controls?: Controls<Merchant>;
}

/** The envelope of a reply that holds one thing. */
export function success<Item>(item: Item): { item: Item; code: "SUCCESS" } {
  return { item, code: "SUCCESS" };
}
