import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { TRAFFIC } from "../../../scripts/lib/traffic.js";
import { matchRequest } from "../../../src/check/match/match.js";
import { shippedCatalogs } from "../../../src/contract/catalog.js";
import { isRecord, parseJson } from "../../../src/runtime/json.js";

/** Their members are the merchant's own, or depend on the payment's method. */
const OPEN = ["notes", "acquirer_data"];
/** A payment link shows only as much of these as the merchant gave or turned on. */
const OPEN_IN_LINK = [...OPEN, "customer", "reminders"];

/** The operation or webhook of a successful exchange, with the members of each object in its body, by place. */
function shapeOf(provider, { request, response }) {
  const endpoint = matchRequest(shippedCatalogs(), request, provider)?.endpoint;
  if (!endpoint || response?.status >= 300) return undefined;
  const objects = [];
  const visit = (value, place) => {
    if (Array.isArray(value)) for (const item of value) visit(item, `${place}/*`);
    if (!isRecord(value)) return;
    objects.push({ place: `${endpoint.id} ${place}`, value });
    const open = String(value.id).startsWith("plink_") ? OPEN_IN_LINK : OPEN;
    for (const [name, member] of Object.entries(value)) if (!open.includes(name)) visit(member, `${place}/${name}`);
  };
  visit(parseJson((response ?? request).body), "");
  return objects;
}

const captured = new Map();

/** The objects in a provider's real captures, by their place. */
function capturesOf(provider) {
  if (captured.has(provider)) return captured.get(provider);
  const byPlace = new Map();
  const folder = TRAFFIC && join(TRAFFIC, "recorded");
  for (const file of folder ? readdirSync(folder).filter((name) => name.startsWith(provider)) : []) {
    for (const { request, response } of JSON.parse(readFileSync(join(folder, file), "utf8")).log.entries) {
      const sent = { method: request.method, url: request.url, body: request.postData?.text };
      const isWebhook = matchRequest(shippedCatalogs(), sent)?.kind === "webhook";
      const exchange = {
        request: sent,
        response: isWebhook ? undefined : { ...response, body: response.content?.text },
      };
      for (const { place, value } of shapeOf(provider, exchange) ?? [])
        byPlace.set(place, [...(byPlace.get(place) ?? []), value]);
    }
  }
  captured.set(provider, byPlace);
  return byPlace;
}

/**
 * Members that come only with a feature, by the test of whether an object uses it. All of a kind's few captures can
 * happen to have one.
 */
const CONDITIONAL = {
  upi: (payment) => payment.method === "upi",
  card: (payment) => payment.method === "card",
  nach: (token) => token.method === "nach",
  // The event of a trial's end comes before the first charge.
  payment: (payload) => payload.subscription?.entity.paid_count !== 0,
  token_id: () => false,
  customer_id: (entity) => entity.entity !== "payment" && !entity.contact_id,
  vpa: ({ account_type = "vpa" }) => account_type === "vpa",
  bank_account: ({ account_type = "bank_account" }) => account_type === "bank_account",
};

/** The members that every real capture of this kind of reply or webhook has, and this one lacks. */
export function missingFields(provider, exchange) {
  return (shapeOf(provider, exchange) ?? []).flatMap(({ place, value }) => {
    const [first = {}, ...others] = capturesOf(provider).get(place) ?? [];
    return Object.keys(first)
      .filter(
        (name) => others.every((other) => name in other) && !(name in value) && (CONDITIONAL[name]?.(value) ?? true),
      )
      .map((name) => `${place}/${name} is in every capture, but not here`);
  });
}
