import type { ApiContact, ContactCreateParams } from "../../../generated/razorpay/schemas.js";
import type { Account, Kind, Row } from "./account.js";
import { listOf, matches } from "./lists.js";
import { notesOf } from "./notes.js";
import type { Resource } from "./resource.js";

export type ContactRow = Row<ApiContact>;

export const CONTACTS: Kind<ContactRow> = {
  name: "Contacts",
  prefix: "cont",
  unknown: "The contact id provided does not exist.",
};

/** Two contacts that agree in all of these are the same one. */
const IDENTITY = ["name", "email", "contact", "type", "reference_id"] as const;

type Identity = Partial<Pick<ApiContact, (typeof IDENTITY)[number]>>;

const keyOf = (contact: Identity): string => JSON.stringify(IDENTITY.map((name) => contact[name] || null));

class KnownContacts {
  readonly byKey = new Map<string, ContactRow>();
}

export const contacts: Resource = {
  handlers: {
    "contacts.create": (account, { body }) => contactFor(account, body).entity,

    "contacts.get": (account, { ids }) => account.find(CONTACTS, ids.contact_id).entity,

    "contacts.list": (account, { query }) =>
      listOf(
        account.table(CONTACTS).rows,
        query,
        ({ entity }) =>
          matches<number>(query.active, Number(entity.active)) &&
          IDENTITY.every((name) => matches(query[name], entity[name])),
      ),

    "contacts.update"(account, { ids, body: { notes, ...changes } }) {
      const contact = account.find(CONTACTS, ids.contact_id);
      const known = account.part(KnownContacts).byKey;
      if (known.get(keyOf(contact.entity)) === contact) known.delete(keyOf(contact.entity));
      Object.assign(contact.entity, changes, notes && { notes: notesOf(notes) });
      known.set(keyOf(contact.entity), contact);
      return contact.entity;
    },
  },
};

/** The contact with these details, who is made if there is none. */
export function contactFor(account: Account, params: ContactCreateParams): ContactRow {
  const known = account.part(KnownContacts).byKey;
  const { name, email = null, contact = null, type = null, reference_id = null } = params;
  const row =
    known.get(keyOf(params)) ??
    account.add(CONTACTS, {
      entity: {
        id: account.newId(CONTACTS),
        entity: "contact",
        name,
        contact,
        email,
        type,
        reference_id,
        batch_id: null,
        active: true,
        notes: notesOf(params.notes),
        created_at: account.now,
      },
    });
  known.set(keyOf(params), row);
  return row;
}
