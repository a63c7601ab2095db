// The recipes for test runners are taken from their Markdown, and run by those runners on an install of the tarball.
import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { CHROMIUM_OPTIONS } from "../support/browser.js";
import { filesOf } from "../support/docs.js";
import { newFolder, removeFolder, run, writeFiles } from "../support/files.js";
import { MANIFEST, must, pack, typeErrors } from "../support/package.js";

const project = newFolder();
const bin = (command) => join(project, "node_modules/.bin", command);
const { "payments.ts": payments, "checkout.html": page } = filesOf("take-a-payment");

async function twoFreePorts() {
  const servers = [0, 0].map((port) => createServer().listen(port, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => String(server.address().port));
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

/** The server that the Playwright recipe takes as given, around the page and the functions of the payment guide. */
const SHOP = `
  import { readFileSync } from "node:fs";
  import { createServer } from "node:http";
  import { json } from "node:stream/consumers";
  import { createRazorpay } from "commerce-contracts/razorpay";
  import { isPaid, startPayment } from "./payments.js";

  const { RAZORPAY_URL: baseUrl, RAZORPAY_KEY_ID: keyId, RAZORPAY_KEY_SECRET: keySecret, PORT, POLICY } = process.env;
  if (!baseUrl) throw new Error("The shop was not given the emulator's address.");
  const razorpay = createRazorpay({ keyId, keySecret, baseUrl });
  const amount = 50000;
  let orderId;
  createServer(async (request, response) => {
    if (request.url === "/pay") {
      orderId = await startPayment(razorpay, { id: "purchase-1", amount });
      response.end(JSON.stringify({ keyId, orderId, amount }));
    } else if (request.url === "/confirm") {
      response.end(JSON.stringify({ paid: await isPaid(razorpay, keySecret, orderId, await json(request)) }));
    } else {
      response.writeHead(200, { "content-type": "text/html", ...(POLICY && { "content-security-policy": POLICY }) });
      response.end(readFileSync("checkout.html"));
    }
  }).listen(PORT, "127.0.0.1");`;

beforeAll(async () => {
  writeFiles(project, { "package.json": { name: "shop", type: "module" } });
  const versions = MANIFEST.devDependencies;
  const tools = ["vitest", "tsx", "@types/node"].map((name) => `${name}@${versions[name]}`);
  const runners = ["jest@30.5.2", `@playwright/test@${versions["playwright-core"]}`];
  await must("npm", ["install", await pack(project), ...tools, ...runners], { cwd: project });

  writeFiles(join(project, "vitest"), { ...filesOf("vitest"), "payments.ts": payments });
  writeFiles(join(project, "jest"), { ...filesOf("jest"), "package.json": {} });
  writeFiles(join(project, "playwright"), {
    ...filesOf("playwright"),
    "payments.ts": payments,
    "checkout.html": page,
    "shop.js": SHOP,
    "package.json": { type: "module", scripts: { start: "tsx shop.js" } },
  });
});
afterAll(() => removeFolder(project));

test("the recipes compile", async () => {
  expect(await typeErrors(project, { types: ["node"], skipLibCheck: true })).toBe("");
});

test.each([
  ["vitest", ["run", "--reporter=json"], 4],
  ["jest", ["--json"], 2],
])("the tests of the recipe for %s pass", async (runner, args, numPassedTests) => {
  const report = JSON.parse(await must(bin(runner), args, { cwd: join(project, runner) }));
  expect(report).toMatchObject({ success: true, numPassedTests, numTotalTests: numPassedTests });
});

/** Runs the recipe on free ports and in this machine's Chromium, and gives its report. */
async function runPlaywright({ use, policy = "", isPublic = false }) {
  const cwd = join(project, "playwright");
  const [shop, emulator] = await twoFreePorts();
  const args = [...CHROMIUM_OPTIONS.args];
  // This makes Chromium judge the shop's loopback address as it would a site on the internet.
  if (isPublic) args.push(`--ip-address-space-overrides=127.0.0.1:${shop}=public`);
  const more = {
    workers: 1,
    expect: { timeout: 15_000 },
    use: { ...use, launchOptions: { ...CHROMIUM_OPTIONS, args } },
  };
  for (const [name, code] of Object.entries(filesOf("playwright")))
    writeFiles(cwd, { [name]: code.replace(/\b(3000|4100)\b/g, (port) => (port === "3000" ? shop : emulator)) });
  writeFiles(cwd, {
    "local.config.js": `import { defineConfig } from "@playwright/test"; import recipe from "./playwright.config.js";
      export default defineConfig(recipe, ${JSON.stringify(more)});`,
  });
  const env = { PORT: shop, POLICY: policy };
  const { stdout } = await run(bin("playwright"), ["test", "-c", "local.config.js", "--reporter=json"], { cwd, env });
  return JSON.parse(stdout);
}

test.each([
  ["as it stands", {}],
  ["on a public page, with the permission", { isPublic: true, use: { permissions: ["local-network-access"] } }],
  ["under a policy, with the bypass", { policy: "default-src 'self'", use: { bypassCSP: true } }],
])("the tests of the recipe for Playwright pass %s", async (_, setting) => {
  const report = await runPlaywright(setting);
  expect(report.stats, JSON.stringify(report)).toMatchObject({ expected: 2, unexpected: 0, skipped: 0 });
});
