import type { ApiCustomer, InvoiceCustomerInput } from "../../../generated/razorpay/schemas.js";
import type { Account } from "./account.js";
import { listOf } from "./lists.js";
import { notesOf } from "./notes.js";
import { CUSTOMERS, type CustomerRow } from "./records.js";
import { refuse } from "./refuse.js";
import type { Resource } from "./resource.js";

type Details = Pick<InvoiceCustomerInput, "name" | "email" | "contact"> & { gstin?: string; notes?: object };

/** Customers by email address and by phone number. A match on either one makes a duplicate. */
class Directory {
  readonly #byKey = new Map<string, CustomerRow>();

  find(details: Pick<ApiCustomer, "email" | "contact">, except?: CustomerRow): CustomerRow | undefined {
    return keysOf(details)
      .map((key) => this.#byKey.get(key))
      .find((row) => row && row !== except);
  }

  add(row: CustomerRow): void {
    for (const key of keysOf(row.entity)) this.#byKey.set(key, row);
  }

  remove(row: CustomerRow): void {
    for (const key of keysOf(row.entity)) this.#byKey.delete(key);
  }
}

function keysOf({ email, contact }: Pick<ApiCustomer, "email" | "contact">): string[] {
  return [email?.toLowerCase(), contact].filter((key): key is string => Boolean(key));
}

const EXISTS = "Customer already exists for the merchant";

export const customers: Resource = {
  handlers: {
    "customers.create"(account, { body }) {
      const failsIfKnown = String(body.fail_existing ?? 1) === "1";
      if (failsIfKnown && account.part(Directory).find(checked(body))) refuse(EXISTS);
      return customerFor(account, body).entity;
    },

    "customers.get": (account, { ids }) => account.find(CUSTOMERS, ids.customer_id).entity,

    "customers.list": (account, { query }) => listOf(account.table(CUSTOMERS).rows, query),

    "customers.update"(account, { ids, body }) {
      const customer = account.find(CUSTOMERS, ids.customer_id);
      const { name, email, contact } = customer.entity;
      const changed = checked({ name, email, contact, ...body });
      const directory = account.part(Directory);
      if (directory.find(changed, customer)) refuse(EXISTS);
      directory.remove(customer);
      Object.assign(customer.entity, changed);
      directory.add(customer);
      return customer.entity;
    },
  },
};

/** The customer with this email address or phone number, who is made if there is none. */
export function customerFor(account: Account, details: Details): CustomerRow {
  const person = checked(details);
  if (details.gstin && !/^\d\d[A-Z\d]{13}$/i.test(details.gstin))
    refuse("The gstin field is invalid.", { field: "gstin" });
  const directory = account.part(Directory);
  const known = directory.find(person);
  if (known) return known;
  const entity: ApiCustomer = {
    id: account.newId(CUSTOMERS),
    entity: "customer",
    ...person,
    gstin: details.gstin || null,
    notes: notesOf(details.notes),
    shipping_address: [],
    created_at: account.now,
  };
  const customer = account.add(CUSTOMERS, { entity });
  directory.add(customer);
  return customer;
}

function checked({ name, email, contact: given }: Details): Pick<ApiCustomer, "name" | "email" | "contact"> {
  const contact = String(given ?? "");
  if (/[^\d+]/.test(contact)) {
    refuse("Contact number contains invalid characters, only digits and + symbol are allowed.", { field: "contact" });
  }
  if (contact && contact.replaceAll("+", "").length < 8) {
    refuse("Contact number should be at least 8 digits, including country code.", { field: "contact" });
  }
  return { name: name || null, email: email || null, contact: contact || null };
}
