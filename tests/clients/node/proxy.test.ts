import { once } from "node:events";
import { Agent } from "node:https";
import { inspect } from "node:util";
import { HttpsProxyAgent } from "https-proxy-agent";
import { describe, expect, test } from "vitest";
import { proxyFor } from "../../../src/node/proxy.js";
import { drop, errorOf, json, refusingOrigin } from "../../support/server.js";
import { IN_DOUBT, listen, selfSigned, setProxies, tunnelTo, UNSENT, writer } from "./network.js";

const pem = selfSigned("IP:127.0.0.1,DNS:pay.invalid");
const trusting = () => ({ agent: new Agent({ ca: pem }) });
const PASSWORD = "p@ss/word:77";
const CREDENTIALS = btoa(`shop:${PASSWORD}`);
const withPassword = (url) => url.replace("//", `//shop:${encodeURIComponent(PASSWORD)}@`);
const leaked = (error) =>
  [PASSWORD, encodeURIComponent(PASSWORD), CREDENTIALS].filter((secret) =>
    (inspect(error, { depth: 20, showHidden: true, getters: true }) + JSON.stringify(error)).includes(secret),
  );

describe("HTTPS_PROXY", () => {
  test.each([
    ["http", undefined],
    ["https", pem],
  ])("an %s proxy gets its password and one tunnel, and the provider gets neither", async (_, proxyPem) => {
    const provider = await listen(pem);
    const proxy = await tunnelTo(provider, { pem: proxyPem });
    setProxies({ HTTPS_PROXY: withPassword(proxy.url) });
    const write = writer(provider.url, trusting());
    expect([await write(), await write()]).toEqual([{ id: "done" }, { id: "done" }]);
    expect(proxy.requests).toMatchObject([
      { url: provider.host, headers: { "proxy-authorization": `Basic ${CREDENTIALS}` } },
    ]);
    expect(proxy.requests[0].headers.authorization).toBeUndefined();
    expect(provider.requests.map(({ headers }) => headers["proxy-authorization"])).toEqual([undefined, undefined]);
  });

  test("the proxy resolves the provider's name, which its certificate must have", async () => {
    const provider = await listen(pem);
    const proxy = await tunnelTo(provider);
    setProxies({ https_proxy: proxy.host });
    await writer("https://pay.invalid", trusting())();
    expect([proxy.requests[0].url, provider.requests[0].headers.host]).toEqual(["pay.invalid:443", "pay.invalid"]);
    expect(await errorOf(writer("https://other.invalid", trusting())())).toMatchObject(UNSENT);
    expect(await errorOf(writer("https://pay.invalid")())).toMatchObject(UNSENT);
    expect(provider.requests).toHaveLength(1);
  });

  test.each([407, 403, 502])("a tunnel that is refused with %i has sent nothing", async (status) => {
    const answer = (socket, { headers }) =>
      socket.end(`HTTP/1.1 ${status} No\r\n\r\n${headers["proxy-authorization"]}`);
    setProxies({ HTTPS_PROXY: withPassword((await tunnelTo(undefined, { answer })).url) });
    const error = await errorOf(writer("https://pay.invalid")());
    expect(error).toMatchObject({ ...UNSENT, message: expect.stringContaining(`the tunnel with status ${status}`) });
    expect(leaked(error)).toEqual([]);
  });

  test.each([
    ["is down", async () => withPassword(await refusingOrigin()), /ECONNREFUSED/],
    ["hangs up", async () => withPassword((await tunnelTo(undefined, { answer: drop })).url), /could not reach/],
    ["is no URL", async () => `http://shop:${PASSWORD}@127.0.0.1:1`, /HTTPS_PROXY is not a URL/],
    ["is of another kind", async () => withPassword("socks5://127.0.0.1:1"), /must be an http or https URL/],
  ])("a proxy that %s is named, and its password is not", async (_, proxyUrl, words) => {
    setProxies({ HTTPS_PROXY: await proxyUrl() });
    const error = await errorOf(writer("https://pay.invalid")());
    expect(error).toMatchObject({ ...UNSENT, message: expect.stringMatching(words) });
    expect(leaked(error)).toEqual([]);
  });

  test("a proxy that never answers is hung up on at the time-out", async () => {
    const proxy = await tunnelTo(undefined, { answer: (socket) => socket.resume() });
    const ended = once(proxy.server, "connection").then(([socket]) => once(socket, "end"));
    setProxies({ HTTPS_PROXY: proxy.url });
    const error = await errorOf(writer("https://pay.invalid")({ timeoutMs: 1000 }));
    expect(error).toMatchObject({ ...UNSENT, name: "TimeoutError" });
    await ended;
  });

  test("a write that is lost inside the tunnel is in doubt", async () => {
    const provider = await listen(pem, drop);
    setProxies({ HTTPS_PROXY: (await tunnelTo(provider)).url });
    expect(await errorOf(writer(provider.url, trusting())())).toMatchObject(IN_DOUBT);
  });

  test("NO_PROXY goes round it", async () => {
    const provider = await listen(pem);
    const proxy = await tunnelTo(provider);
    setProxies({ HTTPS_PROXY: proxy.url, NO_PROXY: "other.invalid, 127.0.0.1" });
    await writer(provider.url, trusting())();
    expect([proxy.requests.length, provider.requests.length]).toEqual([0, 1]);
  });

  test("a proxy agent of the caller's goes its own way", async () => {
    const provider = await listen();
    const [own, other] = [await tunnelTo(provider), await tunnelTo(provider)];
    setProxies({ ALL_PROXY: other.url });
    await writer(provider.url, { agent: new HttpsProxyAgent(own.url) })();
    expect([own, other, provider].map(({ requests }) => requests.length)).toEqual([1, 0, 1]);
  });
});

test("HTTP_PROXY takes a plain request whole, and what it echoes of its password is hidden", async () => {
  const proxy = await listen(undefined, (response, { headers }) =>
    json({ message: `${headers["proxy-authorization"]} ${PASSWORD}` }, 407)(response),
  );
  setProxies({ HTTP_PROXY: withPassword(proxy.url) });
  const error = await errorOf(writer("http://pay.invalid:81")());
  expect(proxy.requests).toMatchObject([
    {
      url: "http://pay.invalid:81/v1/orders",
      headers: { host: "pay.invalid:81", "proxy-authorization": `Basic ${CREDENTIALS}` },
    },
  ]);
  expect(error).toMatchObject({ nextStep: "correct", message: expect.stringContaining("proxy's user name") });
  expect(leaked(error)).toEqual([]);
});

// Nothing is sent here.
test.each([
  ["https://api.pay.invalid", "", false],
  ["https://api.pay.invalid", "*", true],
  ["https://api.pay.invalid", "a.invalid,API.pay.invalid", true],
  ["https://api.pay.invalid", "pay.invalid", false],
  ["https://api.pay.invalid", ".pay.invalid", true],
  ["https://api.pay.invalid", "*.pay.invalid:443", true],
  ["https://api.pay.invalid", "api.pay.invalid:8443", false],
  ["https://127.0.0.1:8443", "localhost", true],
  ["https://127.0.0.9", "127.0.0.0/24", true],
  ["https://127.0.1.9", "127.0.0.0/24 127.0.0.0/99 /", false],
  ["https://[::1]:8443", "[::1]:8443", true],
  ["https://[::1]", "::1", true],
])("%s with NO_PROXY=%s goes direct: %s", (url, NO_PROXY, isDirect) => {
  expect(proxyFor(new URL(url), { HTTPS_PROXY: "http://127.0.0.1:1", NO_PROXY }) === undefined).toBe(isDirect);
});
