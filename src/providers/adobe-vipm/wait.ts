import type { Methods } from "../../../generated/adobe-vipm/methods.js";
import { finalValues } from "../../../generated/adobe-vipm/operations.js";
import type { Order, OrdersGetQuery } from "../../../generated/adobe-vipm/schemas.js";
import { LoggableError, replyHeaders, TimeoutError } from "../../runtime/errors.js";
import { type CallOptions, requireDuration } from "../../runtime/options.js";
import { backoff, Expired, pause, race, retryAfter } from "../../runtime/timing.js";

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
export class OrderFailedError extends LoggableError {
  override readonly name: string = "OrderFailedError";
  /** The order as Adobe last gave it. Its `status` holds the reason. */
  readonly order: Order;

  constructor(message: string, order: Order) {
    super(message);
    this.order = order;
  }
}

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
        if (error?.nextStep !== "retry") throw error;
        lastSeen = `the last read failed with ${error.status ?? error.name}`;
        pauseMs = Math.min(Math.max(pauseMs, retryAfter(replyHeaders.get(error)) || 0), deadlineMs);
      });
      if (order) {
        const { success, failure } = finalValues.OrderStatus;
        if (success.has(order.status)) return order;
        const why = failure.get(order.status);
        if (why) throw new OrderFailedError(`Order ${orderId} ended with status ${order.status}: ${why}`, order);
        lastSeen = `its last status was ${order.status}`;
      }
      await pause(pauseMs, signal);
      signal.throwIfAborted();
    }
  };
  requireDuration("deadlineMs", deadlineMs);
  options.signal?.throwIfAborted();
  const polling = new AbortController();
  try {
    return await race(poll(polling.signal), deadlineMs, options.signal);
  } catch (error) {
    polling.abort(error);
    if (!(error instanceof Expired)) throw error;
    const message = `Order ${orderId} did not finish within ${deadlineMs} ms: ${lastSeen}. It may still complete, so wait again and do not order again.`;
    throw new TimeoutError(message, { operationId: "orders.wait", outcomeUnknown: true });
  }
}
