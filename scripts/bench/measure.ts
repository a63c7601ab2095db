import { execFile } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { OFFLINE, ROOT } from "../lib/tools.js";

export interface Row {
  what: string;
  unit: string;
  ours: number[];
  peer?: { name: string; samples: number[] };
  /** The most that the ratio may be or, with no peer, the value itself. */
  limit?: number;
}

/** Inside the project, so that programs here import the built package by its name. */
export const SCRATCH = join(ROOT, ".bench");

/** Extra certificates slow the start of each Node process, and nothing here uses TLS. */
export const ENVIRONMENT: NodeJS.ProcessEnv = { ...OFFLINE, NODE_EXTRA_CA_CERTS: undefined };

export function resetScratch({ keepFolder } = { keepFolder: true }): void {
  rmSync(SCRATCH, { recursive: true, force: true });
  if (keepFolder) mkdirSync(SCRATCH);
}

export function median(samples: number[]): number {
  return [...samples].sort((a, b) => a - b)[samples.length >> 1] ?? Number.NaN;
}

/** Takes each contender's samples in turn, so that a busy moment hits them all alike. Each round reverses the order. */
export async function interleaved<Name extends string, Sample = number>(
  rounds: number,
  names: Name[],
  sample: (name: Name) => Promise<Sample>,
): Promise<Record<Name, Sample[]>> {
  const samples = Object.fromEntries(names.map((name) => [name, [] as Sample[]])) as Record<Name, Sample[]>;
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 === 0 ? names : [...names].reverse()) samples[name].push(await sample(name));
  }
  return samples;
}

/** Does some work this many times, one after the other, and gives the microseconds that each took on average. */
export async function microsecondsEach(times: number, work: () => Promise<unknown>): Promise<number> {
  const startedAt = performance.now();
  for (let done = 0; done < times; done++) await work();
  return ((performance.now() - startedAt) * 1000) / times;
}

/**
 * Compiles a program of this folder into `folder`, and gives its path. It runs there without a TypeScript loader, and
 * imports by name the package that the folder is in.
 */
export async function buildProgram(name: string, folder: string = SCRATCH): Promise<string> {
  const outfile = join(folder, `${name}.js`);
  await build({ entryPoints: [join(ROOT, `scripts/bench/${name}.ts`)], outfile });
  return outfile;
}

/** Runs a program, and gives its wall time and output. It has to exit with 0, or with `alsoAccept`. */
export async function timed(
  program: string,
  args: string[],
  alsoAccept?: number,
): Promise<{ ms: number; stdout: string; stderr: string }> {
  const startedAt = performance.now();
  const options = { cwd: ROOT, env: { ...process.env, ...ENVIRONMENT }, maxBuffer: 1024 ** 3 };
  const { stdout, stderr } = await promisify(execFile)(program, args, options).catch((error) =>
    error.code === alsoAccept ? error : Promise.reject(error),
  );
  return { ms: performance.now() - startedAt, stdout, stderr };
}
