import type { Methods } from "../../../generated/adobe-vipm/methods.js";
import type { Order, OrdersGetQuery } from "../../../generated/adobe-vipm/schemas.js";
import { ApiError, ConnectionError, TimeoutError } from "../../runtime/errors.js";
import { type CallOptions, requireDuration } from "../../runtime/options.js";
import { retryAfter } from "../../runtime/retry-policy.js";
import { backoff, Expired, pause, within } from "../../runtime/timing.js";

export interface WaitOptions extends Omit<CallOptions, "idempotencyKey" | "query"> {
  /** How long to wait in all. The default is 600,000 (ten minutes). */
  deadlineMs?: number;
  /** The first pause between reads. It doubles up to 30 seconds. The default is 1,000. */
  intervalMs?: number;
}

export interface OrderWaiter {
  /**
   * Reads an order until Adobe has finished with it, and resolves to it if it is complete (1000). A read that fails
   * for a passing reason does not end the wait.
   *
   * @throws {OrderFailedError} if the order failed or was cancelled.
   * @throws {TimeoutError} if it is still open at the deadline. It can complete later.
   */
  wait(customerId: string, orderId: string, params?: OrdersGetQuery, options?: WaitOptions): Promise<Order>;
}

/** An order that was waited for failed or was cancelled. */
export class OrderFailedError extends Error {
  override readonly name: string = "OrderFailedError";
  /** The order as Adobe last gave it. Its `status` holds the reason. */
  readonly order: Order;

  constructor(message: string, order: Order) {
    super(message);
    this.order = order;
  }
}

const COMPLETE = "1000";
const FAILURES = new Map([
  ["1004", "failed"],
  ["1008", "was cancelled"],
  ["1020", "failed because the distributor is inactive"],
  ["1022", "failed because the reseller is inactive"],
  ["1024", "failed because the customer is inactive"],
  ["1026", "failed because the customer id is not valid"],
]);

export async function waitForOrder(
  orders: Pick<Methods["orders"], "get">,
  ...[customerId, orderId, params, options = {}]: Parameters<OrderWaiter["wait"]>
): Promise<Order> {
  if (["deadlineMs", "intervalMs", "signal"].some((name) => name in (params ?? {}))) {
    throw new TypeError(
      "orders.wait takes (customerId, orderId, params?, options?): put deadlineMs, intervalMs and signal in options",
    );
  }
  const { deadlineMs = 600_000, intervalMs = 1000, ...callOptions } = options;
  const longestPauseMs = Math.max(requireDuration("intervalMs", intervalMs), 30_000);
  let lastSeen = "no reply came";

  const poll = async (signal: AbortSignal): Promise<Order> => {
    for (let step = 0; ; step++) {
      let pauseMs = backoff(step, intervalMs, longestPauseMs);
      const order = await orders.get(customerId, orderId, params, { ...callOptions, signal }).catch((error) => {
        const isPassing =
          error instanceof ApiError ? error.status === 429 || error.status >= 500 : error instanceof ConnectionError;
        if (!isPassing) throw error;
        lastSeen = `the last read failed with ${error.status ?? error.name}`;
        pauseMs = Math.min(Math.max(pauseMs, retryAfter(error.headers) || 0), deadlineMs);
      });
      if (order) {
        const failure = FAILURES.get(order.status);
        if (order.status === COMPLETE) return order;
        if (failure) throw new OrderFailedError(`Order ${orderId} ${failure} (status ${order.status}).`, order);
        lastSeen = `its last status was ${order.status}`;
      }
      await pause(pauseMs, signal);
      signal.throwIfAborted();
    }
  };
  try {
    return await within(requireDuration("deadlineMs", deadlineMs), options.signal, poll);
  } catch (error) {
    if (!(error instanceof Expired)) throw error;
    const message = `Order ${orderId} did not finish within ${deadlineMs} ms: ${lastSeen}. It may still complete, so wait again and do not order again.`;
    throw new TimeoutError(message, { operationId: "orders.wait", outcomeUnknown: true });
  }
}
