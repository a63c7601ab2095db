import { unescape as decodePercents } from "node:querystring";
import type { Parameter } from "../../contract/openapi.js";
import { segmentsOf } from "../../contract/router.js";
import type { Match } from "../match/match.js";
import { type Scrubber, scrubName } from "./scrub.js";

/** A request's URL with nothing personal in it. `wasAccepted` says that the provider knew the ids in it. */
export function scrubUrl(match: Match, original: string, scrubber: Scrubber, wasAccepted: boolean): URL {
  const url = new URL(new URL(original, "http://localhost").origin);
  if (match.kind === "unknown-operation") url.pathname = match.name.split(" ")[1] ?? "";
  if (match.kind !== "operation") return url;
  const scrub = (name: string, text: string): string => {
    const parameter = match.endpoint.parameters.find((each) => each.name === name);
    if (!parameter) return String(scrubber.scrub([], text));
    const { schema } = parameter;
    const isId = parameter.in === "path" || /(_id|Id)$/.test(name);
    if (isId && isEntityId(parameter, text, wasAccepted)) return text;
    // Counts, times and flags are text in a URL.
    if (!isId && /integer|boolean/.test(String(schema.type)) && /^(\d+|true|false)$/.test(text)) return text;
    return String(scrubber.scrub([schema.items ?? schema], text, isId ? "" : name));
  };
  const path = segmentsOf(match.endpoint.path).map((step, index) =>
    step.startsWith("{")
      ? encodeURIComponent(scrub(step.slice(1, -1), decodePercents(match.segments[index] ?? "")))
      : step,
  );
  url.pathname = path.join("/");
  for (const [name, value] of match.query) {
    // What stands in brackets can be a key of the user's own, as in `notes[phone]`.
    url.searchParams.append(scrubName(name.replace(/\[[^\]]+\]/g, "[]"), 0), scrub(name, value));
  }
  return url;
}

/**
 * An id that the provider made has the form of the contract's example: the same prefix and length, and letters only if
 * that has some. One with no prefix could still be a phone number, unless the provider knew it.
 */
function isEntityId({ name, example }: Parameter, text: string, wasAccepted: boolean): boolean {
  const formOf = (id: string): string | undefined => {
    const [, prefix = "", rest] = /^([a-z_]+_)?([A-Za-z\d]+)$/.exec(id) ?? [];
    return rest && `${prefix} ${rest.length} ${/\D/.test(rest)}`;
  };
  const form = /id$/i.test(name) && formOf(text);
  return Boolean(form) && form === formOf(String(example)) && (wasAccepted || text.includes("_"));
}
