/** One field of a multipart body. */
export type Part = [name: string, text: string] | [name: string, file: Blob, filename: string];

/** One attempt's request, ready to send. Header names are in lower case. */
export interface WireRequest {
  method: string;
  url: string;
  headers: Record<string, string>;
  body?: string | ArrayBuffer | Part[];
  /** Whether a success is read as a Blob. Any other body is read as text. */
  binary: boolean;
}

/** A `Map` has its names in lower case. It stands in for `Headers`, whose first use makes Node load its `fetch`. */
export type ReplyHeaders = Headers | Map<string, string>;

export interface WireResponse {
  status: number;
  headers: ReplyHeaders;
  /** The body as it came. */
  raw: string | Blob;
}

/** A request that is under way. */
export interface Exchange {
  /** Resolves once all of the body has come. */
  response: Promise<WireResponse>;
  cancel(reason: unknown): void;
  /** Whether it is certain that none of the request was sent, now that it has failed for this cause. */
  neverLeft(cause: unknown): boolean;
}

/** Moves a client's requests, once each, and follows no redirect. `nodeTransport` makes one. */
export interface Transport {
  start(request: WireRequest): Exchange;
  /** Values that must not show in an error, such as a proxy's password. */
  readonly secrets?: readonly string[];
}
