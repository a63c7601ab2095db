import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { CREDENTIALS, KEYS } from "../../scripts/lib/mock-clients.js";
import { createAdobeVipm } from "../../src/providers/adobe-vipm/index.js";
import { createRazorpay } from "../../src/providers/razorpay/index.js";
import { createRevenueMonster } from "../../src/providers/revenue-monster/index.js";
import { encodePath } from "../../src/runtime/encode.js";
import { collect, errorOf, json, ok, serve, text } from "../support/server.js";
import { signatureHolds } from "../support/signature.js";

afterEach(() => vi.unstubAllGlobals());

describe("what is sent", () => {
  test("Razorpay gets Basic credentials, a Bearer token, or the key id alone where it wants that", async () => {
    const server = await serve(ok);
    await server.razorpay().customers.get("cust_1");
    await createRazorpay({ accessToken: "partner-token", baseUrl: server.baseUrl }).customers.get("cust_1");
    await server.razorpay().payments.listMethods();
    const basic = (secret) => `Basic ${btoa(`${CREDENTIALS.id}:${secret}`)}`;
    expect(server.header("authorization")).toEqual([basic(CREDENTIALS.secret), "Bearer partner-token", basic("")]);
  });

  test("Adobe gets its headers on a GET too, and repeated filters", async () => {
    const server = await serve(ok);
    await server.adobe().orders.list("77", { status: ["1000", "1002"], "fetch-price": true });
    expect(server.requests[0].url).toBe("/v3/customers/77/orders?status=1000&status=1002&fetch-price=true");
    expect(server.requests[0].headers).toMatchObject({
      authorization: "Bearer access-token-1",
      "x-api-key": CREDENTIALS.id,
      accept: "application/json",
      "content-type": "application/json",
    });
  });

  test("flags go out as they were given", async () => {
    const server = await serve(ok);
    await server.razorpay().customers.create({ name: "Lotus Tea", fail_existing: "0" });
    await server.razorpay().subscriptions.cancel("sub_1", { cancel_at_cycle_end: false });
    expect(server.requests.map(({ body }) => body)).toEqual([
      '{"name":"Lotus Tea","fail_existing":"0"}',
      '{"cancel_at_cycle_end":false}',
    ]);
  });

  test("each expansion and each filter is sent, and text stays text", async () => {
    const server = await serve(ok);
    await server.razorpay().payments.get("pay_1", { "expand[]": ["card", "emi"] });
    await server.razorpay().orders.list({ authorized: 0, receipt: "a&b=c #1+", from: 1, to: undefined });
    expect(server.requests.map(({ url }) => url)).toEqual([
      "/v1/payments/pay_1?expand[]=card&expand[]=emi",
      "/v1/orders?authorized=0&receipt=a%26b%3Dc%20%231%2B&from=1",
    ]);
  });

  test("a method with a body takes its query from the options", async () => {
    const server = await serve(ok);
    await server.adobe().orders.create("77", { orderType: "PREVIEW" }, { query: { "fetch-price": true } });
    expect(server.requests[0]).toMatchObject({
      url: "/v3/customers/77/orders?fetch-price=true",
      body: '{"orderType":"PREVIEW"}',
    });
  });

  test("concurrent calls for two accounts share nothing", async () => {
    const server = await serve((response, { headers }) =>
      json({ account: headers["x-razorpay-account"] ?? null })(response),
    );
    const razorpay = server.razorpay();
    const read = (account) => razorpay.orders.get("order_1", undefined, { headers: { "X-Razorpay-Account": account } });
    expect(await Promise.all(["acc_A", "acc_B", undefined].map(read))).toEqual([
      { account: "acc_A" },
      { account: "acc_B" },
      { account: null },
    ]);
  });

  test("the client's headers go with each call, page and upload, and a call's own win", async () => {
    const server = await serve(json({ items: [] }));
    const razorpay = server.razorpay({
      headers: { "X-Razorpay-Account": "acc_A", "Content-Type": "application/json" },
    });
    await collect(razorpay.orders.list());
    await razorpay.http.GET("/v1/orders");
    await razorpay.documents.create({ file: new Blob(["%PDF"]), purpose: "dispute_evidence" });
    await razorpay.orders.get("order_1", {}, { headers: new Headers({ "x-razorpay-account": "acc_B" }) });
    expect(server.header("x-razorpay-account")).toEqual(["acc_A", "acc_A", "acc_A", "acc_B"]);
    expect(server.header("content-type")[2]).toMatch(/^multipart\/form-data; boundary=/);
  });

  test("a title that was cut inside an emoji is sent and signed well-formed", async () => {
    const server = await serve(ok);
    await server.rm().onlinePayments.create({ order: { title: "Teh 🍵🍵".slice(0, 7) } });
    const [request] = server.requests;
    expect(request.body).toBe('{"order":{"title":"Teh 🍵\uFFFD"}}');
    expect(signatureHolds({ ...request, url: server.baseUrl + request.url })).toBe(true);
  });

  test("an upload's names and text stay text, and its bytes stay whole", async () => {
    const server = await serve(ok);
    const bytes = Uint8Array.from({ length: 70_000 }, (_, index) => index);
    const form = new FormData();
    form.append("file", new File([bytes], 'bukti "ü"\r\nX-Evil: 1.pdf'));
    form.append("purpose", "₹ one\r\n--two");
    await server.razorpay().documents.create(form);
    const got = await new Response(server.requests[0].bytes, server.requests[0]).formData();
    expect([got.get("file").name, got.get("purpose")]).toEqual([form.get("file").name, form.get("purpose")]);
    expect(Buffer.from(await got.get("file").arrayBuffer()).equals(bytes)).toBe(true);
  });

  test("a RazorpayX contact is made, then paid under a key", async () => {
    const server = await serve(ok);
    await server.razorpay().contacts.create({ name: "Hill Estate Teas" });
    await server.razorpay().payouts.create({ fund_account_id: "fa_1", amount: 100 });
    expect(server.requests.map(({ url }) => url)).toEqual(["/v1/contacts", "/v1/payouts"]);
    expect(server.header("x-payout-idempotency")).toEqual([undefined, expect.stringMatching(/^[\w-]{36}$/)]);
  });

  test.each([
    [new File(["%PDF-1.7"], "proof.pdf", { type: "application/pdf" }), "proof.pdf"],
    [new Blob(["%PDF-1.7"], { type: "application/pdf" }), "upload.pdf"],
  ])("an upload is one part with its name and type, also when resent", async (file, name) => {
    const server = await serve([text("", 429, { "retry-after": "0" }), ok]);
    const body = { file, purpose: "dispute_evidence" };
    await server.razorpay().documents.create(body);
    await server.razorpay().http.POST("/v1/documents", { body });
    expect(server.requests).toHaveLength(3);
    for (const { bytes, headers } of server.requests) {
      const form = await new Response(bytes, { headers }).formData();
      expect([...form.keys()]).toEqual(["file", "purpose"]);
      expect([form.get("file").name, form.get("file").type, await form.get("file").text()]).toEqual([
        name,
        "application/pdf",
        "%PDF-1.7",
      ]);
    }
  });

  test("any id stays one segment of the path", () => {
    const ids = fc.oneof(fc.string({ unit: "binary", minLength: 1 }), fc.stringMatching(/^[./\\%?#{}2eE$&]{1,8}$/));
    const property = fc.property(ids, (id) => {
      fc.pre(id !== "." && id !== "..");
      const url = new URL(encodePath("/v1/orders/{id}/payments", { id }), "https://api.example");
      expect(url.pathname.split("/").map(decodeURIComponent)).toEqual(["", "v1", "orders", id, "payments"]);
      expect(url.search + url.hash).toBe("");
    });
    fc.assert(property, { seed: 20261, numRuns: 1000 });
  });
});

describe("what comes back", () => {
  test.each([
    ["gzip", gzipSync],
    ["deflate", deflateSync],
    ["deflate", deflateRawSync],
    ["br", brotliCompressSync],
    ["deflate, GZIP", (body) => gzipSync(deflateSync(body))],
    ["identity", (body) => `\uFEFF${body}`],
  ])("a body in %s is read: %o", async (coding, encode) => {
    const name = "₹".repeat(50_000);
    const server = await serve(text(encode(JSON.stringify({ name })), 200, { "content-encoding": coding }));
    expect(await server.razorpay().customers.get("cust_1")).toEqual({ name });
  });

  test.each([
    ["is damaged", text("not gzip at all", 200, { "content-encoding": "gzip" })],
    [
      "is cut short",
      (response) => response.writeHead(200, { "content-length": 99 }).write("{}", () => response.destroy()),
    ],
  ])("a body that %s leaves a write in doubt", async (_, step) => {
    const error = await errorOf((await serve(step)).razorpay().orders.create({ amount: 100, currency: "INR" }));
    expect(error).toMatchObject({ name: "ConnectionError", outcomeUnknown: true, nextStep: "look-up" });
  });

  test.each([[[]], [{}], [null], [{ seats: 3 }]])("notes of %j are left as they came", async (notes) => {
    expect(await (await serve(json({ notes }))).razorpay().customers.get("cust_1")).toEqual({ notes });
  });
});

describe("where it is sent", () => {
  const pair = { clientId: "id", clientSecret: "secret" };
  const adobe = (options) => createAdobeVipm({ ...pair, ...options }).orders.get("1", "2");
  const rm = (options) => createRevenueMonster({ ...pair, privateKey: KEYS.privateKey, ...options }).merchant.get();
  const revoke = (options) => createRazorpay({ accessToken: "token", ...options }).oauth.revokeToken({});

  // The `fetch` here answers by itself, so nothing leaves the process.
  test.each([
    [
      adobe,
      { environment: "sandbox" },
      [
        "https://ims-na1-stg1.adobelogin.com/ims/token/v3",
        "https://partnersandbox-stage.adobe.io/v3/customers/1/orders/2",
      ],
    ],
    [
      adobe,
      { environment: "production" },
      ["https://ims-na1.adobelogin.com/ims/token/v3", "https://partners.adobe.io/v3/customers/1/orders/2"],
    ],
    [
      rm,
      { environment: "sandbox" },
      ["https://sb-oauth.revenuemonster.my/v1/token", "https://sb-open.revenuemonster.my/v3/merchant"],
    ],
    [
      rm,
      { environment: "production" },
      ["https://oauth.revenuemonster.my/v1/token", "https://open.revenuemonster.my/v3/merchant"],
    ],
    [
      rm,
      { environment: "production", baseUrl: "http://localhost/rm/" },
      ["http://localhost/rm/v1/token", "http://localhost/rm/v3/merchant"],
    ],
    [
      rm,
      { baseUrl: "http://localhost", tokenUrl: "http://localhost:2/t" },
      ["http://localhost:2/t", "http://localhost/v3/merchant"],
    ],
    [
      rm,
      { baseUrl: "http://localhost", tokenUrl: "http://localhost:2" },
      ["http://localhost:2/v1/token", "http://localhost/v3/merchant"],
    ],
    [revoke, {}, ["https://auth.razorpay.com/revoke"]],
    [revoke, { baseUrl: "http://localhost/rp" }, ["http://localhost/rp/revoke"]],
  ])("%o with %o", async (call, options, expected) => {
    const urls = [];
    const fetch = async ({ url }) => {
      urls.push(url);
      return Response.json({ access_token: "token", accessToken: "token" });
    };
    await call({ ...options, fetch });
    expect(urls).toEqual(expected);
  });

  test("the global fetch is looked up on each call", async () => {
    const razorpay = (await serve(ok)).razorpay({ transport: undefined });
    vi.stubGlobal("fetch", async () => Response.json({ id: "intercepted" }));
    expect(await razorpay.orders.get("order_1")).toEqual({ id: "intercepted" });
    expect((await razorpay.http.GET("/v1/orders")).data).toEqual({ id: "intercepted" });
  });
});
