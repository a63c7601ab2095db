import { once } from "node:events";
import { Agent as HttpAgent } from "node:http";
import { Agent } from "node:https";
import { createServer } from "node:net";
import { join } from "node:path";
import { build } from "esbuild";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { KEYS } from "../../../scripts/lib/mock-clients.js";
import { ROOT } from "../../../scripts/lib/tools.js";
import { nodeTransport } from "../../../src/node/index.js";
import { createRazorpay } from "../../../src/providers/razorpay/index.js";
import { folderWith, run } from "../../support/files.js";
import { drop, errorOf, fail, json, ok, serve, stall } from "../../support/server.js";
import { IN_DOUBT, listen, selfSigned, setProxies, UNSENT, writer } from "./network.js";

const pem = selfSigned();
beforeEach(() => setProxies({}));

describe.each([
  ["http", undefined, () => undefined],
  ["https", pem, () => new Agent({ ca: pem, keepAlive: true })],
])("a kept-alive %s socket", (_, pem, makeAgent) => {
  const start = async (answer) => {
    const server = await listen(pem, answer);
    const write = writer(server.url, { agent: makeAgent() });
    await Promise.all([write(), write()]);
    return { ...server, write };
  };

  test("is used again", async () => {
    const { write, sockets } = await start();
    for (let count = 0; count < 5; count++) await write();
    expect(sockets).toHaveLength(2);
  });

  // The client and the server share this thread, so the client cannot have heard of the close when it calls.
  test.each([
    ["closed", ({ socket }) => socket.destroy()],
    ["reset", (_, raw) => raw.resetAndDestroy()],
    ["ended with a 408", ({ socket }) => socket.end("HTTP/1.1 408 Request Timeout\r\ncontent-length: 0\r\n\r\n")],
  ])("that was %s while the process stood still is replaced, and the write goes once", async (_, kill) => {
    const { write, requests, sockets } = await start();
    for (const [index, request] of requests.entries()) kill(request, sockets[index]);
    expect(await write()).toEqual({ id: "done" });
    expect([requests.length, sockets.length]).toEqual([3, 3]);
  });

  test("is not trusted after a long freeze, in which it can have died without a word", async () => {
    const { write, requests, sockets } = await start();
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 600_000 });
    onTestFinished(() => vi.useRealTimers());
    await write();
    expect([requests.length, sockets.length]).toEqual([3, 3]);
  });

  test("that dies once the write is on it leaves the write in doubt, and unrepeated", async () => {
    const steps = [ok, ok, drop];
    const { write, requests } = await start((response) => (steps.shift() ?? ok)(response));
    expect(await errorOf(write({ maxRetries: 2 }))).toMatchObject(IN_DOUBT);
    expect(requests).toHaveLength(3);
  });
});

describe.each([
  ["the Node transport", {}],
  ["fetch", { transport: undefined }],
])("TLS on %s", (_, options) => {
  test("a certificate that nobody vouches for gets no request", async () => {
    const server = await listen(pem);
    const error = await errorOf(writer(server.url, options)());
    expect(error).toMatchObject({ ...UNSENT, message: expect.stringMatching(/self.signed certificate/) });
    expect(server.requests).toEqual([]);
  });
});

describe("a request has not left", () => {
  test("while the certificate is for another host", async () => {
    const other = selfSigned("DNS:other.test");
    const server = await listen(other);
    const error = await errorOf(writer(server.url, { agent: new Agent({ ca: other }) })());
    expect(error).toMatchObject({ ...UNSENT, cause: { code: "ERR_TLS_CERT_ALTNAME_INVALID" } });
  });

  test("when the server speaks no TLS", async () => {
    expect(await errorOf(writer(`https://${(await listen()).host}`)())).toMatchObject(UNSENT);
  });

  test("when its time runs out in the handshake, and its socket is closed", async () => {
    const mute = createServer();
    await once(mute.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => mute.close());
    const closed = once(mute, "connection").then(([socket]) => once(socket.resume(), "close"));
    const error = await errorOf(writer(`https://127.0.0.1:${mute.address().port}`)({ timeoutMs: 500 }));
    expect(error).toMatchObject({ ...UNSENT, name: "TimeoutError" });
    await closed;
  });

  test("when the name does not resolve", async () => {
    const lookup = (_, __, callback) => callback(Object.assign(new Error("no such name"), { code: "ENOTFOUND" }));
    const error = await errorOf(writer("http://shop.invalid", { agent: new HttpAgent({ lookup }) })());
    expect(error).toMatchObject({ ...UNSENT, cause: { code: "ENOTFOUND" } });
  });

  test("while it waits for a socket, and it does not leave after its time-out", async () => {
    const held = [];
    const server = await listen(undefined, (response) => (held.push(response) > 1 ? ok : stall)(response));
    const write = writer(server.url, { agent: new HttpAgent({ maxSockets: 1, keepAlive: true }) });
    const first = write();
    await vi.waitUntil(() => held.length === 1, 20_000);
    expect(await errorOf(write({ timeoutMs: 50 }))).toMatchObject(UNSENT);
    ok(held[0]);
    await first;
    await write();
    expect(server.requests).toHaveLength(2);
  });
});

test.each([
  [() => nodeTransport(new Agent()), /takes \{ agent \}/],
  [() => nodeTransport({ agent: "proxy" }), /takes \{ agent \}/],
  [() => createRazorpay({ accessToken: "token", transport: nodeTransport }), /the result of nodeTransport\(\)/],
  [() => createRazorpay({ accessToken: "token", transport: nodeTransport(), fetch }), /not both/],
])("%s is refused", (make, message) => {
  expect(make).toThrow(message);
});

test("Node's fetch is not loaded until the caller reads an error's headers", async () => {
  const server = await serve((response, { url }) =>
    (url.endsWith("/gone") ? fail(400) : json({ items: [] }))(response),
  );
  const contents = `
    import { nodeTransport } from "./src/node/index.js";
    import { createAdobeVipm } from "./src/providers/adobe-vipm/index.js";
    import { createRazorpay } from "./src/providers/razorpay/index.js";
    import { createRevenueMonster } from "./src/providers/revenue-monster/index.js";
    const options = { baseUrl: "${server.baseUrl}", transport: nodeTransport(), headers: { "X-Shop": "1" } };
    const pair = { clientId: "id", clientSecret: "secret", ...options };
    const razorpay = createRazorpay({ keyId: "id", keySecret: "secret", ...options });
    await createAdobeVipm(pair).orders.get("1", "2");
    await createRevenueMonster({ ...pair, privateKey: ${JSON.stringify(KEYS.privateKey)} }).merchant.get();
    await razorpay.documents.create({ file: new File(["%PDF"], "proof.pdf"), purpose: "dispute_evidence" });
    for await (const order of razorpay.orders.list({}, { headers: { "X-Page": "1" } })) console.log(order);
    const error = await razorpay.orders.get("gone").catch((error) => error);
    JSON.stringify(error);
    const isLoaded = () => process.moduleLoadList.some((name) => name.includes("undici"));
    console.log(JSON.stringify([isLoaded(), error.headers.get("retry-after"), isLoaded()]));`;
  const outfile = join(folderWith({}), "program.mjs");
  const stdin = { contents, resolveDir: ROOT };
  await build({ stdin, outfile, bundle: true, format: "esm", platform: "node", external: ["https-proxy-agent"] });
  // The program ends by itself, so no idle socket holds it open.
  expect((await run(process.execPath, [outfile])).stdout.trim()).toBe('[false,"0",true]');
});
