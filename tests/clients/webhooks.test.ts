import { createHmac, createPublicKey, generateKeyPairSync, sign } from "node:crypto";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { KEYS } from "../../scripts/lib/mock-clients.js";
import * as razorpay from "../../src/providers/razorpay/index.js";
import * as rm from "../../src/providers/revenue-monster/index.js";
import { errorOf, ok, serve } from "../support/server.js";

const secret = "webhook-secret";
const hmac = (text, key = secret) => createHmac("sha256", key).update(text).digest("hex");
const signatureError = (words) => ({ name: "SignatureError", message: expect.stringContaining(words) });

describe("Razorpay webhooks", () => {
  const body = '{"event": "payment.captured", "note": "₹ 500"}';
  const headers = { "X-Razorpay-Signature": hmac(body), "X-Razorpay-Event-Id": "evt_1" };
  const listed = Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, [value]]));

  test.each([
    ["text", () => ({ body, headers })],
    ["a Buffer", () => ({ body: Buffer.from(body), headers: new Headers(headers) })],
    ["an ArrayBuffer", () => ({ body: new TextEncoder().encode(body).buffer, headers })],
    ["a Request", () => new Request("https://shop.example", { method: "POST", body, headers })],
    ["a Lambda event", () => ({ body, headers, isBase64Encoded: false })],
    [
      "a Lambda event in base64",
      () => ({ body: Buffer.from(body).toString("base64"), headers, isBase64Encoded: true }),
    ],
    ["a load balancer's event", () => ({ body, multiValueHeaders: listed, isBase64Encoded: false })],
    [
      "a parsed request with rawBody",
      () => ({ method: "POST", body: JSON.parse(body), rawBody: Buffer.from(body), headers }),
    ],
    [
      "bytes from another realm",
      () => ({ body: runInNewContext("Uint8Array").from(Buffer.from(body)).buffer, headers }),
    ],
  ])("a body with ₹ verifies as %s", async (_, input) => {
    expect(await razorpay.verifyWebhook(input(), { secret })).toEqual({ id: "evt_1", event: JSON.parse(body) });
  });

  test("a signed event verifies after a trip over HTTP, with any of several secrets", async () => {
    const server = await serve(ok);
    await fetch(server.baseUrl, await razorpay.signWebhook(body, { secret, id: "evt_2" }));
    expect(server.header("x-razorpay-signature")).toEqual([hmac(body)]);
    expect((await razorpay.verifyWebhook(server.requests[0], { secret: ["newer", secret] })).id).toBe("evt_2");
  });

  test.each([
    [undefined, "missing"],
    ["", "missing"],
    ["abc123", "not 64 hex digits"],
    ["z".repeat(64), "not 64 hex digits"],
    [hmac(body, "another secret"), "does not match"],
    [hmac(JSON.stringify(JSON.parse(body))), "raw body"],
  ])("the signature %j is a SignatureError", async (signature, words) => {
    const input = { body, headers: { "x-razorpay-signature": signature } };
    expect(await errorOf(razorpay.verifyWebhook(input, { secret }))).toMatchObject(signatureError(words));
  });

  test("a parsed or used body gets told to pass the raw one", async () => {
    await expect(razorpay.verifyWebhook({ body: JSON.parse(body), headers }, { secret })).rejects.toThrow(
      /Pass the raw body.*express\.raw.*rawBody.*Fastify/,
    );
    const request = new Request("https://shop.example", { method: "POST", body, headers });
    await request.json();
    await expect(razorpay.verifyWebhook(request, { secret })).rejects.toThrow(/already read/);
  });

  test("a Lambda event with no body is a SignatureError, and one that is not base64 says so", async () => {
    const verify = (event) => errorOf(razorpay.verifyWebhook({ headers, ...event }, { secret }));
    expect(await verify({ body: null, isBase64Encoded: false })).toMatchObject(signatureError("does not match"));
    expect((await verify({ body, isBase64Encoded: true })).message).toContain("not base64");
  });

  test("unset secrets are ignored while one is set", async () => {
    expect((await razorpay.verifyWebhook({ body, headers }, { secret: [undefined, secret, ""] })).id).toBe("evt_1");
    const unsigned = { body, headers: { "x-razorpay-signature": hmac(body, "") } };
    expect(await errorOf(razorpay.verifyWebhook(unsigned, { secret: [secret, ""] }))).toMatchObject(
      signatureError("does not match"),
    );
  });

  test.each([[""], [undefined], [[]], [[undefined, ""]]])("the secret %j verifies nothing", async (bad) => {
    await expect(razorpay.verifyWebhook({ body, headers }, { secret: bad })).rejects.toThrow(/secret is missing/);
  });
});

