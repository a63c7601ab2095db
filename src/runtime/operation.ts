import { parseJson, textAt } from "./json.js";

/** Whether a call may be sent again: always, under an idempotency key, or never. */
export type RetryClass = "safe" | "keyed" | "never";

/** How a list is paged. `items`, `next` and `total` are dotted paths into the page. */
export interface Pagination {
  style: "offset" | "cursor" | "link";
  /** Where the paging parameters go. The default is the query. */
  in?: "query" | "body";
  items: string;
  /** The member that identifies an item. The default is `id`. */
  id?: string;
  next?: string;
  total?: string;
  offsetParam?: string;
  cursorParam?: string;
  sizeParam?: string;
  maxSize?: number;
  /** A filter that the provider refuses to take together with a page size. */
  unsizedBy?: string;
}

/** What the runtime needs to know about one operation. */
export interface Operation {
  id: string;
  method: string;
  path: string;
  retry: RetryClass;
  /** The header that carries the idempotency key of a `keyed` operation. */
  keyHeader?: string;
  /** Set on a POST that changes nothing. */
  readOnly?: boolean;
  /** Set on a write that has previews: the values of a member of its body with which it changes nothing. */
  previews?: { member: string; values: string[] };
  /** How the body is encoded. Without one, a method's `params` are its query. */
  body?: "json" | "form" | "multipart";
  /** Set when a success has no body, or one that is not JSON. */
  reply?: "none" | "text" | "binary";
  /** Set when the operation is served by the provider's token service. */
  tokenService?: boolean;
  /** The security scheme, where it is not the provider's usual one. */
  scheme?: string;
  /** Query parameters whose values are joined with commas, where others repeat their key. */
  joined?: string[];
  paging?: Pagination;
  recovery?: string;
}

/**
 * The form of operations in `generated/`, which is kept short because it ships in each client: by resource and verb,
 * the method and path, and whatever differs from the usual for that method.
 */
export type OperationTable = Record<string, Record<string, [route: string, differences?: Partial<Operation>]>>;

export function usualOperation(id: string, method: string, path: string): Operation {
  const isRead = method === "GET";
  return { id, method, path, retry: isRead ? "safe" : "never", body: isRead ? undefined : "json" };
}

export function expand(table: OperationTable): Operation[] {
  return Object.entries(table).flatMap(([resource, verbs]) =>
    Object.entries(verbs).map(([verb, [route, differences]]) => ({
      ...usualOperation(`${resource}.${verb}`, ...(route.split(" ") as [string, string])),
      ...differences,
    })),
  );
}

/** The operation as it acts on this JSON body. A preview of a write is a read. */
export function asSent(operation: Operation, json: string): Operation {
  const { previews } = operation;
  if (!previews?.values.includes(textAt(parseJson(json), previews.member) ?? "")) return operation;
  return { ...operation, retry: "safe", readOnly: true };
}

/** Whether the operation can change something at the provider. */
export function isWrite(operation: Operation): boolean {
  return operation.method !== "GET" && !operation.readOnly;
}
