import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { findBreaks } from "../../scripts/compat/breaks.js";
import { RELEASE, unpackSources } from "../../scripts/compat/release.js";
import { folderWith, run } from "../support/files.js";

test("programs that were written against the released types still compile", async () => {
  expect(await run("npm", ["run", "--silent", "compat"])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^The types of \w+ hold/),
  });
});

/** The breaks between the release and a copy of it in which each `from` that follows `after` has become `to`. */
function breaksAfter(edits) {
  const [released, edited] = [folderWith(), folderWith()];
  for (const folder of [released, edited]) unpackSources(RELEASE, folder);
  for (const [file, after, from, to] of edits) {
    const text = readFileSync(join(edited, file), "utf8");
    const at = text.indexOf(from, text.indexOf(after));
    if (!text.includes(after) || at < 0) throw new Error(`${file} has no ${from} after ${after}`);
    writeFileSync(join(edited, file), text.slice(0, at) + to + text.slice(at + from.length));
  }
  return findBreaks(released, edited);
}

const TYPES = "generated/razorpay/types.ts";
const METHODS = "generated/razorpay/methods.ts";

test("each kind of break is found, and named by its place", () => {
  const planted = [
    ["razorpay Order.amount_due: is gone", TYPES, " Order: {", "amount_due?:", "due?:"],
    ["razorpay Subscription.auth_attempts: is now required", TYPES, " Subscription: {", "attempts?:", "attempts:"],
    [
      "razorpay Customer.created_at: can now be null",
      TYPES,
      " Customer: {",
      "created_at: number",
      "created_at: number | null",
    ],
    ["razorpay CustomerCreateParams.gstin: is gone", TYPES, " CustomerCreateParams: {", "gstin?:", "tax_id?:"],
    ["razorpay OrderCreateParams.shop: is now required", TYPES, " OrderCreateParams: {", "{", "{ shop: string;"],
    [
      "razorpay orders.get(orderId): no longer takes string",
      METHODS,
      "readonly orders",
      "get(orderId: string",
      "get(orderId: number",
    ],
    ["razorpay orders.getRtoReview: is gone", METHODS, "readonly orders", "getRtoReview(", "review("],
    [
      "razorpay orders.update(): can now be undefined",
      METHODS,
      " update(orderId",
      "Promise<S.Order>",
      "Promise<S.Order | undefined>",
    ],
    [
      "razorpay orders.list().[Symbol.asyncIterator](): can now be null",
      METHODS,
      "readonly orders",
      "S.OrderList, S.Order>",
      "S.OrderList, S.Order | null>",
    ],
    [
      "razorpay payments.list(): can now be null",
      METHODS,
      "readonly payments",
      "<S.PaymentList,",
      "<S.PaymentList | null,",
    ],
    [
      "razorpay paths./v1/orders/{order_id}/payments: is gone",
      TYPES,
      "interface paths",
      '"/v1/orders/{order_id}/payments"',
      '"/v2/payments"',
    ],
    [
      "razorpay operations.orders.get.parameters.path.order_id: no longer takes string",
      TYPES,
      " OrderId: ",
      "string",
      "number",
    ],
    [
      "razorpay paths./v1/orders.post().data: can now be null",
      TYPES,
      '"orders.create": {',
      '["Order"]',
      '["Order"] | null',
    ],
    [
      "ClientOptions.timeoutMs: no longer takes number",
      "src/runtime/options.ts",
      "ClientOptions",
      "timeoutMs?: number",
      "timeoutMs?: string",
    ],
    [
      "AttemptEvent.attempt: can now be undefined",
      "src/runtime/options.ts",
      "interface AttemptEvent",
      "attempt:",
      "attempt?:",
    ],
    ["ApiError.status: is gone", "src/runtime/errors.ts", "class ApiError", "readonly status", "readonly httpStatus"],
    [
      "razorpay Refund.receipt: no longer holds a value",
      METHODS,
      "readonly refunds",
      "Promise<S.Refund>",
      "Promise<S.Refund & { receipt?: never }>",
    ],
    [
      "razorpay PaymentCaptureParams.currency: can now be undefined",
      TYPES,
      " PaymentCaptureParams: {",
      "currency:",
      "currency?:",
    ],
    ["readWaivers: is gone", "src/check/index.ts", "export", "{ readWaivers }", "{}"],
  ];
  const found = breaksAfter(planted.map(([, ...edit]) => edit));
  expect(found).toEqual(expect.arrayContaining(planted.map(([line]) => line)));
});

test("new members, wider arguments and narrower replies are no breaks", () => {
  expect(
    breaksAfter([
      [TYPES, " Order: {", "{", "{ shop?: string;"],
      [METHODS, "readonly customers", "params: S.CustomerCreateParams", "params: S.CustomerCreateParams | null"],
      [METHODS, " create(params: S.OrderCreateParams", "Promise<S.Order>", "Promise<S.Order & { amount_due: number }>"],
      [METHODS, "readonly orders", "{", "{ archive(orderId: string): Promise<void>;"],
      ["src/runtime/errors.ts", "class ApiError", "readonly status", 'readonly hint = "";\nreadonly status'],
    ]),
  ).toEqual([]);
});

test("a clone that lacks the released commit is told how to get it", () => {
  expect(() => unpackSources("0".repeat(40), folderWith())).toThrow(/git fetch --unshallow.*fetch-depth: 0/);
});
