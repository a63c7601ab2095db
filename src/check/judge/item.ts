import { shippedCatalogs } from "../../contract/catalog.js";
import { ForeignInput } from "../../contract/input-error.js";
import type { Provider } from "../../contract/providers.js";
import { type Match, matchRequest, matchWebhookBody } from "../match/match.js";
import type { Item } from "../read/read.js";
import { notTraffic } from "../strangers.js";
import type { Captured } from "../types.js";
import { findTargets, judgeBareBody } from "./bare-body.js";
import { judge, unjudged, type Verdict } from "./judge.js";

/** Gives a function that judges whatever a file holds. It gives no verdict on the traffic of others. */
export function itemJudge(provider?: Provider, operation?: string): (item: Item) => Verdict | undefined {
  const catalogs = shippedCatalogs();
  const targets = operation === undefined ? undefined : findTargets(catalogs, operation, provider);
  const isWanted = (match: Match): boolean =>
    !targets || targets.some(({ endpoint }) => "endpoint" in match && match.endpoint === endpoint);

  const judgeExchange = (exchange: Captured): Verdict | undefined => {
    const { request } = exchange;
    const match = matchRequest(catalogs, request, provider);
    if (match) return isWanted(match) ? judge(match, exchange) : undefined;
    if (provider || !request.url.startsWith("/")) return undefined;
    // With no host, nothing says that the call is another's.
    const likely = catalogs
      .map((catalog) => matchRequest([catalog], request, catalog.provider))
      .find((each) => each?.kind === "operation" && isWanted(each));
    return likely && unjudged(likely, "request", "the URL has no host, so add --provider");
  };

  return (item) => {
    if ("exchange" in item) return judgeExchange(item.exchange);
    if ("response" in item) {
      if (targets) return judgeBareBody(targets, item.response.body, item.response.status);
      throw new ForeignInput("it is a response without its request, so add --operation");
    }
    if (targets) return judgeBareBody(targets, item.document);
    const webhook = matchWebhookBody(catalogs, item.document);
    if (webhook) return judge(webhook);
    throw notTraffic(item.document, item.line);
  };
}
