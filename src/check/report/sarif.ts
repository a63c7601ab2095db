import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { VERSION } from "../../contract/version.js";
import type { FindingKind, Report } from "../types.js";
import { fails, sentenceOf, subjectOf } from "./words.js";

const RULES: Record<FindingKind, string> = {
  "wrong-type": "A value has the wrong type.",
  "missing-field": "A required field or parameter is missing.",
  "invalid-value": "A value breaks a limit or a format.",
  "invalid-body": "A body is not the promised JSON.",
  "unknown-field": "The contract lacks a field or parameter.",
  "unknown-value": "The contract lacks an enum value.",
  "unknown-status": "The contract lacks a status.",
  "unknown-event": "The contract lacks a webhook event.",
  "unknown-operation": "The contract lacks an operation.",
  "not-judged": "A call to a provider could not be judged.",
  "stale-waiver": "A waiver covers nothing.",
};

export function sarif({ findings }: Report, strict: boolean): object {
  const rules = Object.entries(RULES).map(([id, text]) => ({ id, shortDescription: { text } }));
  const results = findings.map((finding) => ({
    ruleId: finding.kind,
    level: fails(finding, strict) ? "error" : "warning",
    // SARIF reads square brackets as a link and braces as a placeholder.
    message: {
      text: sentenceOf(finding)
        .replace(/[\\[\]]/g, "\\$&")
        .replace(/[{}]/g, "$&$&"),
    },
    occurrenceCount: finding.count,
    locations: [
      {
        physicalLocation: { artifactLocation: { uri: uriOf(finding.file ?? ".") }, region: { startLine: 1 } },
        logicalLocations: [{ fullyQualifiedName: subjectOf(finding) }],
      },
    ],
  }));
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver: { name: "commerce-contracts", version: VERSION, rules } }, results }],
  };
}

function uriOf(file: string): string {
  return isAbsolute(file) ? pathToFileURL(file).href : file.split(/[\\/]/).map(encodeURIComponent).join("/");
}
