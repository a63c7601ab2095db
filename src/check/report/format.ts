import { escapeInJson } from "../../runtime/json.js";
import type { Report } from "../types.js";
import { github } from "./github.js";
import { junit } from "./junit.js";
import { REPORT_FORMATS, type ReportFormat } from "./names.js";
import { pretty } from "./pretty.js";
import { sarif } from "./sarif.js";

const WRITERS: Record<ReportFormat, (report: Report, strict: boolean) => string> = {
  pretty,
  json: (report) => toJson(report),
  junit,
  sarif: (report, strict) => toJson(sarif(report, strict)),
  github,
};

/** Writes a report as the command would. With `strict`, the formats for CI show warnings as failures. */
export function formatReport(report: Report, options: { format?: ReportFormat; strict?: boolean } = {}): string {
  const { format = "pretty", strict = false } = options;
  if (!REPORT_FORMATS.includes(format)) throw new TypeError(`format must be one of ${REPORT_FORMATS.join(", ")}`);
  return `${WRITERS[format](report, strict)}\n`;
}

/** JSON leaves some control characters as they are, and a terminal would obey them. */
function toJson(value: unknown): string {
  return escapeInJson(JSON.stringify(value, null, 2), /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g);
}
