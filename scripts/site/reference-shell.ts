import { type Html, html } from "../../src/emulator/pages/html.js";
import { TOP_LINKS } from "./navigation.js";
import type { Reference } from "./pages.js";

/** The height of `.site-bar`, in pixels. */
export const BAR_HEIGHT = 64;

/** The Handlebars template into which Redocly draws a reference: the site's bar, and a frame for the site's search. */
export function referenceShell(name: Reference, title: string): string {
  const link = (text: string, href: string, isCurrent = false): Html =>
    html`<a href="${href}"${isCurrent && html` aria-current="page"`}>${text}</a>`;
  const top = TOP_LINKS.map((each) => link(each.text, `../${each.link}`, each.link === `${name}/index.html`));
  const own = name !== "emulator" && [link("Errors", "./errors.html"), link("Quirks", "./quirks.html")];
  const page = html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} reference</title>
<link rel="icon" href="../logo.svg">
<link rel="stylesheet" href="../reference.css">
<script src="../reference.js"></script>
</head>
<body>
<nav class="site-bar" aria-label="Site">
<a class="site-home" href="../index.html" aria-label="commerce-contracts"><img src="../logo.svg" alt=""><span>commerce-contracts</span></a>
<button class="site-search" type="button">Search <kbd>Ctrl K</kbd></button>
<span class="site-top">${top}</span>
<span class="site-own">${own}</span>
</nav>
<dialog id="site-search" aria-label="Search"><iframe title="Search"></iframe></dialog>
</body>
</html>
`;
  return page.text
    .replaceAll("{", "&#123;")
    .replace("</head>", "{{{redocHead}}}\n</head>")
    .replace("</body>", "{{{redocHTML}}}\n</body>");
}
