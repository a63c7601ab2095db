import type { Contract, Schema } from "../../contract/openapi.js";
import { fixedValues, itemSchemas, memberSchemas, shapesOf } from "../../contract/schemas.js";
import { MAX_DEPTH } from "../read/limits.js";

/** The checker takes this for a stripped value, which breaks no limit. */
export const REDACTED = "REDACTED";

// These match a field's name in snake case.
const SECRET = /secret|passw|signature|authorization|(^|_)(token|key|otp|pin|cvv|auth_code|client_id|key_id)$/;
const PERSONAL =
  /name|mail|phone|contact$|mobile|address|birth|dob|gender|nric|passport|national|(^|_)(ic|ip|pan|tax_id|gst|gstin|vpa|zip|zipcode|pincode|post_?code|postal_code|lat|lng|latitude|longitude|last4|number|payee|user_id|open_id|reference_id|external_id)($|_)/;
const ID = /(^|_)ids?$/;
const NEUTRAL = /(^|_)(entity|event|event_type|contains|currency|currency_code|currency_type|method|status|cursor)$/;

const TIME = /^\d{4}-\d\d-\d\d(?=$|[T ]\d\d:\d\d[\d:.+Z-]*$)/;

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

  scrub(schemas: Schema[], value: unknown, name = "", depth = 0): unknown {
    const shapes = schemas.flatMap((schema) => shapesOf(this.contract, schema));
    if (depth > MAX_DEPTH) return null;
    if (Array.isArray(value)) {
      const items = itemSchemas(shapes);
      return value.map((item) => this.scrub(items, item, name, depth + 1));
    }
    const field = name
      .replace(/([a-z\d])([A-Z])/g, "$1_$2")
      .replaceAll("-", "_")
      .toLowerCase();
    if (typeof value === "object" && value !== null) {
      const members = Object.entries(value).map(([key, item], index) => {
        // In a map of the user's own, such as notes, a key's name says nothing about its value.
        const known = shapes.some(({ properties = {} }) => Object.hasOwn(properties, key));
        // What lies inside a phone or an address is personal, whatever it is called.
        const innerName = !known ? "" : PERSONAL.test(field) ? `address_${key}` : key;
        return [
          known ? key : scrubName(key, index),
          this.scrub(memberSchemas(shapes, key), item, innerName, depth + 1),
        ];
      });
      return Object.fromEntries(members);
    }
    if (typeof value === "string") return this.#text(shapes, value, field);
    return typeof value === "number" && !isHarmlessNumber(shapes, field) ? maskNumber(value) : value;
  }

  #text(shapes: Schema[], text: string, field: string): string {
    if (text === "") return text;
    if (this.secrets.some((secret) => text.includes(secret))) return REDACTED;
    const isVocabulary = shapes.some((shape) => fixedValues(shape) || shape["x-known-values"]);
    if (isVocabulary && !field.endsWith("gender")) return text;
    if (SECRET.test(field) || isVocabulary) return REDACTED;
    const personal = field === "" || PERSONAL.test(field);
    if (TIME.test(text)) return personal ? text.replace(TIME, "1970-01-01") : text;
    if (/^[^\s@]+@[^\s@]+\.\w+$/.test(text)) return "user@example.com";
    // An id with no digit is one that a user chose, and can be a name.
    const isNeutral = NEUTRAL.test(field) || (ID.test(field) && /\d|^[a-z]+_[A-Za-z]{14}$/.test(text));
    if (!personal && isNeutral && /^[\w.:=-]+$/.test(text)) return text;
    if (/^https?:\/\//.test(text)) return "https://example.com/";
    return shapes.some((shape) => shape.pattern || shape.format) ? REDACTED : mask(text);
  }
}

function isHarmlessNumber(shapes: Schema[], field: string): boolean {
  const isBounded = shapes.some((shape) => fixedValues(shape) || "maximum" in shape);
  return (
    field !== "" &&
    !SECRET.test(field) &&
    (!PERSONAL.test(field) || (isBounded && field.endsWith("number")) || /line_item/.test(field))
  );
}

/** A name that the contract lacks stays if it looks like a field's, and not like a user's text. */
export function scrubName(name: string, index: number): string {
  return /^[a-z_][\w.[\]-]*$/.test(name) && !/\d{4}/.test(name) ? name : `${mask(name)}${index}`;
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
