// Grades the contracts' changes since a git ref with `redocly diff`, and fails on a breaking one.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PROVIDERS } from "../src/contract/providers.js";
import { bundle } from "./generate/bundle.js";
import { inScratchFolder, ROOT, redocly } from "./lib/tools.js";

function git(...args: string[]): string | undefined {
  try {
    return execFileSync("git", args, { cwd: ROOT, encoding: "utf8", stdio: "pipe", maxBuffer: 256 * 1024 * 1024 });
  } catch {
    return undefined;
  }
}

const [ref] = process.argv.slice(2);
const commit = ref && git("rev-parse", "--verify", "--end-of-options", `${ref}^{commit}`)?.trim();
if (!commit) {
  console.error(
    ref ? `error: ${JSON.stringify(ref)} is not a commit in this repository` : "usage: npm run diff -- <git ref>",
  );
  process.exit(2);
}

await inScratchFolder(async (folder) => {
  for (const provider of PROVIDERS) {
    console.log(`\n${provider}`);
    const before = git("show", `${commit}:generated/${provider}/openapi.json`);
    if (before === undefined) {
      console.log("This contract is new.");
      continue;
    }
    const [base, revision] = [join(folder, "base.json"), join(folder, "revision.json")];
    writeFileSync(base, before);
    // The sources are bundled anew, so that a change counts even before `npm run generate`.
    writeFileSync(revision, JSON.stringify(await bundle(provider), null, 2));
    const report = await redocly("diff", base, revision, "--fail-on", "major").catch((error: Error) => {
      process.exitCode = 1;
      return error.message;
    });
    console.log(report.trim());
  }
});
