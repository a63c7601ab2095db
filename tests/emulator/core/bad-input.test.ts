import { request } from "node:http";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { createRazorpayEmulator } from "../../../src/emulator/index.js";
import { createRazorpay } from "../../../src/providers/razorpay/index.js";
import { MODES, NOW } from "../support/harness.js";

const ORDER = { amount: 100, currency: "INR" };
const basic = (pair) => `Basic ${btoa(pair)}`;

async function start(mode = "over HTTP") {
  const emulator = createRazorpayEmulator({ now: NOW });
  const { url, close } = await emulator.listen();
  onTestFinished(close);
  const { keyId, keySecret } = emulator.clientOptions;
  const usual = { authorization: basic(`${keyId}:${keySecret}`), "content-type": "application/json" };
  const send = async (path, body, { method = "POST", headers } = {}) => {
    const init = { method, body, headers: { ...usual, ...headers }, duplex: "half" };
    const response = await (mode === "in process" ? emulator.fetch : fetch)(url + path, init);
    return `${response.status} ${await response.text()}`;
  };
  return { emulator, url, send, razorpay: createRazorpay(emulator.clientOptions) };
}

/** `fetch` does not let a caller choose the Host. */
function sendAs(headers, url, method = "POST") {
  return new Promise((resolve, reject) => {
    const read = async (response) => resolve({ status: response.statusCode, body: await text(response) });
    request(url, { method, headers }, read).on("error", reject).end();
  });
}

