import { isRecord } from "../../src/runtime/json.js";
import { type Place, placesOf, whilePlanted } from "./mutations.js";
import { type Sample, succeededIn } from "./traffic.js";

/** With fewer samples of an operation, a field could be in all of them by chance. */
const LEAST_SAMPLES = 3;

/** A field that each sample of an operation has. */
export interface Removal {
  operationId: string;
  /** Its JSON pointer, with `*` for each item of a list. */
  field: string;
  /** Whether each sample gave a finding once it lacked the field. */
  caught: boolean;
}

/** Removes, in turn, each field that all samples of an operation have, at any depth. */
export function removeSteadyFields(samples: Sample[]): Removal[] {
  const operationIds = new Set(samples.flatMap((sample) => succeededIn(sample)?.id ?? []));
  return [...operationIds].flatMap((operationId) => {
    const own = samples.filter((sample) => succeededIn(sample)?.id === operationId);
    if (own.length < LEAST_SAMPLES) return [];
    const fields = own.map(({ body }) => steadyFieldsOf(body));
    return [...(fields[0]?.keys() ?? [])]
      .filter((field) => fields.every((each) => each.has(field)))
      .map((field) => ({
        operationId,
        field,
        caught: own.every((sample, index) => reportsAbsence(sample, fields[index]?.get(field) as Place)),
      }));
  });
}

/** The first place of each field of a body, but for fields that only some items of a list have. */
function steadyFieldsOf(body: unknown): Map<string, Place> {
  const fieldAt = (pointer: string): string => pointer.replace(/\/\d+(?=\/|$)/g, "/*");
  const places = [...placesOf(body)];
  const objectsAt = (field: string): unknown[] =>
    places.filter(({ pointer }) => fieldAt(pointer) === field).map(({ parent, key }) => parent[key]);
  const steady = new Map<string, Place>();
  for (const place of places) {
    const field = fieldAt(place.pointer);
    if (Array.isArray(place.parent) || steady.has(field)) continue;
    const siblings = objectsAt(field.slice(0, field.lastIndexOf("/")));
    if (siblings.every((each) => isRecord(each) && place.key in each)) steady.set(field, place);
  }
  return steady;
}

function reportsAbsence(sample: Sample, place: Place): boolean {
  const faults = whilePlanted(place, undefined, sample.judge)?.occurrences ?? [];
  return faults.some(
    ({ kind, part, pointer }) => kind === "missing-field" && part === "response" && pointer === place.pointer,
  );
}
