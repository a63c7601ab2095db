import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createServer } from "node:http";
import { pathToFileURL } from "node:url";
import sirv from "sirv";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../scripts/lib/tools.js";
import { deepLink, REFERENCES } from "../../scripts/site/pages.js";
import { referenceStandIn } from "../../scripts/site/reference-entries.js";
import { SITE } from "../../scripts/site/stage.js";
import { operationsOf, webhooksOf } from "../../src/contract/endpoints.js";
import { loadContract, PROVIDERS } from "../../src/contract/providers.js";
import { launchChromium } from "../support/browser.js";
import { blocksOf, GUIDES, PAGES } from "../support/docs.js";
import { must } from "../support/package.js";

const SUB_PATH = "/docs/contracts";
const PHONE = { width: 390, height: 844 };
const SLOW = { timeout: 60_000 };
const files = sirv(SITE, { dev: true });
const server = createServer((request, response) => {
  if (!request.url.startsWith(`${SUB_PATH}/`)) return response.writeHead(404).end();
  return files(Object.assign(request, { url: request.url.slice(SUB_PATH.length) }), response);
});
let browser = null;
let site = "";

beforeAll(async () => {
  await must("npm", ["run", "site"]);
  await once(server.listen(0, "127.0.0.1"), "listening");
  site = `http://127.0.0.1:${server.address().port}${SUB_PATH}/`;
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  server.close();
});

/** Opens a page of the site. The test fails on any console error, failed request or request outside the site. */
async function open(path, { root = site, expected, ...options } = {}) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, ...options });
  page.setDefaultTimeout(SLOW.timeout);
  const problems = [];
  await page.route(
    ({ href }) => /^https?:/.test(href) && !href.startsWith(root),
    (route) => {
      problems.push(`outside request: ${route.request().url()}`);
      return route.abort();
    },
  );
  page.on("console", (message) => message.type() === "error" && problems.push(`${page.url()}: ${message.text()}`));
  page.on("pageerror", (error) => problems.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(problems.filter((problem) => !expected?.test(problem))).toEqual([]);
  });
  await page.goto(root + path, { waitUntil: "networkidle" });
  return page;
}

const heading = (page, name) => page.getByRole("heading", { name }).first();
const expectInView = (locator) =>
  expect
    .poll(() => locator.evaluate((node) => node.getBoundingClientRect().top), SLOW)
    .toSatisfy((top) => top >= 60 && top < 600);
const isDark = (page) => page.evaluate(() => document.documentElement.classList.contains("dark"));
const endpointsOf = (name) => [...operationsOf(loadContract(name)), ...webhooksOf(loadContract(name))];

/** Types into an open search, and gives its first result once that is the one expected. */
async function search(scope, query, result) {
  await scope.locator("#localsearch-input").fill(query);
  const first = scope.locator(".result").first();
  await expect.poll(() => first.innerText(), SLOW).toMatch(result);
  return first;
}

