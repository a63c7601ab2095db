import { Argument, type Command, InvalidArgumentError } from "commander";
import { PROVIDERS, type Provider } from "../contract/providers.js";
import type { EmulateFlags } from "./emulators.js";
import { parsePort, untilInterrupted } from "./serving.js";

export function addEmulate(program: Command): void {
  program
    .command("emulate")
    .description("serve emulators of the providers, which keep state and send webhooks")
    .addArgument(
      new Argument("[slugs...]", "the providers to emulate; all of them if none is named").choices(PROVIDERS),
    )
    .option(
      "--port <number>",
      "the first emulator's port; the others follow it, and 0 picks free ones",
      parsePort,
      4100,
    )
    .option("--host <address>", "the address to bind; whoever can reach it can use the controls", "127.0.0.1")
    .option("--seed <number>", "makes the same calls give the same ids", parseSeed)
    .option("--now <date>", "an ISO time at which the clock stands still until it is advanced")
    .option("--webhook-url <url>", "where to send webhooks")
    .option("--webhook-secret <secret>", "the secret that signs Razorpay's webhooks")
    .option("--public-key <file>", "your Revenue Monster public key in PEM; without it no signature is checked")
    .action(emulate);
}

function parseSeed(text: string): number {
  if (/^-?\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number.");
}

async function emulate(slugs: Provider[], flags: EmulateFlags): Promise<void> {
  const interrupted = untilInterrupted();
  // The emulators load only for this command.
  const { startEmulators } = await import("./emulators.js");
  const stop = await startEmulators(slugs.length > 0 ? [...new Set(slugs)] : PROVIDERS, flags);
  await interrupted;
  await stop();
}
