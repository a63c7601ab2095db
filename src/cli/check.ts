import { type Command, Option } from "commander";
import { REPORT_FORMATS, type ReportFormat } from "../check/report/names.js";
import { fails, printable } from "../check/report/words.js";
import { InputError } from "../contract/input-error.js";
import { PROVIDERS, type Provider } from "../contract/providers.js";
import { progressLine } from "./progress.js";

interface Flags {
  format: ReportFormat;
  strict?: boolean;
  provider?: Provider;
  operation?: string;
  waivers?: string;
}

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("check recorded traffic against the contracts")
    .argument(
      "[paths...]",
      "files and folders of HARs, cassettes, Postman collections or other traffic; - for standard input",
    )
    .addOption(new Option("--format <format>", "how to write the report").choices(REPORT_FORMATS).default("pretty"))
    .option("--strict", "fail on warnings too")
    .addOption(new Option("--provider <slug>", "the provider behind a mock or a proxy").choices(PROVIDERS))
    .option("--operation <id>", "the operation or webhook that a bare body or the output of curl -i belongs to")
    .option("--waivers <file>", "a file of known faults to accept")
    .addHelpText("after", "\nExit status: 0 if the contracts hold, 1 for findings, 2 for unusable input.")
    .action(check);
}

async function check(paths: string[], { format, strict = false, provider, operation, waivers }: Flags): Promise<void> {
  if (paths.length === 0 && process.stdin.isTTY)
    throw new InputError("name a file or a folder to check, or pipe one in");
  // The readers and the validator load only for this command.
  const { checkFiles, formatReport, readWaivers } = await import("../check/index.js");
  const progress = progressLine(process.stderr);
  const report = await checkFiles(paths.length > 0 ? paths : ["-"], {
    provider,
    operation,
    waivers: waivers === undefined ? undefined : await readWaivers(waivers),
    onProgress: progress.show,
    onPassOver(reason) {
      progress.clear();
      console.error(`passed over ${printable(reason)}`);
    },
  }).finally(progress.clear);
  process.stdout.write(formatReport(report, { format, strict }));
  if (report.findings.some((finding) => fails(finding, strict))) process.exitCode = 1;
}
