import { createMarkdownRenderer } from "vitepress";
import { describe, expect, test } from "vitest";
import { createSSRApp } from "vue";
import { renderToString } from "vue/server-renderer";
import { ROOT } from "../../scripts/lib/tools.js";
import { errorsPage } from "../../scripts/site/errors-page.js";
import { readManual } from "../../scripts/site/manual.js";
import { MARKDOWN } from "../../scripts/site/markdown.js";
import { contentsOf } from "../../scripts/site/navigation.js";
import { quirksPage } from "../../scripts/site/quirks-page.js";
import { referenceShell } from "../../scripts/site/reference-shell.js";
import { failuresOf } from "../../src/contract/failures.js";
import { loadContract, PROVIDERS } from "../../src/contract/providers.js";
import { folderWith } from "../support/files.js";

const md = await createMarkdownRenderer(ROOT, MARKDOWN);
/** A page's HTML, through the Markdown renderer and Vue as on the site. */
const draw = ({ markdown }) => renderToString(createSSRApp({ template: md.render(markdown) }));
const ENTITIES = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&amp;": "&" };
const textOf = (html) =>
  html
    .replace(/<[^>]*>/g, "")
    .replace(/&#(\d+);|&\w+;/g, (entity, code) => (code ? String.fromCharCode(code) : ENTITIES[entity]));

describe("a contract's text stays text", () => {
  const TEXTS = [
    "{{ 1 + 1 }} and `{{ x }}`",
    "<script>alert(1)</script>, <b>, <id> and `<i>`",
    "*a*, _b_, __c__, ~~d~~, [e](f), ![g](h) and snake_case",
    "a | b and `c | d`",
    "&lt; &amp; `&gt;` \\* :100: :) http://localhost:3000",
    "ends with {.class}",
  ];

  test.each(TEXTS)("%s", async (text) => {
    const contract = structuredClone(loadContract("adobe-vipm"));
    contract["x-failures"] = [{ code: "1", nextStep: "correct", meaning: text }];
    contract.info["x-quirk"] = text;
    for (const page of [errorsPage("adobe-vipm", contract), quirksPage("adobe-vipm", contract)]) {
      const shown = text.replaceAll("`", "");
      expect(textOf(await draw(page))).toContain(shown);
      expect(page.entries.map(({ titles }) => textOf(titles.at(-1))).join("\n")).toContain(shown);
    }
  });

  test("in a reference's template", () => {
    expect(referenceShell("razorpay", "<b>{{x}}")).toContain("<title>&#60;b&#62;&#123;&#123;x}} reference</title>");
  });
});

describe.each(PROVIDERS)("%s", (provider) => {
  const contract = loadContract(provider);

  test("lists each failure with its meaning and next step", async () => {
    const rows = (await draw(errorsPage(provider, contract))).split("<tr>").slice(2).map(textOf);
    const failures = failuresOf(contract);
    expect(rows).toHaveLength(failures.length);
    for (const [index, { code, meaning, nextStep, says = "" }] of failures.entries())
      for (const part of [code, meaning, nextStep, says]) expect(rows[index]).toContain(part.replaceAll("`", ""));
  });

  test.each([errorsPage, quirksPage])("%o gives each search entry an anchor of its own", async (makePage) => {
    const page = makePage(provider, contract);
    const ids = [...(await draw(page)).matchAll(/ id="([^"]*)"/g)].map(([, id]) => id);
    expect(new Set(ids).size).toBe(ids.length);
    expect(ids).toEqual(expect.arrayContaining(page.entries.map(({ anchor }) => anchor)));
  });
});

describe("the manual", () => {
  const manualOf = (files) => readManual(folderWith({ "README.md": "# Home\n", "docs/a.md": "# A\n", ...files }));
  const pageOf = (manual, path) => manual.pages.find((page) => page.path === path).markdown;

  test("takes in the files that it links to", () => {
    const manual = manualOf({
      "docs/guides/b.md":
        "# B\n[1](../../README.md#top) [2](../../LICENSE) [3](../../shop/) ![4](../p.png) [5](../a.md)",
      "docs/p.png": "",
      LICENSE: "Free ``` to use",
      "shop/README.md": "# Shop\n",
      "shop/main.ts": "run();\n",
    });
    expect(pageOf(manual, "docs/guides/b.md")).toBe(
      "# B\n[1](../../index.md#top) [2](../../LICENSE.md) [3](../../shop/index.md) ![4](../p.png) [5](../a.md)",
    );
    expect(pageOf(manual, "LICENSE.md")).toBe("# LICENSE\n\n````text\nFree ``` to use\n````\n");
    expect(pageOf(manual, "shop/index.md")).toBe("# Shop\n\n## main.ts\n\n```ts\nrun();\n```\n");
    expect(manual.pictures).toEqual(["docs/p.png"]);
  });

  test.each([
    ["[x](gone.md)", "docs/a.md links to docs/gone.md, which is not in the repository."],
    ["[x](../..)", "docs/a.md links to .., which is not in the repository."],
    ["<!-- provider: stripe -->", 'docs/a.md names the provider "stripe".'],
  ])("refuses %s", (text, message) => {
    expect(() => manualOf({ "docs/a.md": text })).toThrow(message);
  });

  test.each([
    ["razorpay-x", "`orders.create`", "razorpay/index.html#/orders/orders.create"],
    ["adobe-x", "`orders.create()`", "adobe-vipm/index.html#/orders/orders.create"],
    ["adobe-x", "<!-- provider: razorpay --> `orders.create`", "razorpay/index.html#/orders/orders.create"],
    ["adobe-x", "`razorpay.orders.create`", "razorpay/index.html#/orders/orders.create"],
    ["x", 'from "commerce-contracts/adobe-vipm" `orders.create`', "adobe-vipm/index.html#/orders/orders.create"],
    ["x", "`paymentLinks.notifyBy`", "razorpay/index.html#/payment-links/paymentlinks.notifyby"],
  ])("on the page %s, links %s", (name, text, link) => {
    const page = pageOf(manualOf({ [`docs/${name}.md`]: text }), `docs/${name}.md`);
    expect(page).toBe(text.replace(/`.*`/, `[$&](../${link})`));
  });

  test.each([
    ["x", "`orders.create`, which two providers have"],
    ["adobe-x", "`paymentLinks.notifyBy`, which is another provider's"],
    ["razorpay-x", "## `orders.create`"],
    ["razorpay-x", "[`orders.create`](https://example.com/)"],
    ["razorpay-x", "```ts\n// `orders.create`\nhandlers[name](event);\n```"],
    ["razorpay-x", "`handlers[name](event)`"],
  ])("on the page %s, leaves %j alone", (name, text) => {
    expect(pageOf(manualOf({ [`docs/${name}.md`]: text }), `docs/${name}.md`)).toBe(text);
  });

  test("has each page in its menu once, even one that the menu does not name", () => {
    const strangers = ["docs/new.md", "docs/guides/new.md", "NOTICE.md"].map((path) => ({ path, markdown: "# New" }));
    const pages = [...readManual(ROOT).pages, ...strangers];
    const listed = contentsOf(pages).flatMap(({ items }) => items.map(({ page }) => page.path));
    expect(listed.toSorted()).toEqual(pages.map(({ path }) => path).toSorted());
  });

  test("gives headings the anchors that GitHub does", async () => {
    const html = await draw({ markdown: "## Next.js\n\n## Adobe's keys\n\n## 3-D Secure, with `check`" });
    expect(html.match(/(?<=<h2 id=")[^"]*/g)).toEqual(["nextjs", "adobes-keys", "3-d-secure-with-check"]);
  });
});
