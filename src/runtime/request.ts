import type { Outgoing } from "./dialect.js";
import { CONTENT_TYPES, encodeBody, encodeHeaders, encodePath, encodeQuery } from "./encode.js";
import type { Operation } from "./operation.js";
import type { CallOptions } from "./options.js";
import type { Addresses } from "./servers.js";

/** The arguments of a named method, sorted by where they go. */
export interface Invocation {
  operation: Operation;
  ids: Record<string, unknown>;
  query?: Record<string, unknown>;
  body?: unknown;
  options?: CallOptions<unknown>;
}

export function buildRequest({ baseUrl }: Addresses, { operation, ids, query, body, options }: Invocation): Outgoing {
  const search = query && encodeQuery(operation, query);
  const headers = options?.headers ? encodeHeaders(options.headers) : {};
  const encoded = body === undefined ? undefined : encodeBody(operation, body);
  if (typeof encoded === "string") headers["content-type"] = CONTENT_TYPES[operation.body === "form" ? "form" : "json"];
  // A multipart body brings its own type, which holds the boundary.
  else if (encoded) delete headers["content-type"];
  return {
    operation,
    url: baseUrl + encodePath(operation.path, ids) + (search ? `?${search}` : ""),
    headers,
    body: encoded,
  };
}
