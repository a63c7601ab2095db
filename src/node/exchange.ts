import type { ClientRequest, IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import type { Exchange, WireRequest, WireResponse } from "../runtime/transport.js";
import { encodeParts } from "./multipart.js";
import { ACCEPT_ENCODING, toWireResponse } from "./response.js";
import type { Opened, Routes } from "./routes.js";

/**
 * A socket that has been idle for longer is not trusted. Servers and NAT gateways drop idle connections, often without
 * a word, and a write that is sent into one is in doubt. `fetch` has the same limit.
 */
const LONGEST_IDLE_MS = 4000;

/** When each kept-alive socket was last used. The wall clock runs on while a process is frozen, and timers do not. */
const lastUsed = new WeakMap<Socket, number>();

/** Held from the start, so that a test's fake timers do not stall each call. */
const { setImmediate } = process.getBuiltinModule("node:timers");

type Answer = { message: IncomingMessage; body: Buffer };

/** One request over `node:http`. It knows whether the request reached a live connection. */
export class NodeExchange implements Exchange {
  readonly response: Promise<WireResponse>;
  #opened: Opened | undefined;
  #left = false;
  #cancelled = false;

  constructor(routes: Routes, request: WireRequest) {
    this.response = this.#run(routes, request);
  }

  cancel(): void {
    this.#cancelled = true;
    this.#opened?.request.destroy();
    this.#opened?.stop?.();
  }

  neverLeft(): boolean {
    return !this.#left;
  }

  async #run(routes: Routes, { method, url, headers: given, body, binary }: WireRequest): Promise<WireResponse> {
    const headers: Record<string, string> = { "user-agent": "node", "accept-encoding": ACCEPT_ENCODING, ...given };
    let content: string | Buffer | undefined;
    if (Array.isArray(body)) ({ type: headers["content-type"], bytes: content } = await encodeParts(body));
    else content = typeof body === "object" ? Buffer.from(body) : body;
    if (content !== undefined) headers["content-length"] = String(Buffer.byteLength(content));
    const target = new URL(url);
    const route = await routes.to(target);

    // Each round that finds a dead socket takes it out of the pool, so a fresh one comes in the end.
    while (!this.#cancelled) {
      this.#opened = route(target, method, headers);
      const answer = await this.#send(this.#opened.request, content);
      if (answer) return toWireResponse(answer.message, answer.body, binary);
    }
    throw new Error("The request was cancelled");
  }

  /** Resolves to `undefined` if a kept-alive socket turned out to be dead before anything was written to it. */
  #send(request: ClientRequest, content: string | Buffer | undefined): Promise<Answer | undefined> {
    return new Promise((resolve, reject) => {
      let isHeldBack = request.reusedSocket;
      const abandon = (): void => {
        request.destroy();
        resolve(undefined);
      };
      request.on("error", (error) => (isHeldBack ? abandon() : reject(error)));
      request.on("response", (message) => {
        // A server can say 408 as it closes an idle connection.
        if (isHeldBack) return abandon();
        this.#left = true;
        const { socket } = message;
        const chunks: Buffer[] = [];
        message.on("data", (chunk: Buffer) => chunks.push(chunk));
        message.on("error", reject);
        message.on("end", () => {
          lastUsed.set(socket, Date.now());
          resolve({ message, body: Buffer.concat(chunks) });
        });
      });

      if (!isHeldBack) {
        request.on("socket", (socket) => whenConnected(socket, () => (this.#left = true)));
        request.end(content);
        return;
      }
      afterPoll(() => {
        if (request.destroyed || !isAlive(request.socket)) return abandon();
        isHeldBack = false;
        this.#left = true;
        request.end(content);
      });
    });
  }
}

/** Calls back once a socket can carry data, which for TLS is once the server's certificate has been accepted. */
function whenConnected(socket: Socket & { secureConnecting?: boolean }, callback: () => void): void {
  if (socket.secureConnecting) socket.once("secureConnect", callback);
  else if (socket.connecting) socket.once("connect", callback);
  else if (!socket.destroyed) callback();
}

/**
 * Calls back once the event loop has looked at its sockets, so that a close which came while the process was frozen or
 * busy has been seen. One `setImmediate` can run before that look.
 */
function afterPoll(callback: () => void): void {
  setImmediate(() => setImmediate(callback));
}

function isAlive(socket: Socket | null): boolean {
  if (!socket?.readable || !socket.writable) return false;
  return Date.now() - (lastUsed.get(socket) ?? Number.NEGATIVE_INFINITY) < LONGEST_IDLE_MS;
}
