// Compares this package with its peers, side by side on loopback. Name groups to run only those.
import { cpus } from "node:os";
import { checkRows } from "./check.js";
import { clientRows } from "./clients.js";
import { emulateRows } from "./emulate.js";
import { footprintRows } from "./footprint.js";
import { median, type Row, resetScratch, timed } from "./measure.js";
import { scenarioRows } from "./scenarios.js";
import { typeCheckRows } from "./type-check.js";

async function testRows(): Promise<Row[]> {
  const { ms } = await timed("npm", ["test"]);
  return [{ what: "`npm test`, once installed", unit: "s", ours: [ms / 1000], limit: 240 }];
}

const GROUPS: Record<string, () => Promise<Row[]>> = {
  clients: clientRows,
  footprint: footprintRows,
  check: checkRows,
  emulate: emulateRows,
  scenarios: scenarioRows,
  types: typeCheckRows,
  tests: testRows,
};

function format({ what, unit, ours, peer, limit }: Row): string {
  const shown = (value: number): string => `${Number(value.toPrecision(3))} ${unit}`.trim();
  const ratio = peer && median(ours) / median(peer.samples);
  const verdict =
    limit === undefined
      ? ""
      : `${peer ? `${limit}x` : shown(limit)}, ${(ratio ?? median(ours)) <= limit ? "met" : "**missed**"}`;
  const cells = [
    what,
    shown(median(ours)),
    peer ? `${peer.name}: ${shown(median(peer.samples))}` : "",
    ratio ? `${Number(ratio.toPrecision(3))}x` : "",
    verdict,
  ];
  return `| ${cells.join(" | ")} |`;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
if (!names.every((name) => Object.hasOwn(GROUPS, name))) {
  console.error(`usage: npm run bench -- [${Object.keys(GROUPS).join("] [")}]`);
  process.exit(2);
}

console.log(`Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log("| What | Median | Peer's median | Ratio | Target |\n|---|---|---|---|---|");
try {
  for (const name of names) {
    resetScratch();
    for (const row of (await GROUPS[name]?.()) ?? []) console.log(format(row));
  }
} finally {
  resetScratch({ keepFolder: false });
}
