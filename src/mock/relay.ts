import { type IncomingHttpHeaders, type IncomingMessage, request } from "node:http";
import { buffer } from "node:stream/consumers";

export interface Sent {
  method: string;
  /** With its query. */
  path: string;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** Sends a request to a loopback port, and reads the whole reply. */
export async function relay(port: number, { method, path, headers, body }: Sent): Promise<Reply> {
  const { "transfer-encoding": _, ...kept } = headers;
  const target = { host: "127.0.0.1", port, method, path, agent: false };
  const reply = await new Promise<IncomingMessage>((resolve, reject) =>
    request({ ...target, headers: { ...kept, "content-length": body.length } }, resolve)
      .on("error", reject)
      .end(body),
  );
  const { connection: __, ...replyHeaders } = reply.headers;
  return { status: reply.statusCode ?? 502, headers: replyHeaders, body: await buffer(reply) };
}
