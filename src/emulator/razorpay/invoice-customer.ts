import type { ApiCustomerAddress, ApiInvoice, InvoiceCustomerInput } from "../../../generated/razorpay/schemas.js";
import type { Account } from "./account.js";
import { customerFor } from "./customers.js";
import { CUSTOMERS } from "./records.js";
import { refuse } from "./refuse.js";

export type Billed = Pick<ApiInvoice, "customer_id" | "customer_details">;

/** Whom a request bills: a saved customer, one who is made now, or nobody. It must be a call's last check. */
export function billedBy(
  account: Account,
  { customer, customer_id }: { customer?: InvoiceCustomerInput; customer_id?: string | null },
): Billed {
  if (customer && customer_id) refuse("Expecting either customer_id or customer details.");
  const saved = customer_id ? account.find(CUSTOMERS, customer_id) : customer && customerFor(account, customer);
  const { id = null, name = null, email = null, contact = null, gstin = null } = saved?.entity ?? {};
  const addressOf = (type: "billing_address" | "shipping_address"): ApiCustomerAddress | null => {
    const given = customer?.[type];
    if (!given) return null;
    const zipcode = String(given.zipcode);
    return { id: account.newId({ prefix: "addr" }), type, primary: true, line2: null, ...given, zipcode };
  };
  return {
    customer_id: id,
    customer_details: {
      ...{ id, name, email, contact, gstin },
      billing_address: addressOf("billing_address"),
      shipping_address: addressOf("shipping_address"),
      ...{ customer_name: name, customer_email: email, customer_contact: contact },
    },
  };
}
