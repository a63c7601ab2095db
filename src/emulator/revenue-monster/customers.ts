import type { TokenizedPaymentCreateParams } from "../../../generated/revenue-monster/schemas.js";
import { EmulatorError } from "../core/errors.js";
import { charge } from "./charges.js";
import { pageUrlOf, requireRedirectUrl } from "./links.js";
import { pageOf } from "./lists.js";
import type { Merchant } from "./merchant.js";
import { planOf, runPlan } from "./plans.js";
import type { Customer, Plan } from "./records.js";
import { quoted, refuse } from "./refuse.js";
import { type Resource, success } from "./resource.js";
import { requireCountable } from "./transaction-flow.js";

/** The first six and the last four digits of the well-known test card. */
const CARD_LABEL = "411111******1111";

/** Recurring customers, whom a schedule charges, and tokenized ones, whom the merchant does. */
export const customers: Resource = {
  handlers: {
    "recurringPayments.create"(merchant, { body }) {
      const { entity } = addCustomer(merchant, body, planOf(body));
      const { amount, currency, recurringInterval, recurringTarget = "", recurringRepetition = 0 } = body;
      const { productName, productDescription } = entity;
      const schedule = { amount, currency, recurringInterval, recurringTarget, recurringRepetition };
      // The current tables nest the schedule and the older sample has it flat, so a reply has both.
      const recurringPayment = { ...schedule, productName, productDescription };
      return success(Object.assign(entity, schedule, { recurringPayment }));
    },

    "tokenizedPayments.create": (merchant, { body }) => success(addCustomer(merchant, body).entity),

    "customers.get": (merchant, { ids }) => success(boundCustomer(merchant, ids.customerId).entity),

    "customers.toggleStatus"(merchant, { ids }) {
      const { entity } = boundCustomer(merchant, ids.customerId);
      return success(Object.assign(entity, { isActive: !entity.isActive, updatedAt: merchant.now }));
    },

    "customers.createOrder"(merchant, { ids, body }) {
      const customer = boundCustomer(merchant, ids.customerId);
      if (!customer.entity.isActive) refuse("INVALID_REQUEST", "The customer is inactive. Toggle their status first.");
      requireCountable(body.amount);
      return success(charge(merchant, customer, body));
    },

    "customers.listOrders": (merchant, { ids, query: { cursor } }) =>
      pageOf(boundCustomer(merchant, ids.customerId).orders, { cursor }),

    "recurringPayments.listOrders": (merchant, { ids, query: { cursor } }) =>
      pageOf(customerOf(merchant, ids.customerId).orders, { cursor }),
  },
  controls: {
    "customers.bindCard": (merchant, { id }) => bindCard(merchant, customerOf(merchant, id)).entity,

    "subscriptions.failCharges"(merchant, { id, times = 1 }) {
      customerOf(merchant, id).declines = times;
      return {};
    },
  },
};

/** Makes a customer active, and starts their schedule with a first charge. */
export function bindCard(merchant: Merchant, customer: Customer): Customer {
  const { entity, plan } = customer;
  if (customer.hasCard) throw new EmulatorError(`The customer ${entity.id} has bound a card already.`);
  customer.hasCard = true;
  Object.assign(entity, { isActive: true, label: CARD_LABEL, updatedAt: merchant.now });
  if (plan) runPlan(merchant, customer, plan);
  return customer;
}

function addCustomer(merchant: Merchant, params: TokenizedPaymentCreateParams, plan?: Plan): Customer {
  const { storeId, email, name = "", countryCode = "", phoneNumber = "", redirectUrl, notifyUrl = "" } = params;
  const { productName = "", productDescription = "" } = params;
  requireRedirectUrl(redirectUrl);
  const store = merchant.store(storeId);
  const { now, sample, world } = merchant;
  const id = merchant.newId();
  const entity = {
    id,
    paymentUrl: pageUrlOf(merchant, id),
    recurringPaymentId: "",
    merchantId: sample.merchantId,
    storeId,
    label: "",
    email,
    name,
    countryCode,
    phoneNumber,
    isActive: false,
    createdAt: now,
    updatedAt: now,
    clientKey: world.random.text(34),
    redirectUrl,
    notifyUrl,
    productName,
    productDescription,
  };
  return merchant.customers.add(id, { entity, store, plan, hasCard: false, orders: [], declines: 0 });
}

function customerOf(merchant: Merchant, id: string): Customer {
  return merchant.customers.get(id) ?? refuse("INVALID_REQUEST", `No customer has the id ${quoted(id)}.`);
}

function boundCustomer(merchant: Merchant, id: string): Customer {
  const customer = customerOf(merchant, id);
  return customer.hasCard ? customer : refuse("INVALID_REQUEST", "The customer has bound no card yet.");
}
