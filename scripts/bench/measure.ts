import { execFile } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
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

export function resetScratch({ keepFolder } = { keepFolder: true }): void {
  rmSync(SCRATCH, { recursive: true, force: true });
  if (keepFolder) mkdirSync(SCRATCH);
}

export function median(samples: number[]): number {
  return [...samples].sort((a, b) => a - b)[samples.length >> 1] ?? Number.NaN;
}

/** Takes each contender's samples in turn, so that a busy moment hits them all alike. */
export async function interleaved<Name extends string>(
  rounds: number,
  names: Name[],
  sample: (name: Name) => Promise<number>,
): Promise<Record<Name, number[]>> {
  const samples = Object.fromEntries(names.map((name) => [name, [] as number[]])) as Record<Name, number[]>;
  for (let round = 0; round < rounds; round++) {
    for (const name of names) samples[name].push(await sample(name));
  }
  return samples;
}

/** Runs a program, and gives its wall time and output. It has to exit with 0, or with `alsoAccept`. */
export async function timed(
  program: string,
  args: string[],
  alsoAccept?: number,
): Promise<{ ms: number; stdout: string; stderr: string }> {
  const startedAt = performance.now();
  // Extra certificates slow the start of each Node process, and nothing here uses TLS.
  const options = {
    cwd: ROOT,
    env: { ...process.env, ...OFFLINE, NODE_EXTRA_CA_CERTS: undefined },
    maxBuffer: 1024 ** 3,
  };
  const { stdout, stderr } = await promisify(execFile)(program, args, options).catch((error) =>
    error.code === alsoAccept ? error : Promise.reject(error),
  );
  return { ms: performance.now() - startedAt, stdout, stderr };
}
