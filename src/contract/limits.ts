import { getHeapStatistics } from "node:v8";
import { looksLikeForm } from "./text.js";

export const MB = 1024 * 1024;

/** Node's heap in whole quarters of a GB, up to 4 GB. What is held in memory at once has limits in step with it. */
const HEAP_GB = Math.min(Math.max(Math.floor(getHeapStatistics().heap_size_limit / (256 * MB)), 1), 16) / 4;

/** The most JSON that is parsed in one piece. */
export const MAX_JSON_LENGTH = HEAP_GB * 100 * MB;
/** The most keys and values in one piece. Three bytes of `{},` take over 60 once they are parsed. */
export const MAX_VALUES = HEAP_GB * 8_000_000;
/** The most keys in a form, where each pair of brackets is one more. They take more memory than those of JSON. */
const MAX_FORM_KEYS = HEAP_GB * 1_000_000;
export const MAX_URL_LENGTH = MB;
/** The most that one compressed body may expand to. */
export const MAX_EXPANDED_LENGTH = 64 * MB;
/** Validation stops once a value has more faults than this. */
export const MAX_FAULTS = 100_000;

export const TOO_LONG = `is larger than the ${MAX_JSON_LENGTH / MB} MB limit`;
export const TOO_MANY_VALUES = `has more than the limit of ${MAX_VALUES / 1e6} million keys and values`;

/** Says how some JSON or a form is too large to parse, if it is. */
export function excessOf(text: string): string | undefined {
  if (text.length > MAX_JSON_LENGTH) return TOO_LONG;
  if (text.length > MAX_FORM_KEYS && looksLikeForm(text) && countFormKeys(text) > MAX_FORM_KEYS)
    return `has more than the limit of ${MAX_FORM_KEYS / 1e6} million keys for a form`;
  return text.length > MAX_VALUES && countValues(text) > MAX_VALUES ? TOO_MANY_VALUES : undefined;
}

function countFormKeys(text: string): number {
  let count = 1;
  for (const separator = /&|\[|%5B/gi; separator.test(text); ) count++;
  return count;
}

/** Each key or value but the first comes after a separator, or after the bracket of what holds it. */
function countValues(text: string): number {
  let count = 1;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === "\\" ? 1 : 0;
    else if (character === "," || character === ":") count++;
    else if ((character === "{" && text[at + 1] !== "}") || (character === "[" && text[at + 1] !== "]")) count++;
  }
  return count;
}
