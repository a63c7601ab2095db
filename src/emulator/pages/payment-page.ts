import type { Answer, Incoming } from "../core/wire.js";
import { type Html, html } from "./html.js";
import { formatMoney } from "./money.js";
import { pageAnswer } from "./shell.js";

/** A page on which a person pays, fails or cancels. It imitates no provider, and asks for no card. */
export interface PaymentPage {
  /** The name of the provider that is emulated. */
  provider: string;
  id: string;
  title?: string | null;
  money?: { amount?: number; currency: string };
  /** What the last choice led to, or why there is nothing to choose. */
  notices?: { text: string; good?: boolean }[];
  /** Left out when there is nothing to choose. */
  form?: {
    /** What the main button says. The default is "Pay". */
    verb?: string;
    /** Leaves out the buttons that fail and cancel. */
    alone?: boolean;
    methods?: readonly string[];
    failures?: readonly string[];
    /** Whether the payer chooses the amount. */
    asksAmount?: boolean;
  };
  status?: number;
}

export interface Choice {
  action: "pay" | "fail" | "cancel";
  method?: string;
  failure?: string;
  amount?: number;
}

/** The id in a payment page's path, `/_pay/<id>`. */
export function paymentPageId({ url }: Incoming): string | undefined {
  return /^\/_pay\/([\w-]+)$/.exec(url.pathname)?.[1];
}

/** What the payer chose, if the request is the page's form. */
export function choiceOf({ method, body }: Incoming): Choice | undefined {
  const form = new URLSearchParams(method === "POST" ? body?.toString() : "");
  const action = form.get("choice");
  if (action !== "pay" && action !== "fail" && action !== "cancel") return undefined;
  const [payBy, failure, amount] = ["method", "failure", "amount"].map((name) => form.get(name) || undefined);
  return { action, method: payBy, failure, amount: amount === undefined ? undefined : Number(amount) };
}

export function paymentPage(page: PaymentPage): Answer {
  const { provider, id, title, money, notices = [], form, status } = page;
  const body = html`<main class="card">
<p class="banner">This is an emulator of ${provider}. No money moves.</p>
<h1>${title || "Payment"}</h1>
${money?.amount !== undefined && html`<p class="amount">${formatMoney(money.amount, money.currency)}</p>`}
<p class="muted"><code>${id}</code></p>
${notices.map(({ text, good }) => html`<p role="status" class="notice ${good ? "good" : "bad"}">${text}</p>`)}
${form && formOf(form, money?.amount)}
</main>`;
  return pageAnswer({ title: `${title || "Payment"} · emulator`, body, status });
}

function formOf(
  { verb = "Pay", alone, methods, failures, asksAmount }: NonNullable<PaymentPage["form"]>,
  amount?: number,
): Html {
  return html`<form method="post">
${
  asksAmount &&
  html`<label>Amount, in the currency's smallest unit
<input name="amount" type="number" min="1" step="1" required value="${amount}"></label>`
}
${methods && select("Method", "method", methods)}
${failures && select("Reason, if it fails", "failure", failures)}
<div class="buttons">
<button name="choice" value="pay" class="main">${verb}</button>
${
  !alone &&
  html`<button name="choice" value="fail">Fail</button>
<button name="choice" value="cancel" formnovalidate>Cancel</button>`
}
</div>
</form>`;
}

function select(label: string, name: string, options: readonly string[]): Html {
  return html`<label>${label} <select name="${name}">${options.map((option) => html`<option>${option}</option>`)}</select></label>`;
}
