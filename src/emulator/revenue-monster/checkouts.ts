import type { OnlinePaymentCreateParams } from "../../../generated/revenue-monster/schemas.js";
import { DAY, SECOND } from "../core/clock.js";
import { NotEmulated } from "../core/errors.js";
import { requireBank } from "./banks.js";
import { closeCheckout, OPEN, pickMethod } from "./checkout-flow.js";
import { pageUrlOf, requireRedirectUrl } from "./links.js";
import { type Merchant, timestampOf } from "./merchant.js";
import { allMethods } from "./methods.js";
import type { Checkout } from "./records.js";
import { quoted, refuse, requireUnused } from "./refuse.js";
import { type Resource, success } from "./resource.js";
import { newOrderOf } from "./transaction-flow.js";

const USUAL_SECONDS = 600;
/** No page gives a limit. This one keeps `endAt` a date. */
const LONGEST_LIFE = 3660 * DAY;

export const checkouts: Resource = {
  handlers: {
    "onlinePayments.create"(merchant, { body }) {
      const { type, redirectUrl, notifyUrl, voucher, inHousePromo, extraInfo, source } = body;
      requireUnused({ voucher, inHousePromo, extraInfo, source });
      requireRedirectUrl(redirectUrl);
      const life = (body.expiresInSeconds ?? USUAL_SECONDS) * SECOND;
      if (life > LONGEST_LIFE) refuse("VALIDATION_ERROR", "expiresInSeconds can be ten years at most.");
      const method = methodsOf(body);
      const store = merchant.store(body.storeId);
      const order = newOrderOf(merchant, body.order);

      const { now, world } = merchant;
      const id = merchant.newId();
      const checkout = merchant.checkouts.add(id, {
        store,
        entity: {
          id,
          order: { ...order, currencyType: "MYR" },
          type,
          transactionId: "",
          platform: "OPEN_API",
          method,
          redirectUrl,
          notifyUrl,
          startAt: now,
          endAt: timestampOf(world.clock.now() + life),
          status: OPEN,
          createdAt: now,
          updatedAt: now,
        },
      });
      merchant.orders.set(order.id, { checkout });
      world.clock.after(life, () => closeCheckout(merchant, checkout, "EXPIRED"));
      return success({ checkoutId: id, url: pageUrlOf(merchant, id) });
    },

    "onlinePayments.get": (merchant, { query }) => success(checkoutOf(merchant, query.checkoutId).entity),

    "onlinePayments.checkout"(merchant, { body }) {
      if (body.type !== "URL") throw new NotEmulated(`for the type ${body.type}`);
      const { checkoutId, method, fpx, card, wallet } = body;
      requireUnused({ card, wallet, "gobiz.bankCode": body.gobiz?.bankCode });
      const checkout = checkoutOf(merchant, checkoutId);
      const bankId = method === "FPX_MY" && requireBank(fpx?.bankCode);
      const transaction = pickMethod(merchant, checkout, method);
      if (bankId) transaction.extraInfo = { onlineBanking: { buyerName: "", bankId } };
      return success({ type: "URL", url: pageUrlOf(merchant, checkoutId) });
    },
  },
};

function checkoutOf(merchant: Merchant, id: string): Checkout {
  return merchant.checkouts.get(id) ?? refuse("TRANSACTION_NOT_FOUND", `No checkout has the id ${quoted(id)}.`);
}

function methodsOf({ method, excludeMethod }: OnlinePaymentCreateParams): string[] {
  const excluded = new Set<string>(excludeMethod);
  const offered = (method?.length ? method : allMethods()).filter((each) => !excluded.has(each));
  return offered.length > 0 ? offered : refuse("VALIDATION_ERROR", "excludeMethod leaves no method to offer.");
}
