import { USUAL_METHOD } from "./methods.js";
import { refuse, requireUnused } from "./refuse.js";
import { type Resource, success } from "./resource.js";
import { newOrderOf, openTransaction, reverse, settle } from "./transaction-flow.js";
import { REVERSAL_WINDOW } from "./transactions.js";
import type { QuickPayFailure } from "./types.js";

/** After these the payment is under way. The other failures leave no trace. */
const UNDECIDED: QuickPayFailure[] = ["PAYMENT_TIMEOUT", "PAYMENT_IN_PROCESS", "PASSWORD_REQUIRED"];

export const quickPay: Resource = {
  handlers: {
    "payments.quickPay"(merchant, { body }) {
      const { authCode, terminalId, voucher, loyalty, extraInfo } = body;
      requireUnused({ voucher, loyalty, extraInfo });
      const store = merchant.store(body.storeId);
      const order = newOrderOf(merchant, body.order);
      if (merchant.usedAuthCodes.has(authCode)) refuse("AUTH_CODE_USED", "Each payment needs a new authCode.");
      const failure = merchant.quickPayFailures.shift();
      if (failure && !UNDECIDED.includes(failure)) refuse(failure, "The emulator was told to refuse this quick pay.");

      merchant.usedAuthCodes.add(authCode);
      const transaction = openTransaction(merchant, {
        store,
        order,
        terminalId,
        type: "QUICK_PAY",
        method: USUAL_METHOD,
      });
      if (failure) {
        // Revenue Monster reverses a payment that nobody ends.
        merchant.world.clock.after(REVERSAL_WINDOW, () => {
          if (transaction.status === "IN_PROCESS") reverse(merchant, transaction);
        });
        refuse(failure, "The emulator was told to leave this quick pay IN_PROCESS.");
      }
      settle(merchant, transaction);
      return success(transaction);
    },
  },
  controls: {
    "payments.failNextQuickPay"({ quickPayFailures }, { code = "PAYMENT_TIMEOUT" }) {
      quickPayFailures.push(code);
      return {};
    },
  },
};
