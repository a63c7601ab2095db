import { InputError } from "../contract/input-error.js";
import { hidePersonal } from "../contract/personal.js";
import { isProvider } from "../contract/providers.js";
import { isRecord } from "../runtime/json.js";
import { FINDING_KINDS, type Finding, type Occurrence, type Waiver } from "./types.js";

const isText = (value: unknown): value is string => typeof value === "string" && value.trim() !== "";

/** Each member of a waiver, with its test and the words for it. */
const MEMBERS: Record<string, [(value: unknown) => boolean, string]> = {
  reason: [isText, "text"],
  provider: [(value) => isText(value) && isProvider(value), "a provider's slug"],
  operationId: [isText, "text"],
  kind: [(value) => FINDING_KINDS.some((kind) => kind === value), `one of ${FINDING_KINDS.join(", ")}`],
  pointer: [(value) => typeof value === "string" && /^(\/|$)/.test(value), "a JSON Pointer, such as /items/*/id"],
  file: [isText, "text"],
  entry: [(value) => Number.isInteger(value) && Number(value) >= 0, "a whole number from 0"],
};

export function validateWaivers(waivers: unknown): Waiver[] {
  if (!Array.isArray(waivers)) throw new InputError('"waivers" must be a list');
  for (const [index, waiver] of waivers.entries()) {
    const problem = problemOf(waiver);
    if (problem) throw new InputError(`waiver ${index + 1} ${problem}`);
  }
  return waivers;
}

function problemOf(waiver: unknown): string | undefined {
  if (!isRecord(waiver) || !isText(waiver.reason)) return "needs a reason";
  const given = Object.entries(waiver).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    const rule = Object.hasOwn(MEMBERS, name) ? MEMBERS[name] : undefined;
    if (!rule) return `has the unknown member ${JSON.stringify(name)}; use ${Object.keys(MEMBERS).join(", ")}`;
    if (!rule[0](value)) return `has a bad ${name}: it must be ${rule[1]}`;
  }
  return given.length === 1 ? "would cover everything; give it an operationId, a kind or a pointer" : undefined;
}

export function covers(waiver: Waiver, fault: Occurrence, origin: Pick<Finding, "file" | "entry">): boolean {
  const same = <T>(wanted: T | undefined, actual: T): boolean => wanted === undefined || wanted === actual;
  return (
    same(waiver.entry, origin.entry) &&
    same(waiver.provider, fault.provider) &&
    same(waiver.operationId, fault.operationId) &&
    same(waiver.kind, fault.kind) &&
    (waiver.pointer === undefined || matchesPointer(waiver.pointer, fault.pointer)) &&
    (waiver.file === undefined || slashed(origin.file ?? "").endsWith(slashed(waiver.file)))
  );
}

function slashed(path: string): string {
  return `/${path.replaceAll("\\", "/").replace(/^\.?\//, "")}`;
}

/** A personal key in the pattern matches the `*` that a finding has in its place. */
function matchesPointer(pattern: string, pointer: string): boolean {
  const [wanted, actual] = [hidePersonal(pattern).split("/"), pointer.split("/")];
  return wanted.length === actual.length && wanted.every((step, index) => step === "*" || step === actual[index]);
}

export function staleFinding(waiver: Waiver): Finding {
  return {
    severity: "warning",
    kind: "stale-waiver",
    operationId: waiver.operationId ?? null,
    pointer: waiver.pointer ?? "",
    message: `this waiver covers nothing, so remove it: ${waiver.reason}`,
    count: 1,
    file: waiver.file ?? null,
    entry: waiver.entry ?? null,
    provider: waiver.provider ?? null,
    part: null,
  };
}
