import { existsSync } from "node:fs";
import { join } from "node:path";
import { judge, type Verdict } from "../../src/check/judge/judge.js";
import { type Match, matchRequest } from "../../src/check/match/match.js";
import { readTraffic } from "../../src/check/read/read.js";
import type { Exchange } from "../../src/check/types.js";
import { shippedCatalogs } from "../../src/contract/catalog.js";
import type { Provider } from "../../src/contract/providers.js";
import { parseJson } from "../../src/runtime/json.js";
import { placesOf, whilePlanted, wrongTypeFor } from "./mutations.js";

/** The folder of other people's traffic, which is read in place. */
export const TRAFFIC: string | undefined = process.env.CONTRACT_TRAFFIC || undefined;

export const NO_TRAFFIC = "CONTRACT_TRAFFIC is not set, so the contracts were not checked against outside traffic.";

/** An exchange with its body parsed: the event of a webhook, else the response. */
export interface Sample {
  match: Match | undefined;
  exchange: Exchange;
  body: unknown;
  judge(): Verdict | undefined;
}

export function trafficFile(kind: "recorded" | "published", provider: Provider): string | undefined {
  const file = TRAFFIC && join(TRAFFIC, kind, `${provider}.har`);
  return file && existsSync(file) ? file : undefined;
}

export async function readSamples(file: string | undefined): Promise<Sample[]> {
  const samples: Sample[] = [];
  if (!file) return samples;
  await readTraffic(file, (item) => {
    if (!("exchange" in item)) return;
    const { exchange } = item;
    const match = matchRequest(shippedCatalogs(), exchange.request);
    const { response } = exchange;
    if (typeof response?.body === "string") response.body = parseJson(response.body) ?? response.body;
    const body = match?.kind === "webhook" ? match.body : response?.body;
    samples.push({ match, exchange, body, judge: () => match && judge(match, exchange) });
  });
  return samples;
}

/** Gives each value of each body a wrong type in turn, and lists the places where no error came of it. */
export function plantWrongTypes(samples: Sample[]): { planted: number; missed: string[] } {
  let planted = 0;
  const missed: string[] = [];
  for (const sample of samples) {
    for (const place of [...placesOf(sample.body)]) {
      planted++;
      const faults = whilePlanted(place, wrongTypeFor(place.parent[place.key]), sample.judge)?.occurrences ?? [];
      const isThere = (pointer: string): boolean => `${pointer}/`.startsWith(`${place.pointer}/`);
      const caught = faults.some(
        ({ kind, part, pointer }) => kind === "wrong-type" && part !== "request" && isThere(pointer),
      );
      if (!caught) missed.push(place.pointer);
    }
  }
  return { planted, missed };
}
