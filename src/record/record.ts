import { access, constants, rename, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { operationsOf } from "../contract/endpoints.js";
import { InputError, nameFile } from "../contract/input-error.js";
import { loadContract, type Provider } from "../contract/providers.js";
import { ApiError, CallError, ConnectionError } from "../runtime/errors.js";
import { callMethod, sandboxClient } from "./clients.js";
import { crawl } from "./crawl.js";
import { Outcomes } from "./outcomes.js";
import { Recorder } from "./recorder.js";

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
): Promise<{ exchanges: number; refused: number; failed: number; unreached: string[] }> {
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

  const recorder = new Recorder(provider);
  const outcomes = new Outcomes();
  try {
    const client = sandboxClient(provider, env, { baseUrl, fetch: recorder.fetch });
    const unreached = await crawl(reads, params, async (operation, ids, query) => {
      const earlier = recorder.size;
      try {
        const body = await callMethod(client, operation.id, ...ids, query);
        outcomes.addSuccess();
        return body;
      } catch (error) {
        // A failure is traffic too, as for a product that the account lacks. A token request leaves no entry.
        const isTraffic = (error instanceof ApiError || error instanceof ConnectionError) && recorder.size > earlier;
        if (!isTraffic) throw error;
        outcomes.addFailure(error);
        return undefined;
      }
    });
    outcomes.demandSuccesses();
    const har = recorder.lastAttempts();
    har.log.comment = baseUrl ? "Captured from a mock or a proxy." : `Recorded from the ${provider} sandbox.`;
    await writeWhole(out, `${JSON.stringify(har, null, 2)}\n`);
    return { exchanges: har.log.entries.length, ...outcomes.counts(), unreached: unreached.map(({ id }) => id) };
  } catch (error) {
    // The clients give a TypeError for a credential or a URL that they cannot use.
    throw error instanceof CallError || error instanceof TypeError
      ? new InputError(`${error.message} (Nothing was written.)`)
      : error;
  }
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
