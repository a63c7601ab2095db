import { once } from "node:events";
import { mkdirSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { build } from "esbuild";
import { operationsOf } from "../../src/contract/endpoints.js";
import { examplesOf } from "../../src/contract/examples.js";
import { loadContract, PROVIDERS } from "../../src/contract/providers.js";
import { RELEASE, unpackSources } from "../compat/release.js";
import { moduleOf } from "../lib/entry-points.js";
import { KEYS } from "../lib/mock-clients.js";
import { buildProgram, interleaved, type Row, SCRATCH, timed } from "./measure.js";

type Contender = "oursOnNode" | "bare" | "ours" | "released" | "razorpay";
const CONTENDERS: Contender[] = ["oursOnNode", "bare", "ours", "released", "razorpay"];

/** Cold start and CPU for each call, against a server in this process. */
export async function clientRows(): Promise<Row[]> {
  const contract = loadContract("razorpay");
  const order = examplesOf(contract, operationsOf(contract).find(({ id }) => id === "orders.create")?.success.content)
    .default as { id: string };
  const [reply, token] = [order, { accessToken: "token", expiresIn: 3600 }].map((body) => JSON.stringify(body));
  const server = createServer((request, response) => {
    response.setHeader("content-type", "application/json");
    request.resume().on("end", () => response.end(request.url === "/v1/token" ? token : reply));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const [caller, releasedCaller] = [await buildProgram("caller"), await buildProgram("caller", await buildRelease())];
  // The server is on loopback, so a proxy of this machine's must not come between.
  Object.assign(process.env, { BENCH_PRIVATE_KEY: KEYS.privateKey, no_proxy: "*" });
  const sampler = (calls: number) => async (name: string) => {
    const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const program = name === "released" ? [releasedCaller, "ours"] : [caller, name];
    return Number((await timed(process.execPath, [...program, baseUrl, order.id, String(calls)])).stdout);
  };

  try {
    const cold = await interleaved(21, CONTENDERS, sampler(0));
    const cpu = await interleaved(15, CONTENDERS, sampler(3000));
    const signed = await interleaved(5, ["oursSigned", "rmSdk"], sampler(500));
    return [
      ...rowsOf("CPU per call", "µs", cpu, 0.5),
      ...rowsOf("From the first import to the first reply", "ms", cold, 0.4),
      {
        what: "CPU per signed Revenue Monster call, on `nodeTransport`",
        unit: "µs",
        ours: signed.oursSigned,
        peer: { name: "`rm-api-sdk`", samples: signed.rmSdk },
      },
    ];
  } finally {
    server.close().closeAllConnections();
  }
}

/** One measure's rows. `limit` is the target for `nodeTransport`. */
function rowsOf(what: string, unit: string, samples: Record<Contender, number[]>, limit: number): Row[] {
  const sdk = { name: "`razorpay`", samples: samples.razorpay };
  const released = { name: `itself at ${RELEASE.slice(0, 7)}`, samples: samples.released };
  return [
    { what: `${what}, on \`nodeTransport\``, unit, ours: samples.oursOnNode, peer: sdk, limit },
    { what: "The same for bare `node:http`", unit, ours: samples.bare, peer: sdk },
    { what: "The same on the default `fetch`", unit, ours: samples.ours, peer: sdk },
    { what: "The default, against the last release", unit, ours: samples.ours, peer: released, limit: 1 },
  ];
}

/** Builds the released clients as their own build did, and gives their folder. */
async function buildRelease(): Promise<string> {
  const folder = join(SCRATCH, "released");
  mkdirSync(folder);
  unpackSources(RELEASE, folder);
  await build({
    absWorkingDir: folder,
    entryPoints: PROVIDERS.map((provider) => ({ in: `${moduleOf(provider)}.ts`, out: provider })),
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    packages: "external",
  });
  return folder;
}
