import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { listen } from "../../contract/listen.js";
import type { Arrival } from "./engine.js";
import { bodyLimit } from "./limits.js";
import type { EmulatorServer, ListenOptions } from "./types.js";
import { type Incoming, jsonAnswer, type Outcome } from "./wire.js";

type Handle = (request: Incoming, arrival: Arrival) => Promise<Outcome>;

export async function serve(handle: Handle, { port = 0, host = "127.0.0.1" }: ListenOptions): Promise<EmulatorServer> {
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    throw new TypeError("port must be a whole number from 0 to 65535");
  // Node takes an empty host for every address.
  if (typeof host !== "string" || host === "") throw new TypeError("host must be an address, such as 127.0.0.1");
  let boundToLoopback = true;
  const server = createServer((incoming, response) => {
    outcomeOf(handle, incoming, boundToLoopback).then(
      (outcome) => respond(response, outcome),
      (error) => respond(response, jsonAnswer(500, { error: { message: `The emulator failed: ${String(error)}` } })),
    );
  });
  const url = await listen(server, port, host);
  boundToLoopback = /^(127\.|::1$|::ffff:127\.)/.test((server.address() as AddressInfo).address);
  return { url, close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()) };
}

async function outcomeOf(handle: Handle, incoming: IncomingMessage, boundToLoopback: boolean): Promise<Outcome> {
  const { method = "GET", url: target = "/" } = incoming;
  const headers = incoming.headers as Incoming["headers"];
  const href = `http://${headers.host}${target}`;
  const url = /^[\w.:[\]-]+$/.test(headers.host ?? "") && target.startsWith("/") && URL.parse(href);
  if (!url) return jsonAnswer(400, { error: { message: "The request's Host or path is malformed." } });
  const body = await readWithin(incoming, bodyLimit(headers["content-type"]));
  return handle({ method, url, href, headers, body }, { origin: url.origin, boundToLoopback });
}

/** Past the limit it resolves at once and throws the rest away, so that the sender can still read the refusal. */
function readWithin(incoming: IncomingMessage, limit: number): Promise<Buffer | undefined> {
  return new Promise((resolve, reject) => {
    if (Number(incoming.headers["content-length"]) > limit) resolve(undefined);
    const chunks: Buffer[] = [];
    let size = 0;
    incoming.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size > limit) resolve(undefined);
      else chunks.push(chunk);
    });
    incoming.on("end", () => resolve(Buffer.concat(chunks))).on("error", reject);
  });
}

function respond(response: ServerResponse, outcome: Outcome): void {
  if (outcome === "drop") response.destroy();
  else if (outcome !== "hang") {
    const { status, headers, body } = outcome;
    response.writeHead(status, { ...headers, "content-length": Buffer.byteLength(body) }).end(body);
  }
}
