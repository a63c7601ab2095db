import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Keeps the tools off the network. */
export const OFFLINE = { REDOCLY_TELEMETRY: "off", REDOCLY_SUPPRESS_UPDATE_NOTICE: "true" };

/** The script behind a command that an installed package provides. */
export function binOf(packageName: string, command: string): string {
  const folder = join(ROOT, "node_modules", packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return join(folder, typeof bin === "string" ? bin : bin[command]);
}

/** Runs an installed command and gives what it printed. If it fails, the error holds all its output. */
export async function runTool(packageName: string, command: string, args: string[]): Promise<string> {
  const options = { cwd: ROOT, env: { ...process.env, ...OFFLINE }, maxBuffer: 256 * 1024 * 1024 };
  try {
    return (await promisify(execFile)(process.execPath, [binOf(packageName, command), ...args], options)).stdout;
  } catch (error) {
    const { stdout, stderr } = error as { stdout?: string; stderr?: string };
    throw new Error(`${command} failed:\n${stdout}${stderr}`);
  }
}

export function redocly(...args: string[]): Promise<string> {
  return runTool("@redocly/cli", "redocly", args);
}

/** Runs `work` with a new folder, and removes the folder afterwards. */
export async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "commerce-contracts-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
