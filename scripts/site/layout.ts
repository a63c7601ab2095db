import type { Endpoint } from "../../src/contract/endpoints.js";
import { loadContract, PROVIDERS, type Provider } from "../../src/contract/providers.js";
import { type Html, html } from "./html.js";

interface Page {
  title: string;
  /** The provider whose folder holds the page. The landing page has none. */
  provider?: Provider;
  kind: "landing" | "reference" | "quirks";
  head?: Html;
  body: Html;
}

const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="4" fill="#1a56db"/><path d="M4 8.5l3 3 5-6.5" fill="none" stroke="#fff" stroke-width="2"/></svg>',
)}`;

/** A whole page under the site's bar. Each link is relative, so the site works under any path and from a disk. */
export function layout({ title, provider, kind, head, body }: Page): string {
  const root = provider ? "../" : "./";
  const link = (href: string, label: string, isCurrent: boolean): Html =>
    html`<a href="${href}"${isCurrent && html` aria-current="true"`}>${label}</a>`;
  const providers = PROVIDERS.map((slug) =>
    link(`${root}${slug}/index.html`, loadContract(slug).info.title, slug === provider),
  );
  const pages = provider && [
    link("./index.html", "Reference", kind === "reference"),
    link("./quirks.html", "Quirks", kind === "quirks"),
  ];
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="${ICON}">
<script src="${root}theme.js"></script>
<link rel="stylesheet" href="${root}bar.css">
${head ?? html`<link rel="stylesheet" href="${root}page.css">`}
</head>
<body>
<nav class="site-bar" aria-label="Site">
<a class="site-home" href="${root}index.html">commerce-contracts</a>
<span class="site-providers">${providers}</span>
<span class="site-pages">${pages}</span>
</nav>
${body}
</body>
</html>
`.text;
}

export function slugOf(name: string): string {
  return name.toLowerCase().replaceAll(" ", "-");
}

/** The link to an operation or a webhook, from a page in its provider's folder. */
export function deepLink({ id, spec }: Endpoint): string {
  return `./index.html#/${slugOf(spec.tags[0] ?? "")}/${slugOf(id)}`;
}
