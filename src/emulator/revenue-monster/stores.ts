import type { ApiStore, StoreCreateParams } from "../../../generated/revenue-monster/schemas.js";
import { pageOf } from "./lists.js";
import type { Merchant } from "./merchant.js";
import { ADDRESS, PHONE, POSTCODE } from "./profile.js";
import { refuse, requireUnused } from "./refuse.js";
import { type Resource, success } from "./resource.js";

const MOST_STORES = 10;

export const stores: Resource = {
  handlers: {
    "stores.create"(merchant, { body }) {
      requireUnused({ merchantSettlementId: body.merchantSettlementId });
      if (merchant.stores.size === MOST_STORES) refuse("STORE_MAXIMUM", `The merchant has ${MOST_STORES} stores.`);
      return success(addStore(merchant, merchant.newId(), body));
    },

    "stores.get": (merchant, { ids }) => success(merchant.store(ids.storeId)),

    "stores.list"({ stores: { rows } }, { query }) {
      requireUnused({ filter: query.filter });
      const page = pageOf(rows, { cursor: query.cursor });
      return { ...page, meta: { ...page.meta, count: page.items.length, total: rows.length } };
    },

    "stores.update"(merchant, { ids, body }) {
      requireUnused({ merchantSettlementId: body.merchantSettlementId });
      return success(Object.assign(merchant.store(ids.storeId), body, { updatedAt: merchant.now }));
    },

    "stores.delete"(merchant, { ids }) {
      const { id, isDefault } = merchant.store(ids.storeId);
      if (isDefault) refuse("DEFAULT_STORE_DELETE_NOT_ALLOWED", "The store that exists from the start is the default.");
      merchant.stores.delete(id);
      return { code: "SUCCESS" };
    },
  },
};

export function addDefaultStore(merchant: Merchant): void {
  addStore(merchant, merchant.sample.storeId, { name: "Emulator Store", ...ADDRESS, postCode: POSTCODE, ...PHONE });
}

function addStore({ stores: table, now }: Merchant, id: string, details: StoreCreateParams): ApiStore {
  return table.add(id, {
    id,
    isDefault: table.size === 0,
    imageUrl: "",
    addressLine2: "",
    geoLocation: { latitude: 0, longitude: 0 },
    ...details,
    status: "ACTIVE",
    createdAt: now,
    updatedAt: now,
  });
}
