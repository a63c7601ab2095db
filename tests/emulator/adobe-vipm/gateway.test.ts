import { describe, expect, test } from "vitest";
import { createAdobeVipmEmulator } from "../../../src/emulator/index.js";
import { createAdobeVipm } from "../../../src/providers/adobe-vipm/index.js";
import { blocksOf } from "../../support/docs.js";
import { errorOf } from "../../support/server.js";
import { MODES, NOW } from "../support/harness.js";
import { callControl } from "../support/remote-controls.js";
import { orderOf, refusal, startAdobe } from "./support.js";

/** Sends calls without the client, as one with a valid token would. A header that is `undefined` is left out. */
async function byHand({ baseUrl, fetch, clientId, clientSecret }) {
  const grant = { grant_type: "client_credentials", client_id: clientId, client_secret: clientSecret, scope: "openid" };
  const reply = await fetch(`${baseUrl}/ims/token/v3`, { method: "POST", body: new URLSearchParams(grant) });
  const { access_token } = await reply.json();
  return async (path, changes = {}, body = undefined) => {
    const given = {
      authorization: `Bearer ${access_token}`,
      "x-api-key": clientId,
      "x-correlation-id": crypto.randomUUID(),
      "content-type": "application/json",
      ...changes,
    };
    const headers = Object.entries(given).filter(([, value]) => value !== undefined);
    const response = await fetch(baseUrl + path, {
      method: body ? "POST" : "GET",
      headers,
      body: JSON.stringify(body),
    });
    const text = await response.text();
    return `${response.status} ${text.startsWith("{") ? (JSON.parse(text).code ?? "") : text}`.trim();
  };
}

describe.each(MODES)("%s", (mode) => {
  test("the gateway checks the key, the token and the ids, and a token lasts a day", async () => {
    const { emulator, clientOptions } = await startAdobe(mode);
    const send = await byHand(clientOptions);
    const cases = [
      [{}, "200"],
      [{ "x-api-key": undefined }, "403 4115"],
      [{ "x-api-key": "another" }, "403 4115"],
      [{ authorization: undefined }, "403 4117"],
      [{ authorization: "Bearer made-up" }, "401 4116"],
      [{ "x-correlation-id": undefined }, "400 4119"],
      [{ accept: "application/xml" }, "400 1117"],
      [{ "content-type": "text/plain" }, "400 1117"],
      [{ "x-request-id": "r", "x-correlation-id": "c" }, "200"],
      [{ "x-request-id": "r", "x-correlation-id": "c" }, "200"],
      [{ "x-request-id": "r" }, "400 4120"],
    ];
    for (const [headers, expected] of cases) expect(await send("/v3/resellers", headers)).toBe(expected);
    expect(await send("/ping", { authorization: undefined, "x-correlation-id": undefined })).toBe("200 pong");
    await emulator.clock.advance({ seconds: 86_398 });
    expect(await send("/partnerservice/ping")).toBe("200 pong");
    await emulator.clock.advance({ seconds: 1 });
    expect(await send("/partnerservice/ping")).toBe("401 4116");
  });

  test("any client id works, with the secret that it first came with", async () => {
    const { clientOptions, customerId, buy } = await startAdobe(mode);
    await buy(1);
    const client = (clientSecret) => createAdobeVipm({ ...clientOptions, clientId: "my-own-id", clientSecret });
    expect((await client("my-own-secret").orders.list(customerId)).totalCount).toBe(1);
    expect(await refusal(client("mistyped").orders.list(customerId))).toBe("400 invalid_client");
  });

  test("a correlation id gets its first reply again for ten days, across tokens, whatever the body", async () => {
    const { adobe, emulator, customerId, seats } = await startAdobe(mode);
    const order = (quantity, idempotencyKey) =>
      adobe.orders.create(customerId, orderOf("NEW", [quantity]), { idempotencyKey });
    const first = await order(1, "good");
    expect(await refusal(order(10_001, "bad"))).toBe("400 2120");
    await emulator.clock.advance({ days: 9, hours: 23, minutes: 59, seconds: 59 });
    expect(await order(2, "good")).toEqual(first);
    expect(await refusal(order(2, "bad"))).toBe("400 2120");
    const change = { externalReferenceId: "X" };
    expect(await adobe.orders.update(customerId, first.orderId, change, { idempotencyKey: "good" })).toMatchObject(
      change,
    );
    await emulator.clock.advance({ seconds: 1 });
    await order(2, "good");
    await order(4, "bad");
    await emulator.clock.advance({ minutes: 1 });
    expect(await seats()).toEqual([7]);
  });

  test("a poll that repeats its correlation id never sees the order complete", async () => {
    const { adobe, emulator, customerId, place } = await startAdobe(mode);
    const { orderId } = await place("NEW", [1]);
    const read = async (idempotencyKey) => (await adobe.orders.get(customerId, orderId, {}, { idempotencyKey })).status;
    await read("poll");
    await emulator.clock.advance({ minutes: 1 });
    expect([await read("poll"), await read("fresh")]).toEqual(["1002", "1000"]);
  });

  test("a reset leaves the sample alone, and the same calls then give the same order", async () => {
    const { adobe, emulator, customerId } = await startAdobe(mode);
    const order = () => adobe.orders.create(customerId, orderOf("NEW", [1]), { idempotencyKey: "key" });
    const first = await order();
    await emulator.clock.advance({ days: 2 });
    await adobe.health.pingAuthenticated();
    await emulator.failNextOrder();
    await emulator.reset();
    expect(await order()).toEqual(first);
    await emulator.clock.advance({ minutes: 1 });
    expect((await adobe.orders.list(emulator.sample.customerId)).items).toMatchObject([{ status: "1000" }]);
  });
});

