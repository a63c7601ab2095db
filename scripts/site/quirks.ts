import { type Endpoint, operationsOf, webhooksOf } from "../../src/contract/endpoints.js";
import type { Contract } from "../../src/contract/openapi.js";
import { resolve } from "../../src/contract/schemas.js";
import { walk } from "../lib/annotate.js";
import { EVIDENCE } from "../lib/notes.js";

export interface Quirk {
  text: string;
  /** The operation, schema or field that it is about. */
  subject: string;
  /** The operation or webhook that shows it most directly. */
  endpoint?: Endpoint;
  /** The tag of that endpoint, or none if the quirk runs through the whole API. */
  tag?: string;
}

/** A component that this many tags use directly belongs to none of them. */
const SHARED_BY = 6;

/** Each `x-quirk` of a contract, once. */
export function quirksOf(contract: Contract): Quirk[] {
  const endpoints = [...operationsOf(contract), ...webhooksOf(contract)];
  const reaches = endpoints.map((endpoint) => ({ endpoint, distances: distancesFrom(contract, endpoint) }));
  const quirks = new Map<string, Quirk>();
  walk(contract, (node, path) => {
    const text = node["x-quirk"];
    if (!text || quirks.has(text)) return;
    const [section, group, name = "", ...inside] = path;
    const fields = inside.filter((_, index) => inside[index - 1] === "properties");
    const detail = [...(typeof node.name === "string" ? [node.name] : []), ...fields].join(".");
    if (section !== "components") {
      const endpoint = endpoints.find(
        (each) => each.path === group && (name === "parameters" || each.method === name.toUpperCase()),
      );
      quirks.set(text, {
        text,
        subject: [endpoint?.id, detail].filter(Boolean).join(" "),
        endpoint,
        tag: endpoint?.spec.tags[0],
      });
      return;
    }
    const distance = ({ distances }: (typeof reaches)[number]): number =>
      distances.get(`#/components/${group}/${name}`) ?? Number.POSITIVE_INFINITY;
    const users = reaches.filter((each) => Number.isFinite(distance(each))).sort((a, b) => distance(a) - distance(b));
    const [nearest] = users;
    const tags = new Set(
      users
        .filter((each) => nearest && distance(each) === distance(nearest))
        .map(({ endpoint }) => endpoint.spec.tags[0]),
    );
    // An entity belongs with the resource that it is named after, where there is one.
    const isHome = ({ endpoint }: (typeof reaches)[number]): boolean =>
      name.toLowerCase().startsWith(endpoint.id.replace(/s?\..*/, "").toLowerCase());
    const home = users.find((each) => isHome(each) && nearest && distance(each) <= distance(nearest) + 1);
    const endpoint = (home ?? nearest)?.endpoint;
    const subject = group === "schemas" ? [name, ...fields].join(".") : detail || name;
    quirks.set(text, {
      text,
      subject,
      endpoint,
      tag: home || tags.size < SHARED_BY ? endpoint?.spec.tags[0] : undefined,
    });
  });
  // What real traffic has shown comes first.
  const rank = ({ endpoint }: Quirk): number =>
    Object.keys(EVIDENCE).indexOf(endpoint?.spec["x-evidence"] ?? "recorded");
  return [...quirks.values()].sort((a, b) => rank(a) - rank(b));
}

/** How many references lie between an endpoint and each component that it uses. */
function distancesFrom(contract: Contract, { path, spec }: Endpoint): Map<string, number> {
  const distances = new Map<string, number>();
  let frontier: unknown[] = [spec, contract.paths[path]?.parameters];
  for (let distance = 1; frontier.length > 0; distance++) {
    const refs = new Set(JSON.stringify(frontier).match(/#\/components\/(schemas|responses|parameters)\/[\w-]+/g));
    const fresh = [...refs].filter((ref) => !distances.has(ref));
    for (const ref of fresh) distances.set(ref, distance);
    frontier = fresh.map(($ref) => resolve(contract, { $ref }));
  }
  return distances;
}
