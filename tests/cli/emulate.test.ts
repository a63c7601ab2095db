import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test, vi } from "vitest";
import { KEYS, mockClients } from "../../scripts/lib/mock-clients.js";
import { PROVIDERS } from "../../src/contract/providers.js";
import { createRevenueMonsterEmulator } from "../../src/emulator/index.js";
import { createRazorpay, verifyWebhook } from "../../src/providers/razorpay/index.js";
import { serveHandler } from "../emulator/support/harness.js";
import { callControl } from "../emulator/support/remote-controls.js";
import { CLI, cli, fileWith, run } from "../support/files.js";

async function emulate(...args) {
  const child = spawn(process.execPath, [CLI, "emulate", ...args, "--port", "0"]);
  onTestFinished(() => child.kill());
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
  });
  const printed = (pattern) => vi.waitFor(() => new RegExp(pattern, "m").exec(output)[1], 30_000);
  await printed("(Ctrl\\+C)");
  return { child, printed, output: () => output };
}

test("it prints what works, and a line for each call and delivery, and stops on a signal", async () => {
  const events = [];
  const hook = await serveHandler(async (request) => {
    events.push((await verifyWebhook(request, { secret: "my-own-secret" })).event.event);
    return new Response();
  });
  const flags = [
    "--seed",
    "3",
    "--now",
    "2026-01-15T10:00:00Z",
    "--webhook-url",
    hook,
    "--webhook-secret",
    "my-own-secret",
  ];
  const { child, printed, output } = await emulate("razorpay", ...flags);
  const baseUrl = await printed("^razorpay +(http\\S+)");
  const razorpay = createRazorpay({
    keyId: await printed("key id +(\\S+)"),
    keySecret: await printed("key secret +(\\S+)"),
    baseUrl,
  });
  const order = await razorpay.orders.create({ amount: 100, currency: "INR" });
  expect(order.created_at).toBe(Date.parse("2026-01-15T10:00:00Z") / 1000);
  await callControl(baseUrl, "payments.pay", { id: order.id });
  expect(events).toEqual(["payment.authorized", "payment.captured", "order.paid"]);

  await printed("(webhook order.paid \\w+ to \\S+, attempt 1: 200)");
  expect(output()).toContain("razorpay 200 POST /v1/orders (orders.create)");
  expect(output()).not.toContain("my-own-secret");
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("with no slug it serves all three, each with its inspector, and says that it checks no signature", async () => {
  const { printed, output } = await emulate();
  const urls = Object.fromEntries(
    await Promise.all(PROVIDERS.map(async (slug) => [slug, await printed(`^${slug} +(http\\S+)`)])),
  );
  const adobe = mockClients["adobe-vipm"]({ baseUrl: urls["adobe-vipm"] });
  expect((await adobe.orders.list(await printed("customerId +(\\d+)"))).items).toEqual([]);
  const rm = mockClients["revenue-monster"]({ baseUrl: urls["revenue-monster"] });
  expect((await rm.stores.list()).items).toMatchObject([{ id: await printed("storeId +(\\d+)") }]);
  expect(output()).toMatch(/signatures +not checked/);
  for (const [provider, url] of Object.entries(urls)) {
    expect(await (await fetch(url)).text()).toContain("emulator</title>");
    expect(await callControl(url, "emulator.inspect")).toMatchObject({ provider });
  }
});

test("with --public-key it takes that key's signatures alone", async () => {
  const { printed } = await emulate("revenue-monster", "--public-key", fileWith(KEYS.publicKey));
  const baseUrl = await printed("^revenue-monster +(http\\S+)");
  expect((await mockClients["revenue-monster"]({ baseUrl }).stores.list()).items).toHaveLength(1);
  const { privateKey } = createRevenueMonsterEmulator().clientOptions;
  await expect(mockClients["revenue-monster"]({ baseUrl, privateKey }).stores.list()).rejects.toMatchObject({
    code: "INVALID_REQUEST_SIGNATURE",
  });
});

test.each([
  [["--public-key", "no-such.pem"], "no-such.pem: there is no such file"],
  [["--public-key", "LICENSE"], "error: --public-key"],
  [["stripe"], "Allowed choices"],
  [["--seed", "one"], "whole number"],
  [["--now", "tomorrow"], "error: --now must be ISO text"],
  [["--webhook-url", "localhost:3000"], "error: --webhook-url must be an http or https URL"],
  [["--webhook-secret", "s"], "--webhook-secret needs --webhook-url"],
])("%j exits 2 with its cause", async (args, words) => {
  expect(await cli(["emulate", ...args, "--port", "0"])).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining(words),
  });
});

test("a port that is in use exits 2", async () => {
  const { port } = new URL(await serveHandler(() => new Response()));
  expect(await cli(["emulate", "--port", port])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`port ${port} is in use`),
  });
});

test("no timer keeps a process alive, with a retry and a settlement still to come", async () => {
  const program = `import { createRazorpayEmulator } from "commerce-contracts/emulator";
    import { createRazorpay } from "commerce-contracts/razorpay";
    const emulator = createRazorpayEmulator({ webhook: { handler: () => new Response(null, { status: 400 }) } });
    await emulator.pay((await createRazorpay(emulator.clientOptions).orders.create({ amount: 100, currency: "INR" })).id);
    process.on("exit", () => console.log(emulator.webhooks.deliveries.length));`;
  expect(await run(process.execPath, ["--input-type=module", "-e", program])).toMatchObject({ code: 0, stdout: "3\n" });
});
