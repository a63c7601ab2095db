import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { InputError } from "./input-error.js";

/** Starts a server that stands in for a provider, and gives its URL. */
export async function listen(server: Server, port: number, host = "127.0.0.1"): Promise<string> {
  await once(server.listen(port, host), "listening").catch(({ code }: NodeJS.ErrnoException) => {
    if (code === "EADDRINUSE") throw new InputError(`port ${port} is in use. Choose another with --port`);
    if (code === "EACCES") throw new InputError(`port ${port} cannot be used (${code}). Choose another with --port`);
    throw new InputError(`${host} is not an address that this machine can listen on (${code})`);
  });
  return `http://${host.includes(":") ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
}