test("no page has a broken link, anchor or picture, and each fits a phone", async () => {
  const paths = readdirSync(SITE, { recursive: true }).filter((path) => /(?<!^search)\.html$/.test(path));
  const manual = [...PAGES, ...GUIDES].map((page) => page.replace("README", "index").replace(/md$/, "html"));
  expect(paths).toEqual(expect.arrayContaining([...manual, ...PROVIDERS.map((name) => `${name}/quirks.html`)]));

  // Redoc's routes are no ids. Another test finds each of these in Redoc's menu.
  const places = new Set(
    REFERENCES.flatMap((name) => endpointsOf(name).map((each) => new URL(deepLink(each), `${site}${name}/`).href)),
  );
  const links = new Map();
  const page = await open("", { viewport: PHONE });
  for (const path of paths) {
    await page.goto(site + path, { waitUntil: "networkidle" });
    for (const id of await page.$$eval("[id]", (nodes) => nodes.map(({ id }) => id)))
      places.add(`${site}${path}#${id}`);
    const found = await page.$$eval("a[href]:not([href^='#/']), img", (all) =>
      all.map((each) => each.href ?? each.src),
    );
    for (const href of found.filter((each) => each.startsWith(new URL(site).origin)))
      links.set(href.replace(/\/(#|$)/, "/index.html$1"), path);
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBeLessThanOrEqual(PHONE.width);
  }
  expect(links.size).toBeGreaterThan(300);
  for (const [href, from] of links) {
    const isThere = href.includes("#") ? places.has(href) : (await fetch(href, { method: "HEAD" })).ok;
    expect.soft(isThere, `${from} links to ${href}`).toBe(true);
  }
});

test("the landing page shows the install line and the first program, and copies it", async () => {
  const page = await open("", { permissions: ["clipboard-read", "clipboard-write"] });
  await expectInView(page.locator("pre", { hasText: "npm install" }).first());
  await page.locator(".language-ts .copy, .language-js .copy").first().click();
  const [program] = [...blocksOf("README.md", "js"), ...blocksOf("README.md", "ts")];
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(program.trimEnd());
});

test.each([800, 1000, 1100, 1280, 1440, 1600, 1920])("the bar and the menu fit a window %i wide", async (width) => {
  const page = await open("docs/clients.html", { viewport: { width, height: 900 } });
  const overflowOf = (selector) => page.locator(selector).evaluate((node) => node.scrollWidth - node.clientWidth);
  for (const selector of ["html", ".VPNavBar", ".VPSidebar"]) expect(await overflowOf(selector), selector).toBe(0);
  expect((await page.locator(".VPSidebar").boundingBox()).width).toBeGreaterThan(280);
});

test("a reader follows the menu to a guide, the guide to an operation, and comes back", async () => {
  const page = await open("");
  const menu = page.locator(".VPSidebar");
  await menu.getByRole("link", { name: "Razorpay errors" }).click();
  await expectInView(heading(page, "Razorpay errors"));
  await menu.getByRole("link", { name: "Take a payment" }).click();
  await page.getByRole("link", { name: "orders.create" }).first().click();
  await expectInView(heading(page, "Create an order"));
  expect(page.url()).toBe(`${site}razorpay/index.html#/orders/orders.create`);
  await page.goBack();
  await heading(page, "Take a payment").waitFor();
});

describe("the search", () => {
  test.each([
    ["the manual", "verify webhook express", /Webhooks\s+Express/, (page) => heading(page, "Express")],
    ["an operation", "adobe orders.list", /Operation/, (page) => heading(page, "List a customer's orders")],
    ["a webhook", "payment.captured", /Webhook/, (page) => heading(page, "A payment was captured")],
    ["a control route", "clock.advance", /Emulator controls/, (page) => heading(page, "Advance the clock")],
    ["a numbered error", "1116", /Error\s+1116/, (page) => page.getByRole("row", { name: "1116" })],
    ["a named error", "TRANSACTION_NOT_FOUND", /Error/, (page) => page.locator("#TRANSACTION_NOT_FOUND")],
    ["a quirk", "spells reassign-user", /Quirk/, (page) => page.locator("main li", { hasText: "reassign-users" })],
  ])("finds %s", async (_, query, result, place) => {
    const page = await open("docs/guides/take-a-payment.html");
    await page.getByRole("button", { name: "Search" }).click();
    await (await search(page, query, result)).click();
    await expectInView(place(page).first());
  });

  test("opens over a reference in place of Redoc's, closes, and leads within the page and out of it", async () => {
    const page = await open("adobe-vipm/");
    const frame = page.frameLocator("#site-search iframe");
    const dialog = page.locator("#site-search");
    expect(await page.getByTestId("search-trigger").first().isVisible()).toBe(false);

    await page.keyboard.press("Control+k");
    await frame.locator("#localsearch-input:focus").waitFor();
    await page.keyboard.press("Escape");
    await dialog.waitFor({ state: "hidden" });
    expect(await page.locator("input:visible").count()).toBe(0);

    await page.getByRole("button", { name: "Search" }).click();
    await search(frame, "adobe orders.list", /Operation/);
    await page.keyboard.press("Enter");
    await dialog.waitFor({ state: "hidden" });
    await expectInView(heading(page, "List a customer's orders"));
    expect(page.url()).toBe(`${site}adobe-vipm/#/orders/orders.list`);

    await page.keyboard.press("/");
    await (await search(frame, "1116", /Error/)).click();
    await expectInView(page.getByRole("row", { name: "1116" }));
  });
});

test("a choice of light or dark holds in the manual and in the references", async () => {
  const page = await open("");
  await page.getByRole("switch").first().click();
  await expect.poll(() => isDark(page)).toBe(true);
  await page.goto(`${site}emulator/index.html`, { waitUntil: "networkidle" });
  expect(await isDark(page)).toBe(true);
  await page.getByTestId("color-mode-switcher").first().click();
  await expect.poll(() => isDark(page)).toBe(false);
  await page.getByRole("link", { name: "Manual" }).click();
  await heading(page, "commerce-contracts").waitFor();
  expect(await isDark(page)).toBe(false);
});

test.each([
  ["razorpay", "payments.refund", "Emulated"],
  ["adobe-vipm", "orders.list", "Emulated"],
  ["revenue-monster", "vouchers.get", "Not emulated"],
])("a deep link into %s opens on %s, which is marked %s", async (provider, id, badge) => {
  const operation = endpointsOf(provider).find((each) => each.id === id);
  const { summary, externalDocs, "x-evidence": evidence, "x-retry": retry } = operation.spec;
  const page = await open(`${provider}/${deepLink(operation)}`, { colorScheme: "dark" });
  await expectInView(heading(page, summary));
  expect(await heading(page, summary).getByText(badge, { exact: true }).isVisible()).toBe(true);
  const text = await page.locator("body").innerText();
  for (const part of [`.${id}(`, `Evidence ${evidence}`, `Retry class ${retry}`]) expect(text).toContain(part);
  expect(await page.locator(`a[href="${externalDocs.url}"]`).count()).toBeGreaterThan(0);
});

test.each(REFERENCES)("the %s reference has a menu entry at each link that the site makes to it", async (reference) => {
  const page = await open(`${reference}/index.html`);
  const hrefs = () => page.$$eval("a[href]", (anchors) => anchors.map((anchor) => anchor.href));
  const absolute = (link) => new URL(link, page.url()).href;
  const contract = loadContract(reference);
  const topics = referenceStandIn(reference, contract).entries.filter(({ anchor }) => anchor.startsWith("/section/"));
  expect(await hrefs()).toEqual(expect.arrayContaining(topics.map(({ anchor }) => absolute(`#${anchor}`))));
  for (const { name } of contract.tags) {
    const members = endpointsOf(reference).filter(({ spec }) => spec.tags[0] === name);
    await page.getByRole("link", { name, exact: true }).first().dispatchEvent("click");
    // The menu draws a long group a few entries at a time.
    await expect
      .poll(hrefs, { ...SLOW, message: name })
      .toEqual(expect.arrayContaining(members.map(deepLink).map(absolute)));
  }
});

test("llms.txt links to each page as plain Markdown, and to each contract", async () => {
  const links = (await (await fetch(`${site}llms.txt`)).text()).match(/(?<=\]\()[^)]+/g);
  const manual = [...PAGES, ...GUIDES].map((page) => page.replace("README", "index"));
  expect(links).toEqual(expect.arrayContaining([...manual, ...REFERENCES.map((name) => `${name}/openapi.json`)]));
  for (const link of links)
    expect(await (await fetch(site + link)).text(), link).toMatch(link.endsWith(".md") ? /^# /m : /"openapi"/);
});

test("the site works at the root of a host, as site:serve gives it", async () => {
  const serving = spawn(process.execPath, ["--import", "tsx", "scripts/site/serve.ts", "0"], { cwd: ROOT });
  onTestFinished(() => serving.kill());
  const [root] = /http:\S+/.exec(await once(serving.stdout, "data"));
  const page = await open("razorpay/quirks.html#payment-links", { root });
  await expectInView(heading(page, "Payment links"));
  await page.keyboard.press("Control+k");
  await (await search(page, "1116", /Error/)).click();
  await expectInView(page.getByRole("row", { name: "1116" }));
});

test("the site can be read from a disk, with no network", async () => {
  // A browser runs no module from a disk, so the manual's pages are as they were built.
  const options = { root: `${pathToFileURL(SITE)}/`, offline: true, expected: /CORS policy|ERR_FAILED/ };
  const page = await open("index.html", options);
  await page.getByRole("link", { name: "Razorpay quirks" }).click();
  await page.getByRole("link", { name: "Refund a payment" }).first().click();
  await expectInView(heading(page, "Refund a payment"));
  expect(await page.getByTestId("search-trigger").first().isVisible()).toBe(true);
});
