// One contender in a process of its own. Its arguments are its name, the server, the id that each reply must have, and
// how many calls to measure. With none to measure, it prints the milliseconds from its first import to its first reply.
import { createRequire } from "node:module";

type Call = () => Promise<unknown>;

const [name = "", baseUrl = "", replyId = "", count = "0"] = process.argv.slice(2);
const [id, secret, privateKey] = ["bench-id", "bench-secret", process.env.BENCH_PRIVATE_KEY ?? ""];
const order = { amount: 5000, currency: "INR", receipt: "R-1" };
// `require` is the quicker way to load the two CommonJS peers.
const require = createRequire(import.meta.url);

const CONTENDERS: Record<string, () => Promise<Call>> = {
  async ours() {
    const { createRazorpay } = await import("commerce-contracts/razorpay");
    const razorpay = createRazorpay({ keyId: id, keySecret: secret, baseUrl });
    return () => razorpay.orders.create(order);
  },
  async oursOnNode() {
    const [{ createRazorpay }, { nodeTransport }] = await Promise.all([
      import("commerce-contracts/razorpay"),
      import("commerce-contracts/node"),
    ]);
    const razorpay = createRazorpay({ keyId: id, keySecret: secret, baseUrl, transport: nodeTransport() });
    return () => razorpay.orders.create(order);
  },
  async razorpay() {
    const razorpay = new (require("razorpay"))({ key_id: id, key_secret: secret });
    Object.assign(razorpay.api.rq.defaults, { baseURL: baseUrl, proxy: false });
    return () => razorpay.orders.create(order);
  },
  // The floor: no client at all.
  async bare() {
    const { Agent, request } = process.getBuiltinModule("node:http");
    const { hostname, port } = new URL(baseUrl);
    const headers = { authorization: `Basic ${btoa(`${id}:${secret}`)}`, "content-type": "application/json" };
    const options = {
      hostname,
      port,
      path: "/v1/orders",
      method: "POST",
      headers,
      agent: new Agent({ keepAlive: true }),
    };
    return () =>
      new Promise((resolve, reject) => {
        const sending = request(options, (response) => {
          const chunks: Buffer[] = [];
          response.on("data", (chunk) => chunks.push(chunk));
          response.on("end", () => resolve(JSON.parse(Buffer.concat(chunks).toString())));
        });
        sending.on("error", reject).end(JSON.stringify(order));
      });
  },
  async oursSigned() {
    const { createRevenueMonster } = await import("commerce-contracts/revenue-monster");
    const { nodeTransport } = await import("commerce-contracts/node");
    const transport = nodeTransport();
    const rm = createRevenueMonster({ clientId: id, clientSecret: secret, privateKey, baseUrl, transport });
    return () => rm.stores.get("1");
  },
  async rmSdk() {
    const rm = require("rm-api-sdk").RMSDK({ clientId: id, clientSecret: secret, privateKey, timeout: 30_000 });
    Object.assign(rm.openApiInstance.defaults, { baseURL: `${baseUrl}/v3`, proxy: false });
    return () => rm.getStoreById("token", "1");
  },
};

const AT_ONCE = 16;

async function repeat(call: Call, times: number): Promise<void> {
  let left = times;
  const worker = async (): Promise<void> => {
    while (left-- > 0) {
      const reply = (await call()) as { id?: string } | undefined;
      if (reply?.id !== replyId) throw new Error(`${name} did not get the server's reply`);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, worker));
}

const startedAt = performance.now();
const call = await CONTENDERS[name]?.();
if (!call) throw new Error(`There is no contender named ${name}`);
const calls = Number(count);
// The first half warms the compiler up.
await repeat(call, calls || 1);
if (calls === 0) console.log(performance.now() - startedAt);
else {
  const before = process.cpuUsage();
  await repeat(call, calls);
  const { user, system } = process.cpuUsage(before);
  console.log((user + system) / calls);
}
process.exit();
