import type { Agent, AgentOptions, ClientRequest } from "node:http";
import { http, https } from "./builtins.js";
import { hostnameOf, type ProxyServer, proxyFor } from "./proxy.js";
import { tunnelled } from "./tunnel.js";

/** A request that has been started, with none of it sent yet. */
export interface Opened {
  request: ClientRequest;
  /** Ends a wait that destroying the request would not. */
  stop?(): void;
}

/** How requests reach one origin. */
export type Route = (url: URL, method: string, headers: Record<string, string>) => Opened;

/** Finds the route to each origin when it is first called, and keeps it with its connections. */
export class Routes {
  readonly #agent: Agent | undefined;
  readonly #routes = new Map<string, Promise<Route>>();
  readonly #secrets: string[] = [];

  constructor(agent: Agent | undefined) {
    this.#agent = agent;
  }

  to(url: URL): Promise<Route> {
    const { origin } = url;
    const route = this.#routes.get(origin) ?? this.#find(url);
    this.#routes.set(origin, route);
    return route;
  }

  /** The passwords of the proxies in use. */
  secrets(): string[] {
    return this.#secrets;
  }

  async #find(url: URL): Promise<Route> {
    const agent = this.#agent;
    // An agent with a `connect` of its own is a proxy agent, and knows its way.
    const proxy = agent && "connect" in agent ? undefined : proxyFor(url, process.env);
    if (!proxy) return direct(url, agent);
    this.#secrets.push(...proxy.secrets);
    const settings = { ...(agent as { options?: AgentOptions } | undefined)?.options, keepAlive: true };
    return url.protocol === "https:" ? tunnelled(proxy, settings) : forwarded(proxy, settings);
  }
}

function direct(origin: URL, ownAgent: Agent | undefined): Route {
  const client = origin.protocol === "https:" ? https() : http();
  const agent = ownAgent ?? new client.Agent({ keepAlive: true });
  const { protocol, port } = origin;
  const hostname = hostnameOf(origin);
  return ({ pathname, search }, method, headers) => ({
    request: client.request({ protocol, hostname, port, path: pathname + search, method, headers, agent }),
  });
}

/** A proxy takes a plain HTTP request itself, with the whole URL in place of the path. */
function forwarded(proxy: ProxyServer, settings: AgentOptions): Route {
  const client = proxy.url.protocol === "https:" ? https() : http();
  const agent = new client.Agent(settings);
  const [hostname, port] = [hostnameOf(proxy.url), proxy.url.port];
  return ({ href, host }, method, headers) => {
    const request = client.request({
      hostname,
      port,
      path: href,
      method,
      headers: { ...headers, ...proxy.headers },
      agent,
    });
    // Set any sooner, this would be the name that the certificate of an https proxy is checked against.
    return { request: request.setHeader("host", host) };
  };
}
