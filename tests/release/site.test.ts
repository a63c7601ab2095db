import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { ROOT } from "../../scripts/lib/tools.js";
import { deepLink } from "../../scripts/site/layout.js";
import { operationsOf, webhooksOf } from "../../src/contract/endpoints.js";
import { loadContract, PROVIDERS } from "../../src/contract/providers.js";
import { must } from "../support/package.js";

const SUB_PATH = "/docs/contracts";
const PAGES = ["index.html", ...PROVIDERS.flatMap((provider) => [`${provider}/index.html`, `${provider}/quirks.html`])];
const files = sirv(join(ROOT, "site"), { dev: true });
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
  const executablePath =
    process.env.CHROMIUM ??
    process.env.PATH.split(delimiter)
      .map((folder) => join(folder, "chromium"))
      .find(existsSync);
  browser = await chromium.launch({ executablePath, args: ["--disable-quic"] });
});
afterAll(async () => {
  await browser?.close();
  server.close();
});

/** Opens a page. The test fails on any console error, failed request or request to another origin. */
async function open(url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, ...options });
  const problems = [];
  await page.route(
    ({ href }) => /^https?:/.test(href) && !href.startsWith(site),
    (route) => {
      problems.push(`outside request: ${route.request().url()}`);
      return route.abort();
    },
  );
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.goto(url, { waitUntil: "networkidle" });
  return page;
}

const expectHeading = (page, name) =>
  expect.poll(() => isInView(page.getByRole("heading", { name }).first()), { timeout: 30_000 }).toBe(true);
const isInView = (locator) =>
  locator.evaluate((node) => node.getBoundingClientRect().top >= 40 && node.getBoundingClientRect().top < 600);

test.each(PAGES)("%s has no broken link, and fits a phone", async (name) => {
  const page = await open(site + name);
  const links = (await page.$$eval("a[href]", (anchors) => anchors.map(({ href }) => href))).filter(
    (href) => !href.startsWith("https:"),
  );
  expect(links.length).toBeGreaterThan(5);
  for (const file of new Set(links.map((href) => href.split("#")[0])))
    expect((await fetch(file)).status, file).toBe(200);
  const anchors = links.filter((href) => href.startsWith(`${page.url()}#`) && !href.includes("#/"));
  for (const href of anchors) expect(await page.locator(`[id="${href.split("#")[1]}"]`).count(), href).toBe(1);

  await page.setViewportSize({ width: 390, height: 844 });
  await expect
    .poll(() => page.evaluate(() => document.documentElement.scrollWidth), { timeout: 10_000 })
    .toBeLessThanOrEqual(390);
});

describe.each([
  ["razorpay", "payments.refund"],
  ["adobe-vipm", "orders.list"],
  ["revenue-monster", "customers.toggleStatus"],
])("the %s reference", (provider, id) => {
  const contract = loadContract(provider);
  const operation = operationsOf(contract).find((each) => each.id === id);
  const reference = () => `${site}${provider}/index.html`;

  test("finds an operation by search", async () => {
    const page = await open(reference());
    await page.getByText("Search").first().click({ timeout: 60_000 });
    await page.keyboard.type(operation.spec.summary);
    await page.locator(`a[href$="/${id.toLowerCase()}"]`).last().click();
    await expectHeading(page, operation.spec.summary);
  });

  test("opens a deep link on the operation, with its sample, evidence, retry class and source", async () => {
    const page = await open(new URL(deepLink(operation), reference()).href, { colorScheme: "dark" });
    await expectHeading(page, operation.spec.summary);
    const text = await page.locator("body").innerText();
    for (const part of [
      `.${id}(`,
      `Evidence ${operation.spec["x-evidence"]}`,
      `Retry class ${operation.spec["x-retry"]}`,
    ])
      expect(text).toContain(part);
    expect(await page.locator(`a[href="${operation.spec.externalDocs.url}"]`).count()).toBeGreaterThan(0);
  });

  test("has a menu entry at each operation's and webhook's deep link", async () => {
    const page = await open(reference());
    const hrefs = () => page.$$eval("a[href]", (anchors) => anchors.map((anchor) => anchor.href));
    for (const { name } of contract.tags) {
      const members = [...operationsOf(contract), ...webhooksOf(contract)].filter(({ spec }) => spec.tags[0] === name);
      const expected = members.map((each) => new URL(deepLink(each), reference()).href);
      await page.getByRole("link", { name, exact: true }).first().dispatchEvent("click");
      // The menu draws a long group a few entries at a time.
      await expect.poll(hrefs, { timeout: 30_000, message: name }).toEqual(expect.arrayContaining(expected));
    }
  });
});

test("the site works from a disk, with no network", async () => {
  const page = await open(pathToFileURL(join(ROOT, "site/index.html")).href, { offline: true });
  await page
    .getByRole("link", { name: /\d+ quirks/ })
    .first()
    .click();
  await page.getByRole("link", { name: "Refund a payment" }).first().click();
  await expectHeading(page, "Refund a payment");
});
