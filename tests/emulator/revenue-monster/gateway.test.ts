import { createSign, generateKeyPairSync } from "node:crypto";
import { describe, expect, test, vi } from "vitest";
import { createRevenueMonsterEmulator } from "../../../src/emulator/revenue-monster/index.js";
import { sortedJson } from "../../../src/emulator/revenue-monster/signature.js";
import { createRevenueMonster } from "../../../src/providers/revenue-monster/index.js";
import { MODES, refusal, startRevenueMonster } from "./support.js";

const pem = (key, type) => key.export({ type, format: "pem" });
const own = generateKeyPairSync("rsa", { modulusLength: 2048 });
const privateKey = pem(own.privateKey, "pkcs8");

/** Sends requests that are signed by hand. `signed` changes what the signature covers, and `sent` what goes out. */
async function callerOf(mode) {
  const { emulator, rm, clientOptions } = await startRevenueMonster(mode);
  const { accessToken } = await rm.tokens.create({ grantType: "client_credentials" });
  const url = `${clientOptions.baseUrl}/v3/payment/reconciliation`;
  const json = '{"date":"2026-01-15","transactionType":"PAYMENT"}';
  let count = 0;
  async function call({ nonce = `n${count++}`, timestamp = Math.floor(Date.now() / 1000), signed, sent } = {}) {
    const parts = { data: btoa(json), method: "post", nonceStr: nonce, requestUrl: url, signType: "sha256", timestamp };
    const text = Object.entries({ ...parts, ...signed }).map((pair) => pair.join("="));
    const signature = createSign("sha256").update(text.join("&")).sign(clientOptions.privateKey, "base64");
    const { body = json, ...changed } = sent ?? {};
    const headers = {
      authorization: `Bearer ${accessToken}`,
      "content-type": "application/json",
      "x-nonce-str": nonce,
      "x-timestamp": timestamp,
      "x-signature": `sha256 ${signature}`,
      ...changed,
    };
    const reply = await (await clientOptions.fetch(url, { method: "POST", headers, body })).json();
    return { ...reply, code: reply.code ?? reply.error.code, text: text.join("&") };
  }
  return { emulator, call, codeOf: async (changes) => (await call(changes)).code };
}

describe.each(MODES)("%s", (mode) => {
  test("a signature covers the sorted body, the method, the URL, the nonce and the time", async () => {
    const { call, codeOf } = await callerOf(mode);
    expect(await codeOf({ sent: { body: '{ "transactionType": "PAYMENT",\n "date": "2026-01-15" }' } })).toBe(
      "SUCCESS",
    );
    for (const name of ["data", "method", "requestUrl", "nonceStr", "timestamp"]) {
      expect(await codeOf({ signed: { [name]: "1" } })).toBe("INVALID_REQUEST_SIGNATURE");
    }
    const { debug, text } = await call({ timestamp: 1599467903, sent: { "x-signature": "sha256 AAAA" } });
    expect(debug).toMatchObject({
      preVerifyContent: { step3: { content: text } },
      requestHeader: {
        "X-Nonce-Str": { isValid: true },
        "X-Signature": { isValid: false },
        "X-Timestamp": { isValid: false, currentValue: "1599467903" },
      },
    });
  });

  test("the timestamp goes by the real time, and a nonce works once", async () => {
    const { emulator, codeOf } = await callerOf(mode);
    const now = Math.floor(Date.now() / 1000);
    for (const timestamp of [now - 100, now + 100, now * 1000]) expect(await codeOf({ timestamp })).toBe("SUCCESS");
    for (const timestamp of [now - 140, now + 140, (now - 140) * 1000, emulator.clock.now() / 1000, "soon"]) {
      expect(await codeOf({ timestamp, nonce: "once" })).toBe("INVALID_TIMESTAMP");
    }
    expect(await codeOf({ nonce: "once" })).toBe("SUCCESS");
    await emulator.clock.advance({ hours: 1 });
    for (const nonce of ["once", "two words", ""]) expect(await codeOf({ nonce })).toBe("INVALID_REQUEST");
  });

  test("a token lasts 30 days of the emulator's time, and no longer", async () => {
    const { emulator, codeOf } = await callerOf(mode);
    expect(await codeOf({ sent: { authorization: "Bearer made-up" } })).toBe("TOKEN_INVALID");
    await emulator.clock.advance({ seconds: 2591998 });
    expect(await codeOf()).toBe("SUCCESS");
    await emulator.clock.advance({ seconds: 1 });
    expect(await codeOf()).toBe("TOKEN_EXPIRED");
  });

  test("any client works with its first secret, and a refresh token only for its own client", async () => {
    const { emulator, clientOptions, storeId } = await startRevenueMonster(mode);
    const clientOf = (options) =>
      createRevenueMonster({ ...clientOptions, clientId: "mine", clientSecret: "s3", ...options });
    expect(await refusal(clientOf({ clientSecret: "typo", refreshToken: "made-up" }).user.get())).toBe(
      "400 InvalidGrant",
    );
    const { refreshToken } = await clientOf().tokens.create({ grantType: "client_credentials" });
    expect(await refusal(clientOf({ clientSecret: "typo" }).user.get())).toBe("401 InvalidClient");
    expect(await refusal(clientOf({ clientId: "other", refreshToken }).user.get())).toBe("400 InvalidGrant");
    const grant = { grantType: "authorization_code", code: "1", redirectUri: "https://shop.invalid" };
    expect(await refusal(clientOf().tokens.create(grant))).toMatch(/^501/);

    const renewed = [];
    const rm = clientOf({ refreshToken, onToken: (token) => void renewed.push(token.refreshToken) });
    await rm.stores.get(storeId);
    await emulator.clock.advance({ days: 31 });
    await rm.stores.get(storeId);
    expect(new Set([refreshToken, ...renewed]).size).toBe(3);
  });
});

