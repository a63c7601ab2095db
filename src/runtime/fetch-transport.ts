import { isRecord } from "./json.js";
import type { ClientOptions } from "./options.js";
import type { Part, Transport, WireResponse } from "./transport.js";

/** The codes with which Node and Bun report that no connection was made, or that the server's certificate was refused. */
const BEFORE_SENDING =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT|ConnectionRefused|ERR_TLS_CERT_ALTNAME_INVALID)$|^CERT_|SELF_SIGNED_CERT|^UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)/;

/** The default transport. Without a `fetch` of the caller's, it looks the global one up for each request. */
export function fetchTransport(ownFetch: ClientOptions["fetch"]): Transport {
  return {
    start({ method, url, headers, body, binary }) {
      const controller = new AbortController();
      const send = async (): Promise<WireResponse> => {
        const content = Array.isArray(body) ? toFormData(body) : body;
        const init: RequestInit = { method, headers, body: content, signal: controller.signal, redirect: "manual" };
        return readResponse(await (ownFetch ? ownFetch(new Request(url, init)) : fetch(url, init)), binary);
      };
      return { response: send(), cancel: (reason) => controller.abort(reason), neverLeft: failedToConnect };
    },
  };
}

export async function readResponse(response: Response, binary: boolean): Promise<WireResponse> {
  const { status, headers, ok } = response;
  return { status, headers, raw: ok && binary ? await response.blob() : await response.text() };
}

export function toFormData(parts: Part[]): FormData {
  const form = new FormData();
  for (const part of parts) {
    if (part.length === 3) form.append(...part);
    else form.append(...part);
  }
  return form;
}

/** `fetch` does not say whether a request left, but the system error among its causes can. */
function failedToConnect(error: unknown, depth = 0): boolean {
  if (!isRecord(error) || depth > 4) return false;
  const { code, syscall, message, errors, cause } = error;
  // A host with several addresses gives an error for each.
  if (Array.isArray(errors) && errors.length > 0) return errors.every((each) => failedToConnect(each, depth + 1));
  if (syscall === "connect" || syscall === "getaddrinfo" || BEFORE_SENDING.test(String(code))) return true;
  // Deno has only words for it.
  return String(message).includes("client error (Connect)") || failedToConnect(cause, depth + 1);
}
