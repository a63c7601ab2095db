import { Argument, type Command, InvalidArgumentError } from "commander";
import { counted } from "../check/report/words.js";
import { PROVIDERS, type Provider } from "../contract/providers.js";

interface Flags {
  out: string;
  baseUrl?: string;
  param?: Record<string, string>;
}

export function addRecord(program: Command): void {
  program
    .command("record")
    .description("read from a provider's sandbox, with credentials from the environment, and write a HAR")
    .addArgument(new Argument("<slug>", "the provider").choices(PROVIDERS))
    .requiredOption("--out <file>", "the HAR file to write")
    .option("--base-url <url>", "a mock or a proxy to read in place of the sandbox")
    .option("--param <name=value>", "an id or a required filter that no list gives; can be repeated", collect)
    .action(record);
}

function collect(text: string, params: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!name || !value) throw new InvalidArgumentError("It must have the form name=value.");
  return { ...params, [name]: value };
}

async function record(provider: Provider, { out, baseUrl, param = {} }: Flags): Promise<void> {
  // The clients load only for this command.
  const { recordSandbox } = await import("../record/record.js");
  const { exchanges, refused, failed, unreached } = await recordSandbox(provider, {
    out,
    baseUrl,
    params: param,
    env: process.env,
  });
  console.log(`Wrote ${counted(exchanges, "exchange")}, with ${counted(refused, "refusal")} among them.`);
  if (failed > 0) console.log(`${counted(failed, "read")} met a 5xx, a 429 or no reply, and exercised nothing.`);
  if (unreached.length > 0)
    console.log(`Not called, for want of an id or a filter that --param can give: ${unreached.join(", ")}`);
}
