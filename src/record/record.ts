import { access, constants, rename, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { type Har, wrapFetch } from "../check/index.js";
import { operationsOf } from "../contract/endpoints.js";
import { InputError, nameFile } from "../contract/input-error.js";
import { loadContract, type Provider } from "../contract/providers.js";
import { ApiError, CallError } from "../runtime/errors.js";
import { callMethod, sandboxClient } from "./clients.js";
import { crawl } from "./crawl.js";

export interface RecordOptions {
  out: string;
  baseUrl?: string;
  params: Record<string, string>;
  env: NodeJS.ProcessEnv;
}

/** Calls each read of a provider's sandbox that it can find ids for, and writes the exchanges as a HAR. */
export async function recordSandbox(
  provider: Provider,
  options: RecordOptions,
): Promise<{ exchanges: number; refused: number; unreached: string[] }> {
  const { out, baseUrl, params, env } = options;
  await access(dirname(out), constants.W_OK).catch((error) => Promise.reject(nameFile(dirname(out), error)));
  const reads = operationsOf(loadContract(provider)).filter(
    ({ method, spec, success }) =>
      method === "GET" && spec["x-retry"] === "safe" && success.content?.type.includes("json"),
  );
  const names = new Set(
    reads.flatMap(({ parameters }) => parameters.filter((each) => each.required).map(({ name }) => name)),
  );
  const stray = Object.keys(params).find((name) => !names.has(name));
  if (stray) throw new InputError(`no read of ${provider} needs a parameter named ${JSON.stringify(stray)}`);

  const recorder = wrapFetch(fetch, { provider, record: true });
  let successes = 0;
  const refusals: ApiError[] = [];
  try {
    const client = sandboxClient(provider, env, { baseUrl, fetch: recorder });
    const unreached = await crawl(reads, params, async (operation, ids, query) => {
      const earlier = recorder.har().log.entries.length;
      try {
        const body = await callMethod(client, operation.id, ...ids, query);
        successes++;
        return body;
      } catch (error) {
        // A refusal is traffic too, as for a product that the account lacks. A refused token leaves no entry.
        if (!(error instanceof ApiError) || recorder.har().log.entries.length === earlier) throw error;
        refusals.push(error);
        return undefined;
      }
    });
    // A recording of refusals would pass every check, and show nothing.
    const denied = refusals.filter(({ status }) => status === 401);
    if (successes <= denied.length) throw denied[0] ?? refusals[0] ?? new InputError("no read could be called");
    const har = lastAttempts(recorder.har());
    har.log.comment = baseUrl ? "Captured from a mock or a proxy." : `Recorded from the ${provider} sandbox.`;
    await writeWhole(out, `${JSON.stringify(har, null, 2)}\n`);
    return { exchanges: har.log.entries.length, refused: refusals.length, unreached: unreached.map(({ id }) => id) };
  } catch (error) {
    // The clients give a TypeError for a credential or a URL that they cannot use.
    throw error instanceof CallError || error instanceof TypeError
      ? new InputError(`${error.message} (Nothing was written.)`)
      : error;
  }
}

/** Retries would make two recordings of the same data differ. */
function lastAttempts({ log }: Har): Har {
  return { log: { ...log, entries: [...new Map(log.entries.map((entry) => [entry.request.url, entry])).values()] } };
}

/** A rename replaces the file in one step, so it is never seen half written. */
async function writeWhole(file: string, text: string): Promise<void> {
  const draft = `${file}.${process.pid}.tmp`;
  try {
    await writeFile(draft, text, { flush: true });
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true });
    throw nameFile(file, error);
  }
}
