import { checkControl } from "../core/control-contract.js";
import { reasonOf } from "../core/errors.js";
import { type Answer, type Incoming, isWebUrl } from "../core/wire.js";
import { type Choice, choiceOf, type PaymentPage, paymentPage, paymentPageId } from "../pages/payment-page.js";
import { redirectTo } from "../pages/shell.js";
import type { Account } from "./account.js";
import type { Accounts } from "./accounts.js";
import { findBill, pay } from "./pay.js";
import { FAILURE_REASONS } from "./payment-failures.js";
import { USUAL_METHODS } from "./payment-methods.js";
import { claimPayout, PAYOUT_LINKS } from "./payout-links.js";
import { PAYMENTS } from "./records.js";
import type { Attempt } from "./resource.js";

type Notice = NonNullable<PaymentPage["notices"]>[number];

/** The page that each `short_url` leads to, and its form. */
export function hostedPage(accounts: Accounts, request: Incoming): Answer | undefined {
  const id = paymentPageId(request);
  if (!id) return undefined;
  try {
    const choice = choiceOf(request);
    if (id.startsWith(`${PAYOUT_LINKS.prefix}_`)) return payoutPage(accounts.holderOf(id), id, choice, request.url);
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

/** A payout link's page is for the one who gets the money. */
function payoutPage(account: Account, id: string, choice: Choice | undefined, here: URL): Answer {
  const link = account.find(PAYOUT_LINKS, id);
  if (choice?.action === "pay") {
    claimPayout(account, link);
    return redirectTo(here.href, {});
  }
  const { status, description: title, amount, currency } = link.entity;
  const notices = [{ text: `The payout link is ${status}.`, good: status !== "cancelled" && status !== "expired" }];
  const form = status === "issued" ? { verb: "Receive", alone: true } : undefined;
  return paymentPage({ provider: "Razorpay", id, title, money: { amount, currency }, notices, form });
}
