import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Har } from "../../src/check/index.js";
import { operationsOf } from "../../src/contract/endpoints.js";
import { examplesOf, exampleTarget } from "../../src/contract/examples.js";
import { contractPath, loadContract } from "../../src/contract/providers.js";
import { binOf, ROOT } from "../lib/tools.js";
import { NO_TRAFFIC, TRAFFIC, trafficFiles } from "../lib/traffic.js";
import { interleaved, type Row, SCRATCH, timed } from "./measure.js";

const EXCHANGES = 20_000;
/** One exchange in this many is a real capture, where there are any. */
const CAPTURE_EVERY = 4;
const PRINT_PEAK = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

export async function checkRows(): Promise<Row[]> {
  if (!TRAFFIC) console.error(NO_TRAFFIC);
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
  const times = {
    ...(await interleaved(5, ["har", "drift"], (name) => runs[name]())),
    ...(await interleaved(3, ["lines", "tenfold"], (name) => runs[name]())),
  };
  return [
    {
      what: `\`check\` on a HAR of 20,000 exchanges, ${TRAFFIC ? "real captures among them" : "with no real captures"}`,
      unit: "s",
      ours: times.har,
      peer: { name: "`redocly drift`", samples: times.drift },
      limit: 0.3,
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

interface Call {
  method: string;
  url: string;
  sent?: string;
  status: number;
  reply: string;
}

/** HAR entries with their own ids and usual headers. One reply in 50 has drifted. */
function realisticEntries(): string[] {
  const [examples, captures] = [exampleCalls(), capturedCalls()];
  const pairs = (headers: Record<string, string>): object[] =>
    Object.entries(headers).map(([name, value]) => ({ name, value }));
  const json = { "content-type": "application/json" };
  const sentHeaders = {
    ...json,
    authorization: "Basic REDACTED",
    accept: "application/json",
    "user-agent": "shop/1.0",
  };
  return Array.from({ length: EXCHANGES }, (_, index) => {
    const calls = captures.length > 0 && index % CAPTURE_EVERY === 1 ? captures : examples;
    // Each call goes to the back of its queue.
    const call = calls.shift() as Call;
    calls.push(call);
    const { method, url, sent, status, reply } = call;
    const text = index % 50 === 0 ? reply.replace(/^\{"/, '{"new_field":1,"') : reply;
    const entry = {
      startedDateTime: new Date(1_767_225_600_000 + index * 1000).toISOString(),
      request: {
        method,
        url,
        headers: pairs(sentHeaders),
        postData: sent && { mimeType: "application/json", text: sent },
      },
      response: {
        status,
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

/** Each JSON operation of Razorpay, from the contract's examples. */
function exampleCalls(): Call[] {
  const contract = loadContract("razorpay");
  return operationsOf(contract)
    .filter(
      ({ spec, request, success }) =>
        !spec.servers && success.content?.type === "application/json" && !request?.type.startsWith("multipart/"),
    )
    .map((operation) => ({
      method: operation.method,
      url: `https://api.razorpay.com${exampleTarget(operation)}`,
      sent: JSON.stringify(examplesOf(contract, operation.request).default),
      status: 200,
      reply: JSON.stringify(examplesOf(contract, operation.success.content).default),
    }));
}

/** Webhooks are left out, since the peer does not judge them. */
function capturedCalls(): Call[] {
  return trafficFiles("recorded", "razorpay")
    .flatMap((file): Har["log"]["entries"] => JSON.parse(readFileSync(file, "utf8")).log.entries)
    .filter(({ request }) => new URL(request.url).hostname === "api.razorpay.com")
    .map(({ request: { method, url, postData }, response: { status, content } }) => ({
      method,
      url,
      sent: postData?.text,
      status,
      reply: content.text ?? "",
    }));
}
