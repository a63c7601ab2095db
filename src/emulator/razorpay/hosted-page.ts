import { checkControl } from "../core/control-contract.js";
import { reasonOf } from "../core/errors.js";
import { type Answer, type Incoming, isWebUrl } from "../core/wire.js";
import { type Choice, choiceOf, type PaymentPage, paymentPage, paymentPageId } from "../pages/payment-page.js";
import { redirectTo } from "../pages/shell.js";
import type { Accounts } from "./accounts.js";
import { findBill, pay } from "./pay.js";
import { FAILURE_REASONS } from "./payment-failures.js";
import { USUAL_METHODS } from "./payment-methods.js";
import { PAYMENTS } from "./records.js";
import type { Attempt } from "./resource.js";

type Notice = NonNullable<PaymentPage["notices"]>[number];

/** The page that each `short_url` leads to, and its form. */
export function hostedPage(accounts: Accounts, request: Incoming): Answer | undefined {
  const id = paymentPageId(request);
  if (!id) return undefined;
  try {
    const choice = choiceOf(request);
    return choice
      ? submit(accounts, id, choice, request.url)
      : show(accounts, id, lastPayment(accounts, id, request.url));
  } catch (error) {
    return paymentPage({ provider: "Razorpay", id, notices: [{ text: reasonOf(error) }], status: 404 });
  }
}

function submit(accounts: Accounts, id: string, { action, method, failure, amount }: Choice, here: URL): Answer {
  if (action === "cancel") return show(accounts, id, { text: "You cancelled, and nothing was paid." });
  const { callbackUrl = "" } = findBill(accounts, id).bill;
  const attempt = { method, amount, fail: action === "fail" && (failure ?? true) };
  try {
    checkControl("payments.pay", { id, ...attempt });
    const { payment, checkout } = pay(accounts, id, attempt as Attempt);
    // Without a redirect, reloading the page would pay again.
    return checkout && isWebUrl(callbackUrl)
      ? redirectTo(callbackUrl, checkout)
      : redirectTo(here.href, { payment: payment.id });
  } catch (error) {
    return show(accounts, id, { text: reasonOf(error) }, 400);
  }
}

function lastPayment(accounts: Accounts, id: string, { searchParams }: URL): Notice | undefined {
  const payment = findBill(accounts, id)
    .account.table(PAYMENTS)
    .get(searchParams.get("payment") ?? "")?.entity;
  if (payment?.status === "failed") return { text: `${payment.id} failed: ${payment.error_description}` };
  return payment && { text: `Paid, with ${payment.id}.`, good: true };
}

function show(accounts: Accounts, id: string, notice: Notice | undefined, status = 200): Answer {
  const { description, amount, currency, partial, methods = USUAL_METHODS, closed } = findBill(accounts, id).bill;
  return paymentPage({
    provider: "Razorpay",
    id,
    title: description,
    money: closed ? undefined : { amount, currency },
    notices: notice ? [notice] : closed ? [{ text: closed }] : [],
    form: closed ? undefined : { methods, failures: FAILURE_REASONS, asksAmount: partial || amount === undefined },
    status,
  });
}
