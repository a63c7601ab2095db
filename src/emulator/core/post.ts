import { request as httpRequest } from "node:http";
import { clearTimeout, setTimeout } from "./timers.js";
import type { WebhookHandler } from "./types.js";
import { isLoopback, isWebUrl } from "./wire.js";

/** Where a webhook goes. */
export interface Target {
  url: string;
  /** Takes the webhook in place of the URL, which it sees as that of its `Request`. */
  handler?: WebhookHandler;
  /** Whether the emulator's owner gave the URL. One that came in a request is called only if it is on loopback. */
  fromOwner?: boolean;
}

export interface Letter {
  headers: Record<string, string>;
  body: string;
}

/** The status of the reply, or why there was none. */
export type Receipt = { status: number; error?: undefined } | { status?: undefined; error: string; hung?: boolean };

export function mayCall({ url, handler, fromOwner }: Target): boolean {
  return Boolean(handler || fromOwner) || (isWebUrl(url) && isLoopback(new URL(url).hostname));
}

/** Sends one webhook once. It never rejects, and follows no redirect. */
export function post(target: Target, letter: Letter, timeoutMs: number): Promise<Receipt> {
  if (!mayCall(target)) return Promise.resolve({ error: "not sent: a URL that came in a request must be on loopback" });
  return new Promise((resolve) => {
    const controller = new AbortController();
    const timer = setTimeout(() => {
      resolve({ error: `no reply within ${timeoutMs} ms`, hung: true });
      controller.abort();
    }, timeoutMs);
    const { url, handler } = target;
    (handler ? toHandler(handler, url, letter) : toUrl(url, letter, controller.signal))
      .then(resolve, (error) => resolve({ error: handler ? `the handler threw ${String(error)}` : reasonOf(error) }))
      .finally(() => clearTimeout(timer));
  });
}

async function toHandler(handler: WebhookHandler, url: string, letter: Letter): Promise<Receipt> {
  const response = await handler(new Request(url, { method: "POST", ...letter }));
  return typeof response?.status === "number" ? { status: response.status } : { error: "the handler gave no Response" };
}

// This is not `fetch`, which a test may have replaced with the emulator itself.
async function toUrl(url: string, { headers, body }: Letter, signal: AbortSignal): Promise<Receipt> {
  const request = /^https:/i.test(url) ? (await import("node:https")).request : httpRequest;
  return new Promise((resolve, reject) => {
    request(url, { method: "POST", headers, signal, agent: false }, (response) => {
      resolve({ status: response.statusCode as number });
      response.destroy();
    })
      .on("error", reject)
      .end(body);
  });
}

/** A system error's code alone, since its message can repeat the URL. */
function reasonOf(error: NodeJS.ErrnoException): string {
  return `the connection failed (${error.code ?? error.name})`;
}
