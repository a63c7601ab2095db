import { failuresOf, isGeneral, type KnownFailure } from "../../src/contract/failures.js";
import type { Contract, Schema } from "../../src/contract/openapi.js";
import type { FailureRow, Meaning } from "../../src/runtime/meaning.js";

const MEANINGS: Record<KnownFailure["nextStep"], Meaning> = {
  correct: "wrong",
  retry: "busy",
  "look-up": "done-before",
};

/** The catalogue as a client needs it: without its prose, with like entries in one row, and the narrower rows first. */
export function failureRows(contract: Contract): FailureRow[] {
  const rows = new Map<string, FailureRow>();
  const failures = failuresOf(contract);
  for (const failure of [...failures.filter((each) => !isGeneral(each)), ...failures.filter(isGeneral)]) {
    const { code, status, says, operations, nextStep, kind } = failure;
    const meaning = kind ?? MEANINGS[nextStep];
    const likeness = JSON.stringify([meaning, status, operations, says && code]);
    const row = rows.get(likeness) ?? { codes: code, meaning, status, operations };
    if (says) row.says = [...(row.says ?? []), says.toLowerCase()];
    else if (rows.has(likeness)) row.codes += ` ${code}`;
    rows.set(likeness, row);
  }
  return [...rows.values()];
}

/** The source of `finalValues`: for each status with `x-final-values`, the values that end a wait and what they mean. */
export function finalValuesOf(contract: Contract): string {
  const lines = Object.entries(contract.components?.schemas ?? {}).flatMap(([name, schema]) => {
    const final = schema["x-final-values"] as Record<"success" | "failure", string[]> | undefined;
    if (!final) return [];
    const failure = JSON.stringify(final.failure.map((value) => [value, firstSentenceOn(value, schema)]));
    return `  ${name}: { success: new Set(${JSON.stringify(final.success)}), failure: new Map(${failure}) },\n`;
  });
  return lines.length > 0 ? `\nexport const finalValues = {\n${lines.join("")}};\n` : "";
}

function firstSentenceOn(value: string, schema: Schema): string {
  const sentence = (schema["x-known-values"] as Record<string, string> | undefined)?.[value]?.match(/^.*?\./)?.[0];
  if (!sentence) throw new Error(`The final value ${value} needs a meaning in x-known-values`);
  return sentence;
}
