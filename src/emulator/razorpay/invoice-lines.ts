import type { ApiInvoiceLineItem, InvoiceUpdateParams } from "../../../generated/razorpay/schemas.js";
import type { Account } from "./account.js";
import { ITEMS, UNTAXED } from "./items.js";
import { requireAmount } from "./money.js";
import { refuse } from "./refuse.js";

/** What a line bills. It has no `id` until it is on an invoice. */
export type Line = Pick<ApiInvoiceLineItem, "name" | "amount" | "currency" | "quantity"> &
  Partial<Pick<ApiInvoiceLineItem, "id" | "item_id" | "description" | "type" | "ref_id" | "ref_type">>;

type LineInput = NonNullable<InvoiceUpdateParams["line_items"]>[number];

const MOST_LINES = 50;

export function totalOf(lines: Line[]): number {
  return lines.reduce((sum, { amount, quantity }) => sum + amount * quantity, 0);
}

/** A draft's lines after a request, checked. An input with an `id` changes that line, and any other is added. */
export function linesAfter(account: Account, before: Line[], inputs: LineInput[], currency: string): Line[] {
  const lines = [...before];
  for (const input of inputs) {
    const index = "id" in input ? lines.findIndex(({ id }) => id === input.id) : lines.length;
    if (index < 0) refuse("The id provided does not exist", { source: "internal" });
    const line = { currency, quantity: 1, ...lines[index], ...savedTerms(account, input), ...input };
    const { name = "", amount = 0 } = line;
    lines[index] = { ...line, name, amount };
  }
  if (lines.length > MOST_LINES) refuse(`The line items may not have more than ${MOST_LINES} items.`);
  for (const line of lines) {
    if (line.currency !== currency) refuse("Currency of all items should be the same as of the invoice.");
    requireAmount(line.amount, currency);
  }
  return lines;
}

/** What a line takes from the saved item that it names. A later change to the item does not reach the line. */
function savedTerms(account: Account, input: LineInput): Partial<Line> {
  if (!("item_id" in input) || !input.item_id) return {};
  const { active, type, name, description, amount, currency } = account.find(ITEMS, input.item_id).entity;
  if (!active) refuse("Item cannot be used as it is inactive.");
  if (type !== "invoice") refuse(`An invoice cannot use an item of type: ${type}.`);
  return { name, description, amount, currency };
}

/** A line as an invoice shows it. */
export function lineItemOf(account: Account, line: Line): ApiInvoiceLineItem {
  const item = account.table(ITEMS).get(line.item_id ?? "");
  if (item) item.invoiced = true;
  const total = totalOf([line]);
  return {
    id: line.id ?? account.newId({ prefix: "li" }),
    item_id: line.item_id ?? null,
    ref_id: line.ref_id ?? null,
    ref_type: line.ref_type ?? null,
    name: line.name,
    description: line.description ?? null,
    amount: line.amount,
    unit_amount: line.amount,
    gross_amount: total,
    tax_amount: 0,
    taxable_amount: total,
    net_amount: total,
    currency: line.currency,
    type: line.type ?? "invoice",
    ...UNTAXED,
    quantity: line.quantity,
    taxes: [],
  };
}
