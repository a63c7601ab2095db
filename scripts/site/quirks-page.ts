import type { Contract } from "../../src/contract/openapi.js";
import type { Provider } from "../../src/contract/providers.js";
import { type Html, html, prose } from "./html.js";
import { deepLink, layout, slugOf } from "./layout.js";
import { type Quirk, quirksOf } from "./quirks.js";

export function quirksPage(provider: Provider, contract: Contract): string {
  const { title } = contract.info;
  const quirks = quirksOf(contract);
  const tags = [undefined, ...(contract["x-tagGroups"] ?? []).flatMap((group) => group.tags)];
  const sections = tags
    .map((tag) => ({ name: tag ?? "Across the API", quirks: quirks.filter((quirk) => quirk.tag === tag) }))
    .filter((section) => section.quirks.length > 0);
  const contents = sections.map(
    ({ name, quirks }) => html`<li><a href="#${slugOf(name)}">${name} <span>${quirks.length}</span></a></li>`,
  );
  return layout({
    title: `${title} quirks`,
    provider,
    kind: "quirks",
    body: html`<main class="quirks">
<header>
<h1>${title} quirks</h1>
<p>${quirks.length} places where the provider's docs part from its traffic, its SDKs or each other. Where they disagree,
the contract trusts recorded traffic first, then the provider's examples, its SDKs, and last its tables.</p>
</header>
<nav aria-label="Resources"><ul>${contents}</ul></nav>
<div>
${sections.map(({ name, quirks }) => html`<section id="${slugOf(name)}"><h2>${name}</h2><ul>${quirks.map(item)}</ul></section>`)}
</div>
</main>`,
  });
}

function item({ text, subject, endpoint, tag }: Quirk): Html {
  const links =
    endpoint &&
    tag &&
    html`<a href="${deepLink(endpoint)}">${endpoint.spec.summary}</a><a href="${endpoint.spec.externalDocs.url}" rel="noreferrer">Provider's page</a>`;
  return html`<li><p>${prose(text)}</p><p class="where"><code>${subject}</code>${links}</p></li>`;
}
