// Measures how well the contracts fit the traffic in CONTRACT_TRAFFIC, and how much they would catch.
import { operationsOf, webhooksOf } from "../src/contract/endpoints.js";
import { loadContract, PROVIDERS } from "../src/contract/providers.js";
import { removeSteadyFields } from "./lib/removals.js";
import { NO_TRAFFIC, plantWrongTypes, readSamples, type Sample, TRAFFIC, trafficFiles } from "./lib/traffic.js";

if (!TRAFFIC) {
  console.error(NO_TRAFFIC);
  process.exit(2);
}

function share(part: number, whole: number): string {
  if (whole === 0) return "none";
  return `${part.toLocaleString("en-US")} of ${whole.toLocaleString("en-US")} (${((100 * part) / whole).toFixed(1)}%)`;
}

function holding(samples: Sample[]): string {
  return share(samples.filter((sample) => sample.judge()?.occurrences.length === 0).length, samples.length);
}

console.log(
  "| Provider | Operations | Webhooks | Real captures that hold | Published examples that hold | Planted wrong types caught | Removed fields caught |",
);
console.log("|---|---|---|---|---|---|---|");
for (const provider of PROVIDERS) {
  const contract = loadContract(provider);
  const recorded = await readSamples(trafficFiles("recorded", provider));
  const published = await readSamples(trafficFiles("published", provider));
  const { planted, missed } = plantWrongTypes([...recorded, ...published]);
  const removals = removeSteadyFields([...recorded, ...published]);
  const counts = [operationsOf(contract).length, webhooksOf(contract).length];
  const cells = [
    contract.info.title,
    ...counts,
    holding(recorded),
    holding(published),
    share(planted - missed.length, planted),
    share(removals.filter(({ caught }) => caught).length, removals.length),
  ];
  console.log(`| ${cells.join(" | ")} |`);
}
