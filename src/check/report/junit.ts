import type { Report } from "../types.js";
import { fails, printable, sentenceOf, subjectOf, summaryOf } from "./words.js";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };

function xml(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? "");
}

/** One test case for each finding, and one for the run. A warning that does not fail the check is a skipped case. */
export function junit(report: Report, strict: boolean): string {
  const { findings } = report;
  const cases = findings.map((finding) => {
    const element = fails(finding, strict) ? `failure type="${finding.kind}"` : "skipped";
    return [
      `    <testcase classname="${xml(finding.provider ?? "waivers")}" name="${xml(`${subjectOf(finding)}: ${finding.kind}`)}">`,
      `      <${element} message="${xml(finding.message)}">${xml(sentenceOf(finding))}</${element.split(" ")[0]}>`,
      "    </testcase>",
    ].join("\n");
  });
  const failures = findings.filter((finding) => fails(finding, strict)).length;
  const counts = `name="commerce-contracts" tests="${findings.length + 1}" failures="${failures}" errors="0"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts}>`,
    `  <testsuite ${counts} skipped="${findings.length - failures}">`,
    `    <testcase classname="commerce-contracts" name="traffic was read"><system-out>${xml(summaryOf(report))}</system-out></testcase>`,
    ...cases,
    "  </testsuite>",
    "</testsuites>",
  ].join("\n");
}
