import { equal, rejects } from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { nodeTransport } from "commerce-contracts/node";
import { ApiError, ConnectionError, createRazorpay } from "commerce-contracts/razorpay";
import { baseUrl, canRequire } from "./given.js";

export const transport = nodeTransport();
const options = { keyId: "id", keySecret: "secret", transport, maxRetries: 0 };

export async function use() {
  const razorpay = createRazorpay({ ...options, baseUrl });
  equal((await razorpay.orders.create({ amount: 5000, currency: "INR" })).id, "done");
  await rejects(razorpay.orders.get("missing"), ApiError);
  if (canRequire) await useProxy();
}

/** The tunnel is a package of its own, which is loaded only now. */
async function useProxy() {
  let tunnels = 0;
  const proxy = createServer().on("connect", (_, socket) => {
    tunnels++;
    socket.destroy();
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const address = `127.0.0.1:${(proxy.address() as AddressInfo).port}`;
  Object.assign(process.env, { https_proxy: `http://${address}`, no_proxy: "", NO_PROXY: "" });
  try {
    await rejects(createRazorpay({ ...options, baseUrl: `https://${address}` }).orders.get("1"), ConnectionError);
    equal(tunnels, 1);
  } finally {
    proxy.close();
  }
}
