import type { ApiReconciliationLine } from "../../../generated/revenue-monster/schemas.js";
import { pageOf } from "./lists.js";
import type { Merchant } from "./merchant.js";
import { COMPANY_NAME } from "./profile.js";
import type { Movement } from "./records.js";
import type { Resource } from "./resource.js";

/** The fee on each payment. A real merchant's depends on its contract and the method. */
const FEE_PERCENT = 1;

export const reconciliation: Resource = {
  handlers: {
    "payments.reconcile"(merchant, { body }) {
      const { date, transactionType, cursor } = body;
      const isMethod = filterOf(body.method, body.methods);
      const isRegion = filterOf(body.region, body.regions);
      const keep = ({ kind, transaction: { status, method, region } }: Movement): boolean =>
        status !== "REVERSED" && kind === (transactionType ?? kind) && isMethod(method) && isRegion(region);
      const page = pageOf(merchant.movements.get(date) ?? [], { cursor, keep });
      return { ...page, items: page.items.map((movement) => lineOf(merchant, movement)) };
    },
  },
};

/** Each filter has two names. An empty one keeps everything. */
function filterOf(...lists: (string[] | null | undefined)[]): (value: string) => boolean {
  const wanted = lists.flatMap((list) => list ?? []);
  return (value) => wanted.length === 0 || wanted.includes(value);
}

function lineOf({ sample }: Merchant, { kind, transaction, amount, at }: Movement): ApiReconciliationLine {
  const { store, region, method, type, transactionId, order, currencyType } = transaction;
  const percent = kind === "PAYMENT" ? FEE_PERCENT : 0;
  const fee = Math.round((amount * percent) / 100);
  return {
    transactionAt: at,
    merchantId: sample.merchantId,
    merchantName: COMPANY_NAME,
    storeId: store.id,
    storeName: store.name,
    region,
    method,
    transactionType: kind,
    type,
    transactionId,
    orderId: order.id,
    currencyType,
    grossAmount: ringgitOf(amount),
    mdr: percent.toFixed(2),
    // Revenue Monster writes even no fee with a minus.
    serviceFee: `-${ringgitOf(fee)}`,
    settlementAmount: ringgitOf(amount - fee),
  };
}

function ringgitOf(sen: number): string {
  const digits = String(sen).padStart(3, "0");
  return `${digits.slice(0, -2)}.${digits.slice(-2)}`;
}
