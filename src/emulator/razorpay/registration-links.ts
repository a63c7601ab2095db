import type { OrderTokenInput, RegistrationLinkCreateParams } from "../../../generated/razorpay/schemas.js";
import { billedBy } from "./invoice-customer.js";
import { addDraft, issue, price } from "./invoice-flow.js";
import { keepReceipt, NOTIFIED, termsOf } from "./invoice-terms.js";
import { attachMandate, checkedMandate } from "./mandates.js";
import { refuse } from "./refuse.js";
import type { Resource } from "./resource.js";

/** A registration link is an invoice whose order registers a mandate. */
export const registrationLinks: Resource = {
  handlers: {
    "registrationLinks.create"(account, { body: { subscription_registration: registration, ...params } }) {
      const { method } = registration;
      const amount = Number(params.amount);
      const token = tokenInput(registration);
      const terms = termsOf(account, { ...params, amount });
      const mandate = checkedMandate(account, { amount, currency: params.currency, method, token });
      if (!params.customer && !params.customer_id) refuse("customer is required.");

      const billed = billedBy(account, params);
      const link = addDraft(account, billed, {
        ...NOTIFIED,
        ...terms,
        auth_link_status: "issued",
        nach_form_url: null,
      });
      price(account, link, [], amount);
      keepReceipt(account, link.entity);
      const order = issue(account, link, { method, customer_id: billed.customer_id ?? undefined });
      link.entity.token = attachMandate(account, order, { ...mandate, notes: params.notes });
      return link.entity;
    },
  },
};

/** A link's terms as an order would give them. Amounts and account numbers can come as text or as numbers. */
function tokenInput(registration: RegistrationLinkCreateParams["subscription_registration"]): OrderTokenInput {
  const { method, max_amount, ...terms } = registration;
  const bank = "bank_account" in terms ? terms.bank_account : undefined;
  const holder =
    bank && "name" in bank ? { beneficiary_name: bank.name, ifsc_code: bank.ifsc_code ?? bank.ifsc } : bank;
  return {
    ...terms,
    max_amount: max_amount === undefined ? undefined : Number(max_amount),
    bank_account: bank && { ...holder, account_number: bank.account_number?.toString() },
  };
}
