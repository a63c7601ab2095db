import type { Finding, Report } from "../types.js";

/** Shows as escapes the characters that could move a cursor, reorder a line, or break XML. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029\uFFFE\uFFFF]/gu,
    (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
}

/** `toLocaleString` would load the locale data, which takes as long as checking hundreds of exchanges. */
function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** Where in the contract a finding lies, such as `razorpay orders.get response /amount`. */
export function subjectOf({ provider, operationId, part, pointer }: Finding): string {
  return printable([provider, operationId, part, pointer].filter(Boolean).join(" ") || "waivers");
}

/** Where in the traffic a finding was first seen. */
export function originOf({ file, entry, count, kind }: Finding): string {
  const place = [file, entry === null ? null : `entry ${entry}`].filter(Boolean).join(", ");
  const times = kind === "stale-waiver" || (file !== null && entry === null) ? "" : counted(count, "exchange");
  return printable([times, place && `${count > 1 ? "first " : ""}at ${place}`].filter(Boolean).join(", "));
}

export function sentenceOf(finding: Finding): string {
  const origin = originOf(finding);
  return `${subjectOf(finding)}: ${printable(finding.message)}${origin && ` (${origin})`}`;
}

export function summaryOf({ checked, skipped, operations, findings }: Report): string {
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const verdict =
    findings.length === 0
      ? "the contracts hold"
      : `${counted(errors, "error")}, ${counted(findings.length - errors, "warning")}`;
  const reach = operations === undefined ? "" : ` ${counted(operations, "operation")} exercised.`;
  return `${counted(checked, "exchange")} checked, ${grouped(skipped)} skipped: ${verdict}.${reach}`;
}

/** Whether a finding fails a check. */
export function fails({ severity }: Finding, strict: boolean): boolean {
  return strict || severity === "error";
}
