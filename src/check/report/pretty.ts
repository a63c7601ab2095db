import type { Report } from "../types.js";
import { originOf, printable, subjectOf, summaryOf } from "./words.js";

export function pretty(report: Report): string {
  const blocks = report.findings.map((finding) => {
    const details = [`${finding.kind}: ${printable(finding.message)}`, originOf(finding)].filter(Boolean);
    return [`${finding.severity.padEnd(8)}${subjectOf(finding)}`, ...details.map((line) => `        ${line}`)].join(
      "\n",
    );
  });
  return [...blocks, summaryOf(report)].join("\n\n");
}
