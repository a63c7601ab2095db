import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { build } from "esbuild";
import { operationsOf } from "../../src/contract/endpoints.js";
import { examplesOf } from "../../src/contract/examples.js";
import { loadContract } from "../../src/contract/providers.js";
import { KEYS } from "../lib/mock-clients.js";
import { ROOT } from "../lib/tools.js";
import { interleaved, type Row, SCRATCH, timed } from "./measure.js";

/** Cold start and CPU for each call, against a server in this process. */
export async function clientRows(): Promise<Row[]> {
  const contract = loadContract("razorpay");
  const order = examplesOf(
    contract,
    operationsOf(contract).find(({ id }) => id === "orders.create")?.success.content,
  ).default;
  const [reply, token] = [order, { accessToken: "token", expiresIn: 3600 }].map((body) => JSON.stringify(body));
  const server = createServer((request, response) => {
    response.setHeader("content-type", "application/json");
    request.resume().on("end", () => response.end(request.url === "/v1/token" ? token : reply));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const caller = join(SCRATCH, "caller.js");
  await build({ entryPoints: [join(ROOT, "scripts/bench/caller.ts")], outfile: caller });
  process.env.BENCH_PRIVATE_KEY = KEYS.privateKey;
  const sampler = (calls: number) => async (name: string) => {
    const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    return Number((await timed(process.execPath, [caller, name, baseUrl, String(calls)])).stdout);
  };

  try {
    const cold = await interleaved(21, ["ours", "razorpay", "bare"], sampler(0));
    const cpu = await interleaved(7, ["ours", "razorpay", "bare"], sampler(5000));
    const signed = await interleaved(5, ["oursSigned", "rmSdk"], sampler(1000));
    const beside = (samples: number[]): Row["peer"] => ({ name: "`razorpay`", samples });
    return [
      {
        what: "Cold start: import, make a client, first call",
        unit: "ms",
        ours: cold.ours,
        peer: beside(cold.razorpay),
        limit: 0.6,
      },
      { what: "The same for bare openapi-fetch", unit: "ms", ours: cold.bare, peer: beside(cold.razorpay) },
      { what: "CPU per call, 16 at a time", unit: "µs", ours: cpu.ours, peer: beside(cpu.razorpay), limit: 1.15 },
      {
        what: "The same for bare openapi-fetch with a time-out",
        unit: "µs",
        ours: cpu.bare,
        peer: beside(cpu.razorpay),
      },
      {
        what: "CPU per signed Revenue Monster call",
        unit: "µs",
        ours: signed.oursSigned,
        peer: { name: "`rm-api-sdk`", samples: signed.rmSdk },
      },
    ];
  } finally {
    server.close().closeAllConnections();
  }
}
