import type { Agent } from "node:http";
import type { Transport } from "../runtime/transport.js";
import { NodeExchange } from "./exchange.js";
import { Routes } from "./routes.js";

export interface NodeTransportOptions {
  /**
   * Your own agent, for a private certificate authority or a limit on sockets. The default keeps connections alive.
   * Behind a proxy from the environment, a tunnel takes over the agent's settings.
   */
  agent?: Agent;
}

/**
 * Makes a transport that sends with `node:http`, for a client's `transport` option. It costs less CPU than `fetch`,
 * and honours `HTTPS_PROXY` and `NO_PROXY`. Clients that share one share its connections.
 */
export function nodeTransport(options: NodeTransportOptions = {}): Transport {
  const { agent } = options;
  if ("addRequest" in options || (agent !== undefined && !("addRequest" in Object(agent))))
    throw new TypeError("nodeTransport takes { agent }, where agent is an Agent of node:http or node:https");
  const routes = new Routes(agent);
  return {
    start: (request) => new NodeExchange(routes, request),
    get secrets() {
      return routes.secrets();
    },
  };
}
