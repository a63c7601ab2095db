import type { Report } from "../types.js";
import { fails, printable, sentenceOf, summaryOf } from "./words.js";

/** GitHub Actions workflow commands, which show as annotations. */
export function github(report: Report, strict: boolean): string {
  const commands = report.findings.map((finding) => {
    const file = finding.file === null ? "" : `file=${percentEncode(printable(finding.file), /[%:,]/g)},`;
    return `::${fails(finding, strict) ? "error" : "warning"} ${file}title=${finding.kind}::${percentEncode(sentenceOf(finding), /%/g)}`;
  });
  return [...commands, summaryOf(report)].join("\n");
}

function percentEncode(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
