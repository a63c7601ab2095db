import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { ROOT } from "../../scripts/lib/tools.js";

/** Writes files into a folder. A value that is not text or bytes is written as JSON. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content, null, 2));
  }
}

export const newFolder = () => mkdtempSync(join(tmpdir(), "commerce-contracts-"));
export const removeFolder = (folder) => rmSync(folder, { recursive: true, force: true });

/** A folder with these files, for one test. */
export function folderWith(files = {}) {
  const folder = newFolder();
  onTestFinished(() => removeFolder(folder));
  writeFiles(folder, files);
  return folder;
}

export function fileWith(content, name = "traffic") {
  return join(folderWith({ [name]: content }), name);
}

/** Runs a program to its end. */
export function run(program, args, { input = "", env, cwd = ROOT } = {}) {
  return new Promise((resolve) => {
    const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 64 * 1024 * 1024 };
    const child = execFile(program, args, options, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
    child.stdin.on("error", () => {}).end(input);
  });
}

export const CLI = join(ROOT, "dist/cli.js");
export const cli = (args, options) => run(process.execPath, [CLI, ...args], options);
