import { shippedCatalogs } from "../contract/catalog.js";
import { ForeignInput, InputError, nameFile } from "../contract/input-error.js";
import { isProvider, PROVIDERS } from "../contract/providers.js";
import { findTargets, judgeBareBody } from "./judge/bare-body.js";
import { judge, type Verdict } from "./judge/judge.js";
import { matchRequest, matchWebhookBody } from "./match/match.js";
import { STDIN } from "./read/chunks.js";
import { listFiles } from "./read/files.js";
import { type Item, readTraffic } from "./read/read.js";
import { Tally } from "./tally.js";
import type { CheckOptions, Exchange, Report } from "./types.js";
import { validateWaivers } from "./waivers.js";

export interface CheckFilesOptions extends CheckOptions {
  /** The operation or webhook that a bare body belongs to. Traffic of any other is skipped. */
  operation?: string;
  /** Hears of each exchange that is read. */
  onProgress?: (progress: { file: string; exchanges: number }) => void;
  /** Hears of each file in a folder that is passed over because it holds no traffic. */
  onPassOver?: (reason: string) => void;
}

/** Files in a folder that have these endings must be whole. Others may be anything. */
const TRAFFIC_ENDING = /\.(har|json|jsonl|ndjson|ya?ml)(\.gz)?$/i;

/** Checks the options, and starts a tally with their waivers. */
export function startTally({ provider, waivers = [] }: CheckOptions): Tally {
  if (provider !== undefined && !isProvider(provider)) {
    throw new InputError(`${JSON.stringify(provider)} is not a provider: use ${PROVIDERS.join(", ")}`);
  }
  return new Tally(validateWaivers(waivers));
}

/** Checks one exchange. The report counts it as skipped if it belongs to no provider or has no body to judge. */
export function checkExchange(exchange: Exchange, options: CheckOptions = {}): Report {
  if (typeof exchange?.request?.method !== "string" || typeof exchange.request.url !== "string") {
    throw new TypeError("An exchange needs request.method and request.url, as strings");
  }
  if ([exchange.request, exchange.response].some((message) => message?.body instanceof ReadableStream)) {
    throw new TypeError("A body must be text, bytes or a parsed value. Read the stream first, or use wrapFetch.");
  }
  const tally = startTally(options);
  const match = matchRequest(shippedCatalogs(), exchange.request, options.provider);
  tally.add(match && judge(match, exchange), { file: null, entry: null });
  return tally.report({ complete: false });
}

/**
 * Checks the traffic in files and folders. `-` stands for standard input.
 *
 * @throws {InputError} if a file cannot be used, or if nothing in the traffic matches a provider.
 */
export async function checkFiles(paths: string[], options: CheckFilesOptions = {}): Promise<Report> {
  if (!Array.isArray(paths)) throw new TypeError("paths must be a list of files and folders");
  const tally = startTally(options);
  const verdictOf = judgeFor(options);
  let exchanges = 0;
  for (const { path, found } of await listFiles(paths)) {
    const file = labelOf(path);
    let entry = 0;
    try {
      await readTraffic(path, (item) => {
        tally.add(verdictOf(item), { file, entry: entry++ });
        options.onProgress?.({ file, exchanges: exchanges + entry });
      });
    } catch (cause) {
      const error = nameFile(file, cause);
      const isStranger =
        error instanceof ForeignInput || (error instanceof InputError && entry === 0 && !TRAFFIC_ENDING.test(path));
      if (!found || !isStranger || /\.har$/i.test(path)) throw error;
      options.onPassOver?.(error.message);
    }
    exchanges += entry;
  }
  const report = tally.report({ complete: true });
  if (report.checked > 0 || report.findings.some(({ kind }) => kind !== "stale-waiver")) return report;
  const where = paths.map(labelOf).join(", ");
  if (exchanges === 0) throw new InputError(`${where}: there is no traffic in it`);
  const hint = options.provider ? "" : ". For a mock or a proxy, add --provider";
  throw new InputError(
    `${where}: no exchange in it matched a provider and had a body to check (${exchanges} skipped)${hint}`,
  );
}

function labelOf(path: string): string {
  return path === STDIN ? "standard input" : path;
}

function judgeFor({ operation, provider }: CheckFilesOptions): (item: Item) => Verdict | undefined {
  const catalogs = shippedCatalogs();
  const targets = operation === undefined ? undefined : findTargets(catalogs, operation, provider);
  return (item) => {
    if ("exchange" in item) {
      const match = matchRequest(catalogs, item.exchange.request, provider);
      const wanted =
        !targets || targets.some(({ endpoint }) => match && "endpoint" in match && match.endpoint === endpoint);
      return match && wanted ? judge(match, item.exchange) : undefined;
    }
    if (targets) return judgeBareBody(targets, item.document);
    const webhook = matchWebhookBody(catalogs, item.document);
    if (webhook) return judge(webhook);
    throw new ForeignInput(
      "it is not a HAR, a cassette, a nock recording or a webhook. For a bare body, add --operation",
    );
  };
}
