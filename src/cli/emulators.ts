import { readFile } from "node:fs/promises";
import { InputError, nameFile } from "../contract/input-error.js";
import type { Provider } from "../contract/providers.js";
import type { Delivery, Emulator, EmulatorOptions, EmulatorServer, LoggedCall } from "../emulator/core/types.js";

export interface EmulateFlags {
  port: number;
  host: string;
  seed?: number;
  now?: string;
  webhookUrl?: string;
  webhookSecret?: string;
  publicKey?: string;
}

/** An emulator, and what a caller has to know to use it. */
type Made = { emulator: Emulator; facts: Record<string, string> };

const MAKERS: Record<Provider, (options: EmulatorOptions, flags: EmulateFlags) => Promise<Made>> = {
  async razorpay(options, { webhookSecret: secret }) {
    const { createRazorpayEmulator } = await import("../emulator/razorpay/index.js");
    const emulator = createRazorpayEmulator({ ...options, webhook: options.webhook && { ...options.webhook, secret } });
    const { keyId, keySecret } = emulator.clientOptions;
    // A secret that the user gave is theirs, and stays out of the log.
    const signing = options.webhook && { "webhook secret": secret ? "as given" : emulator.webhookSecret };
    return { emulator, facts: { "key id": keyId, "key secret": keySecret, ...signing } };
  },
  async "adobe-vipm"(options) {
    const { createAdobeVipmEmulator } = await import("../emulator/adobe-vipm/index.js");
    const emulator = createAdobeVipmEmulator(options);
    const { clientId, clientSecret } = emulator.clientOptions;
    return { emulator, facts: { "client id": clientId, "client secret": clientSecret, ...emulator.sample } };
  },
  async "revenue-monster"(options, { publicKey: file }) {
    const { createRevenueMonsterEmulator } = await import("../emulator/revenue-monster/index.js");
    const publicKey =
      file !== undefined && (await readFile(file).catch((error) => Promise.reject(nameFile(file, error))));
    const emulator = createRevenueMonsterEmulator({ ...options, publicKey });
    const { clientId, clientSecret } = emulator.clientOptions;
    const facts = {
      "client id": clientId,
      "client secret": clientSecret,
      ...emulator.sample,
      signatures: publicKey
        ? "checked with your public key"
        : "not checked, so any private key works; --public-key checks them",
      "server key": "serverPublicKey in GET /_emulator/sample",
    };
    return { emulator, facts };
  },
};

/** Starts an emulator for each provider, says where they are, and gives a function that stops them. */
export async function startEmulators(
  providers: readonly Provider[],
  flags: EmulateFlags,
): Promise<() => Promise<unknown>> {
  const { port, host } = flags;
  const servers: EmulatorServer[] = [];
  const stop = (): Promise<unknown> => Promise.all(servers.map((server) => server.close()));
  const [addresses, details]: [string[], string[]] = [[], []];
  try {
    if (flags.webhookSecret !== undefined && flags.webhookUrl === undefined) {
      throw new InputError("--webhook-secret needs --webhook-url");
    }
    for (const [index, provider] of providers.entries()) {
      const { emulator, facts } = await MAKERS[provider](optionsFor(provider, flags), flags);
      const server = await emulator.listen({ port: port && port + index, host });
      servers.push(server);
      addresses.push(`${provider.padEnd(16)} ${server.url}`);
      const rows = Object.entries({ ...facts, inspector: `${server.url}/_emulator/` });
      details.push(`\n${provider}`, ...rows.map(([name, value]) => `  ${name.padEnd(14)} ${value}`));
    }
  } catch (error) {
    await stop();
    // The emulators give a TypeError for an option that they cannot use.
    throw error instanceof TypeError ? new InputError(inFlagTerms(error.message)) : error;
  }
  console.log([...addresses, ...details, "\nPass a URL as baseUrl. State is in memory. Ctrl+C stops.\n"].join("\n"));
  return stop;
}

function optionsFor(provider: Provider, { seed, now, webhookUrl: url }: EmulateFlags): EmulatorOptions {
  return {
    seed,
    now,
    webhook: url === undefined ? undefined : { url },
    onCall: (call) => log(`${provider} ${callLine(call)}`),
    onDelivery: (delivery) => log(`${provider} ${deliveryLine(delivery)}`),
  };
}

/** A call's reply goes out first, so that it does not wait for a terminal. */
function log(line: string): void {
  setImmediate(() => process.stdout.write(`${line}\n`));
}

function callLine({ method, path, operationId, status }: LoggedCall): string {
  return `${status ?? "no reply"} ${method} ${path}${operationId ? ` (${operationId})` : ""}`;
}

function deliveryLine({ event, id, url, attempt, status, error }: Delivery): string {
  return `webhook ${event} ${id} to ${url}, attempt ${attempt}: ${status ?? error}`;
}

const FLAGS: Record<string, string> = {
  now: "--now",
  host: "--host",
  "webhook.url": "--webhook-url",
  "webhook.secret": "--webhook-secret",
  publicKey: "--public-key",
};

/** An option's error starts with the option's name. */
function inFlagTerms(message: string): string {
  return message.replace(/^\S+/, (name) => FLAGS[name] ?? name).replace("a Date or ", "");
}
