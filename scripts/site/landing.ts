import { type Endpoint, operationsOf, webhooksOf } from "../../src/contract/endpoints.js";
import { loadContract, PROVIDERS, type Provider } from "../../src/contract/providers.js";
import { EVIDENCE } from "../lib/notes.js";
import { type Html, highlight, html } from "./html.js";
import { layout } from "./layout.js";
import { quirksOf } from "./quirks.js";

export const LANDING_EXAMPLE = `import { createRazorpay } from "commerce-contracts/razorpay";

const razorpay = createRazorpay({ keyId, keySecret });

// A lost reply is resent under the same idempotency key.
await razorpay.payments.refund(paymentId, { amount: 100 });

for await (const order of razorpay.orders.list()) {
  console.log(order.id, order.status); // typed, on every page
}`;

export function landingPage(): string {
  const legend = Object.entries(EVIDENCE).map(
    ([level, meaning]) => html`<div><dt>${level}</dt><dd>${meaning}</dd></div>`,
  );
  return layout({
    title: "commerce-contracts",
    kind: "landing",
    body: html`<main class="landing">
<section class="hero">
<div>
<h1>Payment APIs, described as they behave</h1>
<p>Hand-written OpenAPI 3.1 contracts for three providers, with typed clients that are safe to move money with, mocks,
and a traffic check for your CI. Unofficial, and MIT-licensed.</p>
<pre class="command">commerce-contracts check traffic.har</pre>
</div>
<pre class="example" tabindex="0"><code>${highlight(LANDING_EXAMPLE)}</code></pre>
</section>
<section class="cards">${PROVIDERS.map(card)}</section>
<dl class="legend">${legend}</dl>
</main>`,
  });
}

function card(provider: Provider): Html {
  const contract = loadContract(provider);
  const levels = Object.keys(EVIDENCE);
  const row = (name: string, endpoints: Endpoint[]): Html => {
    const counts = levels.map(
      (level) => html`<td>${endpoints.filter(({ spec }) => spec["x-evidence"] === level).length}</td>`,
    );
    return html`<tr><th scope="row">${endpoints.length} ${name}</th>${counts}</tr>`;
  };
  return html`<article>
<h2><a class="name" href="./${provider}/index.html">${contract.info.title}</a></h2>
<p>${contract.info.summary}</p>
<table>
<tr><td></td>${levels.map((level) => html`<th scope="col">${level}</th>`)}</tr>
${row("operations", operationsOf(contract))}
${row("webhooks", webhooksOf(contract))}
</table>
<footer>
<a href="./${provider}/index.html">Reference</a>
<a href="./${provider}/quirks.html">${quirksOf(contract).length} quirks</a>
<a href="./${provider}/openapi.json" download="${provider}.json">OpenAPI file</a>
</footer>
</article>`;
}
