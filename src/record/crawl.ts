import { type Endpoint, pathParameters, queryParameters } from "../contract/endpoints.js";
import { isRecord, valueAt } from "../runtime/json.js";

type Read = (operation: Endpoint, ids: string[], query: Record<string, string>) => Promise<unknown>;

/**
 * Calls each read once, lists first, taking the ids for single reads from what has come back. `given` holds values by
 * parameter name, which win over those found. It gives the operations that it found no values for.
 */
export async function crawl(reads: Endpoint[], given: Record<string, string>, read: Read): Promise<Endpoint[]> {
  /** The first item of each list that was read, by the list's path. */
  const firstItems = new Map<string, Record<string, unknown>>();
  /** The first value seen in each member that holds an id. */
  const seen = new Map<string, string>();

  const idFor = ({ path }: Endpoint, name: string, isFirst: boolean): string | undefined => {
    const item = firstItems.get(listKey(path.slice(0, path.indexOf(`/{${name}}`))));
    // An inner id must come from a list under the same outer id.
    return given[name] ?? asId(item?.[name]) ?? asId(item?.id) ?? (isFirst ? seen.get(name) : undefined);
  };

  let waiting = [...reads].sort((a, b) => pathParameters(a).length - pathParameters(b).length);
  for (let before = Number.POSITIVE_INFINITY; waiting.length < before; ) {
    before = waiting.length;
    const later: Endpoint[] = [];
    for (const operation of waiting) {
      const ids = pathParameters(operation).map(({ name }, index) => idFor(operation, name, index === 0));
      const required = queryParameters(operation).filter((parameter) => parameter.required);
      const query = Object.fromEntries(required.map(({ name }) => [name, given[name] ?? seen.get(name)]));
      if ([...ids, ...Object.values(query)].includes(undefined)) {
        later.push(operation);
        continue;
      }
      const body = await read(operation, ids as string[], query as Record<string, string>);
      const item = firstItemOf(operation, body);
      if (item) firstItems.set(listKey(operation.path), item);
      for (const [name, value] of Object.entries(item ?? {})) {
        const id = /(_id|Id)$/.test(name) ? asId(value) : undefined;
        if (id && !seen.has(name)) seen.set(name, id);
      }
    }
    waiting = later;
  }
  return waiting;
}

/** Revenue Monster lists at `/stores` what it reads at `/store/{id}`. */
function listKey(path: string): string {
  return path.replace(/e?s?$/, "");
}

function firstItemOf({ spec }: Endpoint, body: unknown): Record<string, unknown> | undefined {
  const list = valueAt(body, spec["x-pagination"]?.items ?? "items") ?? valueAt(body, "item") ?? body;
  return Array.isArray(list) && isRecord(list[0]) ? list[0] : undefined;
}

function asId(value: unknown): string | undefined {
  return typeof value === "string" && /[^.0]/.test(value) ? value : undefined;
}
