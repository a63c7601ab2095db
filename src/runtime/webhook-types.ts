/** A body exactly as it arrived. */
type RawBody = string | Uint8Array | ArrayBuffer;

/** A webhook as your server got it: the `Request`, or its raw body with its headers. */
export type WebhookInput =
  | Request
  | {
      body: RawBody;
      headers: { get(name: string): string | null | undefined } | Record<string, string | string[] | undefined>;
      /** The default is POST. */
      method?: string;
    };

/** A webhook with its signature, for tests. Pass it to `verifyWebhook`, or send it with `fetch`. */
export interface SignedWebhook {
  method: "POST";
  headers: Record<string, string>;
  body: string;
}