describe("Razorpay checkout signatures", () => {
  const options = { keySecret: secret };
  const link = { razorpay_payment_link_id: "plink_1", razorpay_payment_link_status: "paid" };

  test.each([
    [razorpay.verifyOrderSignature, { razorpay_order_id: "order_1" }, "order_1|pay_1"],
    [razorpay.verifySubscriptionSignature, { razorpay_subscription_id: "sub_1" }, "pay_1|sub_1"],
    [
      razorpay.verifyPaymentLinkSignature,
      { ...link, razorpay_payment_link_reference_id: "ref 7" },
      "plink_1|ref 7|paid|pay_1",
    ],
    [razorpay.verifyPaymentLinkSignature, link, "plink_1||paid|pay_1"],
  ])("%o of %o signs %s", async (verify, ids, message) => {
    const fields = await razorpay.signCheckout({ ...ids, razorpay_payment_id: "pay_1" }, options);
    expect(fields.razorpay_signature).toBe(hmac(message));
    await verify(fields, options);
    expect(await errorOf(verify({ ...fields, razorpay_payment_id: "pay_2" }, options))).toMatchObject(
      signatureError("does not match"),
    );
  });

  test.each([undefined, ["order_1"], "plink_1||paid"])("the order id %j is refused", async (id) => {
    const fields = { razorpay_order_id: id, razorpay_payment_id: "pay_1", razorpay_signature: hmac(`${id}|pay_1`) };
    expect(await errorOf(razorpay.verifyOrderSignature(fields, options))).toMatchObject(
      signatureError("razorpay_order_id"),
    );
  });
});

describe("Revenue Monster callbacks", () => {
  const { publicKey, privateKey } = KEYS;
  const event = { eventType: "PAYMENT_WEB_ONLINE", data: { title: "Teh & Kopi" } };
  const canonical = '{"data":{"title":"Teh \\u0026 Kopi"},"eventType":"PAYMENT_WEB_ONLINE"}';
  const signed = `data=${btoa(canonical)}&method=post&nonceStr=n1&signType=sha256&timestamp=1767225600`;
  const headers = {
    "X-Nonce-Str": "n1",
    "X-Timestamp": "1767225600",
    "X-Signature": `sha256 ${sign("sha256", Buffer.from(signed), privateKey).toString("base64")}`,
  };

  test.each([canonical, JSON.stringify(event, null, 2)])(
    "one that another signer made verifies as %j",
    async (body) => {
      expect(await rm.verifyWebhook({ body, headers }, { publicKey })).toEqual({ event });
    },
  );

  test("the signer's verifies as a Request, with a PKCS#1 public key", async () => {
    const delivery = await rm.signWebhook(event, { privateKey });
    expect(delivery.body).toBe(canonical);
    const request = new Request("https://shop.example", delivery);
    const pkcs1 = createPublicKey(publicKey).export({ type: "pkcs1", format: "pem" });
    expect(await rm.verifyWebhook(request, { publicKey: pkcs1 })).toEqual({ event });
  });

  test.each([
    [{ body: canonical.replace("Teh", "Tea") }, "does not match"],
    [{ body: "[".repeat(50_000) + "]".repeat(50_000) }, "does not match"],
    [{ method: "GET", body: undefined }, "cue to read the entity"],
    [{ headers: { ...headers, "X-Timestamp": "1" } }, "does not match"],
    [{ headers: { ...headers, "X-Signature": "sha256 AAAA" } }, "does not match"],
    [{ headers: { ...headers, "X-Signature": "sha256 !" } }, "base64"],
    [{ headers: { ...headers, "X-Nonce-Str": undefined } }, "X-Nonce-Str header is missing"],
  ])("change %# is a SignatureError", async (change, words) => {
    expect(await errorOf(rm.verifyWebhook({ body: canonical, headers, ...change }, { publicKey }))).toMatchObject(
      signatureError(words),
    );
  });

  test("a wrong key is named", async () => {
    const other = generateKeyPairSync("rsa", { modulusLength: 1024 }).publicKey.export({ type: "spki", format: "pem" });
    await expect(rm.verifyWebhook({ body: canonical, headers }, { publicKey: other })).rejects.toThrow(
      /server public key/,
    );
    await expect(rm.verifyWebhook({ body: canonical, headers }, { publicKey: privateKey })).rejects.toThrow(
      /public key is needed/,
    );
  });
});
