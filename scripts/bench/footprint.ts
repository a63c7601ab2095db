import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { ROOT } from "../lib/tools.js";
import type { Row } from "./measure.js";

type Lock = Record<string, { dependencies?: Record<string, string> }>;

export async function footprintRows(): Promise<Row[]> {
  const ours = await bundledKilobytes('export { createRazorpay } from "commerce-contracts/razorpay";');
  const theirs = await bundledKilobytes('export { default } from "razorpay";');
  return [
    {
      what: "Razorpay client, bundled, minified and gzipped",
      unit: "KB",
      ours: [ours],
      peer: { name: "`razorpay`", samples: [theirs] },
      limit: 0.2,
    },
    {
      what: `Packages that an install brings (\`razorpay\`: ${packagesUnder("node_modules/razorpay")})`,
      unit: "",
      ours: [packagesUnder("")],
      limit: 16,
    },
  ];
}

async function bundledKilobytes(contents: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    write: false,
  });
  return gzipSync(outputFiles[0]?.contents ?? "").length / 1000;
}

/** A package of the lock file and all that it depends on. */
function packagesUnder(root: string): number {
  const lock: Lock = JSON.parse(readFileSync(join(ROOT, "package-lock.json"), "utf8")).packages;
  const locate = (from: string, name: string): string => {
    const place = `${from && `${from}/`}node_modules/${name}`;
    return place in lock || from === ""
      ? place
      : locate(from.slice(0, Math.max(from.lastIndexOf("/node_modules/"), 0)), name);
  };
  const found = new Set([root]);
  for (const place of found) {
    for (const name of Object.keys(lock[place]?.dependencies ?? {})) found.add(locate(place, name));
  }
  return found.size;
}
