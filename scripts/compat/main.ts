// Fails if a program that compiled against the released types could fail to compile against today's.
import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { inScratchFolder, ROOT } from "../lib/tools.js";
import { findBreaks } from "./breaks.js";
import { RELEASE, unpackSources } from "./release.js";

const ACCEPTED = "scripts/compat/accepted.yaml";

const entries: { reason: string; changes: string[] }[] = parse(readFileSync(`${ROOT}/${ACCEPTED}`, "utf8")) ?? [];
const accepted = entries.flatMap(({ reason, changes }) => (reason ? changes : []));

const breaks = await inScratchFolder(async (folder) => {
  unpackSources(RELEASE, folder);
  return findBreaks(folder, ROOT);
}).catch((error: Error) => {
  console.error(`error: ${error.message}`);
  process.exit(2);
});

const complaints = [
  ...breaks.filter((line) => !accepted.includes(line)),
  ...accepted.filter((line) => !breaks.includes(line)).map((line) => `${ACCEPTED} no longer needs: ${line}`),
];
if (complaints.length > 0) {
  console.log(`${complaints.join("\n")}\n\nMend each, or give the reason for it in ${ACCEPTED}.`);
  process.exitCode = 1;
} else console.log(`The types of ${RELEASE.slice(0, 7)} hold, with ${accepted.length} accepted changes.`);
