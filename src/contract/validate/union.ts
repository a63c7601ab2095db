import type { Fault } from "../fault.js";
import type { Schema } from "../openapi.js";
import { typesOf } from "../schemas.js";
import { pointerStep, typeOf, unknownValue, wrongType } from "./faults.js";

export interface Branch {
  shape: Schema;
  /** The members that tell this branch from the others. */
  tags: string[];
  validate: (value: unknown) => Fault[];
}

/** The faults of the branch that a value was meant to be, where a plain validator lists those of every branch. */
export function validateUnion(branches: Branch[], value: unknown, strict: boolean): Fault[] {
  const candidates = branches.filter(({ shape }) => fitsType(shape, value));
  if (candidates.length === 0) {
    const shapes = branches.map(({ shape }) => shape).filter((shape) => shape.maxItems !== 0);
    return [wrongType("", [...new Set(shapes.flatMap(typesOf))], value)];
  }
  let best = { score: Number.POSITIVE_INFINITY, faults: [] as Fault[], missedTags: [] as Fault[] };
  for (const { tags, validate } of candidates) {
    const faults = validate(value);
    if (faults.length === 0 || candidates.length === 1) return faults;
    const missedTags = faults.filter((fault) => tags.some((tag) => fault.pointer === pointerStep(tag)));
    const score = missedTags.length * 1e6 + faults.reduce((sum, fault) => sum + weigh(fault), 0);
    if (score < best.score) best = { score, faults, missedTags };
  }
  if (best.missedTags.length === 0) return best.faults;
  // With no branch for the tag, the other faults would be those of a guess.
  return best.missedTags.map((fault) =>
    fault.kind === "invalid-value"
      ? unknownValue(fault.pointer, (value as Record<string, unknown>)[fault.pointer.slice(1)], !strict)
      : fault,
  );
}

function fitsType(shape: Schema, value: unknown): boolean {
  const types = typesOf(shape);
  const type = typeOf(value);
  if (shape.maxItems === 0 && Array.isArray(value) && value.length > 0) return false;
  return types.length === 0 || types.includes(type) || (type === "integer" && types.includes("number"));
}

/** A fault near the top, or a field that the branch has never heard of, speaks most against a branch. */
function weigh(fault: Fault): number {
  return (fault.kind === "unknown-field" ? 1.5 : 1) * 4 ** -fault.pointer.split("/").length;
}
