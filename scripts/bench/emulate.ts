import { join } from "node:path";
import { ROOT } from "../lib/tools.js";
import { buildProgram, interleaved, microsecondsEach, type Row } from "./measure.js";
import { type Contender, Server } from "./servers.js";

/** `emulate` refuses a key's 5,000th call in an hour. */
const CREATES = 2000;
const [FEW_ORDERS, MANY_ORDERS] = [5000, 50_000];

const OURS: Contender = {
  command: [join(ROOT, "dist/cli.js"), "emulate", "razorpay"],
  authorization: `Basic ${btoa("rzp_test_bench:bench-secret")}`,
  path: "/v1/orders",
  notes: "notes",
};

const STRIPE = {
  authorization: "Bearer sk_test_bench",
  path: "/v1/payment_intents",
  notes: "metadata",
};

/** The `emulate` command, against its peer and against itself with more stored. */
export async function emulateRows(): Promise<Row[]> {
  return [...(await peerRows()), ...(await growthRows())];
}

async function peerRows(): Promise<Row[]> {
  const contenders = {
    ours: OURS,
    stripe: { ...STRIPE, command: [await buildProgram("stripe-server")] },
    bare: { ...OURS, command: [await buildProgram("bare-server")] },
  };
  type Name = keyof typeof contenders;
  const names = Object.keys(contenders) as Name[];
  const load = (name: Name): Promise<{ each: number; memory: number }> =>
    Server.run(contenders[name], async (server) => ({
      each: await microsecondsEach(CREATES, () => server.create()),
      memory: await server.residentMegabytes(),
    }));
  // The client's own code is compiled, and each contender's files are read, before anything counts.
  await interleaved(1, names, load);
  const starts = await interleaved(21, names, (name) => Server.run(contenders[name], async (_, startMs) => startMs));
  const loads = await interleaved(15, names, load);

  const rowsOf = (what: string, unit: string, limit: number, samplesOf: (name: Name) => number[]): Row[] => {
    const peer = { name: "`emulate`, Stripe", samples: samplesOf("stripe") };
    return [
      { what, unit, ours: samplesOf("ours"), peer, limit },
      { what: "The same for bare `node:http`", unit, ours: samplesOf("bare"), peer },
    ];
  };
  return [
    ...rowsOf("`emulate razorpay`, from its start to its first reply", "ms", 1.2, (name) => starts[name]),
    ...rowsOf("Time per create over one connection, as a form", "µs", 0.6, (name) =>
      loads[name].map(({ each }) => each),
    ),
    ...rowsOf("Memory after 2,000 creates", "MB", 1.5, (name) => loads[name].map(({ memory }) => memory)),
  ];
}

function growthRows(): Promise<Row[]> {
  return Server.run(OURS, (few) =>
    Server.run(OURS, async (many) => {
      const servers = { few, many };
      await Promise.all([fill(few, FEW_ORDERS), fill(many, MANY_ORDERS)]);
      const rowOf = async (what: string, calls: number, call: (server: Server) => Promise<void>): Promise<Row> => {
        const times = await interleaved(21, ["few", "many"], (name) =>
          microsecondsEach(calls, () => call(servers[name])),
        );
        const peer = { name: "itself with 5,000", samples: times.few };
        return { what: `${what}, with 50,000 orders stored`, unit: "µs", ours: times.many, peer, limit: 1.5 };
      };
      // Few creates are timed, since each adds to what is stored.
      return [await rowOf("A first page", 200, firstPage), await rowOf("A create", 40, (server) => server.create())];
    }),
  );
}

/** Each server gets as many calls, so that neither's code is better compiled. A reset drops the orders that are too many. */
async function fill(server: Server, orders: number): Promise<void> {
  await microsecondsEach(MANY_ORDERS - orders, () => server.create());
  await server.reset();
  await microsecondsEach(orders, () => server.create());
  await microsecondsEach(2000, () => firstPage(server));
  const { count } = await server.call("GET", `${OURS.path}?skip=${orders - 1}`);
  if (count !== 1) throw new Error(`The emulator does not hold ${orders} orders`);
}

async function firstPage(server: Server): Promise<void> {
  const { items } = await server.call("GET", OURS.path);
  if (!Array.isArray(items) || items.length !== 10) throw new Error("A first page did not have 10 orders");
}
