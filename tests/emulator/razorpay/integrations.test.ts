import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { TRAFFIC } from "../../../scripts/lib/traffic.js";
import { createRazorpayEmulator } from "../../../src/emulator/index.js";
import { NOW } from "../support/harness.js";

/** An id in the path, the query or the body names an object that an earlier call made. */
const NAMES_AN_OBJECT = /\b(?!acc_)[a-z]+_[A-Za-z0-9]{14}\b|\/webhooks\/\w/;

test.skipIf(!TRAFFIC)("the requests of real integrations are accepted, or refused only for an unknown id", async () => {
  const lines = readFileSync(join(TRAFFIC, "requests.jsonl"), "utf8").trim().split("\n");
  const requests = lines.map((line) => JSON.parse(line)).filter(({ provider }) => provider === "razorpay");
  const wrong = [];
  let accepted = 0;
  for (const { method, url, contentType, body } of requests) {
    const { fetch } = createRazorpayEmulator({ now: NOW });
    const headers = {
      authorization: `Basic ${btoa("rzp_test_shop:secret")}`,
      ...(contentType && { "content-type": contentType }),
    };
    const response = await fetch(url, { method, headers, body });
    const { error } = await response.json();
    const lacksObject = NAMES_AN_OBJECT.test(`${url} ${body}`) && /not exist|not be found/.test(error?.description);
    if (response.ok) accepted++;
    else if (!lacksObject) wrong.push(`${method} ${url}: ${error?.description}`);
  }
  expect(wrong).toEqual([]);
  expect(accepted).toBeGreaterThan(0);
});
