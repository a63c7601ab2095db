import { net } from "./builtins.js";

type Env = Record<string, string | undefined>;

export interface ProxyServer {
  /** Its address, without credentials. */
  url: URL;
  /** The header that carries its credentials, if it has any. */
  headers: Record<string, string>;
  secrets: string[];
}

const LOOPBACK = /^(localhost|127\.\d+\.\d+\.\d+|::1)$/;

/** The proxy that the environment names for a URL. No error repeats its value, which can hold a password. */
export function proxyFor(target: URL, env: Env): ProxyServer | undefined {
  const scheme = target.protocol.slice(0, -1);
  const names = [`${scheme}_proxy`, "all_proxy"].flatMap((each) => [each, each.toUpperCase()]);
  const name = names.find((each) => env[each]);
  const exemptions = (env.no_proxy || env.NO_PROXY || "").toLowerCase().split(/[\s,]+/);
  if (!name || exemptions.some((entry) => isExempt(target, entry))) return undefined;

  const value = String(env[name]).trim();
  const text = value.includes("://") ? value : `http://${value}`;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // A "/", "?" or "#" in a password ends the host early, and part of the password is then taken for the address.
  if (!url || /@/.test(url.pathname + url.search + url.hash))
    throw new TypeError(`${name} is not a URL. Percent-encode any special character in its password`);
  if (!/^https?:$/.test(url.protocol))
    throw new TypeError(`${name} must be an http or https URL. For another kind of proxy, give nodeTransport an agent`);
  if (!url.username && !url.password) return { url, headers: {}, secrets: [] };

  const password = decode(url.password);
  const credentials = Buffer.from(`${decode(url.username)}:${password}`).toString("base64");
  const headers = { "proxy-authorization": `Basic ${credentials}` };
  return { url: new URL(url.origin), headers, secrets: [password, credentials] };
}

/** A URL's host as a socket wants it: an IPv6 address has no brackets. */
export function hostnameOf({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, "");
}

/** Whether an entry of NO_PROXY covers a URL: `*`, a host, a `.suffix`, either with a port, or a range of addresses. */
function isExempt(target: URL, entry: string): boolean {
  const hostname = hostnameOf(target);
  if (entry === "*") return true;
  if (entry.includes("/")) return isInRange(hostname, entry);
  const [, bracketed, plain, port] = /^(?:\[(.*)\]|([^:]*))(?::(\d+))?$/.exec(entry) ?? [];
  const host = (bracketed ?? plain ?? entry).replace(/^\*/, "");
  if (port && port !== (target.port || (target.protocol === "https:" ? "443" : "80"))) return false;
  if (host.startsWith(".")) return hostname.endsWith(host);
  return host === hostname || (LOOPBACK.test(host) && LOOPBACK.test(hostname));
}

function isInRange(hostname: string, range: string): boolean {
  const { BlockList, isIP } = net();
  const [, address = "", bits = ""] = /^(.*)\/(\d+)$/.exec(range) ?? [];
  const version = isIP(hostname);
  if (version === 0 || isIP(address) !== version || Number(bits) > (version === 4 ? 32 : 128)) return false;
  const family = version === 4 ? "ipv4" : "ipv6";
  const list = new BlockList();
  list.addSubnet(address, Number(bits), family);
  return list.check(hostname, family);
}

/** A bare "%" stands for itself. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
