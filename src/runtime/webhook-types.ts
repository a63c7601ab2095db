/** A body exactly as it arrived. */
type RawBody = string | Uint8Array | ArrayBuffer;

type ReceivedHeaders = { get(name: string): string | null | undefined } | Record<string, string | string[] | undefined>;

/** A webhook as your server got it: the `Request`, or its raw body with its headers. */
export type WebhookInput =
  | Request
  | {
      body: RawBody;
      headers: ReceivedHeaders;
      /** The default is POST. */
      method?: string;
    };

/**
 * A webhook as a platform hands it over: a request that keeps `rawBody` beside its parsed body, as in Firebase and
 * NestJS, or an AWS Lambda event.
 */
export type PlatformWebhook =
  | { rawBody?: RawBody; headers: ReceivedHeaders; method: string }
  | { rawBody: RawBody | undefined; headers: ReceivedHeaders }
  | { body?: string | null; isBase64Encoded: boolean; headers?: ReceivedHeaders; multiValueHeaders?: ReceivedHeaders };

/** A webhook with its signature, for tests. Pass it to `verifyWebhook`, or send it with `fetch`. */
export interface SignedWebhook {
  method: "POST";
  headers: Record<string, string>;
  body: string;
}
