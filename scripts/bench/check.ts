import { appendFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { operationsOf } from "../../src/contract/endpoints.js";
import { examplesOf, exampleTarget } from "../../src/contract/examples.js";
import { contractPath, loadContract } from "../../src/contract/providers.js";
import { binOf, ROOT } from "../lib/tools.js";
import { interleaved, type Row, SCRATCH, timed } from "./measure.js";

const EXCHANGES = 20_000;
const PRINT_PEAK = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

export async function checkRows(): Promise<Row[]> {
  const entries = realisticEntries();
  const [har, lines, tenfold] = [
    join(SCRATCH, "traffic.har"),
    join(SCRATCH, "traffic.jsonl"),
    join(SCRATCH, "tenfold.jsonl"),
  ];
  writeFileSync(
    har,
    `{"log":{"version":"1.2","creator":{"name":"bench","version":"1"},"entries":[${entries.join()}]}}`,
  );
  for (const file of [lines, ...Array(10).fill(tenfold)]) appendFileSync(file, `${entries.join("\n")}\n`);

  const peaks: number[] = [];
  const check = async (file: string, expected: number): Promise<number> => {
    const { ms, stdout, stderr } = await timed(
      process.execPath,
      ["--import", PRINT_PEAK, join(ROOT, "dist/cli.js"), "check", file, "--format", "json"],
      1,
    );
    const { checked, findings } = JSON.parse(stdout);
    if (checked !== expected || findings.length === 0)
      throw new Error(`check read ${checked} exchanges and had ${findings.length} findings`);
    if (file === tenfold) peaks.push(Number(stderr) / 1024);
    return ms / 1000;
  };
  const drift = async (): Promise<number> => {
    const { ms, stdout } = await timed(
      process.execPath,
      [binOf("@redocly/cli", "redocly"), "drift", har, "--api", contractPath("razorpay")],
      1,
    );
    if (!/20,?000/.test(stdout))
      throw new Error(`redocly drift did not read all the exchanges:\n${stdout.slice(0, 2000)}`);
    return ms / 1000;
  };
  const runs = {
    har: () => check(har, EXCHANGES),
    drift,
    lines: () => check(lines, EXCHANGES),
    tenfold: () => check(tenfold, EXCHANGES * 10),
  };
  const times = await interleaved(3, ["har", "drift", "lines", "tenfold"], (name) => runs[name]());
  return [
    {
      what: "`check` on a HAR of 20,000 exchanges",
      unit: "s",
      ours: times.har,
      peer: { name: "`redocly drift`", samples: times.drift },
      limit: 0.5,
    },
    {
      what: "`check` on 200,000, as JSON Lines",
      unit: "s",
      ours: times.tenfold,
      peer: { name: "itself on 20,000", samples: times.lines },
      limit: 10,
    },
    { what: "Peak memory of that run", unit: "MB", ours: peaks, limit: 200 },
  ];
}

/** HAR entries for each JSON operation of Razorpay in turn, with their own ids and usual headers. One in 50 has drifted. */
function realisticEntries(): string[] {
  const contract = loadContract("razorpay");
  const operations = operationsOf(contract).filter(
    ({ spec, request, success }) =>
      !spec.servers && success.content?.type === "application/json" && !request?.type.startsWith("multipart/"),
  );
  const pairs = (headers: Record<string, string>): object[] =>
    Object.entries(headers).map(([name, value]) => ({ name, value }));
  const json = { "content-type": "application/json" };
  return Array.from({ length: Math.ceil(EXCHANGES / operations.length) }, () => operations)
    .flat()
    .slice(0, EXCHANGES)
    .map((operation, index) => {
      const sent = examplesOf(contract, operation.request).default;
      const reply = JSON.stringify(examplesOf(contract, operation.success.content).default);
      const text = index % 50 === 0 ? reply.replace(/^\{/, '{"new_field":1,') : reply;
      const entry = {
        startedDateTime: new Date(1_767_225_600_000 + index * 1000).toISOString(),
        request: {
          method: operation.method,
          url: `https://api.razorpay.com${exampleTarget(operation)}`,
          headers: pairs({
            ...json,
            authorization: "Basic REDACTED",
            accept: "application/json",
            "user-agent": "shop/1.0",
          }),
          postData: sent && { mimeType: "application/json", text: JSON.stringify(sent) },
        },
        response: {
          status: 200,
          headers: pairs({ ...json, "cache-control": "no-store" }),
          content: { mimeType: "application/json", text },
        },
      };
      return JSON.stringify(entry).replace(
        /\b([a-z]+_[A-Z][A-Za-z0-9]{7})[A-Za-z0-9]{6}\b/g,
        `$1${String(index).padStart(6, "0")}`,
      );
    });
}
