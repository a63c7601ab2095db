import { Argument, type Command } from "commander";
import { InputError } from "../contract/input-error.js";
import { PROVIDERS, type Provider } from "../contract/providers.js";
import { parsePort, untilInterrupted } from "./serving.js";

export function addMock(program: Command): void {
  program
    .command("mock")
    .description("serve mocks of the providers on loopback, with Prism")
    .addArgument(new Argument("[slugs...]", "the providers to mock; all of them if none is named").choices(PROVIDERS))
    .option("--port <number>", "the first mock's port; the others follow it, and 0 picks free ones", parsePort, 4010)
    .action(mock);
}

async function mock(slugs: Provider[], { port }: { port: number }): Promise<void> {
  const interrupted = untilInterrupted();
  const { startMocks } = await import("../mock/start.js");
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
