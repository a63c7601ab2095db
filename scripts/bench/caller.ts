// One contender in a process of its own. Its arguments are its name, the server, and how many calls to measure. With
// none to measure, it prints the milliseconds from the start of the process to its first reply.
import { createRequire } from "node:module";

type Call = () => Promise<unknown>;

const [name = "", baseUrl = "", count = "0"] = process.argv.slice(2);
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
  async razorpay() {
    const razorpay = new (require("razorpay"))({ key_id: id, key_secret: secret });
    Object.assign(razorpay.api.rq.defaults, { baseURL: baseUrl, proxy: false });
    return () => razorpay.orders.create(order);
  },
  async bare() {
    const { default: createClient } = await import("openapi-fetch");
    type Paths = {
      "/v1/orders": {
        post: {
          requestBody: { content: { "application/json": object } };
          responses: { 200: { content: { "application/json": object } } };
        };
      };
    };
    const client = createClient<Paths>({ baseUrl, headers: { authorization: `Basic ${btoa(`${id}:${secret}`)}` } });
    return async () => (await client.POST("/v1/orders", { body: order, signal: AbortSignal.timeout(30_000) })).data;
  },
  async oursSigned() {
    const { createRevenueMonster } = await import("commerce-contracts/revenue-monster");
    const rm = createRevenueMonster({ clientId: id, clientSecret: secret, privateKey, baseUrl });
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
    while (left-- > 0) if (!(await call())) throw new Error(`${name} got no reply`);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, worker));
}

const call = await CONTENDERS[name]?.();
if (!call) throw new Error(`There is no contender named ${name}`);
const calls = Number(count);
// The first half warms the compiler up.
await repeat(call, calls || 1);
if (calls === 0) console.log(performance.now());
else {
  const before = process.cpuUsage();
  await repeat(call, calls);
  const { user, system } = process.cpuUsage(before);
  console.log((user + system) / calls);
}
process.exit();
