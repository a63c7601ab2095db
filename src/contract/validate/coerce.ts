import { isRecord } from "../../runtime/json.js";
import type { Tolerance } from "../openapi.js";
import type { Slot } from "./slot.js";

/** How one part of a request is read. */
export interface Reading {
  tolerance?: Tolerance;
  /** The value comes from a form or a URL, which hold only text and have no lists of their own. */
  fromText?: boolean;
  /** The request changes something that exists, so empty text clears a field. */
  updates?: boolean;
}

const FLAGS = new Map<unknown, boolean>([
  ...[true, 1, "1", "true"].map((spelling) => [spelling, true] as const),
  ...[false, 0, "0", "false"].map((spelling) => [spelling, false] as const),
]);

/**
 * A copy of a value in the plain spelling of its schema. What cannot be read that way stays as it is, for the validator
 * to refuse. It goes no deeper than the schema does.
 */
export function coerce(slot: Slot, value: unknown, reading: Reading): unknown {
  if (slot.types.length === 0) return value;
  const items = slot.allows("array") && itemsOf(slot, value, reading);
  if (items) return items.map((item) => coerce(slot.items, item, reading));
  if (isRecord(value)) return slot.allows("object") ? coerceMembers(slot, value, reading) : value;
  if (reading.tolerance?.emptyListAsObject && isEmptyList(value) && slot.allows("object")) return {};
  return reading.fromText || reading.tolerance?.looseScalars ? coerceScalar(slot, value) : value;
}

function itemsOf(slot: Slot, value: unknown, { fromText }: Reading): unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (!fromText) return undefined;
  if (isRecord(value)) {
    if (slot.allows("object")) return undefined;
    const items = Object.values(value);
    // Ruby writes an empty list as `addons[]=`.
    return items.length === 1 && items[0] === "" && !slot.items.allows("string") ? [] : items;
  }
  return slot.allows("string") ? undefined : [value];
}

function coerceMembers(slot: Slot, object: Record<string, unknown>, reading: Reading): Record<string, unknown> {
  const kind = slot.narrowTo(object);
  const plain: Record<string, unknown> = {};
  for (const key of Object.keys(object)) {
    const value = object[key];
    const member = kind.member(key, reading.tolerance?.anyCase);
    if (member) {
      if (isUnset(member.slot, value, member.required, reading)) continue;
      plain[member.name] = coerce(member.slot, value, reading);
    } else {
      // Null can unset a map's entry, or a field of another kind of request. A misspelt field stays, to be refused.
      const isKnown = kind.others.types.length > 0 || slot.member(key, reading.tolerance?.anyCase) !== undefined;
      if (isKnown && value === null && isUnset(kind.others, value, false, reading)) continue;
      setOwn(plain, key, coerce(kind.others, value, reading));
    }
  }
  return plain;
}

function setOwn(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Whether the provider reads a member or a parameter as if it had been left out. */
export function isUnset(slot: Slot, value: unknown, required: boolean, reading: Reading): boolean {
  if (isRecord(value)) return !required && !reading.updates && isBlankObject(slot.narrowTo(value), value, reading);
  if (isEmptyList(value)) {
    return !required && reading.tolerance?.emptyListAsObject === true && slot.allows("object") && !slot.allows("array");
  }
  if (!reading.tolerance?.unset?.includes(value) || slot.listed.includes(value)) return false;
  if (value === null) return !slot.allows("null");
  if (value === 0) return !required && slot.takesNumbers && !slot.takesZero;
  if (slot.takesAnyText) return !required && !reading.updates;
  return slot.allows("string") || reading.fromText === true || reading.tolerance?.looseScalars === true;
}

/** SDKs send an object that the caller never filled in with each of its members blank. */
function isBlankObject(slot: Slot, object: Record<string, unknown>, reading: Reading): boolean {
  const keys = Object.keys(object);
  const isBlank = (key: string): boolean => {
    const member = slot.member(key, reading.tolerance?.anyCase);
    if (!member) return false;
    const value = object[key];
    const isZero = value === 0 && member.slot.takesNumbers;
    return isZero || value === null
      ? reading.tolerance?.unset?.includes(value) === true
      : isUnset(member.slot, value, false, reading);
  };
  return keys.length > 0 && keys.every(isBlank);
}

function isEmptyList(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

function coerceScalar(slot: Slot, value: unknown): unknown {
  const flag = coerceFlag(slot, value);
  if (flag !== undefined) return flag;
  if (typeof value === "string") return slot.takesNumbers && slot.types[0] !== "string" ? toNumber(slot, value) : value;
  return Number.isSafeInteger(value) && slot.allows("string") && !slot.takesNumbers ? String(value) : value;
}

/** A flag is a boolean, except where the contract lists the numbers 0 and 1. */
function coerceFlag({ types, listed }: Slot, value: unknown): unknown {
  const isBoolean = types[0] === "boolean";
  if (!isBoolean && (listed.length === 0 || !listed.every((each) => each === 0 || each === 1))) return undefined;
  // Python writes `True` in a form.
  const flag = FLAGS.get(typeof value === "string" ? value.toLowerCase() : value);
  return isBoolean || flag === undefined ? flag : Number(flag);
}

/** "499.00" is no integer: it is most often a price in rupees, where paise were meant. */
function toNumber(slot: Slot, text: string): unknown {
  if (!/^-?\d+(\.\d+)?$/.test(text)) return text;
  const number = Number(text);
  const feignsInteger = !slot.allows("number") && text.includes(".") && Number.isInteger(number);
  return feignsInteger || Math.abs(number) > Number.MAX_SAFE_INTEGER ? text : number;
}
