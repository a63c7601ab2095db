import { excessOf } from "../../../contract/limits.js";

/** Postman's variables, and the placeholders of WireMock's JSON matcher. */
export const PLACEHOLDER = /\{\{|\$\{json-unit\./;

/** A string, which stays as it is; a variable that stands outside one; or a comment, which Postman does not send. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*"?)|(\{\{[^{}]*\}\})|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;

/** The JSON of a request that has placeholders, without the values that they stand for. Other text stays as it is. */
export function withoutPlaceholders(text: string): unknown {
  if (excessOf(text)) return text;
  try {
    const json = text.replace(TOKEN, (_, string, variable) => string ?? (variable ? '"{{}}"' : ""));
    return JSON.parse(json, (_, value) => {
      if (Array.isArray(value)) return value.filter((item) => item !== undefined);
      return typeof value === "string" && PLACEHOLDER.test(value) ? undefined : value;
    });
  } catch {
    return text;
  }
}
