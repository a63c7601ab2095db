import type { ErrorObject } from "ajv";
import type { Fault, Severity } from "../fault.js";
import type { Schema } from "../openapi.js";
import { hideKey } from "../personal.js";
import { OPEN_ENUM } from "./close.js";

/** Finds a value's faults, with pointers that start at that value. */
export type Check = (value: unknown) => Fault[];

/** What a recorder leaves in place of a secret. */
const STRIPPED = /^(\[?(REDACTED|FILTERED)\]?|<[A-Z_ ]+>)$/;

export const NOT_JSON: Fault = {
  severity: "error",
  kind: "invalid-body",
  pointer: "",
  message: "the body is not valid JSON",
};

/** The JSON Schema type of a value. */
export function typeOf(value: unknown): string {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  return Number.isInteger(value) ? "integer" : typeof value;
}

export function pointerStep(key: string): string {
  return `/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`;
}

export function wrongType(pointer: string, expected: string[], value: unknown): Fault {
  const actual = typeOf(value) === "number" ? "a fraction" : typeOf(value);
  return {
    severity: "error",
    kind: "wrong-type",
    pointer,
    message: `expected ${expected.join(" or ")}, got ${actual}`,
    rule: { keyword: "type", limit: expected },
  };
}

export function stray(severity: Severity): Fault {
  return { severity, kind: "unknown-field", pointer: "", message: "the contract has no such field" };
}

/** A new enum value is the one kind of value that a finding shows, unless it looks personal. */
export function quoteValue(value: unknown): string {
  const text = typeof value === "object" ? typeOf(value) : String(JSON.stringify(value));
  return hideKey(text.length > 66 ? `${text.slice(0, 65)}…` : text);
}

export function unknownValue(pointer: string, value: unknown, open: boolean): Fault {
  const message = `${quoteValue(value)} is not ${open ? "a known" : "an allowed"} value`;
  return { severity: open ? "warning" : "error", kind: "unknown-value", pointer, message };
}

/** Turns Ajv's errors in one piece into one fault for each place. */
export function toFaults(errors: ErrorObject[], strict: boolean): Fault[] {
  const byPointer = new Map<string, Fault>();
  for (const fault of errors.flatMap((error) => translate(error, strict))) {
    // A value of the wrong type also fails its enum and its format, but has one fault.
    if (!byPointer.has(fault.pointer) || fault.kind === "wrong-type") byPointer.set(fault.pointer, fault);
  }
  // An unknown field can also make its object too large.
  const isStray = ({ kind, pointer }: Fault): boolean => kind === "unknown-field" && pointer.lastIndexOf("/") === 0;
  if (byPointer.get("")?.rule?.keyword === "maxProperties" && [...byPointer.values()].some(isStray))
    byPointer.delete("");
  return [...byPointer.values()];
}

function translate(error: ErrorObject, strict: boolean): Fault | Fault[] {
  const { instancePath: pointer, params, data } = error;
  const schema = error.parentSchema as Schema;
  switch (error.keyword) {
    case "piece":
      return (params.faults as Fault[]).map((fault) => ({ ...fault, pointer: pointer + fault.pointer }));
    case "type":
      return wrongType(pointer, [params.type].flat(), data);
    case "required":
      return {
        severity: "error",
        kind: "missing-field",
        pointer: pointer + pointerStep(params.missingProperty),
        message: "a required field is missing",
      };
    case "not":
    case "false schema":
      return { severity: "error", kind: "invalid-value", pointer, message: "these fields cannot be sent together" };
    case "if":
      return [];
  }
  if (typeof data === "string" && STRIPPED.test(data)) return [];
  if (error.keyword === "enum") return unknownValue(pointer, data, !strict || schema[OPEN_ENUM] === true);
  const message = error.keyword === "const" ? `must be ${JSON.stringify(params.allowedValue)}` : String(error.message);
  const rule = { keyword: error.keyword, limit: schema[error.keyword] };
  return { severity: "error", kind: "invalid-value", pointer, message, rule };
}
