import type { ApiItem, ItemCreateParams } from "../../../generated/razorpay/schemas.js";
import type { Account, Kind, Row } from "./account.js";
import { listOf, matches } from "./lists.js";
import { requireAmount } from "./money.js";
import { BY_STATE, refuse } from "./refuse.js";
import type { Resource } from "./resource.js";

export interface ItemRow extends Row<ApiItem> {
  invoiced?: boolean;
}

export const ITEMS: Kind<ItemRow> = { name: "Items", prefix: "item" };

/** The tax members of an item or a line. The API cannot set them. */
export const UNTAXED = { unit: null, tax_inclusive: false, hsn_code: null, sac_code: null, tax_rate: null };

export const items: Resource = {
  handlers: {
    "items.create": (account, { body }) => addItem(account, "invoice", body),

    "items.get": (account, { ids }) => account.find(ITEMS, ids.item_id).entity,

    "items.list": (account, { query }) =>
      listOf(
        account.table(ITEMS).rows,
        query,
        ({ entity }) => entity.type === "invoice" && matches<number>(query.active, Number(entity.active)),
      ),

    "items.update"(account, { ids, body }) {
      const { entity } = changeable(account, ids.item_id, "Update");
      const { amount = entity.amount, currency = entity.currency } = body;
      requireAmount(amount, currency);
      return Object.assign(entity, body, { unit_amount: amount, updated_at: account.now });
    },

    "items.delete"(account, { ids }) {
      const item = changeable(account, ids.item_id, "Delete");
      if (item.invoiced) refuse("Cannot delete an item with which invoices have been created already.", BY_STATE);
      account.table(ITEMS).delete(item.entity.id);
      return [];
    },
  },
};

/** Makes an item for invoices, or the one inside a plan or an add-on. */
export function addItem(account: Account, type: "invoice" | "plan" | "addon", terms: ItemCreateParams): ApiItem {
  const { name, description = null, amount, currency } = terms;
  requireAmount(amount, currency);
  const entity: ApiItem = {
    id: account.newId(ITEMS),
    active: true,
    name,
    description,
    amount,
    unit_amount: amount,
    currency,
    type,
    ...UNTAXED,
    tax_id: null,
    tax_group_id: null,
    created_at: account.now,
    updated_at: account.now,
  };
  return account.add(ITEMS, { entity }).entity;
}

function changeable(account: Account, id: string, operation: "Update" | "Delete"): ItemRow {
  const item = account.find(ITEMS, id);
  const { type } = item.entity;
  return type === "invoice" ? item : refuse(`${operation} operation not allowed for item of type: ${type}.`, BY_STATE);
}
