import { InvalidArgumentError } from "commander";
import { PROVIDERS } from "../contract/providers.js";

/** The port of the first of a command's servers, which leaves room for one more for each other provider. */
export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_536 - PROVIDERS.length) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 0 to ${65_536 - PROVIDERS.length}.`);
}

export function untilInterrupted(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => resolve());
  });
}
