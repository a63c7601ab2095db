import { describe, expect, test } from "vitest";
import { placesOf, whilePlanted } from "../../scripts/lib/mutations.js";
import { validatorsOf } from "../../scripts/lib/validators.js";
import { shippedCatalogs } from "../../src/contract/catalog.js";
import { examplesOf } from "../../src/contract/examples.js";
import { helpers } from "../../src/contract/validate/ajv.cjs";
import { Prebuilt } from "../../src/contract/validate/prebuilt.js";

const PLANTED = [undefined, null, "", "x".repeat(300), -1, 0.5, [{}], { planted: 1 }];

describe.each(
  shippedCatalogs().flatMap((catalog) =>
    ["request", "response"].map((direction) => [catalog.provider, direction, catalog]),
  ),
)("the prebuilt validators of each %s %s", (_, direction, { contract, operations, webhooks, requests, responses }) => {
  const sources = validatorsOf(contract, direction);

  test("ask only for each other and for the helpers that ship", () => {
    const wanted = Object.values(sources).flatMap((source) => [...source.matchAll(/require\("([^"]+)"\)/g)]);
    expect(wanted.length).toBeGreaterThan(10);
    expect(wanted.map(([, id]) => id).filter((id) => !sources[id] && !helpers[id])).toEqual([]);
  });

  // A value that they pass is never looked at again.
  test("pass exactly the values in which Ajv finds no fault", () => {
    const prebuilt = new Prebuilt(() => sources);
    const [validator, contents] =
      direction === "request"
        ? [requests, operations.map(({ request }) => request)]
        : [responses, [...operations.map(({ success }) => success.content), ...webhooks.map(({ request }) => request)]];
    const verdicts = new Set();
    for (const content of contents.filter(Boolean)) {
      const { schema } = content.media;
      const holds = prebuilt.find(schema);
      const body = structuredClone(examplesOf(contract, content).default);
      const compare = () => verdicts.add(`${holds(body)} ${validator.validate(schema, body).length === 0}`);
      compare();
      for (const place of [...placesOf(body)]) for (const value of PLANTED) whilePlanted(place, value, compare);
    }
    expect(verdicts).toEqual(new Set(["true true", "false false"]));
  });
});
