import { basename, dirname, join } from "node:path";
import { type Message, textOf } from "../../../contract/message.js";
import { isRecord, parseJson } from "../../../runtime/json.js";
import { bodyInFile, type Fields, type Format, fieldsOf, listOf, requestOf, statusOf } from "./format.js";

export const fromHar: Format = ({ request, response }, file) => {
  const sent = fieldsOf(request);
  const { method, url } = requestOf(sent.method, sent.url);
  const { headers, body } = messageOf(sent.headers, sent.postData, file);
  return {
    request: { method, url: withQuery(url, sent.queryString), headers, body },
    response: isRecord(response)
      ? {
          status: response.status === null || response.status === "" ? 0 : statusOf(response.status),
          ...messageOf(response.headers, response.content, file),
        }
      : undefined,
  };
};

export function isHarEntry({ request, response }: Fields): boolean {
  const { url, headers, postData, queryString } = fieldsOf(request);
  return (
    typeof url === "string" && Boolean(fieldsOf(response).content || postData || queryString || Array.isArray(headers))
  );
}

/** Insomnia leaves its query parameters out of the URL. Other tools list those of the URL, each in its own spelling. */
function withQuery(url: string, queryString: unknown): string {
  const listed = pairsOf(queryString);
  if (listed.length === 0) return url;
  const [target = ""] = url.split("#", 1);
  const stem = (name: string): string => name.replace(/(\[|%5B).*/is, "");
  const present = new Set([...new URLSearchParams(/\?.*/s.exec(target)?.[0]).keys()].map(stem));
  const absent = listed.filter(([name]) => name !== "" && !present.has(stem(name)) && !target.includes(`${name}=`));
  return absent.length === 0 ? url : `${target}${target.includes("?") ? "&" : "?"}${new URLSearchParams(absent)}`;
}

function messageOf(harHeaders: unknown, harContent: unknown, file: string): Message {
  const content = fieldsOf(harContent);
  const headers = { "content-type": textOf(content.mimeType), "content-encoding": "" };
  for (const header of listOf(harHeaders)) {
    const { name, value } = fieldsOf(header);
    const key = textOf(name).toLowerCase();
    if (key === "content-type" || key === "content-encoding") headers[key] = textOf(value);
  }
  return { headers, body: bodyOf(content, file) };
}

function bodyOf({ text, encoding, params, _isBinary, _file }: Fields, file: string): unknown {
  if (typeof text === "string" && text !== "") {
    // Polly.js 5 marks a body that it stored as hex.
    if (encoding !== "base64" && !_isBinary) return text;
    // Polly.js stores a compressed body as a JSON list of its chunks.
    const chunks = [(text.startsWith('["') && parseJson(text)) || text].flat();
    return Buffer.concat(chunks.map((chunk) => Buffer.from(textOf(chunk), encoding === "base64" ? "base64" : "hex")));
  }
  // Playwright can keep a body in a file beside the archive.
  if (typeof _file === "string") return bodyInFile(join(dirname(file), basename(_file)));
  if (typeof text === "object" && text !== null) return text;
  return params === undefined ? undefined : String(new URLSearchParams(pairsOf(params)));
}

function pairsOf(list: unknown): [string, string][] {
  return listOf(list)
    .map(fieldsOf)
    .map(({ name, value }) => [textOf(name), textOf(value)]);
}
