import type { Schema, YAMLException } from "js-yaml";
import { InputError } from "../../contract/input-error.js";
import { MAX_VALUES, TOO_MANY_VALUES } from "../../contract/limits.js";
import { MAX_DEPTH, MAX_YAML_VALUES, tooDeep } from "./limits.js";

type Yaml = typeof import("js-yaml");

const STANDARD = "tag:yaml.org,2002:";

/** Parses each document of some YAML. The parser quotes the text around a fault, so its message is not passed on. */
export async function parseYaml(text: string): Promise<unknown[]> {
  const yaml = await import("js-yaml");
  let values = 0;
  const options = {
    schema: cassetteSchema(yaml),
    maxDepth: MAX_DEPTH + 2,
    listener(event: string): void {
      if (event === "open" && ++values > MAX_YAML_VALUES)
        throw new InputError(`it has more than the limit of ${MAX_YAML_VALUES / 1e6} million keys and values for YAML`);
    },
  };
  try {
    const documents = yaml.loadAll(text, null, options).filter((document) => document !== null);
    if (expandedSize(documents, 0, new Map()) > MAX_VALUES)
      throw new InputError(`once its YAML aliases expand, it ${TOO_MANY_VALUES}`);
    return documents;
  } catch (error) {
    if (!(error instanceof yaml.YAMLException)) throw error;
    throw explain(error);
  }
}

function explain({ reason, mark }: YAMLException): InputError {
  if (reason.startsWith("nesting exceeded")) return tooDeep();
  const cause = reason.startsWith("unidentified alias")
    ? "a YAML alias has no anchor"
    : "the YAML is cut off or not valid";
  // At the end of the text, the parser has gone past the last line.
  return new InputError(`${cause} at line ${mark.line + (mark.position < mark.buffer.length ? 1 : 0)}`);
}

/** Recorders tag values with the classes of their own languages. Bytes are decoded, and other tags are ignored. */
function cassetteSchema({ CORE_SCHEMA, Type }: Yaml): Schema {
  const bytes = [`${STANDARD}binary`, "!binary"].map(
    (tag) => new Type(tag, { kind: "scalar", construct: (text) => Buffer.from(text ?? "", "base64") }),
  );
  // A pickled object, such as the stream of an upload, holds its class's insides and not what was sent.
  const construct = (value: unknown, tag = ""): unknown => (tag.startsWith(`${STANDARD}python/object`) ? null : value);
  const others = (["scalar", "sequence", "mapping"] as const).map(
    (kind) => new Type("", { kind, multi: true, construct }),
  );
  return CORE_SCHEMA.extend([...bytes, ...others]);
}

/** How many values there would be with each alias written out. A long text counts once for each 100 characters. */
function expandedSize(value: unknown, depth: number, known: Map<object, number>): number {
  if (typeof value === "string" || value instanceof Uint8Array) return 1 + value.length / 100;
  if (typeof value !== "object" || value === null) return 1;
  if (depth > MAX_DEPTH) throw tooDeep();
  let size = known.get(value);
  if (size !== undefined) return size;
  size = 1;
  for (const inner of Array.isArray(value) ? value : Object.values(value))
    size += expandedSize(inner, depth + 1, known);
  // Small values are counted again, which takes less memory than remembering each.
  if (size > 100) known.set(value, size);
  return size;
}
