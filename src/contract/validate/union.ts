import type { Fault } from "../fault.js";
import type { Contract, Schema } from "../openapi.js";
import { typesOf } from "../schemas.js";
import { tagsOf } from "../variants.js";
import { type Check, pointerStep, typeOf, unknownValue, wrongType } from "./faults.js";

interface Branch {
  shape: Schema;
  types: string[];
  /** The members that tell this branch from the others, as pointers. */
  tags: string[];
}

/** Gives the faults of the branch that a value was meant to be, where a plain validator lists those of every branch. */
export function unionOf(
  contract: Contract,
  shapes: Schema[],
  strict: boolean,
  validate: (shape: Schema, value: unknown) => Fault[],
): Check {
  const branches = toBranches(contract, shapes);
  const allTypes = [...new Set(branches.flatMap(({ shape, types }) => (shape.maxItems === 0 ? [] : types)))];
  return (value) => {
    const candidates = branches.filter((branch) => fitsType(branch, value));
    if (candidates.length === 0) return [wrongType("", allTypes, value)];
    let best = { score: Number.POSITIVE_INFINITY, faults: [] as Fault[], missedTags: [] as Fault[] };
    for (const { shape, tags } of candidates) {
      const faults = validate(shape, value);
      if (faults.length === 0 || candidates.length === 1) return faults;
      const missedTags = faults.filter(({ pointer }) => tags.includes(pointer));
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
  };
}

function toBranches(contract: Contract, shapes: Schema[]): Branch[] {
  const tags = shapes.map((shape) => tagsOf(contract, shape));
  // A member tells branches apart only if they do not all give it the same values.
  const tellsApart = ([name, values]: [string, unknown[]]): boolean =>
    tags.some((others) => others.some((other) => other[0] === name && String(other[1]) !== String(values)));
  return shapes.map((shape, index) => ({
    shape,
    types: typesOf(shape),
    tags: (tags[index] ?? []).filter(tellsApart).map(([name]) => pointerStep(name)),
  }));
}

function fitsType({ shape, types }: Branch, value: unknown): boolean {
  const type = typeOf(value);
  if (shape.maxItems === 0 && Array.isArray(value) && value.length > 0) return false;
  return types.length === 0 || types.includes(type) || (type === "integer" && types.includes("number"));
}

/** A fault near the top, or a field that the branch has never heard of, speaks most against a branch. */
function weigh(fault: Fault): number {
  return (fault.kind === "unknown-field" ? 1.5 : 1) * 4 ** -fault.pointer.split("/").length;
}
