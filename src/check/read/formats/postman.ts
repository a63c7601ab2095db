import { ForeignInput, InputError } from "../../../contract/input-error.js";
import { MAX_JSON_LENGTH, TOO_LONG } from "../../../contract/limits.js";
import { textOf } from "../../../contract/message.js";
import { isRecord } from "../../../runtime/json.js";
import { type Fields, type Format, fieldsOf, listOf, statusOf } from "./format.js";
import { PLACEHOLDER, withoutPlaceholders } from "./pattern.js";

/** Gives some text the values of the variables in it. */
type Fill = (text: unknown) => string;

/** The saved responses of a collection of version 2.0 or 2.1, each with its request, or `undefined` for another document. */
export function savedResponses(document: unknown): Fields[] | undefined {
  // Postman's API wraps a collection.
  const collection = fieldsOf(fieldsOf(document).collection ?? document);
  if (!isRecord(collection.info) || !Array.isArray(collection.item)) return undefined;
  const saved = responsesIn(collection, () => undefined);
  if (saved.length === 0) throw new ForeignInput("it is a Postman collection with no saved responses");
  return saved;
}

function responsesIn(item: Fields, outer: (name: string) => string | undefined): Fields[] {
  const own = new Map(pairsOf(item.variable));
  const variable = (name: string): string | undefined => own.get(name) || outer(name);
  const saved = listOf(item.response)
    .map(fieldsOf)
    .map((response) => ({ request: response.originalRequest ?? item.request, response, fill: fillWith(variable) }));
  return [...saved, ...listOf(item.item).flatMap((inner) => responsesIn(fieldsOf(inner), variable))];
}

/** A variable's value can name others, as a base URL names a host. */
function fillWith(variable: (name: string) => string | undefined): Fill {
  const once = (text: string): string => {
    let length = text.length;
    return text.replace(/\{\{([^{}]*)\}\}/g, (whole, name: string) => {
      const value = variable(name) ?? whole;
      length += value.length;
      if (length > MAX_JSON_LENGTH) throw new InputError(`with its variables filled in, it ${TOO_LONG}`);
      return value;
    });
  };
  return (text) => once(once(textOf(text)));
}

export const fromPostman: Format = (entry) => {
  const fill = entry.fill as Fill;
  // A request can be its URL alone.
  const request = typeof entry.request === "string" ? { url: entry.request } : fieldsOf(entry.request);
  const { code, status, body } = fieldsOf(entry.response);
  const url = urlOf(request.url, fill);
  const sent = bodyOf(fieldsOf(request.body), fill);
  return {
    request: { method: textOf(request.method) || "GET", url, body: sent.body },
    // An example that was written by hand can lack a status, and Postman's mock then answers 200.
    response: { status: statusOf(code ?? /^\d{3}/.exec(textOf(status))?.[0] ?? 200), body },
    isPattern: sent.hasGaps || PLACEHOLDER.test(url) || url.includes("/:"),
  };
};

function urlOf(url: unknown, fill: Fill): string {
  const { raw, host, path, query, variable } = fieldsOf(url);
  const joined = (parts: unknown, separator: string): string => [parts].flat().map(textOf).join(separator);
  const search = pairsOf(query).map((pair) => pair.join("="));
  const written = isRecord(url) ? (raw ?? `${joined(host, ".")}/${joined(path, "/")}?${search.join("&")}`) : url;
  const ids = new Map(pairsOf(variable));
  const filled = fill(textOf(written).replace(/(?<=\/):([\w-]+)/g, (whole, name: string) => ids.get(name) || whole));
  // A host that comes from an environment is not in the collection, so only the path is known.
  const target = filled.trim().replace(/^(\w+:\/\/)?[^/]*\{\{[^/]*\/*/, "/");
  return /^(\/|\w+:\/\/)/.test(target) ? target : `http://${target}`;
}

function bodyOf({ mode, raw, urlencoded, disabled }: Fields, fill: Fill): { body?: unknown; hasGaps?: boolean } {
  if (disabled) return {};
  if (mode === "raw") {
    const text = fill(raw);
    return { body: withoutPlaceholders(text), hasGaps: PLACEHOLDER.test(text) };
  }
  if (mode !== "urlencoded") return {};
  const written = typeof urlencoded === "string" ? [...new URLSearchParams(urlencoded)] : pairsOf(urlencoded);
  const fields = written.map(([name, value]): [string, string] => [name, fill(value)]);
  const known = fields.filter(([, value]) => !PLACEHOLDER.test(value));
  return { body: new URLSearchParams(known), hasGaps: known.length < fields.length };
}

function pairsOf(list: unknown): [string, string][] {
  return listOf(list)
    .map(fieldsOf)
    .filter(({ disabled }) => !disabled)
    .map(({ key, id, value }) => [textOf(key ?? id), textOf(value)]);
}
