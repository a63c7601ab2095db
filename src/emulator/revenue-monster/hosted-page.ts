import { reasonOf } from "../core/errors.js";
import type { Answer, Incoming } from "../core/wire.js";
import { type Choice, choiceOf, type PaymentPage, paymentPage, paymentPageId } from "../pages/payment-page.js";
import { checkoutReturnUrl, closeCheckout, isOpen, methodsOn, payCheckout } from "./checkout-flow.js";
import { bindCard } from "./customers.js";
import { returnUrlOf } from "./links.js";
import type { Merchant } from "./merchant.js";
import type { Checkout, Customer } from "./records.js";
import { DECLINED } from "./transaction-flow.js";

export const PROVIDER_NAME = "Revenue Monster";

/** Any other scheme may be an app's deep link. */
const UNSAFE_SCHEME = /^(javascript|vbscript|data|blob|file):/;

type View = Omit<PaymentPage, "provider" | "id">;

/** The page at a checkout's `url` or a customer's `paymentUrl`, and its form. */
export function hostedPage(merchant: Merchant, request: Incoming): Answer | undefined {
  const id = paymentPageId(request);
  if (!id) return undefined;
  const show = (view: View): Answer => paymentPage({ provider: PROVIDER_NAME, id, ...view });
  const subject = merchant.checkouts.get(id) ?? merchant.customers.get(id);
  if (!subject) return show({ notices: [{ text: "No checkout or customer has this id." }], status: 404 });
  const isCustomer = "hasCard" in subject;
  const view = (): View => (isCustomer ? customerView(subject) : checkoutView(subject));
  const choice = choiceOf(request);
  if (!choice) return show(view());
  try {
    const location = isCustomer ? submitCard(merchant, subject, choice) : submitPayment(merchant, subject, choice);
    if (!UNSAFE_SCHEME.test(location)) return { status: 303, headers: { location }, body: "" };
    return show({ ...view(), notices: [{ text: `A browser cannot be sent back to ${location}` }] });
  } catch (error) {
    return show({ ...view(), notices: [{ text: reasonOf(error) }], status: 400 });
  }
}

function checkoutView(checkout: Checkout): View {
  const { order, status } = checkout.entity;
  const bill = { title: order.title, money: { amount: order.amount, currency: "MYR" } };
  if (isOpen(checkout)) return { ...bill, form: { methods: methodsOn(checkout) } };
  return { ...bill, notices: [{ text: `This checkout has ended as ${status}.`, good: status === "SUCCESS" }] };
}

/** A checkout that ended while its page was open sends the payer back with that ending. */
function submitPayment(merchant: Merchant, checkout: Checkout, { action, method }: Choice): string {
  if (action === "cancel") closeCheckout(merchant, checkout, "CANCELLED");
  if (isOpen(checkout)) payCheckout(merchant, checkout, method, action === "fail" ? DECLINED : undefined);
  return checkoutReturnUrl(checkout);
}

function customerView({ entity, plan, hasCard }: Customer): View {
  const bill = { title: entity.productName || "Bind a card", money: { amount: plan?.amount, currency: "MYR" } };
  if (hasCard) return { ...bill, notices: [{ text: "This customer has bound a card.", good: true }] };
  return { ...bill, form: { verb: "Bind a test card" } };
}

/** After a failure or a cancellation, the customer can try again. */
function submitCard(merchant: Merchant, customer: Customer, { action }: Choice): string {
  const { id: customerId, redirectUrl } = customer.entity;
  if (action === "pay" && !customer.hasCard) bindCard(merchant, customer);
  if (customer.hasCard) return returnUrlOf(redirectUrl, { status: "SUCCESS", customerId });
  if (action === "cancel") return returnUrlOf(redirectUrl, { status: "CANCELLED", customerId });
  return returnUrlOf(redirectUrl, { status: "FAILED", customerId, reason: DECLINED });
}
