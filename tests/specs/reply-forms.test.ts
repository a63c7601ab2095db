import { describe, expect, test } from "vitest";
import { addApiForms } from "../../scripts/generate/api-forms.js";
import { allowNullIfUnset } from "../../scripts/generate/unset-fields.js";
import { hideWebhookOnlyFields } from "../../scripts/lib/annotate.js";
import { catalogOf } from "../../src/contract/catalog.js";
import { examplesOf } from "../../src/contract/examples.js";
import { loadContract } from "../../src/contract/providers.js";
import { schemaRef } from "../../src/contract/schemas.js";

/** The faults of an operation's or a webhook's example, once `change` has altered it. */
function faultsAfter(provider, id, change) {
  const catalog = catalogOf(provider);
  const operation = catalog.operations.find((each) => each.id === id);
  const content = operation?.success.content ?? catalog.webhooks.find((each) => each.id === id).request;
  const body = structuredClone(examplesOf(catalog.contract, content).default);
  change(body);
  return catalog.responses.validate(content.media.schema, body).map(({ kind, pointer }) => `${kind} ${pointer}`);
}

const set = (path, value) => (body) => {
  const steps = path.split(".");
  const parent = steps.slice(0, -1).reduce((each, step) => each[step], body);
  if (value === undefined) delete parent[steps.at(-1)];
  else parent[steps.at(-1)] = value;
};

test.each([
  ["razorpay", "payments.get", "captured", "1", ["wrong-type /captured"]],
  ["razorpay", "payments.list", "items.0.captured", "1", ["wrong-type /items/0/captured"]],
  ["razorpay", "payment.captured", "payload.payment.entity.captured", "1", []],
  ["razorpay", "orders.get", "amount_due", undefined, ["missing-field /amount_due"]],
  ["razorpay", "order.paid", "payload.order.entity.amount_due", undefined, []],
  ["razorpay", "orders.get", "notes", { basket: { skus: ["TEA-1"] } }, []],
  ["razorpay", "orders.get", "amount_due", null, ["wrong-type /amount_due"]],
  ["razorpay", "payment.dispute.created", "payload.dispute.entity.evidence", null, []],
  ["razorpay", "payment.dispute.action_required", "payload.dispute.evidence", null, []],
  ["razorpay", "disputes.get", "evidence", null, []],
  ["razorpay", "disputes.get", "evidence", "none", ["wrong-type /evidence"]],
  ["adobe-vipm", "customers.get", "discounts.0.discountCode", null, []],
  ["adobe-vipm", "customers.get", "linkedMembership", null, []],
  ["adobe-vipm", "orders.get", "lineItems.0.discountCode", null, []],
  ["adobe-vipm", "subscriptions.get", "offerId", undefined, ["missing-field /offerId"]],
  ["adobe-vipm", "subscriptions.update", "offerId", undefined, []],
  ["revenue-monster", "transactions.get", "item.payee", null, []],
  ["revenue-monster", "stores.list", "items.0.name", undefined, ["missing-field /items/0/name"]],
])("%s %s with %s as %j", (provider, id, path, value, expected) => {
  expect(faultsAfter(provider, id, set(path, value))).toEqual(expected);
});

test("readers see a webhook-only field in the webhook alone", () => {
  const contract = structuredClone(loadContract("razorpay"));
  hideWebhookOnlyFields(contract);
  const { ApiOrder, Order } = contract.components.schemas;
  expect(ApiOrder.properties).toHaveProperty("amount_due");
  expect(ApiOrder.properties).not.toHaveProperty("merchant_id");
  expect(Order.properties).toHaveProperty("merchant_id");
});

describe("a mistake in a spec stops the bundle", () => {
  function bundleWith(extensions, { reference, others } = {}) {
    const properties = { id: { type: "string" }, leaf: { type: "string" } };
    const Tea = { type: "object", description: "A tea.", required: ["id"], properties, ...extensions };
    const content = { "application/json": { schema: { ...schemaRef("Tea"), ...reference } } };
    const paths = { "/tea": { get: { operationId: "teas.get", responses: { 200: { content } } } } };
    const contract = { paths, components: { schemas: { Tea, ...others } } };
    allowNullIfUnset(contract);
    addApiForms(contract);
  }

  test.each([
    [{ "x-api": { required: ["laef"] } }, {}, 'x-api names laef, which "A tea." lacks'],
    [{ "x-api": { type: "string" } }, {}, 'x-api cannot widen "A tea." to string'],
    [{}, { reference: { "x-api": { form: "IcedTea" } } }, 'the form IcedTea, which "A tea." lacks'],
    [{ "x-api": { required: ["leaf"] } }, { others: { ApiTea: { type: "string" } } }, "would be named ApiTea"],
    [{ "x-null-if-unset": ["id"] }, {}, 'names id, which is no optional field of "A tea."'],
    [{ "x-null-if-unset": ["leaf"], "x-api": { required: ["leaf"] } }, {}, "names leaf, which is no optional field"],
  ])("%j", (extensions, rest, message) => {
    expect(() => bundleWith(extensions, rest)).toThrow(message);
  });
});
