import { Argument, type Command, InvalidArgumentError } from "commander";
import { InputError } from "../contract/input-error.js";
import { PROVIDERS, type Provider } from "../contract/providers.js";
import { startMocks } from "../mock/start.js";

export function addMock(program: Command): void {
  program
    .command("mock")
    .description("serve mocks of the providers on loopback, with Prism")
    .addArgument(new Argument("[slugs...]", "the providers to mock; all of them if none is named").choices(PROVIDERS))
    .option("--port <number>", "the first mock's port; the others follow it, and 0 picks free ones", parsePort, 4010)
    .action(mock);
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_536 - PROVIDERS.length) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 0 to ${65_536 - PROVIDERS.length}.`);
}

async function mock(slugs: Provider[], { port }: { port: number }): Promise<void> {
  const interrupted = new Promise<void>((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => resolve());
  });
  const mocks = await startMocks(slugs.length > 0 ? [...new Set(slugs)] : PROVIDERS, port, () =>
    // Scripts read the URLs from the first lines of standard output.
    console.error("Starting Prism, which takes a few seconds…"),
  );
  for (const [provider, url] of mocks.urls) console.log(`${provider.padEnd(16)} ${url}`);
  console.log("Pass one as baseUrl, with any credentials. Ctrl+C stops the mocks.");
  console.log("They answer with fixed examples. For state and webhooks, use `commerce-contracts emulate`.");
  const crash = await Promise.race([interrupted, mocks.crashed]);
  await mocks.stop();
  if (crash) throw new InputError(crash);
}
