import type { ApiOrder, ApiOrderLineItem } from "../../../generated/adobe-vipm/schemas.js";
import type { Marketplace } from "./marketplace.js";
import { offerIdOf } from "./offers.js";
import { COMPLETE, type CustomerRow, type Draft, type Line, type OrderRow } from "./records.js";
import { refuse } from "./refuse.js";
import { sum } from "./seats.js";

export function itemOf(line: Line, status: NonNullable<ApiOrderLineItem["status"]>): ApiOrderLineItem {
  const { number, offer, quantity, subscriptionId = "", currencyCode, deploymentId } = line;
  return {
    extLineItemNumber: number,
    offerId: offerIdOf(offer),
    quantity,
    subscriptionId,
    status,
    currencyCode,
    deploymentId,
  };
}

/** What a placed order and a preview have in common. An order in several currencies has none of its own. */
export function headOf(market: Marketplace, customer: CustomerRow, draft: Draft): Omit<ApiOrder, "lineItems"> {
  return {
    referenceOrderId: draft.original?.entity.orderId ?? "",
    externalReferenceId: draft.externalReferenceId ?? "",
    orderId: "",
    customerId: customer.entity.customerId,
    currencyCode: currencyOf(draft.lines) ?? "",
    orderType: draft.orderType,
    status: "",
    creationDate: market.timestamp,
  };
}

export function previewOf(market: Marketplace, customer: CustomerRow, draft: Draft, fetchPrice = false): ApiOrder {
  const isRenewal = draft.orderType === "RENEWAL";
  const preview: ApiOrder = {
    ...headOf(market, customer, draft),
    orderType: isRenewal ? "PREVIEW_RENEWAL" : "PREVIEW",
    // On the line of a renewal's preview, 1000 says that it would renew.
    lineItems: draft.lines.map((line) => itemOf(line, isRenewal ? COMPLETE : "")),
  };
  return fetchPrice ? (priced(preview, draft.lines) ?? refuse("2148")) : preview;
}

/** Only a complete order in one currency has prices. */
export function orderView({ entity, lines }: OrderRow, fetchPrice = false): ApiOrder {
  return (fetchPrice && entity.status === COMPLETE && priced(entity, lines)) || entity;
}

function currencyOf(lines: Line[]): string | undefined {
  const [currency, another] = new Set(lines.map(({ currencyCode }) => currencyCode));
  return another ? undefined : currency;
}

function priced(order: ApiOrder, lines: Line[]): ApiOrder | undefined {
  const currencyCode = currencyOf(lines);
  if (!currencyCode) return undefined;
  const lineItems = order.lineItems.map((item, index) => {
    const { yearPrice, netPrice, days } = (lines[index] as Line).quote;
    const pricing = {
      partnerPrice: yearPrice / 100,
      discountedPartnerPrice: yearPrice / 100,
      netPartnerPrice: netPrice / 100,
      lineItemPartnerPrice: (netPrice * item.quantity) / 100,
    };
    return { ...item, proratedDays: days, pricing };
  });
  const totalLineItemPartnerPrice = sum(lines, ({ quote, quantity }) => quote.netPrice * quantity) / 100;
  return { ...order, lineItems, pricingSummary: [{ totalLineItemPartnerPrice, currencyCode }] };
}
