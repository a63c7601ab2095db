// The emulators as commands, and the one client that calls them all.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { Agent, request } from "node:http";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { ENVIRONMENT, SCRATCH, timed } from "./measure.js";

const HOST = "127.0.0.1";
/** A server that hangs is ended, which fails whatever waits for it. */
const LONGEST_LIFE_MS = 180_000;

export interface Contender {
  /** Node's arguments, to which `--port` and a number are added. */
  command: string[];
  authorization: string;
  /** Where a form with an amount, a currency and one note makes an object. */
  path: string;
  /** What the provider calls its notes. */
  notes: string;
}

/** A contender's process, and one connection to it. */
export class Server {
  readonly #agent = new Agent({ keepAlive: true, maxSockets: 1 });
  readonly #ids = new Set<unknown>();

  private constructor(
    private readonly contender: Contender,
    private readonly child: ChildProcess,
    private readonly port: number,
  ) {}

  /** Starts a server and gives it to `work` after its first create, with the milliseconds that took. Then it stops it. */
  static async run<Result>(
    contender: Contender,
    work: (server: Server, startMs: number) => Promise<Result>,
  ): Promise<Result> {
    const port = await freePort();
    // With its output in a file, a server that logs each call pays for that, and the client does not.
    const logFile = join(SCRATCH, `${port}.log`);
    const log = openSync(logFile, "w");
    const startedAt = performance.now();
    const child = spawn(process.execPath, [...contender.command, "--port", String(port)], {
      env: { ...process.env, ...ENVIRONMENT },
      stdio: ["ignore", log, log],
      timeout: LONGEST_LIFE_MS,
      killSignal: "SIGKILL",
    });
    const exited = once(child, "exit");
    const server = new Server(contender, child, port);
    try {
      while (!(await server.#createOnceListening())) {
        if (child.exitCode !== null || child.signalCode !== null)
          throw new Error(`${contender.command.join(" ")} did not start:\n${readFileSync(logFile, "utf8")}`);
        await setTimeout(2);
      }
      return await work(server, performance.now() - startedAt);
    } finally {
      server.#agent.destroy();
      child.kill();
      await exited;
      closeSync(log);
    }
  }

  /** Makes one object. The reply must have a new id, and repeat the amount and the note. */
  async create(): Promise<void> {
    const { path, notes } = this.contender;
    const amount = 1000 + this.#ids.size;
    const reply = await this.call("POST", path, `amount=${amount}&currency=INR&${notes}[cart]=cart-${amount}`);
    const note = (reply[notes] as { cart?: string } | undefined)?.cart;
    if (typeof reply.id !== "string" || this.#ids.has(reply.id) || reply.amount !== amount || note !== `cart-${amount}`)
      throw new Error(`POST ${path} made no new object: ${JSON.stringify(reply)}`);
    this.#ids.add(reply.id);
  }

  /** Empties one of our emulators, which then gives the same ids again. */
  async reset(): Promise<void> {
    await this.call("POST", "/_emulator/reset");
    this.#ids.clear();
  }

  /** Resolves to the JSON of a 200, and rejects for anything else. */
  call(method: string, path: string, form?: string): Promise<Record<string, unknown>> {
    const headers = {
      authorization: this.contender.authorization,
      ...(form && { "content-type": "application/x-www-form-urlencoded" }),
    };
    const options = { host: HOST, port: this.port, method, path, headers, agent: this.#agent };
    return new Promise<string>((resolve, reject) => {
      request(options, (response) => {
        let text = "";
        response.setEncoding("utf8").on("data", (chunk) => {
          text += chunk;
        });
        response.on("error", reject).on("end", () => {
          if (response.statusCode === 200) resolve(text);
          else reject(new Error(`${method} ${path} got ${response.statusCode}: ${text}`));
        });
      })
        .on("error", reject)
        .end(form);
    }).then(JSON.parse);
  }

  async residentMegabytes(): Promise<number> {
    return Number((await timed("ps", ["-o", "rss=", "-p", String(this.child.pid)])).stdout) / 1024;
  }

  #createOnceListening(): Promise<boolean> {
    return this.create().then(
      () => true,
      (error) => (error.code === "ECONNREFUSED" ? false : Promise.reject(error)),
    );
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST);
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}
