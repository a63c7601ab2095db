import { describe, expect, test } from "vitest";
import { checkExchange } from "../../src/check/index.js";
import { failureOf, failuresOf } from "../../src/contract/failures.js";
import { loadContract, PROVIDERS } from "../../src/contract/providers.js";
import { knownValues } from "../../src/contract/schemas.js";
import { exchange } from "../support/traffic.js";

describe.each(PROVIDERS)("the catalogue of %s", (provider) => {
  const contract = loadContract(provider);
  const failures = failuresOf(contract);

  test("gives each code a meaning and a next step", () => {
    expect(failures.length).toBeGreaterThan(30);
    expect(failures.filter(({ meaning }) => !/^\S.{8,}\.$/.test(meaning ?? ""))).toEqual([]);
    expect(new Set(failures.map(({ nextStep }) => nextStep))).toEqual(new Set(["correct", "retry", "look-up"]));
  });

  test("is the vocabulary of ErrorCode", () => {
    const codes = new Set(failures.map(({ code }) => code));
    expect(new Set(knownValues(contract.components.schemas.ErrorCode))).toEqual(codes);
  });
});

test("a code can mean one thing on an order and another elsewhere", () => {
  const contract = loadContract("adobe-vipm");
  expect(failureOf(contract, "5122", "orders.create")).toMatchObject({ status: 400, nextStep: "retry" });
  expect(failureOf(contract, "5122", "prices.list")).toMatchObject({ status: 400, nextStep: "correct" });
  expect(failureOf(contract, "9999")).toBeUndefined();
});

test.each([
  [401, { error: "Unauthorized" }, true],
  [400, { status_code: 400, success: false, errors: ["No such expansion"] }, true],
  [400, { status_code: 400, success: true, errors: [] }, false],
  [401, { error: 401 }, false],
])("Razorpay's %i %j holds: %s", (status, body, holds) => {
  const { findings } = checkExchange(exchange(body, { url: "https://api.razorpay.com/v1/disputes", status }));
  expect(findings.length === 0).toBe(holds);
});

test("each of Adobe's final order statuses has a meaning", () => {
  const status = loadContract("adobe-vipm").components.schemas.OrderStatus;
  expect(knownValues(status)).toEqual(expect.arrayContaining(Object.values(status["x-final-values"]).flat()));
});
