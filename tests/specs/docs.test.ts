import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/lib/tools.js";
import { curlSample } from "../../scripts/site/curl-sample.js";
import { operationsOf } from "../../src/contract/endpoints.js";
import { loadContract, PROVIDERS } from "../../src/contract/providers.js";
import { GUIDES, PAGES, readPage } from "../support/docs.js";
import { run } from "../support/files.js";

test.each([...PAGES, ...GUIDES])("each link in %s leads to a file", (page) => {
  // Code can look like a link, as Go's `must[T any](value T)` does.
  const prose = readPage(page).replace(/^```[\s\S]*?^```$/gm, "");
  const targets = [...prose.matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
});

test.each(PROVIDERS)("each %s tag is in one group, since the site shows no other", (provider) => {
  const contract = loadContract(provider);
  expect(contract["x-tagGroups"].flatMap(({ tags }) => tags).sort()).toEqual(
    contract.tags.map(({ name }) => name).sort(),
  );
});

test.each(PROVIDERS)("each method that a %s recovery hint names exists", (provider) => {
  const operations = operationsOf(loadContract(provider));
  const named = operations.flatMap(({ spec }) => spec["x-recovery"]?.match(/(?<=`)[a-z]\w+\.[a-z]\w+(?=`)/g) ?? []);
  expect(named.length).toBeGreaterThan(5);
  expect(named.filter((id) => !operations.some((operation) => operation.id === id))).toEqual([]);
});

test("text stays text in a curl sample", async () => {
  const contract = loadContract("razorpay");
  const operation = structuredClone(operationsOf(contract).find(({ id }) => id === "customers.create"));
  const value = { name: "O'Tea $(echo run) `echo run`" };
  operation.request.media.examples = { default: { value } };
  // This function stands in for curl, and prints its last argument.
  const { stdout } = await run("sh", [
    "-c",
    `curl() { for last; do :; done; printf %s "$last"; }\n${curlSample("razorpay", contract, operation)}`,
  ]);
  expect(JSON.parse(stdout)).toEqual(value);
});
