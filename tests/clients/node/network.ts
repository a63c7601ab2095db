// Loopback servers for the Node transport's tests: TLS with a certificate that is made anew in each run, and proxies.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { createServer as createHttpsServer } from "node:https";
import { connect } from "node:net";
import { onTestFinished, vi } from "vitest";
import { mockClients } from "../../../scripts/lib/mock-clients.js";
import { nodeTransport } from "../../../src/node/index.js";
import { ok } from "../../support/server.js";

/** A key and its self-signed certificate, in one PEM text. */
export function selfSigned(names = "IP:127.0.0.1") {
  const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=test -keyout -";
  const args = [...request.split(" "), "-addext", `subjectAltName=${names}`];
  return execFileSync("openssl", args, { encoding: "utf8", stdio: "pipe" });
}

const noted = ({ url, headers, socket }) => Object.defineProperty({ url, headers }, "socket", { value: socket });

/** Listens for one test, with TLS if there is a `pem`. */
export async function listen(pem, answer = ok) {
  const server = pem ? createHttpsServer({ key: pem, cert: pem }) : createHttpServer();
  const [requests, sockets] = [[], []];
  server.on("connection", (socket) => sockets.push(socket));
  server.on("request", (request, response) => {
    requests.push(noted(request));
    request.resume().on("end", () => answer(response, request));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  const host = `127.0.0.1:${server.address().port}`;
  return { server, requests, sockets, host, url: `${pem ? "https" : "http"}://${host}` };
}

/** A proxy that tunnels to one server of the test's, whatever it is asked for, unless it is given another `answer`. */
export async function tunnelTo(target, { pem, answer } = {}) {
  const proxy = await listen(pem);
  proxy.server.on("connect", (request, socket) => {
    proxy.requests.push(noted(request));
    socket.on("error", () => {});
    if (answer) return answer(socket, request);
    const upstream = connect(target.server.address().port, "127.0.0.1").on("error", () => {});
    socket.write("HTTP/1.1 200 Connection established\r\n\r\n");
    socket.pipe(upstream).pipe(socket);
  });
  return proxy;
}

/** Sets these proxy variables for one test, and clears the others. */
export function setProxies(variables) {
  for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
}

/** Gives a function that makes a write which must never be repeated, always on the same client. */
export function writer(baseUrl, { agent, ...options } = {}) {
  const razorpay = mockClients.razorpay({ baseUrl, maxRetries: 0, transport: nodeTransport({ agent }), ...options });
  return (callOptions) => razorpay.orders.create({ amount: 100, currency: "INR" }, callOptions);
}

export const UNSENT = { nextStep: "retry", outcomeUnknown: false };
export const IN_DOUBT = { nextStep: "look-up", outcomeUnknown: true };
