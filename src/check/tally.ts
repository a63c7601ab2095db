import type { Endpoint } from "../contract/endpoints.js";
import type { Verdict } from "./judge/judge.js";
import type { Finding, Occurrence, Report, Waiver } from "./types.js";
import { covers, staleFinding } from "./waivers.js";

export interface Origin {
  file: string | null;
  entry: number | null;
}

/** Past this many findings, further faults are grouped by their kind alone. */
const MAX_FINDINGS = 10_000;

/** Adds verdicts up into a report: waives what is waived, and groups the rest into one finding for each fault. */
export class Tally {
  #checked = 0;
  #skipped = 0;
  readonly #exercised = new Set<Endpoint>();
  readonly #findings = new Map<string, Finding>();
  readonly #waivers: Waiver[];
  readonly #used = new Set<Waiver>();

  constructor(waivers: Waiver[] = []) {
    this.#waivers = waivers;
  }

  /** Counts an exchange, and gives the findings that are new. An exchange with no verdict belongs to no provider. */
  add(verdict: Verdict | undefined, origin: Origin): Finding[] {
    if (verdict?.checked) this.#checked++;
    else this.#skipped++;
    if (verdict?.exercised) this.#exercised.add(verdict.exercised);
    return verdict?.occurrences.length ? this.note(verdict.occurrences, origin) : [];
  }

  /** Takes faults without counting an exchange, and gives the findings that are new. */
  note(occurrences: Occurrence[], origin: Origin): Finding[] {
    const added: Finding[] = [];
    const seen = new Set<string>();
    for (const each of occurrences) {
      const waivers = this.#waivers.filter((waiver) => covers(waiver, each, origin));
      for (const waiver of waivers) this.#used.add(waiver);
      const hasRoom =
        this.#findings.size < MAX_FINDINGS || each.kind === "not-judged" || this.#findings.has(keyOf(each, origin));
      const occurrence = hasRoom
        ? each
        : { ...each, pointer: "", message: "there are more of these than can be listed" };
      const key = keyOf(occurrence, origin);
      if (waivers.length > 0 || seen.has(key)) continue;
      seen.add(key);
      const finding = this.#findings.get(key) ?? toFinding(occurrence, origin);
      this.#findings.set(key, finding);
      if (++finding.count === 1) added.push(finding);
    }
    return added;
  }

  /** Errors come first. A waiver is stale only if the whole of the traffic has been seen. */
  report({ complete }: { complete: boolean }): Report {
    const stale = complete ? this.#waivers.filter((waiver) => !this.#used.has(waiver)) : [];
    const findings = [...this.#findings.values()].map((finding) => ({ ...finding }));
    findings.sort((a, b) => a.severity.localeCompare(b.severity));
    const report = {
      checked: this.#checked,
      skipped: this.#skipped,
      findings: [...findings, ...stale.map(staleFinding)],
    };
    // Users' tests compare a whole report with `{ checked, skipped, findings }`, so this member is not enumerable.
    return Object.defineProperty(report, "operations", { value: this.#exercised.size });
  }
}

/** The same fault in each item of a list is one fault. What was not judged is told for each file, where it is mended. */
function keyOf(
  { provider, operationId, part, severity, kind, pointer, message }: Occurrence,
  { file }: Origin,
): string {
  const place = kind === "not-judged" ? file : pointer.replace(/\/\d+(?=\/|$)/g, "/*");
  return `${provider} ${operationId} ${part} ${severity} ${kind} ${place} ${message}`;
}

function toFinding(occurrence: Occurrence, origin: Origin): Finding {
  const { severity, kind, operationId, pointer, message, provider, part } = occurrence;
  return { severity, kind, operationId, pointer, message, count: 0, ...origin, provider, part };
}
