import type { Contract, Schema } from "../../contract/openapi.js";
import { hideKey } from "../../contract/personal.js";
import { fixedValues, itemSchemas, memberSchemas, shapesOf, typesOf } from "../../contract/schemas.js";
import { isRecord } from "../../runtime/json.js";
import { MAX_DEPTH } from "../read/limits.js";

/** The checker takes this for a stripped value, which breaks no limit. */
export const REDACTED = "REDACTED";

// These match a field's name in snake case.
const SECRET = /secret|passw|signature|authorization|(^|_)(token|key|otp|pin|cvv|auth_code|client_id|key_id)$/;
const PERSONAL =
  /name|mail|phone|contact$|mobile|address|birth|dob|gender|nric|passport|national|(^|_)(ic|ip|pan|tax_id|gst|gstin|vpa|zip|zipcode|pincode|post_?code|postal_code|lat|lng|latitude|longitude|last4|number|payee|user_id|open_id|reference_id|external_id)($|_)/;
const EXPIRY = /expiry_(month|year)$|^(month|year)$|\[expiry\]/;
const ID = /(^|_)ids?$/;
const NEUTRAL = /(^|_)(entity|event|event_type|contains|currency|currency_code|currency_type|method|status|cursor)$/;

const TIME = /^\d{4}-\d\d-\d\d(?=$|[T ]\d\d:\d\d[\d:.+Z-]*$)/;

interface Place {
  /** The field's name in snake case, or `""` if it says nothing about the value. */
  field: string;
  depth: number;
  /** Whether it lies in a map of the user's own. */
  isUsers: boolean;
}

/**
 * Replaces what could be personal or secret in a value, and keeps its types and shape. It goes by what is known to be
 * harmless, so a field that the contract lacks is replaced too. The same input gives the same output.
 */
export class Scrubber {
  constructor(
    readonly contract: Contract,
    /** Values that were seen as credentials. */
    readonly secrets: string[],
  ) {}

  scrub(schemas: Schema[], value: unknown, name = ""): unknown {
    return this.#scrub(schemas, value, { field: snakeCase(name), depth: 0, isUsers: false });
  }

  #scrub(schemas: Schema[], value: unknown, place: Place): unknown {
    if (place.depth > MAX_DEPTH) return null;
    const shapes = schemas.flatMap((schema) => shapesOf(this.contract, schema));
    if (Array.isArray(value)) {
      const items = itemSchemas(shapes);
      return value.map((item) => this.#scrub(items, item, { ...place, depth: place.depth + 1 }));
    }
    if (isRecord(value)) return this.#members(shapes, value, place);
    if (typeof value === "string") return this.#text(shapes, value, place.field);
    return typeof value === "number" && !isHarmlessNumber(shapes, place.field) ? maskNumber(value) : value;
  }

  #members(shapes: Schema[], object: Record<string, unknown>, place: Place): Record<string, unknown> {
    const names = shapes.flatMap(({ properties = {} }) => Object.keys(properties));
    const anyCase = this.contract["x-tolerance"]?.anyCase;
    const isMap = shapes.some(({ additionalProperties }) => typeof additionalProperties === "object");
    const members = Object.entries(object).map(([key, item], index) => {
      const known = names.includes(key)
        ? key
        : anyCase && names.find((name) => name.toLowerCase() === key.toLowerCase());
      // In a map of the user's own, such as notes, a key is their text, and says nothing about its value.
      const isUsersKey = !known && (place.isUsers || isMap);
      const inner = {
        field: known ? innerField(object, place.field, snakeCase(known)) : "",
        depth: place.depth + 1,
        isUsers: isUsersKey || key === "notes",
      };
      return [
        known ? key : isUsersKey ? `key_${index}` : scrubName(key, index),
        this.#scrub(memberSchemas(shapes, known || key), item, inner),
      ];
    });
    return Object.fromEntries(members);
  }

  #text(shapes: Schema[], text: string, field: string): string {
    if (text === "") return text;
    if (this.secrets.some((secret) => text.includes(secret))) return REDACTED;
    // Providers take a number or a flag that is spelt as text.
    const types = shapes.flatMap(typesOf);
    if (types.includes("boolean") && /^(true|false|1|0)$/i.test(text)) return text;
    const isNumeric = (types.includes("integer") || types.includes("number")) && /^-?\d+(\.\d+)?$/.test(text);
    if (isNumeric) return isHarmlessNumber(shapes, field) ? text : mask(text);
    const isVocabulary = shapes.some((shape) => fixedValues(shape) || shape["x-known-values"]);
    if (isVocabulary && !field.endsWith("gender")) return text;
    if (SECRET.test(field) || isVocabulary) return REDACTED;
    const personal = field === "" || PERSONAL.test(field) || EXPIRY.test(field);
    if (TIME.test(text)) return personal ? text.replace(TIME, "1970-01-01") : text;
    if (/^[^\s@]+@[^\s@]+\.\w+$/.test(text)) return "user@example.com";
    // An id with no digit is one that a user chose, and can be a name.
    const isNeutral = NEUTRAL.test(field) || (ID.test(field) && /\d|^[a-z]+_[A-Za-z]{14}$/.test(text));
    if (!personal && isNeutral && /^[\w.:=-]+$/.test(text)) return text;
    if (/^https?:\/\//.test(text)) return "https://example.com/";
    return shapes.some((shape) => shape.pattern || shape.format) ? REDACTED : mask(text);
  }
}

function snakeCase(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, "$1_$2")
    .replaceAll("-", "_")
    .toLowerCase();
}

/** The name that a known member's value is judged by. */
function innerField(object: Record<string, unknown>, outer: string, field: string): string {
  // A token runs out when its card does.
  if (field === "expired_at" && ("card" in object || object.entity === "token")) return "";
  // What lies inside a phone or an address is personal, whatever it is called.
  return PERSONAL.test(outer) ? `address_${field}` : field;
}

function isHarmlessNumber(shapes: Schema[], field: string): boolean {
  const isBounded = shapes.some((shape) => fixedValues(shape) || "maximum" in shape);
  return (
    field !== "" &&
    !SECRET.test(field) &&
    !EXPIRY.test(field) &&
    (!PERSONAL.test(field) || (isBounded && field.endsWith("number")) || /line_item/.test(field))
  );
}

/** A name that the contract lacks stays if it looks like a field's, and not like a user's text. */
export function scrubName(name: string, index: number): string {
  return /^[a-z_][\w.[\]-]*$/.test(name) && !/\d{4}/.test(name) && hideKey(name) === name
    ? name
    : `${mask(name)}${index}`;
}

/** Keeps length, case and punctuation. */
function mask(text: string): string {
  return text.replace(/[\p{L}\p{M}\p{N}\p{So}]/gu, (character) =>
    /\p{N}/u.test(character) ? "1" : /\p{Lu}/u.test(character) ? "X" : "x",
  );
}

/** A whole number keeps its length, and so its bounds. A fraction stays a fraction. */
function maskNumber(value: number): number {
  return Number.isSafeInteger(value) ? Number(mask(String(value))) : Number.isInteger(value) ? 1 : 1.5;
}
