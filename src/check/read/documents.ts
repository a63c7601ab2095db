import { ForeignInput, InputError } from "../../contract/input-error.js";
import { MB } from "../../contract/limits.js";
import { readChunks } from "./chunks.js";
import { type DocumentSink, JsonReader } from "./json-reader.js";
import { MAX_YAML_LENGTH } from "./limits.js";
import { parseYaml } from "./yaml.js";

export interface Sink extends DocumentSink {
  /** Takes a file that starts with an HTTP status line. */
  onHttp?(text: string): void;
}

interface Reader {
  write(chunk: Buffer): void;
  end(): void | Promise<void>;
}

/** The first line that is no comment starts a document, a list or a mapping. */
const YAML_START = /^(---|%YAML|-(\s|$)|["']?[\w-]+["']? *:(\s|$))/;

/** Reads the JSON, JSON Lines or YAML in a file. Its content tells which. */
export async function readDocuments(file: string, sink: Sink): Promise<void> {
  let reader: Reader | undefined;
  for await (const chunk of readChunks(file)) {
    reader ??= readerFor(chunk.toString().trimStart(), sink);
    reader?.write(chunk);
  }
  if (!reader) throw new ForeignInput("it is empty");
  await reader.end();
}

function readerFor(start: string, sink: Sink): Reader | undefined {
  if (start === "") return undefined;
  if (start[0] === "{" || start[0] === "[") return new JsonReader(sink);
  if (start.startsWith("HTTP/") && sink.onHttp) return wholeText("a saved response", sink.onHttp);
  if (/^\/[/*].*\s+[{[]/.test(start)) throw new InputError("it starts with a comment, which JSON does not allow");
  if (start.startsWith("```")) throw new InputError("it starts with a Markdown fence. Take the ``` lines out");
  const firstLine = /^[ \t]*([^#\s].*)/m.exec(start)?.[1] ?? "---";
  const blame = (error: unknown): never => {
    throw YAML_START.test(firstLine) ? error : new ForeignInput("it is neither JSON nor YAML");
  };
  const read = async (text: string): Promise<void> => {
    const documents = await parseYaml(text).catch(blame);
    if (documents.length === 0) throw new ForeignInput("it is empty");
    for (const document of documents) {
      if (typeof document !== "object") throw new ForeignInput("it is neither JSON nor YAML");
      sink.onDocument(document);
    }
  };
  return wholeText(YAML_START.test(firstLine) ? "YAML" : "text that is not JSON", read);
}

function wholeText(kind: string, read: (text: string) => void | Promise<void>): Reader {
  const decoder = new TextDecoder();
  let text = "";
  return {
    write(chunk) {
      text += decoder.decode(chunk, { stream: true });
      if (text.length > MAX_YAML_LENGTH)
        throw new InputError(`it is larger than the ${MAX_YAML_LENGTH / MB} MB limit for ${kind}`);
    },
    end: () => read(text),
  };
}
