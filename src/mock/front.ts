import { createServer, type IncomingMessage, request, type Server, type ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import { type Endpoint, operationsOf } from "../contract/endpoints.js";
import { examplesOf } from "../contract/examples.js";
import type { Contract } from "../contract/openapi.js";
import { Router, segmentsOf } from "../contract/router.js";
import { shapesOf } from "../contract/schemas.js";
import { hasTags, tagsOf } from "../contract/variants.js";
import { parseJson } from "../runtime/json.js";

/**
 * A server that passes each request on to Prism. Prism answers every kind of request with an operation's first example,
 * so this names the example that fits: a preview gets a preview back.
 */
export function createFront(contract: Contract, prismPort: Promise<number>): Server {
  const router = new Router(operationsOf(contract));
  const forward = async (incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> => {
    const { method = "GET", url: path = "/" } = incoming;
    const body = await buffer(incoming);
    const operation = router.find(method, segmentsOf(path.split("?")[0] ?? ""));
    const example = operation && exampleFor(contract, operation, parseJson(body.toString()));
    const { "transfer-encoding": _, ...given } = incoming.headers;
    const headers = { ...(example && { prefer: `example=${example}` }), ...given, "content-length": body.length };
    const target = { host: "127.0.0.1", port: await prismPort, method, path, headers, agent: false };
    const reply = await new Promise<IncomingMessage>((resolve, reject) =>
      request(target, resolve).on("error", reject).end(body),
    );
    const { connection: __, ...replyHeaders } = reply.headers;
    outgoing.writeHead(reply.statusCode ?? 502, replyHeaders).end(await buffer(reply));
  };
  return createServer((incoming, outgoing) => forward(incoming, outgoing).catch(() => outgoing.destroy()));
}

/** The name of the reply example whose request example is of the same kind as this body. */
function exampleFor(contract: Contract, operation: Endpoint, body: unknown): string | undefined {
  const kinds = operation.request ? shapesOf(contract, operation.request.media.schema) : [];
  const tags = kinds.map((shape) => tagsOf(contract, shape)).find((each) => each.length > 0 && hasTags(each, body));
  if (!tags || kinds.length < 2) return undefined;
  const replies = examplesOf(contract, operation.success.content);
  return Object.entries(examplesOf(contract, operation.request)).find(
    ([name, value]) => name in replies && hasTags(tags, value),
  )?.[0];
}