test("a nonce is free again after 120 seconds", async ({ onTestFinished }) => {
  const { codeOf } = await callerOf("in process");
  expect(await codeOf({ nonce: "again" })).toBe("SUCCESS");
  vi.setSystemTime(Date.now() + 121_000);
  onTestFinished(() => vi.useRealTimers());
  expect(await codeOf({ nonce: "again" })).toBe("SUCCESS");
});

test("the signed form sorts keys by their bytes at each depth, and escapes as Go does", () => {
  expect(sortedJson({ b: [{ z: 1, Z: null }], 10: "<&>", 9: "\u2028é", "😀": 1, "～": 2 })).toBe(
    '{"10":"\\u003c\\u0026\\u003e","9":"\\u2028é","b":[{"Z":null,"z":1}],"～":2,"😀":1}',
  );
});

describe("the option publicKey", () => {
  const clientOf = (publicKey, options) =>
    createRevenueMonster({ ...createRevenueMonsterEmulator({ publicKey }).clientOptions, ...options });

  test.each([
    ["SPKI", pem(own.publicKey, "spki")],
    ["PKCS#1 as bytes", Buffer.from(pem(own.publicKey, "pkcs1"))],
    ["one line", pem(own.publicKey, "spki").replaceAll("\n", "\\n")],
  ])("in %s takes the place of the emulator's own", async (_, publicKey) => {
    expect((await clientOf(publicKey, { privateKey }).user.get()).code).toBe("SUCCESS");
    expect(await refusal(clientOf(publicKey).user.get())).toBe("401 INVALID_REQUEST_SIGNATURE");
  });

  test("is named in the refusal of a caller's own key", async () => {
    await expect(clientOf(undefined, { privateKey }).user.get()).rejects.toThrow("the emulator's publicKey");
  });

  test("as false asks for a token and nothing else", async () => {
    const { fetch, clientOptions } = createRevenueMonsterEmulator({ publicKey: false });
    const { accessToken } = await createRevenueMonster(clientOptions).tokens.create({
      grantType: "client_credentials",
    });
    const statusOf = async (headers) => (await fetch(`${clientOptions.baseUrl}/v3/user`, { headers })).status;
    expect([await statusOf({ authorization: `Bearer ${accessToken}` }), await statusOf({})]).toEqual([200, 401]);
  });

  test.each([
    [privateKey, "publicKey holds a private key"],
    ["keys/public.pem", "publicKey is not PEM"],
    [true, "publicKey is missing"],
    [pem(generateKeyPairSync("ed25519").publicKey, "spki"), "publicKey is not an RSA public key"],
  ])("is refused at once if it is no RSA public key (%#)", (publicKey, message) => {
    expect(() => createRevenueMonsterEmulator({ publicKey })).toThrow(message);
  });
});
