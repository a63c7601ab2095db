import { createPrivateKey, generateKeyPairSync } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { KEYS } from "../../scripts/lib/mock-clients.js";
import { canonicalJson } from "../../src/providers/revenue-monster/canonical-json.js";
import { fail, ok, serve } from "../support/server.js";
import { signatureHolds } from "../support/signature.js";

const allHold = (server) =>
  server.requests.map((request) => signatureHolds({ ...request, url: server.baseUrl + request.url }));

describe("Revenue Monster requests", () => {
  test("are signed over the bytes that are sent", async () => {
    const server = await serve(ok);
    await server
      .rm()
      .onlinePayments.create({ title: "Teh & <Kopi> ₹\u2028", detail: null, lines: [{ z: 1, a: { 9: 0, 10: 0 } }] });
    expect(server.requests[0].body).toBe(
      '{"detail":null,"lines":[{"a":{"10":0,"9":0},"z":1}],"title":"Teh \\u0026 \\u003cKopi\\u003e ₹\\u2028"}',
    );
    expect(allHold(server)).toEqual([true]);
  });

  test("sign the query as it arrives, and send no empty body", async () => {
    const server = await serve(ok);
    await server.rm().customers.listOrders("1", { cursor: "a b+c/'=" });
    await server.rm().onlinePayments.create({});
    expect(server.requests.map(({ body }) => body)).toEqual(["", ""]);
    expect(allHold(server)).toEqual([true, true]);
  });

  test("are signed afresh on each attempt", async () => {
    const server = await serve([fail(429), ok]);
    await server.rm().customers.toggleStatus("1");
    expect(new Set(server.header("x-nonce-str")).size).toBe(2);
    expect(Math.abs(server.header("x-timestamp")[1] - Date.now() / 1000)).toBeLessThan(120);
    expect(allHold(server)).toEqual([true, true]);
  });

  test("fail the verifier once they are changed", async () => {
    const server = await serve(ok);
    await server.rm().onlinePayments.create({ amount: 1 });
    server.requests[0].bytes = Buffer.from('{"amount":2}');
    expect(allHold(server)).toEqual([false]);
  });
});

describe("canonical JSON", () => {
  const settings = { seed: 20263, numRuns: 500 };

  test("keeps the value, and has no character that Go escapes", () => {
    const property = fc.property(fc.oneof(fc.jsonValue(), fc.jsonValue({ stringUnit: "binary" })), (value) => {
      const text = canonicalJson(value);
      expect(JSON.parse(text)).toEqual(JSON.parse(JSON.stringify(value)));
      expect(text).not.toMatch(/[<>&\u2028\u2029]/);
    });
    fc.assert(property, settings);
  });

  test("orders keys by their UTF-8 bytes, inside arrays too", () => {
    const key = fc.oneof(
      fc.string({ unit: "binary", maxLength: 2 }),
      fc.nat(20).map(String),
      fc.constantFrom("\uffff", "😀", "__proto__"),
    );
    const property = fc.property(fc.uniqueArray(key), (keys) => {
      const sorted = keys.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
      const expected = `[{${sorted.map((name) => `${canonicalJson(name)}:0`).join()}}]`;
      expect(canonicalJson([Object.fromEntries(keys.map((name) => [name, 0]))])).toBe(expected);
    });
    fc.assert(property, settings);
  });
});

describe("private keys", () => {
  const pkcs1 = KEYS.privateKey;
  const exported = (options) => createPrivateKey(pkcs1).export({ format: "pem", ...options });
  const locked = { cipher: "aes-128-cbc", passphrase: "passphrase" };
  const ec = (type) => generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey.export({ type, format: "pem" });

  test.each([
    ["PKCS#1", pkcs1],
    ["PKCS#8", exported({ type: "pkcs8" })],
    ["CRLF", pkcs1.replaceAll("\n", "\r\n")],
    ["one line with \\n", pkcs1.replaceAll("\n", "\\n")],
    ["quoted, with \\r\\n", JSON.stringify(pkcs1.replaceAll("\n", "\r\n"))],
    ["spaces for line breaks", pkcs1.replaceAll("\n", " ")],
    ["no header", pkcs1.replace(/-----.*-----/g, "")],
    ["after its public key", KEYS.publicKey + pkcs1],
    ["bytes", Buffer.from(pkcs1)],
  ])("%s signs", async (_, privateKey) => {
    const server = await serve(ok);
    await server.rm({ privateKey }).merchant.get();
    expect(allHold(server)).toEqual([true]);
  });

  test.each([
    ["a public key", KEYS.publicKey, /holds a public key, but the private key is needed/],
    ["an encrypted PKCS#8 key", exported({ type: "pkcs8", ...locked }), /is encrypted/],
    ["an encrypted PKCS#1 key", exported({ type: "pkcs1", ...locked }), /is encrypted/],
    ["an EC key in PKCS#8", ec("pkcs8"), /not an RSA private key/],
    ["an EC key in SEC 1", ec("sec1"), /not an RSA private key/],
    ["an OpenSSH key", pkcs1.replaceAll("RSA", "OPENSSH"), /OpenSSH/],
    ["a path", "./keys/private.pem", /not the path/],
    ["a first line alone", pkcs1.split("\n")[0], /cut off/],
    ["half a key", pkcs1.slice(0, 800), /cut off/],
  ])("%s is refused by name", async (_, privateKey, message) => {
    const server = await serve(ok);
    expect(() => server.rm({ privateKey })).toThrow(message);
  });
});
