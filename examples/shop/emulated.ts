import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { createRazorpayEmulator, type RazorpayEmulator } from "commerce-contracts/emulator";
import { createRazorpay } from "commerce-contracts/razorpay";
import { type Purchase, Purchases } from "./purchases.js";
import { shopListener } from "./server.js";

export interface EmulatedShop {
  url: string;
  emulator: RazorpayEmulator;
  emulatorUrl: string;
  close(): Promise<void>;
}

/** Starts the shop against an emulator. For the real Razorpay, this is the one file to replace. */
export async function startEmulatedShop(ship: (purchase: Purchase) => void, seed?: number): Promise<EmulatedShop> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const emulator = createRazorpayEmulator({ seed, webhook: { url: `${url}/webhook`, disorder: true } });
  const served = await emulator.listen();
  const { keyId, keySecret } = emulator.clientOptions;
  const purchases = new Purchases(createRazorpay({ keyId, keySecret, baseUrl: served.url }), keySecret, ship);
  const checkoutScript = `${served.url}/v1/checkout.js`;
  server.on(
    "request",
    shopListener(purchases, { keyId, webhookSecret: emulator.webhookSecret, checkoutScript, origin: url }),
  );

  const close = async (): Promise<void> => {
    await emulator.webhooks.flush();
    server.close().closeAllConnections();
    await served.close();
  };
  return { url, emulator, emulatorUrl: served.url, close };
}
