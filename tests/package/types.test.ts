import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { callSample, webhookSample } from "../../scripts/site/typescript-sample.js";
import { operationsOf, webhooksOf } from "../../src/contract/endpoints.js";
import { loadContract, PROVIDERS } from "../../src/contract/providers.js";
import { blocksOf, PAGES } from "../support/docs.js";
import { folderWith } from "../support/files.js";
import { typeErrors, unpackInto } from "../support/package.js";

const fixture = (name) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url), "utf8");

test("each site sample and each block in the docs compiles, and misuse does not", async () => {
  const files = {
    "package.json": { type: "module" },
    "given.d.ts": fixture("given.d.ts"),
    "usage.ts": fixture("usage.ts"),
  };
  for (const provider of PROVIDERS) {
    const contract = loadContract(provider);
    for (const operation of operationsOf(contract)) {
      for (const name of Object.keys(operation.request?.media.examples ?? { default: {} })) {
        files[`${provider}/${operation.id}.${name}.ts`] = callSample(provider, contract, operation, name);
      }
    }
    for (const webhook of webhooksOf(contract))
      files[`${provider}/on.${webhook.id}.ts`] = webhookSample(provider, contract, webhook);
  }
  const blocks = PAGES.flatMap((page) => blocksOf(page, "ts").map((block, index) => [`${page}.${index}.ts`, block]));
  expect(blocks.length).toBeGreaterThan(10);

  const project = folderWith({ ...files, ...Object.fromEntries(blocks) });
  await unpackInto(project, ["@types/node", "@types/express", "hono"]);
  expect(await typeErrors(project, { types: ["node"], skipLibCheck: true })).toBe("");
});
