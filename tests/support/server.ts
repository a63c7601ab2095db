import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import { mockClients } from "../../scripts/lib/mock-clients.js";

// A step is a function of the response and the request. These make the usual ones.
export const json =
  (body, status = 200, headers = {}) =>
  (response) =>
    response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));
export const text =
  (body, status = 200, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(body);
export const ok = json({ id: "done" });
export const fail = (status, headers = { "retry-after": "0" }) => json({ error: { code: "REFUSED" } }, status, headers);
export const drop = (response) => response.destroy();
export const stall = () => {};
export const stallInBody = (response) => response.writeHead(200).write('{"id":');

export const grant = (number, lifetime = 3600) => {
  const token = `access-token-${number}`;
  return json({ access_token: token, expires_in: lifetime, accessToken: token, expiresIn: lifetime });
};

/** Options for each client that a test file makes. A test that brings its own `fetch` does without them. */
export const sharedOptions = {};

/**
 * A loopback server for one test. It answers calls with `steps` in turn and repeats the last. It answers token
 * requests with `tokens` in the same way, or grants them.
 */
export async function serve(steps, { tokens = [] } = {}) {
  const requests = [];
  const tokenRequests = [];
  const server = createServer(async (incoming, response) => {
    const bytes = await buffer(incoming).catch(() => undefined);
    if (!bytes) return;
    const { method, url, headers } = incoming;
    const request = { method, url, headers, bytes, body: String(bytes), query: new URL(url, baseUrl).searchParams };
    const isToken = /\/token(\/v3)?$/.test(url);
    const [seen, script] = isToken ? [tokenRequests, tokens] : [requests, [steps].flat()];
    seen.push(request);
    (script[seen.length - 1] ?? script.at(-1) ?? grant(seen.length))(response, request);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const baseUrl = `http://127.0.0.1:${server.address().port}`;
  const make = (provider) => (options) =>
    mockClients[provider]({ baseUrl, ...(options?.fetch ? {} : sharedOptions), ...options });
  return {
    baseUrl,
    requests,
    tokenRequests,
    header: (name) => requests.map((request) => request.headers[name]),
    razorpay: make("razorpay"),
    adobe: make("adobe-vipm"),
    rm: make("revenue-monster"),
  };
}

/** An origin that refuses connections. Its port is the near end of a socket of ours, so nobody else can listen on it. */
export async function refusingOrigin() {
  const socket = connect(Number(new URL((await serve(ok)).baseUrl).port), "127.0.0.1").on("error", () => {});
  await once(socket, "connect");
  onTestFinished(() => socket.destroy());
  return `http://127.0.0.1:${socket.localPort}`;
}

/** The error that a call rejects with. A call that succeeds fails the test. */
export function errorOf(call) {
  return call.then(
    () => Promise.reject(new Error("The call was expected to fail")),
    (error) => error,
  );
}

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}
