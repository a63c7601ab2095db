import { createServer, type Server } from "node:http";
import { buffer } from "node:stream/consumers";
import type { Catalog } from "../contract/catalog.js";
import type { FailureReply } from "../contract/refusals/wording.js";
import { requestValue } from "../contract/request.js";
import { segmentsOf } from "../contract/router.js";
import { failureFor, WORDINGS } from "./failure.js";
import { plainRequest } from "./plain.js";
import { type Reply, relay, type Sent } from "./relay.js";

/** A server that stands before Prism. It reads requests as the provider does, and fails in the provider's words. */
export function createFront(catalog: Catalog, prismPort: Promise<number>): Server {
  const { failureOf } = WORDINGS[catalog.provider];
  return createServer(async (incoming, outgoing) => {
    const { method = "GET", url: path = "/", headers } = incoming;
    const reply = await buffer(incoming)
      .then(async (body) => answer(catalog, await prismPort, { method, path, headers, body }))
      .catch((error: Error) => toReply(failureOf(500, `The mock could not answer: ${error.message}`)));
    outgoing.writeHead(reply.status, reply.headers).end(reply.body);
  });
}

async function answer(catalog: Catalog, prismPort: number, sent: Sent): Promise<Reply> {
  const [, pathname = "", search] = /^([^?]*)(.*)$/.exec(sent.path) ?? [];
  const segments = segmentsOf(pathname);
  const endpoint = catalog.router.find(sent.method, segments);
  if (!endpoint) {
    // Prism answers a browser's preflight, and tells an unknown path from a wrong method.
    const reply = await relay(prismPort, { ...sent, body: Buffer.alloc(0) });
    const cause = `The contract has no operation ${sent.method} ${catalog.router.describe(segments)}.`;
    return reply.status < 400 ? reply : toReply(WORDINGS[catalog.provider].failureOf(reply.status, cause), reply);
  }

  const routed = { catalog, endpoint, segments, query: new URLSearchParams(search) };
  // A required body that is left out reads as `{}`, so that the refusal names what it lacks.
  const isLeftOut = sent.body.length === 0 && endpoint.request?.required;
  const value = isLeftOut ? {} : requestValue(routed, sent);
  const reply = await relay(prismPort, plainRequest(routed, sent, value));
  const failure = failureFor(routed, value, reply);
  return failure ? toReply(failure, reply) : reply;
}

/** A failure keeps the headers of the reply that it replaces: those for browsers, and Prism's list of violations. */
function toReply({ status, body }: FailureReply, replaced?: Reply): Reply {
  const { "content-length": _, ...headers } = replaced?.headers ?? {};
  return {
    status,
    headers: { ...headers, "content-type": "application/json" },
    body: Buffer.from(JSON.stringify(body)),
  };
}
