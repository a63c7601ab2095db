import type { ScalarTag } from "yaml";
import { ForeignInput, InputError } from "../../contract/input-error.js";
import { MAX_ALIASES, MAX_DEPTH, MAX_YAML_LENGTH, megabytes } from "./limits.js";

/** Ruby writes bytes under a tag of its own. */
const RUBY_BINARY: ScalarTag = { tag: "!binary", resolve: (text) => Buffer.from(text, "base64") };

const tooDeep = (): InputError => new InputError(`it nests deeper than ${MAX_DEPTH} levels`);

/** Parses a JSON or YAML document. Parsers quote the text around a fault, so their messages are not passed on. */
export async function parseDocument(text: string): Promise<unknown> {
  const start = /\S/.exec(text)?.[0];
  if (start === undefined) throw new InputError("it is empty");
  return start === "{" || start === "[" ? parseJsonDocument(text) : limitDepth(await parseYaml(text));
}

export function parseJsonDocument(text: string): unknown {
  // A run of opening brackets is the cheapest way to exhaust memory, so it is refused before parsing.
  if (/^[\s[]*$/.test(text.slice(0, 100_000)) && text.lastIndexOf("[", 100_000) > MAX_DEPTH) throw tooDeep();
  try {
    return limitDepth(JSON.parse(text));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const position = Number(/position (\d+)/.exec(error.message)?.[1] ?? Number.NaN);
    const cutOff = /Unexpected end|Unterminated/.test(error.message) || position >= text.trimEnd().length;
    if (cutOff) throw new InputError("the JSON is cut off");
    throw new InputError(`it is not valid JSON${Number.isNaN(position) ? "" : ` at character ${position + 1}`}`);
  }
}

async function parseYaml(text: string): Promise<unknown> {
  if (!/^(---|%YAML|["']?[\w-]+["']? *:(\s|$))/m.test(text.slice(0, 65_536)))
    throw new ForeignInput("it is neither JSON nor YAML");
  if (text.length > MAX_YAML_LENGTH)
    throw new InputError(`it is larger than the ${megabytes(MAX_YAML_LENGTH)} limit for YAML`);
  const yaml = await import("yaml");
  const lineCounter = new yaml.LineCounter();
  try {
    const document = yaml.parseDocument(text, {
      customTags: [RUBY_BINARY],
      prettyErrors: false,
      logLevel: "error",
      lineCounter,
    });
    const [problem] = document.errors;
    if (!problem) return document.toJS({ maxAliasCount: MAX_ALIASES });
    if (problem.code === "RESOURCE_EXHAUSTION") throw tooDeep();
    throw new InputError(`the YAML is cut off or not valid at line ${lineCounter.linePos(problem.pos[0]).line}`);
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    if (!(error instanceof ReferenceError)) throw error;
    throw new InputError(
      /count/.test(error.message)
        ? `its YAML aliases expand more than ${MAX_ALIASES} times`
        : "a YAML alias has no anchor",
    );
  }
}

function limitDepth(root: unknown): unknown {
  const visit = (value: unknown, depth: number): void => {
    if (typeof value !== "object" || value === null || value instanceof Uint8Array) return;
    if (depth > MAX_DEPTH) throw tooDeep();
    for (const child of Array.isArray(value) ? value : Object.values(value)) visit(child, depth + 1);
  };
  visit(root, 1);
  return root;
}
