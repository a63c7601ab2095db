import type { ApiVirtualAccount } from "../../../generated/razorpay/schemas.js";
import { type Account, type Kind, MINUTES, type Row } from "./account.js";
import { customerFor } from "./customers.js";
import { emit } from "./events.js";
import { listOf } from "./lists.js";
import { notesOf } from "./notes.js";
import { addPayer, addReceivers, checkPayers, checkReceivers } from "./receivers.js";
import { CUSTOMERS, type PaymentRow } from "./records.js";
import { BY_STATE, refuse, refuseUnknownId } from "./refuse.js";
import type { Payable, Resource } from "./resource.js";
import { creditVirtualAccount, transferHandlers } from "./virtual-account-credits.js";

export interface VirtualAccountRow extends Row<ApiVirtualAccount> {
  payments: PaymentRow[];
}

const VIRTUAL_ACCOUNTS: Kind<VirtualAccountRow> = { name: "Virtual accounts", prefix: "va" };

const payable: Payable<VirtualAccountRow> = {
  kind: VIRTUAL_ACCOUNTS,
  bill: (_, { entity }) => ({
    description: entity.description,
    currency: "INR",
    amount: entity.amount_expected || undefined,
    partial: true,
    methods: entity.receivers.map((receiver) => (receiver.entity === "vpa" ? "upi" : "bank_transfer")),
    closed: entity.status === "closed" ? "The virtual account is closed." : undefined,
  }),
  pay: creditVirtualAccount,
};

export const virtualAccounts: Resource = {
  payable,
  handlers: {
    ...transferHandlers,

    "virtualAccounts.create"(account, { body }) {
      const { receivers, allowed_payers = [], close_by } = body;
      checkReceivers(account, receivers, []);
      checkPayers(receivers.types, allowed_payers);
      checkClosingTime(account, close_by);
      const customer = body.customer_id
        ? account.find(CUSTOMERS, body.customer_id)
        : body.customer && customerFor(account, body.customer);
      const entity: ApiVirtualAccount = {
        id: account.newId(VIRTUAL_ACCOUNTS),
        name: body.name ?? "Emulated Merchant",
        entity: "virtual_account",
        status: "active",
        description: body.description ?? null,
        amount_expected: body.amount_expected ?? null,
        notes: notesOf(body.notes),
        amount_paid: 0,
        customer_id: customer?.entity.id ?? null,
        receivers: [],
        close_by: null,
        closed_at: null,
        created_at: account.now,
      };
      addReceivers(account, entity, receivers);
      for (const payer of allowed_payers) addPayer(account, entity, payer);
      if (close_by) closeAt(account, entity, close_by);
      account.add(VIRTUAL_ACCOUNTS, { entity, payments: [] });
      emit(account, "virtual_account.created", { virtual_account: entity });
      return entity;
    },

    "virtualAccounts.get": (account, { ids }) => account.find(VIRTUAL_ACCOUNTS, ids.virtual_account_id).entity,

    "virtualAccounts.list": (account, { query }) => listOf(account.table(VIRTUAL_ACCOUNTS).rows, query),

    "virtualAccounts.listPayments": (account, { ids, query }) =>
      listOf(account.find(VIRTUAL_ACCOUNTS, ids.virtual_account_id).payments, query),

    "virtualAccounts.update"(account, { ids, body }) {
      const entity = active(account, ids);
      checkClosingTime(account, body.close_by);
      entity.description = body.description ?? entity.description;
      if (body.notes) entity.notes = notesOf(body.notes);
      if (body.close_by) closeAt(account, entity, body.close_by);
      return entity;
    },

    "virtualAccounts.close"(account, { ids }) {
      const entity = active(account, ids);
      close(account, entity);
      return entity;
    },

    "virtualAccounts.addReceiver"(account, { ids, body }) {
      const entity = active(account, ids);
      checkReceivers(account, body, entity.receivers);
      addReceivers(account, entity, body);
      return entity;
    },

    "virtualAccounts.addAllowedPayer"(account, { ids, body }) {
      const entity = active(account, ids);
      const types = entity.receivers.map((receiver) => receiver.entity);
      checkPayers(types, [...(entity.allowed_payers ?? []), body]);
      addPayer(account, entity, body);
      return entity;
    },

    "virtualAccounts.deleteAllowedPayer"(account, { ids }) {
      const entity = active(account, ids);
      const others = entity.allowed_payers?.filter(({ id }) => id !== ids.allowed_payer_id);
      if (others?.length === entity.allowed_payers?.length) refuseUnknownId();
      entity.allowed_payers = others;
      return undefined;
    },
  },
};

function active(account: Account, ids: { virtual_account_id: string }): ApiVirtualAccount {
  const { entity } = account.find(VIRTUAL_ACCOUNTS, ids.virtual_account_id);
  return entity.status === "active" ? entity : refuse("Customer Identifier cannot be updated", BY_STATE);
}

function checkClosingTime({ now }: Account, time: number | undefined): void {
  if (time && time < now + 15 * MINUTES)
    refuse("close by date should be atleast 15 min after current time", { field: "close_by" });
}

function closeAt(account: Account, entity: ApiVirtualAccount, time: number): void {
  entity.close_by = time;
  account.at(time, () => entity.status === "active" && entity.close_by === time && close(account, entity));
}

function close(account: Account, entity: ApiVirtualAccount): void {
  Object.assign(entity, { status: "closed", closed_at: account.now });
  emit(account, "virtual_account.closed", { virtual_account: entity });
}