test("a request that breaks the contract gets Adobe's code, unless its order type is not emulated", async () => {
  const { clientOptions, sample } = createAdobeVipmEmulator();
  const send = await byHand(clientOptions);
  const path = `/v3/customers/${sample.customerId}/orders`;
  expect(await send(path, {}, orderOf("NEW", [1]))).toBe("201");
  expect(await send(path, {}, orderOf("NEW", [0]))).toBe("400 2120");
  expect(await send(path, {}, orderOf("NEW", [1], { colour: "red" }))).toBe("400 1121");
  expect(await send(path, {}, { orderType: "NEW" })).toBe("400 1122");
  expect(await send(`${path}?status=open`)).toBe("400 1132");
  expect(await send(path, {}, { orderType: "PREVIEW_REVERT_SWITCH" })).toMatch(/^501/);
});

test("the manual's example prints what it says", async () => {
  const [example] = blocksOf("docs/emulator-adobe-vipm.md", "ts");
  const code = example.replace(/^import .*$/gm, "");
  const run = new (async () => {}).constructor("createAdobeVipm", "createAdobeVipmEmulator", "console", code);
  const printed = [];
  await run(createAdobeVipm, createAdobeVipmEmulator, { log: (...values) => printed.push(values.join(" ")) });
  expect(printed).toEqual([/console\.log.*\/\/ (.*)/.exec(example)[1]]);
});

test("the routes give the sample and the objects, and the inspector is served", async () => {
  const emulator = createAdobeVipmEmulator({ now: NOW });
  const { url, close } = await emulator.listen();
  try {
    const sample = await callControl(url, "emulator.getSample");
    expect(sample).toEqual(emulator.sample);
    const adobe = createAdobeVipm(emulator.clientOptions);
    const { orderId } = await adobe.orders.create(sample.customerId, orderOf("NEW", [{ offerId: sample.offerId }]));
    await emulator.clock.advance({ minutes: 1 });
    const { shelves } = await callControl(url, "emulator.inspect");
    expect(shelves.map(({ name }) => name)).toEqual(["orders", "subscriptions", "customers", "resellers"]);
    expect(shelves[0].objects).toEqual([{ id: orderId, value: await adobe.orders.get(sample.customerId, orderId) }]);
    expect(await (await fetch(`${url}/_emulator/`)).text()).toContain("Adobe VIP Marketplace emulator");

    const another = createAdobeVipm(createAdobeVipmEmulator({ now: NOW }).clientOptions);
    expect((await errorOf(another.orders.get(sample.customerId, orderId))).code).toBe("2115");
  } finally {
    await close();
  }
});
