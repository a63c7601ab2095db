import { InputError } from "../../contract/input-error.js";
import { isRecord, textAt, valueAt } from "../../runtime/json.js";
import type { Captured, Exchange } from "../types.js";
import { readDocuments } from "./documents.js";
import { fromCassette, fromPlain } from "./formats/cassette.js";
import { fromCurl } from "./formats/curl.js";
import type { Format } from "./formats/format.js";
import { fromHar, isHarEntry } from "./formats/har.js";
import { fromNock, isNockEntry } from "./formats/nock.js";
import { fromPostman, savedResponses } from "./formats/postman.js";
import { fromWireMock, isStub } from "./formats/wiremock.js";

export type Item =
  | { exchange: Captured }
  /** A response that was saved without its request. */
  | { response: NonNullable<Exchange["response"]> }
  /** A document in none of the traffic formats, which may be a bare body. `line` is given for one of JSON Lines. */
  | { document: unknown; line?: number };

/** Where each format keeps its entries. */
const LISTS: [path: string, Format][] = [
  ["log.entries", fromHar],
  ["http_interactions", fromCassette],
  ["interactions", fromCassette],
  ["mappings", fromWireMock],
];

/** Reads a file of traffic, whose content tells its format. */
export async function readTraffic(file: string, onItem: (item: Item) => void): Promise<void> {
  const read = (format: Format, entry: unknown, place: string): void => {
    let exchange: Captured;
    try {
      exchange = format(isRecord(entry) ? entry : {}, file);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
    }
    onItem({ exchange });
  };
  await readDocuments(file, {
    takeList(key, first) {
      const named = LISTS.find(([path]) => path.split(".").at(-1) === key)?.[1];
      const format = key === "" ? formatOf(first) && fromAny : isRecord(valueAt(first, "request")) && named;
      return format ? (entry, index) => read(format, entry, `entry ${index}`) : undefined;
    },
    onDocument(document, line) {
      const [format, entries] = entriesOf(document) ?? [];
      if (!format || !entries) return onItem({ document, line });
      for (const [index, entry] of entries.entries()) read(format, entry, line ? `line ${line}` : `entry ${index}`);
    },
    onHttp: (text) => onItem({ response: fromCurl(text) }),
  });
}

function entriesOf(document: unknown): [Format, unknown[]] | undefined {
  const loose = Array.isArray(document) ? document : [document];
  if (formatOf(loose[0])) return [fromAny, loose];
  for (const [path, format] of LISTS) {
    const entries = valueAt(document, path);
    if (Array.isArray(entries)) return [format, entries];
  }
  const saved = savedResponses(document);
  return saved && [fromPostman, saved];
}

/** An entry that stands alone, on a line or in a bare list, has only its own members to be known by. */
function formatOf(entry: unknown): Format | undefined {
  if (!isRecord(entry)) return undefined;
  if (isHarEntry(entry)) return fromHar;
  if (isNockEntry(entry)) return fromNock;
  if (isStub(entry)) return fromWireMock;
  return textAt(entry, "request.url") ? fromPlain : undefined;
}

const fromAny: Format = (entry, file) => (formatOf(entry) ?? fromPlain)(entry, file);
