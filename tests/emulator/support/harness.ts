import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { expect, onTestFinished } from "vitest";
import { checkExchange } from "../../../src/check/index.js";
import { remoteControls } from "./remote-controls.js";
import { missingFields } from "./usual-fields.js";

export const NOW = "2026-01-15T10:00:00Z";
export const MODES = ["in process", "over HTTP"];

/**
 * Starts an emulator for one test. In process, the test holds the emulator itself. Over HTTP, calls, controls and
 * webhooks all cross sockets. When the test ends, each reply and webhook must pass `check --strict`, and have the fields
 * that real captures of its kind always have.
 *
 * `receive` gets each webhook as a `Request`, and may give the `Response`. What it throws fails the test.
 */
export async function startEmulator(provider, create, mode, { receive, webhook, ...options } = {}) {
  const exchanges = [];
  const problems = [];
  const handler = async (request) => {
    exchanges.push({
      request: { method: "POST", url: "https://shop.example/hook", body: await request.clone().text() },
    });
    try {
      return (await receive?.(request)) ?? new Response(null, { status: 204 });
    } catch (error) {
      problems.push(`the webhook handler threw ${error}`);
      throw error;
    }
  };
  const inProcess = mode === "in process";
  const target = inProcess ? { handler } : { url: await serveHandler(handler) };
  const own = create({ seed: 1, now: NOW, ...options, webhook: { ...webhook, ...target } });
  const server = inProcess ? undefined : await own.listen();
  const send = inProcess ? own.fetch : globalThis.fetch;

  const fetch = async (input, init) => {
    const request = new Request(input, init);
    const { method, url, headers } = request;
    const body = await request.clone().text();
    const response = await send(request);
    const reply = { status: response.status, headers: response.headers, body: await response.clone().text() };
    exchanges.push({ request: { method, url, headers, body }, response: reply });
    return response;
  };

  onTestFinished(async () => {
    await own.webhooks.flush();
    await server?.close();
    for (const exchange of exchanges) {
      const { checked, findings } = checkExchange(exchange, { provider });
      if (checked === 0) problems.push(`${exchange.request.url} was not judged`);
      problems.push(
        ...findings.map(({ operationId, part, pointer, message }) => `${operationId} ${part} ${pointer}: ${message}`),
      );
      problems.push(...missingFields(provider, exchange));
      if (String(exchange.response?.body).includes("which is a bug")) problems.push(exchange.response.body);
    }
    expect([...new Set(problems)]).toEqual([]);
  });
  return {
    emulator: server ? remoteControls(own, server.url) : own,
    clientOptions: { ...own.clientOptions, baseUrl: server?.url ?? own.clientOptions.baseUrl, fetch },
  };
}

/** Serves a function from a `Request` to a `Response` on loopback, for one test. */
export async function serveHandler(handler) {
  const server = createServer(async (incoming, outgoing) => {
    const { method, headers } = incoming;
    const body = method === "GET" ? undefined : await buffer(incoming);
    const request = new Request(`http://${headers.host}${incoming.url}`, { method, headers, body });
    const response = await (async () => handler(request))().catch(() => new Response(null, { status: 500 }));
    outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/hook`;
}
