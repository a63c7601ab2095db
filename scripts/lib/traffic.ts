import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { judge, type Verdict } from "../../src/check/judge/judge.js";
import { type Match, matchRequest } from "../../src/check/match/match.js";
import { readTraffic } from "../../src/check/read/read.js";
import type { Exchange } from "../../src/check/types.js";
import { shippedCatalogs } from "../../src/contract/catalog.js";
import type { Endpoint } from "../../src/contract/endpoints.js";
import type { Provider } from "../../src/contract/providers.js";
import { isRecord, parseJson } from "../../src/runtime/json.js";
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

/** Each HAR of a provider in one folder of the traffic: `<slug>.har` and `<slug>-*.har`. */
export function trafficFiles(kind: "recorded" | "published", provider: Provider): string[] {
  const folder = TRAFFIC && join(TRAFFIC, kind);
  if (!folder || !existsSync(folder)) return [];
  const names = readdirSync(folder).filter((name) => new RegExp(`^${provider}(-.+)?\\.har$`).test(name));
  return names.sort().map((name) => join(folder, name));
}

export async function readSamples(files: string[]): Promise<Sample[]> {
  const samples: Sample[] = [];
  for (const file of files) {
    await readTraffic(file, (item) => {
      if ("exchange" in item) samples.push(toSample(item.exchange));
    });
  }
  return samples;
}

function toSample(exchange: Exchange): Sample {
  const match = matchRequest(shippedCatalogs(), exchange.request);
  const { response } = exchange;
  if (typeof response?.body === "string") response.body = parseJson(response.body) ?? response.body;
  const body = match?.kind === "webhook" ? match.body : response?.body;
  return { match, exchange, body, judge: () => match && judge(match, exchange) };
}

/** The operation that a sample is a success of, if it is one. */
export function succeededIn({ match, exchange, body }: Sample): Endpoint | undefined {
  if (match?.kind !== "operation" || !exchange.response || exchange.response.status >= 300) return undefined;
  const errorMember = match.catalog.contract["x-error-member"];
  return errorMember && isRecord(body) && body[errorMember] ? undefined : match.endpoint;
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
