import { bodyLimit } from "./limits.js";
import type { Incoming, Outcome } from "./wire.js";

/** Answers a `fetch` in process, failing as the real one does when a connection breaks or its signal aborts. */
export async function answerFetch(
  handle: (request: Incoming) => Promise<Outcome>,
  input: Request | string | URL,
  init?: RequestInit,
): Promise<Response> {
  // Frameworks bring Request classes of their own, so this goes by shape.
  const request = typeof input === "object" && "url" in input && !init ? input : new Request(input, init);
  const { method, url: href } = request;
  const signal = init?.signal ?? request.signal;
  signal?.throwIfAborted();
  const headers = Object.fromEntries(request.headers);
  const body = await readWithin(request, bodyLimit(headers["content-type"]));
  const outcome = await handle({ method, url: new URL(href), href, headers, body });
  if (outcome === "hang") return silence(request, signal);
  if (outcome === "drop") {
    const cause = Object.assign(new Error("the emulator dropped the connection"), { code: "ECONNRESET" });
    throw new TypeError("fetch failed", { cause });
  }
  return new Response(outcome.body.length > 0 ? (outcome.body as BodyInit) : null, outcome);
}

async function readWithin({ body }: Request, limit: number): Promise<Buffer | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  // The rest of a long body is left unread, and not cancelled: cancelling one copy of a cloned body never settles.
  const reader = body?.getReader();
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    size += chunk.value.length;
    if (size > limit) return undefined;
    chunks.push(chunk.value);
  }
  return Buffer.concat(chunks);
}

/** A Request that is collected stops following its caller's signal, so it is held for as long as it hangs. */
const hanging = new Set<Request>();

function silence(request: Request, signal: AbortSignal): Promise<never> {
  return new Promise((_, reject) => {
    signal.throwIfAborted();
    hanging.add(request);
    signal.addEventListener("abort", () => {
      hanging.delete(request);
      reject(signal.reason);
    });
  });
}
