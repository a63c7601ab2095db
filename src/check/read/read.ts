import { InputError } from "../../contract/input-error.js";
import { isRecord, parseJson } from "../../runtime/json.js";
import type { Exchange } from "../types.js";
import { cassette } from "./cassette.js";
import { readChunks } from "./chunks.js";
import type { Format } from "./format.js";
import { har, isHarEntry } from "./har.js";
import { MAX_JSON_LENGTH, MAX_LINE_LENGTH, megabytes } from "./limits.js";
import { nock } from "./nock.js";
import { parseDocument, parseJsonDocument } from "./parse.js";

/** An exchange, or a whole document that is in none of the traffic formats and may be a bare body. */
export type Item = { exchange: Exchange } | { document: unknown };

/** A list of HAR entries, with no archive around it. */
const harEntries: Format = {
  ...har,
  entries: (document) => {
    const list = Array.isArray(document) ? document : [document];
    return isHarEntry(list[0]) ? list : undefined;
  },
};

const FORMATS = [har, cassette, nock, harEntries];

/** Reads a file of traffic, whose content tells its format. JSON Lines is streamed; the others are read whole. */
export async function readTraffic(file: string, onItem: (item: Item) => void): Promise<void> {
  let text = "";
  let lines: ((chunk: string) => void) | undefined;
  let decided = false;
  for await (const chunk of readChunks(file)) {
    if (lines) {
      lines(chunk);
      continue;
    }
    text += chunk;
    if (text.length > MAX_JSON_LENGTH) {
      throw new InputError(
        `it is larger than the ${megabytes(MAX_JSON_LENGTH)} limit. Write it as JSON Lines, which has none`,
      );
    }
    if (decided || !chunk.includes("\n")) continue;
    const start = text.search(/\S/);
    const end = start < 0 ? -1 : text.indexOf("\n", start);
    const firstLine = end >= 0 && end < MAX_LINE_LENGTH ? text.slice(start, end) : undefined;
    decided = end >= 0 || text.length > MAX_LINE_LENGTH;
    if (firstLine && !/^\{\s*"log"/.test(firstLine) && isHarEntry(parseJson(firstLine))) {
      lines = lineReader((entry, place) => onItem(toItem(har, entry, file, place)));
      lines(text);
      text = "";
    }
  }
  if (lines) return lines("\n");

  const document = await parseDocument(text);
  text = "";
  for (const format of FORMATS) {
    const entries = format.entries(document);
    if (!entries) continue;
    for (const [index, entry] of entries.entries()) onItem(toItem(format, entry, file, `entry ${index}`));
    return;
  }
  onItem({ document });
}

/** Gives a function that takes text in pieces and parses each line as it ends. */
function lineReader(onEntry: (entry: unknown, place: string) => void): (chunk: string) => void {
  let open = "";
  let number = 0;
  return (chunk) => {
    const pieces = chunk.split("\n");
    pieces[0] = open + pieces[0];
    open = pieces.pop() ?? "";
    for (const line of pieces) {
      const place = `line ${++number}`;
      if (/\S/.test(line))
        onEntry(
          at(place, () => parseJsonDocument(line)),
          place,
        );
    }
    if (open.length > MAX_LINE_LENGTH)
      throw new InputError(`line ${number + 1} is longer than the ${megabytes(MAX_LINE_LENGTH)} limit`);
  };
}

function toItem(format: Format, entry: unknown, file: string, place: string): Item {
  return { exchange: at(place, () => format.toExchange(isRecord(entry) ? entry : {}, file)) };
}

function at<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}
