import { InputError } from "../../../contract/input-error.js";
import type { Exchange } from "../../types.js";

/**
 * The last response in the output of `curl -i`. Before it can stand the heads of others: a `100 Continue`, a proxy's
 * answer, or the redirects that were followed.
 */
export function fromCurl(output: string): NonNullable<Exchange["response"]> {
  let status: string | undefined;
  let rest = output.trimStart();
  while (rest.startsWith("HTTP/")) {
    status = /^HTTP\/[\d.]+ +(\d{3})\b/.exec(rest)?.[1];
    // Windows can add a carriage return to the one that each header ends with.
    const gap = /\n[ \t\r]*\n|\r\r(?![\r\n])/.exec(rest);
    rest = gap ? rest.slice(gap.index).trimStart() : "";
  }
  if (!status) throw new InputError("its HTTP status line has no status");
  return { status: Number(status), body: rest };
}