describe.each(MODES)("%s", (mode) => {
  const nested = (depth) => `${"[".repeat(depth)}${"]".repeat(depth)}`;
  const huge = JSON.stringify({ ...ORDER, receipt: "r".repeat(2_000_000) });

  test.each([
    ["broken JSON", '{"amount":', /^400 .*not valid JSON/],
    ["a list", "[1]", /^400 .*must be an object/],
    ["null", "null", /^400 /],
    ["nothing", undefined, /^400 .*amount field is required/],
    ["bytes that are no text", new Uint8Array([0x1f, 0x8b, 0xff, 0]), /^400 .*not valid JSON/],
    ["a body over the limit", huge, /^413 .*over 1048576 bytes/],
    ["deep nesting", `{"amount":100,"currency":"INR","notes":{"a":${nested(200_000)}}}`, /^400 .*nests over 32/],
    ["a prototype's name", '{"amount":100,"currency":"INR","__proto__":{"a":1}}', /^400 .*__proto__ is\/are not/],
  ])("an order with %s is refused, and not made", async (_, body, answer) => {
    const { send, razorpay } = await start(mode);
    expect(await send("/v1/orders", body)).toMatch(answer);
    expect((await razorpay.orders.list()).count).toBe(0);
  });

  test("a control reads a body of null as no parameters", async () => {
    const { send } = await start(mode);
    expect(await send("/_emulator/webhooks/flush", "null")).toMatch(/^200 /);
    expect(await send("/_emulator/pay", "null")).toBe(await send("/_emulator/pay", "{}"));
    expect(await send("/_emulator/webhooks/flush", "false")).toMatch(/^400 /);
  });

  test("a long body of no stated length is refused too", async () => {
    const { send } = await start(mode);
    expect(await send("/v1/orders", new Blob([huge]).stream())).toMatch(/^413 /);
  });

  test.each([
    ["broken JSON", "{", /^400 .*not valid JSON/],
    ["a body over the limit", huge, /^413 /],
    ["deep nesting", `{"days":${nested(200_000)}}`, /^400 .*days/],
    ["a negative step", '{"days":-1}', /^400 .*must be >= 0/],
    ["a thousand years", '{"days":365000}', /^400 .*10 years/],
  ])("an advance with %s is refused, and moves nothing", async (_, body, answer) => {
    const { send, emulator } = await start(mode);
    expect(await send("/_emulator/clock/advance", body)).toMatch(answer);
    expect(emulator.clock.now()).toEqual(new Date(NOW));
  });

  test("what is not emulated, not routed or not a control says so", async () => {
    const { send, razorpay } = await start(mode);
    expect(await send("/v1/bills", "{broken", { headers: { authorization: "" } })).toMatch(
      /^501 .*bills\.create is not emulated/,
    );
    await expect(razorpay.orders.create({ ...ORDER, payment: { method: "upi" } })).rejects.toMatchObject({
      status: 501,
    });
    expect(await send("/v1/nothing")).toBe('404 {"message":"no Route matched with those values"}');
    expect(await send("/v1/orders", undefined, { method: "DELETE" })).toMatch(/^400 .*URL was not found/);
    expect(await send("/v1/orders/%E0%A4%A", undefined, { method: "GET" })).toMatch(/^400 .*is not a valid id/);
    expect(await send("/_emulator/bind-card", "{}")).toMatch(/^404 .*no control/);
  });

  test("each test key is an account, with the secret that it first came with", async () => {
    const { send, razorpay } = await start(mode);
    const as = (authorization, more) =>
      send("/v1/orders", JSON.stringify(ORDER), { headers: { authorization, ...more } });
    expect(await as(basic("rzp_test_a:first"))).toMatch(/^200 /);
    expect(
      await as(basic("rzp_test_emulator:emulator-key-secret"), { "x-razorpay-account": "acc_Pw3LdK8rZx5TgN" }),
    ).toMatch(/^200 /);
    const refused = [
      basic("rzp_test_a:second"),
      basic("rzp_live_a:first"),
      basic("rzp_test_b:"),
      `basic ${btoa("rzp_test_a:first")}`,
      "Bearer token",
      "",
    ];
    for (const authorization of refused) {
      expect(await as(authorization)).toBe(
        '401 {"error":{"code":"BAD_REQUEST_ERROR","description":"Authentication failed"}}',
      );
    }
    expect((await razorpay.orders.list()).count).toBe(0);
  });

  test.each(["http://shop.invalid", "http://127.0.0.1:1", "null"])(
    "a control refuses the Origin %s",
    async (origin) => {
      const { send, razorpay, url } = await start(mode);
      await razorpay.orders.create(ORDER);
      for (const path of ["/_emulator/reset", "//_emulator//reset/"]) {
        expect(await send(path, undefined, { headers: { origin } })).toMatch(/^403 /);
      }
      expect((await razorpay.orders.list()).count).toBe(1);
      expect(await send("/_emulator/reset", undefined, { headers: { origin: url } })).toBe("200 {}");
      expect((await razorpay.orders.list()).count).toBe(0);
    },
  );

  test("a call with bad credentials does not use up a fault that follows the effect", async () => {
    const { send, emulator, razorpay } = await start(mode);
    emulator.faults.add({ operationId: "orders.create", kind: "fail-after" });
    expect(await send("/v1/orders", JSON.stringify(ORDER), { headers: { authorization: "" } })).toMatch(/^401 /);
    expect(await send("/v1/orders", JSON.stringify(ORDER))).toMatch(/^500 /);
    expect((await razorpay.orders.list()).count).toBe(1);
  });

  test("a webhook that is aimed at a control does nothing", async () => {
    const { send } = await start(mode);
    expect(await send("/_emulator/reset", '{"entity":"event"}')).toMatch(/^400 /);
  });

  test("the stand-in's routes take any origin, but only pay, and only for their own key", async () => {
    const { send, razorpay } = await start(mode);
    const { id } = await razorpay.orders.create(ORDER);
    const call = (path, params) => send(path, JSON.stringify(params), { headers: { origin: "http://shop.invalid" } });
    expect(await call("/_checkout/pay", { key: "rzp_test_other", id })).toMatch(/^400 .*another key/);
    expect(await call("/_checkout/reset", {})).toMatch(/^404 /);
    expect(await call("/_checkout/pay", { key: "rzp_test_emulator", id })).toMatch(/^200 .*razorpay_signature/);
  });
});

test("on loopback, the controls and the inspector refuse a foreign Host", async () => {
  const { url } = await start();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  for (const host of ["shop.invalid", "127.0.0.1.shop.invalid:80"]) {
    expect((await sendAs({ host }, `${url}/_emulator/reset`)).status).toBe(403);
    expect((await sendAs({ host }, `${url}/_emulator/`, "GET")).status).toBe(403);
  }
  expect((await sendAs({ host: "localhost:4100" }, `${url}/_emulator/reset`)).status).toBe(200);
  expect((await sendAs({ host: 'a"</script>' }, `${url}/v1/checkout.js`, "GET")).status).toBe(400);
});

test("a port that is in use, and one that is none, are named", async () => {
  const { emulator, url } = await start();
  const port = Number(new URL(url).port);
  await expect(emulator.listen({ port })).rejects.toThrow(`port ${port} is in use`);
  await expect(emulator.listen({ port: 70000 })).rejects.toThrow("port must be");
  await expect(emulator.listen({ host: "" })).rejects.toThrow("host must be");
});

test("closing a server ends a call that hangs", async () => {
  const emulator = createRazorpayEmulator({ onCall: () => server.close() });
  const server = await emulator.listen();
  emulator.faults.add({ operationId: "orders.list", kind: "hang" });
  await expect(fetch(`${server.url}/v1/orders`)).rejects.toThrow("fetch failed");
});
