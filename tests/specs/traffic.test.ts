import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { removeSteadyFields } from "../../scripts/lib/removals.js";
import { ROOT } from "../../scripts/lib/tools.js";
import {
  NO_TRAFFIC,
  plantWrongTypes,
  readSamples,
  succeededIn,
  TRAFFIC,
  trafficFiles,
} from "../../scripts/lib/traffic.js";
import { checkFiles, readWaivers } from "../../src/check/index.js";
import { operationsOf, webhooksOf } from "../../src/contract/endpoints.js";
import { loadContract, PROVIDERS } from "../../src/contract/providers.js";

const ownFile = (provider) => join(ROOT, `tests/recordings/published/${provider}.har`);
/** A note's value is the merchant's own, so no type is wrong for it. */
const outsideNotes = (pointers) => pointers.filter((pointer) => !pointer.includes("/notes/"));

test("the project's own recordings hold", async () => {
  const passedOver = [];
  const report = await checkFiles([join(ROOT, "tests/recordings")], {
    onPassOver: (reason) => passedOver.push(reason),
  });
  expect(report).toMatchObject({ skipped: 0, findings: [] });
  expect(passedOver).toEqual([expect.stringContaining("README.md")]);
});

test.each(PROVIDERS)("a wrong type in any field of the %s pages' examples is caught", async (provider) => {
  const { planted, missed } = plantWrongTypes(await readSamples([ownFile(provider)]));
  expect(planted).toBeGreaterThan(5);
  expect(outsideNotes(missed)).toEqual([]);
});

if (!TRAFFIC) process.stderr.write(`\n${NO_TRAFFIC}\n`);

describe.skipIf(!TRAFFIC)("the traffic in CONTRACT_TRAFFIC", () => {
  test.each([
    ["razorpay", "customers.create"],
    ["adobe-vipm", "orders.list"],
  ])("a wrong type in any field of the %s %s captures is caught", async (provider, id) => {
    const samples = (await readSamples(trafficFiles("recorded", provider))).filter(
      ({ match }) => match.endpoint.id === id,
    );
    const { planted, missed } = plantWrongTypes(samples);
    expect(planted).toBeGreaterThan(30);
    expect(outsideNotes(missed)).toEqual([]);
  });

  describe.each(PROVIDERS)("%s", async (provider) => {
    const recorded = await readSamples(trafficFiles("recorded", provider));
    const published = await readSamples(trafficFiles("published", provider));

    test.skipIf(recorded.length === 0)("all real captures hold, with no waiver", async () => {
      const report = await checkFiles(trafficFiles("recorded", provider));
      expect(report).toMatchObject({ checked: recorded.length, skipped: 0, findings: [] });
    });

    test("nine in ten published examples hold, and each of the rest has a waiver", async () => {
      const waivers = await readWaivers(join(ROOT, `tests/waivers/${provider}.yaml`));
      expect(waivers.filter(({ entry, pointer }) => entry === undefined || pointer === undefined)).toEqual([]);
      const report = await checkFiles(trafficFiles("published", provider), { waivers });
      expect(report).toMatchObject({ checked: published.length, skipped: 0, findings: [] });
      expect(
        published.filter((sample) => sample.judge().occurrences.length === 0).length / published.length,
      ).toBeGreaterThanOrEqual(0.9);
    });

    test("95% of planted wrong types are caught", () => {
      const { planted, missed } = plantWrongTypes([...recorded, ...published]);
      expect(1 - missed.length / planted).toBeGreaterThanOrEqual(0.95);
    });

    test("85% of the fields that each sample of an operation has give a finding when they go", () => {
      const removals = removeSteadyFields([...recorded, ...published]);
      expect(removals.filter(({ caught }) => caught).length / removals.length).toBeGreaterThanOrEqual(0.85);
    });

    test("each x-evidence claim is backed by a success of that kind", async () => {
      const contract = loadContract(provider);
      const isSuccess = (sample) => sample.match.kind === "webhook" || succeededIn(sample);
      const idsIn = (samples) => new Set(samples.filter(isSuccess).map(({ match }) => match.endpoint.id));
      const [captured, shown] = [idsIn(recorded), idsIn([...published, ...(await readSamples([ownFile(provider)]))])];
      const wrong = [...operationsOf(contract), ...webhooksOf(contract)].filter(({ id, spec }) => {
        const best = captured.has(id) ? "recorded" : shown.has(id) ? "published" : "inferred";
        // An example that a quirk puts in doubt settles nothing.
        const isDoubted = best === "published" && spec["x-evidence"] === "inferred" && spec["x-quirk"];
        return spec["x-evidence"] !== best && !isDoubted;
      });
      expect(wrong.map(({ id }) => id)).toEqual([]);
    });
  });
});
