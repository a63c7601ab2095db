import { shippedCatalogs } from "../contract/catalog.js";
import { InputError, nameFile } from "../contract/input-error.js";
import { isProvider, PROVIDERS } from "../contract/providers.js";
import { itemJudge } from "./judge/item.js";
import { judge, unjudged } from "./judge/judge.js";
import { matchRequest } from "./match/match.js";
import { STDIN } from "./read/chunks.js";
import { listFiles } from "./read/files.js";
import { readTraffic } from "./read/read.js";
import { isStranger, providerCalledIn } from "./strangers.js";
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

/** Checks the options, and starts a tally with their waivers. */
export function startTally({ provider, waivers = [] }: CheckOptions): Tally {
  if (provider !== undefined && !isProvider(provider)) {
    throw new InputError(`${JSON.stringify(provider)} is not a provider: use ${PROVIDERS.join(", ")}`);
  }
  return new Tally(validateWaivers(waivers));
}

/**
 * Checks one exchange. The report counts it as skipped if it belongs to no provider or has no body to judge. Leave the
 * response out to check the request alone.
 */
export function checkExchange(exchange: Exchange, options: CheckOptions = {}): Report {
  if (typeof exchange?.request?.method !== "string" || typeof exchange.request.url !== "string") {
    throw new TypeError("An exchange needs request.method and request.url, as strings");
  }
  if ([exchange.request, exchange.response].some((message) => message?.body instanceof ReadableStream)) {
    throw new TypeError("A body must be text, bytes or a parsed value. Read the stream first, or use wrapFetch.");
  }
  const tally = startTally(options);
  const match = matchRequest(shippedCatalogs(), exchange.request, options.provider);
  const verdict = match && judge(match, exchange);
  if (verdict && !exchange.response)
    verdict.occurrences = verdict.occurrences.filter(({ part }) => part !== "response");
  tally.add(verdict, { file: null, entry: null });
  return tally.report({ complete: false });
}

/**
 * Checks the traffic in files and folders. `-` stands for standard input.
 *
 * @throws {InputError} if a file cannot be used, or if nothing in the traffic could be judged.
 */
export async function checkFiles(paths: string[], options: CheckFilesOptions = {}): Promise<Report> {
  if (!Array.isArray(paths)) throw new TypeError("paths must be a list of files and folders");
  const tally = startTally(options);
  const verdictOf = itemJudge(options.provider, options.operation);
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
      const reason = (cause as Error).message;
      const error = nameFile(file, cause);
      if (!found || entry > 0 || !(await isStranger(path, error, options.operation !== undefined))) throw error;
      options.onPassOver?.((error as Error).message);
      const catalog = await providerCalledIn(path, shippedCatalogs());
      const verdict = catalog && unjudged({ catalog }, null, `the file names calls, but was not read: ${reason}`);
      tally.note(verdict?.occurrences ?? [], { file, entry: null });
    }
    exchanges += entry;
  }
  const report = tally.report({ complete: true });
  const hasFaults = report.findings.some(({ kind }) => kind !== "stale-waiver" && kind !== "not-judged");
  if (report.checked > 0 || hasFaults) return report;
  throw new InputError(`${paths.map(labelOf).join(", ")}: ${whyNothingWasChecked(report, options)}`);
}

function whyNothingWasChecked({ skipped, findings }: Report, { provider }: CheckOptions): string {
  const gap = findings.find(({ kind }) => kind === "not-judged");
  if (gap) {
    const origin = gap.entry === null ? gap.file : `entry ${gap.entry} of ${gap.file}`;
    return `no call to a provider could be judged. At ${origin}, ${gap.message}`;
  }
  if (skipped === 0) return "there is no traffic in it";
  const hint = provider ? "" : ". For a mock or a proxy, add --provider";
  return `no exchange in it matched a provider and had a body to check (${skipped} skipped)${hint}`;
}

function labelOf(path: string): string {
  return path === STDIN ? "standard input" : path;
}
