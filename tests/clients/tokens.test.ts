import { afterEach, describe, expect, test, vi } from "vitest";
import { CREDENTIALS } from "../../scripts/lib/mock-clients.js";
import { drop, errorOf, fail, grant, json, ok, serve, stall } from "../support/server.js";

afterEach(() => vi.useRealTimers());

describe.each([
  ["adobe", (client, options) => client.orders.create("1", { orderType: "NEW" }, options)],
  ["rm", (client, options) => client.customers.toggleStatus("1", {}, options)],
])("%s", (name, write) => {
  const many = (client) => Promise.all(Array.from({ length: 20 }, () => write(client)));

  test("concurrent calls share one token request, and one renewal after a 401", async () => {
    const server = await serve((response, { headers }) =>
      (headers.authorization.endsWith("-1") ? fail(401) : ok)(response),
    );
    await many(server[name]());
    expect(server.tokenRequests).toHaveLength(2);
  });

  test("a token is renewed only once for a call", async () => {
    const server = await serve(fail(401));
    expect(await errorOf(write(server[name]()))).toMatchObject({ status: 401, outcomeUnknown: false });
    expect(server.requests).toHaveLength(2);
  });

  test("a token is renewed shortly before it expires", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const server = await serve(ok);
    const client = server[name]();
    for (const seconds of [0, 3500, 70]) {
      vi.setSystemTime(Date.now() + seconds * 1000);
      await write(client);
    }
    expect(server.header("authorization")).toEqual([
      "Bearer access-token-1",
      "Bearer access-token-1",
      "Bearer access-token-2",
    ]);
  });

  test.each([
    ["is refused", fail(400), "ApiError"],
    ["holds no token", json({}), "ApiError"],
    ["is lost", drop, "ConnectionError"],
  ])("a token request that %s leaves no write in doubt, and poisons nothing", async (_, step, errorName) => {
    const server = await serve(ok, { tokens: [step, grant(2)] });
    const client = server[name]({ maxRetries: 0 });
    const error = await errorOf(write(client));
    expect(error).toMatchObject({
      name: errorName,
      outcomeUnknown: false,
      message: expect.stringContaining("access token"),
    });
    expect(server.requests).toEqual([]);
    expect(await write(client)).toEqual({ id: "done" });
  });

  test("a passing failure of the token service is retried, whatever the call", async () => {
    const server = await serve(ok, { tokens: [fail(503), grant(2)] });
    expect(await write(server[name]())).toEqual({ id: "done" });
  });

  test("a call's time-out covers the wait for a token", async () => {
    const server = await serve(ok, { tokens: [stall] });
    expect(await errorOf(write(server[name](), { timeoutMs: 50, maxRetries: 0 }))).toMatchObject({
      name: "TimeoutError",
      outcomeUnknown: false,
    });
  });

  test("one caller's abort does not cancel the token for the others", async () => {
    const controller = new AbortController();
    const abortThenGrant = (response) => {
      controller.abort();
      grant(1)(response);
    };
    const server = await serve(ok, { tokens: [abortThenGrant] });
    const client = server[name]();
    const [aborted, other] = await Promise.all([errorOf(write(client, { signal: controller.signal })), write(client)]);
    expect([aborted.name, other, server.tokenRequests.length]).toEqual(["AbortError", { id: "done" }, 1]);
  });
});

test("Adobe's token request is a form", async () => {
  const server = await serve(ok);
  await server.adobe().orders.get("1", "2");
  const [{ headers, body }] = server.tokenRequests;
  expect(headers["content-type"]).toBe("application/x-www-form-urlencoded");
  expect(Object.fromEntries(new URLSearchParams(body))).toEqual({
    grant_type: "client_credentials",
    client_id: CREDENTIALS.id,
    client_secret: CREDENTIALS.secret,
    scope: "openid,AdobeID,read_organizations",
  });
});

test("Revenue Monster's token request has Basic credentials and a JSON grant", async () => {
  const server = await serve(ok);
  await server.rm().merchant.get();
  expect(server.tokenRequests).toMatchObject([
    {
      body: '{"grantType":"client_credentials"}',
      headers: { authorization: `Basic ${btoa(`${CREDENTIALS.id}:${CREDENTIALS.secret}`)}` },
    },
  ]);
});

test("a Revenue Monster refresh token is used, rotated and handed to onToken", async () => {
  const rotate = (number) =>
    json({ accessToken: `access-${number}`, expiresIn: 3600, refreshToken: `refresh-${number}` });
  const server = await serve([json({ error: { code: "TOKEN_EXPIRED" } }), ok], { tokens: [rotate(1), rotate(2)] });
  const stored = [];
  await server.rm({ refreshToken: "refresh-0", onToken: (token) => stored.push(token.refreshToken) }).merchant.get();
  expect(server.tokenRequests.map(({ body }) => JSON.parse(body))).toEqual([
    { grantType: "refresh_token", refreshToken: "refresh-0" },
    { grantType: "refresh_token", refreshToken: "refresh-1" },
  ]);
  expect(stored).toEqual(["refresh-1", "refresh-2"]);
});

test("onToken can call the client", async () => {
  const server = await serve(ok);
  const rm = server.rm({ onToken: () => rm.merchant.get() });
  expect(await rm.stores.get("1")).toEqual({ id: "done" });
  expect([server.tokenRequests.length, server.requests.length]).toEqual([1, 2]);
});
