import type { Holding, OrderRow } from "./records.js";
import { keyOf } from "./seats.js";

/** A customer's pending orders. On a still clock there can be thousands, so no question reads them all. */
export class OpenOrders {
  readonly all = new Set<OrderRow>();
  /** The renewal among them. There is one at most. */
  renewal: OrderRow | undefined;
  readonly #products = new Map<string, { holding: Holding; lines: number }>();

  /** Each product that is on order, once for each place. */
  get holdings(): Holding[] {
    return [...this.#products.values()].filter(({ lines }) => lines > 0).map(({ holding }) => holding);
  }

  add(order: OrderRow): void {
    this.all.add(order);
    if (order.orderType === "RENEWAL") this.renewal = order;
    this.#count(order, 1);
  }

  delete(order: OrderRow): void {
    this.all.delete(order);
    if (this.renewal === order) this.renewal = undefined;
    this.#count(order, -1);
  }

  #count({ lines }: OrderRow, change: number): void {
    for (const holding of lines) {
      const key = keyOf(holding);
      this.#products.set(key, { holding, lines: (this.#products.get(key)?.lines ?? 0) + change });
    }
  }
}
