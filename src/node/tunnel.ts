import type { AgentOptions, ClientRequest } from "node:http";
import type { Socket } from "node:net";
import type { PeerCertificate } from "node:tls";
import { https, tls } from "./builtins.js";
import { hostnameOf, type ProxyServer } from "./proxy.js";
import type { Route } from "./routes.js";

/** Reaches an https origin through a proxy's CONNECT, so that the proxy sees none of the request. */
export async function tunnelled(proxy: ProxyServer, settings: AgentOptions): Promise<Route> {
  const { HttpsProxyAgent } = await import("https-proxy-agent");
  type ConnectOptions = Parameters<InstanceType<typeof HttpsProxyAgent>["connect"]>[1] & { giveUp?: AbortSignal };

  class TunnelAgent extends HttpsProxyAgent<string> {
    override connect(request: ClientRequest, options: ConnectOptions): Promise<Socket> {
      // The library would otherwise wait for ever on a proxy that never answers, and keep the process alive.
      Object.assign(this.connectOpts, { signal: options.giveUp });
      // It hands TLS no host, so an IP address would be checked against the proxy's name.
      const checkServerIdentity = (_: string, certificate: PeerCertificate): Error | undefined =>
        tls().checkServerIdentity(options.host ?? "", certificate);
      return super.connect(request, { checkServerIdentity, ...options } as ConnectOptions);
    }
  }
  // The password goes in as a header, since the library prints its URL when DEBUG is set.
  const agent = new TunnelAgent(proxy.url, { ...settings, headers: proxy.headers });
  // Unless it is told the protocol, here and in each request, it guesses from the stack trace.
  agent.protocol = "https:";

  return (url, method, headers) => {
    const waiting = new AbortController();
    const { port, pathname, search } = url;
    const target = { protocol: agent.protocol, hostname: hostnameOf(url), port: port || 443, path: pathname + search };
    // The library applies an agent's TLS settings to the proxy alone, so each request carries them too.
    const options = { ...settings, ...target, method, headers, agent, giveUp: waiting.signal };
    const request = https().request(options);
    let isWaiting = true;
    // It would replay the proxy's refusal as if the provider had sent it.
    request.on("proxyConnect", ({ statusCode }: { statusCode: number }) => {
      isWaiting = false;
      if (statusCode === 200) return;
      const hint = statusCode === 407 ? ": check the user name and password in its URL" : "";
      request.destroy(new Error(`the proxy at ${proxy.url.host} refused the tunnel with status ${statusCode}${hint}`));
    });
    // Once the tunnel stands, its socket can pass to another request.
    return { request, stop: () => isWaiting && waiting.abort() };
  };
}
