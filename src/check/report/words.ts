import type { Finding, Report } from "../types.js";

/** Shows as escapes the characters that could move a cursor, reorder a line, or break XML. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029\uFFFE\uFFFF]/gu,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Where in the contract a finding lies, such as `razorpay orders.get response /amount`. */
export function subjectOf({ provider, operationId, part, pointer }: Finding): string {
  return printable([provider, operationId, part, pointer].filter(Boolean).join(" ") || "waivers");
}

/** Where in the traffic a finding was first seen. */
export function originOf({ file, entry, count, kind }: Finding): string {
  const place = [file, entry === null ? null : `entry ${entry}`].filter(Boolean).join(", ");
  const times = kind === "stale-waiver" ? "" : counted(count, "exchange");
  return printable([times, place && `${count > 1 ? "first " : ""}at ${place}`].filter(Boolean).join(", "));
}

export function sentenceOf(finding: Finding): string {
  const origin = originOf(finding);
  return `${subjectOf(finding)}: ${printable(finding.message)}${origin && ` (${origin})`}`;
}

export function summaryOf({ checked, skipped, findings }: Report): string {
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const verdict =
    findings.length === 0
      ? "the contracts hold"
      : `${counted(errors, "error")}, ${counted(findings.length - errors, "warning")}`;
  return `${counted(checked, "exchange")} checked, ${skipped.toLocaleString("en-US")} skipped: ${verdict}.`;
}

/** Whether a finding fails a check. */
export function fails({ severity }: Finding, strict: boolean): boolean {
  return strict || severity === "error";
}
