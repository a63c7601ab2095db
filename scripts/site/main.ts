// Builds the static site into site/. VitePress draws the manual and makes the search, and Redocly draws each reference.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { loadContract, PROVIDERS } from "../../src/contract/providers.js";
import { ROOT, runTool } from "../lib/tools.js";
import { errorsPage } from "./errors-page.js";
import { llmsText } from "./llms.js";
import { readManual } from "./manual.js";
import { contentsOf, TOP_LINKS } from "./navigation.js";
import { overviewPage } from "./overview-page.js";
import { type Page, REFERENCES } from "./pages.js";
import { quirksPage } from "./quirks-page.js";
import { referencePage } from "./reference.js";
import { referenceStandIn } from "./reference-entries.js";
import { OUTLINE, type Outline, SITE, STAGE } from "./stage.js";
import { asHtml } from "./text.js";

/** What a reference shows in its frame when the reader searches. */
const SEARCH_PAGE: Page = {
  path: "search.md",
  markdown: "---\nlayout: false\ntitle: Search\n---\n\n<SearchFrame />\n",
  entries: [],
};

function write(folder: string, path: string, text: string): void {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

const manual = readManual(ROOT);
const pages = [
  ...manual.pages,
  overviewPage(),
  ...PROVIDERS.flatMap((name) => [errorsPage(name, loadContract(name)), quirksPage(name, loadContract(name))]),
];
const standIns = REFERENCES.map((name) => referenceStandIn(name, loadContract(name)));
const contents = contentsOf([...pages, ...standIns]);
const staged = [...pages, ...standIns, SEARCH_PAGE];
const outline: Outline = {
  nav: TOP_LINKS.map(({ text, link, activeMatch }) => ({ text: asHtml(text), link: `/${link}`, activeMatch })),
  sidebar: contents.map(({ text, items }) => ({
    text,
    items: items.map((item) => ({ text: asHtml(item.text), link: `/${item.page.path.replace(/md$/, "html")}` })),
  })),
  references: standIns.map(({ path }) => dirname(path)),
  entries: Object.fromEntries(staged.map(({ path, entries }) => [path, entries])),
};

for (const folder of [SITE, STAGE]) rmSync(folder, { recursive: true, force: true });
for (const { path, markdown } of staged) write(STAGE, path, markdown);
writeFileSync(OUTLINE, JSON.stringify(outline));
const [references] = await Promise.all([
  Promise.all(REFERENCES.map(async (name) => ({ name, page: await referencePage(name, loadContract(name)) }))),
  runTool("vitepress", "vitepress", ["build", "scripts/site"]),
]);
rmSync(STAGE, { recursive: true });

for (const { name, page } of references) {
  write(SITE, `${name}/index.html`, page);
  cpSync(join(ROOT, "generated", name, "openapi.json"), join(SITE, name, "openapi.json"));
}
for (const { path, markdown } of pages) write(SITE, path, markdown);
for (const picture of manual.pictures) cpSync(join(ROOT, picture), join(SITE, picture));
cpSync(join(ROOT, "scripts/site/assets"), SITE, { recursive: true });
write(SITE, "llms.txt", llmsText(contents));
console.log("Built site/. To read it, run `npm run site:serve`.");
