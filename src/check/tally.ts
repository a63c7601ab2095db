import type { Verdict } from "./judge/judge.js";
import type { Finding, Occurrence, Report, Waiver } from "./types.js";
import { covers, staleFinding } from "./waivers.js";

export interface Origin {
  file: string | null;
  entry: number | null;
}

/** Adds verdicts up into a report: waives what is waived, and groups the rest into one finding for each fault. */
export class Tally {
  #checked = 0;
  #skipped = 0;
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
    if (!verdict?.occurrences.length) return [];
    const added: Finding[] = [];
    const seen = new Set<string>();
    for (const occurrence of verdict.occurrences) {
      const waivers = this.#waivers.filter((waiver) => covers(waiver, occurrence, origin));
      for (const waiver of waivers) this.#used.add(waiver);
      const key = keyOf(occurrence);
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
    return { checked: this.#checked, skipped: this.#skipped, findings: [...findings, ...stale.map(staleFinding)] };
  }
}

/** The same fault in each item of a list is one fault. */
function keyOf({ provider, operationId, part, kind, pointer, message }: Occurrence): string {
  return `${provider} ${operationId} ${part} ${kind} ${pointer.replace(/\/\d+(?=\/|$)/g, "/*")} ${message}`;
}

function toFinding(occurrence: Occurrence, origin: Origin): Finding {
  const { severity, kind, operationId, pointer, message, provider, part } = occurrence;
  return { severity, kind, operationId, pointer, message, count: 0, ...origin, provider, part };
}
