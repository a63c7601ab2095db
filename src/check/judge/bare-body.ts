import type { Catalog } from "../../contract/catalog.js";
import type { Endpoint } from "../../contract/endpoints.js";
import { InputError } from "../../contract/input-error.js";
import type { Provider } from "../../contract/providers.js";
import { isFailureBody, judgeResponse } from "../../contract/response.js";
import { judge, toVerdict, type Verdict } from "./judge.js";

/** The operation or webhook that `--operation` names. */
export interface Target {
  catalog: Catalog;
  endpoint: Endpoint;
}

/** Finds each provider's operation of this id. */
export function findTargets(catalogs: Catalog[], id: string, provider?: Provider): Target[] {
  const targets = catalogs
    .filter((catalog) => provider === undefined || catalog.provider === provider)
    .flatMap((catalog) =>
      [...catalog.operations, ...catalog.webhooks]
        .filter((each) => each.id === id)
        .map((endpoint) => ({ catalog, endpoint })),
    );
  if (targets.length > 0) return targets;
  throw new InputError(
    `${provider ?? "no provider"} has ${provider ? "no" : "an"} operation or webhook named ${JSON.stringify(id)}`,
  );
}

/**
 * Judges a body that came with no request: as a webhook, or as an operation's response. With a status, the body is the
 * text that was sent. With none, it is a value, and counts as a success or as a failure, whichever it is.
 */
export function judgeBareBody(targets: Target[], body: unknown, status?: number): Verdict {
  const [target, rival] = targets;
  if (!target || rival) {
    const slugs = targets.map(({ catalog }) => catalog.provider).join(" or ");
    throw new InputError(`several providers have ${target?.endpoint.id}, so add --provider with ${slugs}`);
  }
  const { catalog, endpoint } = target;
  if (catalog.webhooks.includes(endpoint)) {
    if (status !== undefined) throw new InputError(`it is a response, and ${endpoint.id} is a webhook`);
    return judge({ kind: "webhook", catalog, endpoint, body });
  }
  const success = Number(endpoint.success.status.replace("XX", "00"));
  const response = { status: status ?? (isFailureBody(catalog, endpoint, body) ? 400 : success), body };
  return toVerdict(target, judgeResponse(catalog, endpoint, response));
}
