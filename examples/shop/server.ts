import { readFileSync } from "node:fs";
import type { IncomingMessage, RequestListener } from "node:http";
import { type PaymentLinkCheckout, SignatureError, verifyWebhook } from "commerce-contracts/razorpay";
import { type Purchases, TEA } from "./purchases.js";

export interface ShopSettings {
  keyId: string;
  webhookSecret: string;
  /** Razorpay's script, or the emulator's stand-in for it. */
  checkoutScript: string;
  /** Where browsers reach the shop. */
  origin: string;
}

type Reply = { status?: number; headers?: Record<string, string>; body?: string };
type Route = (request: { url: URL; body: Buffer; headers: IncomingMessage["headers"] }) => Reply | Promise<Reply>;

const MAX_BODY_BYTES = 1024 * 1024;

const json = (value: unknown): Reply => ({
  headers: { "content-type": "application/json" },
  body: JSON.stringify(value),
});
const file = (name: string, type: string): Reply => ({
  headers: { "content-type": `${type}; charset=utf-8` },
  body: readFileSync(new URL(name, import.meta.url), "utf8"),
});

/** The shop has no logins. A real one shows each customer their own purchases, and lets only staff refund. */
export function shopListener(purchases: Purchases, settings: ShopSettings): RequestListener {
  const routes: Record<string, Route> = {
    "GET /": () => file("index.html", "text/html"),
    "GET /page.js": () => file("page.js", "text/javascript"),
    "GET /checkout.js": () => ({ status: 302, headers: { location: settings.checkoutScript } }),
    "GET /purchases": () => json(purchases.all),
    "POST /checkout": async () => json({ key: settings.keyId, order_id: (await purchases.startCheckout()).id, ...TEA }),
    "POST /link": async () => json({ url: await purchases.startLink(`${settings.origin}/link-paid`) }),
    "POST /refund": async ({ url }) => ({
      status: (await purchases.refund(url.searchParams.get("id") ?? "")) ? 204 : 404,
    }),

    async "POST /checkout-paid"({ body }) {
      await purchases.confirmCheckout(JSON.parse(body.toString()));
      return { status: 204 };
    },
    async "GET /link-paid"({ url }) {
      await purchases.confirmLink(Object.fromEntries(url.searchParams) as unknown as PaymentLinkCheckout);
      return { status: 303, headers: { location: "/" } };
    },
    // The signature covers the raw body. Anything but a 2xx makes Razorpay send the event again.
    async "POST /webhook"({ body, headers }) {
      const { event } = await verifyWebhook({ body, headers }, { secret: settings.webhookSecret });
      await purchases.onEvent(event);
      return { status: 204 };
    },
  };

  const answer = async (request: IncomingMessage): Promise<Reply> => {
    const url = new URL(request.url ?? "/", settings.origin);
    const route = routes[`${request.method} ${url.pathname}`];
    if (!route) return { status: 404 };
    const body = await readBody(request);
    return body ? route({ url, body, headers: request.headers }) : { status: 413 };
  };
  return async (request, response) => {
    const { status = 200, headers, body } = await answer(request).catch(failure);
    response.writeHead(status, headers).end(body);
  };
}

async function readBody(request: IncomingMessage): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  return size <= MAX_BODY_BYTES ? Buffer.concat(chunks) : undefined;
}

function failure(error: unknown): Reply {
  if (error instanceof SignatureError || error instanceof SyntaxError) return { status: 400 };
  console.error(error);
  return { status: 500 };
}
