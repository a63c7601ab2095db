import { basename, dirname, join, resolve, sep } from "node:path";
import { Unreadable } from "../../../contract/body.js";
import { textOf } from "../../../contract/message.js";
import { isRecord } from "../../../runtime/json.js";
import { bodyInFile, type Fields, type Format, fieldsOf, headersOf, listOf, statusOf } from "./format.js";
import { withoutPlaceholders } from "./pattern.js";

const REQUEST_MARKS = ["urlPath", "urlPattern", "urlPathPattern", "urlPathTemplate", "bodyPatterns", "queryParameters"];
const RESPONSE_MARKS = ["jsonBody", "base64Body", "bodyFileName", "proxyBaseUrl", "fault", "transformers"];

/** A mapping with none of WireMock's own members reads the same as an `Exchange`, but for its defaults. */
export function isStub({ request, response }: Fields): boolean {
  if (!isRecord(request) || !isRecord(response)) return false;
  const usesDefaults = textOf(request.url).startsWith("/") && !(request.method && response.status);
  return usesDefaults || REQUEST_MARKS.some((key) => key in request) || RESPONSE_MARKS.some((key) => key in response);
}

/** A mapping, whose request is a pattern that many requests fit. */
export const fromWireMock: Format = (entry, file) => {
  const [request, response] = [fieldsOf(entry.request), fieldsOf(entry.response)];
  const host = textOf(fieldsOf(request.host).equalTo ?? request.host);
  const getsNoAnswer = response.fault !== undefined || response.proxyBaseUrl !== undefined;
  return {
    request: {
      method: textOf(request.method) || "ANY",
      url: (host && `https://${host}`) + targetOf(request),
      body: sentBody(request),
    },
    response: getsNoAnswer
      ? undefined
      : {
          status: statusOf(response.status ?? 200),
          headers: headersOf(response.headers),
          body: bodyOf(response, file),
        },
    isPattern: true,
  };
};

/** A path that fits the pattern. What a regular expression leaves open is taken for an id. */
function targetOf({ url, urlPath, urlPathTemplate, urlPattern, urlPathPattern }: Fields): string {
  const exact = textOf(url ?? urlPath ?? urlPathTemplate);
  if (exact) return exact;
  const [path = ""] = textOf(urlPattern ?? urlPathPattern)
    .replaceAll("\\/", "/")
    .split(/\(?(?:\\\?|\[\?\])/);
  const segments = path
    .replace(/\[[^[\]]*\]/g, ".")
    .replace(/^\^|\$$/g, "")
    .replace(/(?<=\w)(\/\?|\.\*|\(\.\*\))$/, "")
    .split("/");
  const literal = (segment: string): string => (/^[\w-]*$/.test(segment) ? segment : "id");
  return segments.map((segment) => literal(segment.replaceAll("\\-", "-"))).join("/");
}

function sentBody({ bodyPatterns, formParameters }: Fields): unknown {
  for (const { equalToJson, equalTo } of listOf(bodyPatterns).map(fieldsOf)) {
    if (typeof equalToJson === "string") return withoutPlaceholders(equalToJson);
    if (equalToJson !== undefined) return withoutPlaceholders(JSON.stringify(equalToJson));
    if (typeof equalTo === "string") return equalTo;
  }
  const fields = Object.entries(fieldsOf(formParameters)).map(([name, matcher]) => [name, fieldsOf(matcher).equalTo]);
  return new URLSearchParams(fields.filter((field): field is [string, string] => typeof field[1] === "string"));
}

function bodyOf({ body, jsonBody, base64Body, bodyFileName, transformers }: Fields, file: string): unknown {
  const stored =
    typeof bodyFileName === "string"
      ? inFiles(file, bodyFileName)
      : typeof base64Body === "string"
        ? Buffer.from(base64Body, "base64")
        : (body ?? (jsonBody === undefined ? undefined : JSON.stringify(jsonBody)));
  const hasHandlebars = (typeof stored === "string" || Buffer.isBuffer(stored)) && stored.includes("{{");
  const isTemplate = hasHandlebars && listOf(transformers).includes("response-template");
  return isTemplate ? new Unreadable("the body is a template, which WireMock fills in") : stored;
}

/** Bodies are kept in `__files`, beside the `mappings` folder. No name leads out of it. */
function inFiles(file: string, name: string): Buffer | Unreadable {
  let folder = dirname(resolve(file));
  while (basename(folder) !== "mappings" && folder !== dirname(folder)) folder = dirname(folder);
  const files = join(basename(folder) === "mappings" ? dirname(folder) : dirname(resolve(file)), "__files");
  const path = join(files, name);
  return path.startsWith(files + sep) ? bodyInFile(path) : new Unreadable("the body's file lies outside __files");
}
