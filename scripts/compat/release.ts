import { execFileSync, spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../lib/tools.js";

/** The commit that users have. Programs that were written against it keep compiling. */
export const RELEASE = "b5c734a43c0d0e9876f7db9b7e89508d30f3d9fb";

/** Lays the sources of a commit into an empty folder, with this clone's dependencies. */
export function unpackSources(commit: string, folder: string): void {
  if (spawnSync("git", ["cat-file", "-e", `${commit}^{commit}`], { cwd: ROOT }).status !== 0) {
    throw new Error(
      `This clone lacks the released commit, ${commit}. Run \`git fetch --unshallow\`, or give actions/checkout \`fetch-depth: 0\`.`,
    );
  }
  const archive = join(folder, "sources.tar");
  execFileSync("git", ["archive", "--output", archive, commit, "src", "generated", "package.json"], { cwd: ROOT });
  execFileSync("tar", ["-xf", archive, "-C", folder]);
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
}
